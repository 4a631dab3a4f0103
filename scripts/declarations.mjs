import { execSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

/**
 * tsup's own `dts` cannot write the maps that lead "go to definition" to the source, so it has the compiler do this.
 * ES modules may import the types of CommonJS, but not the other way round, so one copy in CommonJS serves both.
 */
export async function writeDeclarations(entries) {
  execSync('tsc --noEmit false --emitDeclarationOnly --declaration --declarationMap --outDir dist/types', {
    stdio: 'inherit',
  });
  writeFileSync('dist/types/package.json', '{ "type": "commonjs" }\n');
  for (const [name, source] of Object.entries(entries)) {
    const types = source.replace(/^src(.*)\.ts$/, './types$1.js');
    for (const extension of ['d.ts', 'd.cts'])
      writeFileSync(`dist/${name}.${extension}`, `export * from '${types}';\n`);
  }
}
