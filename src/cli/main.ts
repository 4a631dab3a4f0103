#!/usr/bin/env node
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { typeOfAction } from '../actions/defined/definition';
import { fromInputActions } from '../unity/fromInputActions';
import { checkSize } from '../unity/readJson';
import { generate } from './generate';

const HELP = {
  check: `rx-input check FILE...
  Lists the maps, actions, schemes and warnings of Unity .inputactions files.
  Exits with 1 if a file cannot be read.`,
  generate: `rx-input generate FILE [--out MODULE.ts]
  Writes a TypeScript module that defines the file's controls, with names and value types
  that the compiler checks. It goes to standard output, unless --out (-o) names a file.`,
};

/** Escapes control characters, so that names from a file cannot send commands to the terminal. */
const printable = (text: string): string =>
  text.replace(/\p{Cc}/gu, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);

/** Runs `work` on a file's contents; a failure is printed and sets the exit code. */
function withFile(file: string, work: (result: ReturnType<typeof fromInputActions>) => void): void {
  try {
    checkSize(statSync(file).size);
    work(fromInputActions(readFileSync(file)));
  } catch (error) {
    console.error(printable(`${file}: error: ${(error as Error).message}`));
    process.exitCode = 1;
  }
}

function check(file: string): void {
  withFile(file, ({ controls, warnings }) => {
    const lines = [
      file,
      ...controls.plans.flatMap(({ name, actions }) => [
        `  map ${name}`,
        ...actions.map(({ name, definition, bindings: { length } }) => {
          return `    ${name}: ${typeOfAction(definition)} action, reads as ${definition.valueType}, ${length} binding${length === 1 ? '' : 's'}`;
        }),
      ]),
      ...controls.schemes.map(({ name }) => `  scheme ${name}`),
      ...warnings.map(({ message }) => `  warning: ${message}`),
    ];
    console.log(lines.map(printable).join('\n'));
  });
}

function main(): void {
  const options = { help: { type: 'boolean', short: 'h' }, out: { type: 'string', short: 'o' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [command, ...files] = positionals;
  if (values.help)
    return console.log(
      `Usage:\n\n${command === 'check' || command === 'generate' ? HELP[command] : `${HELP.check}\n\n${HELP.generate}`}`,
    );
  if (command !== 'check' && command !== 'generate')
    throw new Error(command ? `there is no command "${command}"` : 'a command is needed');
  if (!files.length) throw new Error(`${command} needs a file`);
  if (command === 'check') {
    if (values.out) throw new Error('--out goes with generate');
    return files.forEach(check);
  }
  if (files.length > 1) throw new Error('generate takes one file');
  withFile(files[0], ({ controls, warnings }) => {
    for (const { message } of warnings) console.error(printable(`warning: ${message}`));
    if (values.out) writeFileSync(values.out, generate(controls, warnings));
    else process.stdout.write(generate(controls, warnings));
  });
}

try {
  main();
} catch (error) {
  console.error(`rx-input: ${printable((error as Error).message)}. See rx-input --help.`);
  process.exitCode = 2;
}
