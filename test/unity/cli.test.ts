import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compileErrors } from '../support/compile';
import { scratchFolder } from '../support/scratchFolder';

const SAMPLE = 'examples/unity/sample.inputactions';
const cli = (...args) => spawnSync(process.execPath, ['dist/cli.js', ...args], { encoding: 'utf8' });

test('check lists maps, actions and warnings, and goes on after a file that fails', () => {
  expect(cli('check', SAMPLE)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/map Ship[^]*Steer: value action, reads as vector2[^]*warning: Ship\/Fire/),
  });
  expect(cli('check', 'LICENSE', 'nowhere', SAMPLE)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('map Ship'),
    stderr: expect.stringMatching(/LICENSE: error: .*not valid JSON[^]*nowhere: error/),
  });
});

test('there is help, and a wrong call says what is wrong', () => {
  for (const command of ['check', 'generate'])
    expect(cli(command, '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`rx-input ${command} FILE`),
    });
  expect(
    [cli(), cli('chek'), cli('check'), cli('generate', 'a', 'b'), cli('--what')].map(({ status }) => status),
  ).toEqual([2, 2, 2, 2, 2]);
});

test('a generated module gives names and value types to the compiler', () => {
  const use = `import { createActions, createInput, type Vec2 } from 'rx-input';
    import { controls } from './ship';
    const { Ship } = createActions(createInput(), controls).actions;
    const values: [Vec2, boolean, number] = [Ship.Steer.value, Ship.Fire.value, Ship.Zoom.value];
    // @ts-expect-error
    Ship.Fier;`;
  expect(compileErrors({ 'ship.ts': cli('generate', SAMPLE).stdout, 'use.ts': use })).toEqual([]);
});

test('any name is escaped, in code and in the terminal', async () => {
  const folder = scratchFolder();
  const names = [
    "it's",
    '"',
    '\\',
    '__proto__',
    '*/ throw 1 /*',
    'a\nthrow 1',
    'b\u2028throw 1',
    '${x}`',
    '\u001b[2J',
    'ünï',
    '1',
  ];
  const bindings = names.flatMap((name) => [
    { action: name, id: name, path: name, groups: name, processors: name },
    {
      action: name,
      path: 'Axis(minValue=0,whichSideWins=2)',
      isComposite: true,
      interactions: 'MultiTap(tapDelay=0.3),Press(behavior=2)',
    },
    { name: 'Positive', path: '<Keyboard>/a', isPartOfComposite: true, processors: 'AxisDeadzone(max=0.5)' },
  ]);
  const [file, module] = [join(folder, 'odd.inputactions'), join(folder, 'odd.ts')];
  writeFileSync(
    file,
    JSON.stringify({
      name: names.join(),
      maps: names.map((name) => ({ name, actions: names.map((name) => ({ name })), bindings })),
      controlSchemes: names.slice(2).map((name) => ({ name })),
    }),
  );
  expect(cli('generate', file, '--out', module).status).toBe(0);
  expect(compileErrors({ 'odd.ts': readFileSync(module, 'utf8') }, folder)).toEqual([]);
  const { controls } = await import(module);
  expect(Object.keys(controls.maps.__proto__).sort()).toEqual([...names].sort());
  expect(cli('check', file).stdout).not.toContain('\u001b');
});

test('a generated module keeps priorities and the order of modifiers', () => {
  const folder = scratchFolder();
  const [file, module] = [join(folder, 'keys.inputactions'), join(folder, 'keys.ts')];
  const bindings = [1, 2].map((order) => ({
    path: `OneModifier(modifiersOrder=${order})`,
    action: 'a',
    isComposite: true,
  }));
  writeFileSync(
    file,
    JSON.stringify({
      maps: [{ name: 'm', actions: [{ name: 'a', type: 'Button', priority: 3 }], bindings }],
    }),
  );
  cli('generate', file, '--out', module);
  const code = readFileSync(module, 'utf8');
  expect(code).toMatch(/modifiersFirst: true[^]*anyOrder: true[^]*priority: 3/);
  expect(compileErrors({ 'keys.ts': code }, folder)).toEqual([]);
});
