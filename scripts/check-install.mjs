// Installs the package outside the checkout, from its tarball and from a git URL (so, as committed), and uses it.
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const root = mkdtempSync(join(tmpdir(), 'rx-input-'));
const tsc = resolve('node_modules/typescript/bin/tsc');
/** As docs/hosts.md states it. */
const OLDEST_TYPESCRIPT = 'typescript@5.7.2';
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const PROGRAM = `
import { button, createAction, createActions, createPlayers, defineControls, hold, pulse, vector2, wasd } from 'rx-input';
import { defineWire } from 'rx-input/net';
import { record } from 'rx-input/replay';
import { createTestInput } from 'rx-input/testing';
import { createMenu } from 'rx-input/ui';
import { fromInputActions } from 'rx-input/unity';
export type { XRSessionLike } from 'rx-input/xr';

const { input, press, advance } = createTestInput();
const jump = createAction(input, button('<Keyboard>/space').pipe(pulse(100)));
press('<Keyboard>/space');
advance();
const jumping: boolean = jump.value;
// With \`declaration\`, the compiler has to find a name for each of these.
export const controls = defineControls({ maps: { play: { move: vector2([wasd]), fire: button('', { interactions: [hold()] }) } } });
export const set = createActions(input, controls);
export const { actions } = set;
export const wire = defineWire(controls, 'play');
export const sample = wire.sample(set);
export const player = createPlayers(input, controls).add();
export const parts = { bindings: controls.maps.play.move.bindings, stick: input.control('<Gamepad>/leftStick'), event: jump.lastEvent };
if (!jumping || !record(input).stop().length || !createMenu.name || fromInputActions('{"maps":[]}').warnings.length) throw new Error('wrong');
`;

/** Throws unless the links of the manual and the sources of the declaration maps are files of the package. */
function checkReferences(installed) {
  const files = readdirSync(installed, { recursive: true }).filter(
    (file) => !file.startsWith('node_modules'),
  );
  const referencesOf = (file) => {
    const text = readFileSync(join(installed, file), 'utf8');
    const targets = file.endsWith('.md')
      ? [...text.matchAll(/\]\((?!http|#)([^)#]+)/g)].map(([, target]) => target)
      : JSON.parse(text).sources;
    return targets.map((target) => join(dirname(file), target));
  };
  const references = files.filter((file) => /\.(md|d\.ts\.map)$/.test(file)).flatMap(referencesOf);
  const missing = references.filter((file) => !existsSync(join(installed, file)));
  if (!references.includes(join('docs', 'guide.md')) || !references.includes(join('src', 'index.ts')))
    throw new Error('The package lacks its README or its declaration maps');
  if (missing.length) throw new Error(`The package lacks ${missing.join(', ')}`);
}

try {
  const tarball = join(
    root,
    run('.', 'npm', 'pack', '--silent', '--pack-destination', root).trim().split('\n').at(-1),
  );
  for (const [name, spec] of Object.entries({
    tarball,
    git: `git+${pathToFileURL('.').href.replace(/\/$/, '')}`,
  })) {
    const folder = join(root, name);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{}');
    for (const file of ['esm.mts', 'cjs.cts', 'bundled.ts']) writeFileSync(join(folder, file), PROGRAM);
    run(folder, 'npm', 'install', '--silent', spec, 'rxjs@7', OLDEST_TYPESCRIPT);
    checkReferences(join(folder, 'node_modules/rx-input'));
    const compile = (...args) => run(folder, 'node', tsc, '--strict', '--target', 'es2022', ...args);
    const oldestTsc = 'node_modules/typescript/bin/tsc';
    run(
      folder,
      'node',
      oldestTsc,
      '--strict',
      '--target',
      'es2022',
      '--module',
      'node16',
      '--noEmit',
      'esm.mts',
      'cjs.cts',
    );
    compile('--declaration', '--module', 'node16', 'esm.mts', 'cjs.cts');
    compile('--module', 'esnext', '--moduleResolution', 'bundler', '--noEmit', 'bundled.ts');
    for (const file of ['esm.mjs', 'cjs.cjs']) run(folder, 'node', file);
    run(folder, 'npx', '--no', 'rx-input', 'check', resolve('examples/unity/sample.inputactions'));
    console.log(
      `From ${name}: compiles under node16 and bundler resolution, and runs as ESM, CommonJS and a command.`,
    );
  }
} catch (error) {
  console.error(error.stdout || error);
  process.exitCode = 1;
} finally {
  rmSync(root, { recursive: true });
}
