// Builds dist/, unless it was built from the files as they are now. So installing and then testing builds once.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { ENTRIES, bundle } from './bundle.mjs';
import { buildStandalone } from './standalone.mjs';

const STAMP = 'dist/.stamp';
const SETTINGS = [
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'tsup.config.ts',
  'scripts/build.mjs',
  'scripts/bundle.mjs',
  'scripts/standalone.mjs',
];

const sources = readdirSync('src', { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => `src/${name}`);
const hash = createHash('sha256');
for (const file of [...SETTINGS, ...sources.sort()].filter(existsSync))
  hash.update(file).update(readFileSync(file));
const stamp = hash.digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== stamp) {
  rmSync('dist', { recursive: true, force: true });
  execFileSync(process.execPath, ['node_modules/tsup/dist/cli-default.js', '--silent'], { stdio: 'inherit' });
  // ES modules may import the types of CommonJS, but not the other way round, so one copy serves both.
  for (const name of Object.keys(ENTRIES))
    writeFileSync(`dist/${name}.d.ts`, `export * from './${name}.cjs';\n`);
  await bundle('dist');
  await buildStandalone();
  writeFileSync(STAMP, stamp);
}
