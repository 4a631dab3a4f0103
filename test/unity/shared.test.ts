// Unity's own cases and other people's files. They lie beside the checkout; without them these tests are skipped.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as rx from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import * as unity from 'rx-input/unity';
import { expect, test } from 'vitest';
import { generate } from '../../src/cli/generate';
import { compileErrors } from '../support/compile';
import { scratchFolder } from '../support/scratchFolder';

const shared = resolve('../shared');
const present = existsSync(join(shared, 'unity-files'));
const cases = present ? JSON.parse(readFileSync(join(shared, 'unity-cases/cases.json'), 'utf8')) : [];
const files = present
  ? readdirSync(join(shared, 'unity-files')).filter((name) => name.endsWith('.inputactions'))
  : [];
const read = (name) => readFileSync(join(shared, 'unity-files', name));

test.each(cases)('$name', async (each) => {
  const { runCase } = await import(join(shared, 'unity-cases/run.mjs'));
  expect(runCase({ ...rx, ...unity }, each)).toEqual([]);
});

test.each(files)('%s round-trips', (name) => {
  const { controls, warnings } = unity.fromInputActions(read(name));
  const text = unity.toInputActions(controls);
  const again = unity.fromInputActions(text);
  expect([unity.toInputActions(again.controls), again.warnings]).toEqual([text, warnings]);
  const { maps = [] } = JSON.parse(String(read(name)).trim());
  maps.forEach(({ name, id, bindings, actions }, i) =>
    expect(JSON.parse(text).maps[i]).toMatchObject({
      name,
      id,
      bindings,
      actions: actions.map(({ name, id }) => ({ name, id })),
    }),
  );
});

/** Pushes each keyboard and gamepad control that the controls bind, and lists what each does. */
function answers(controls) {
  const { input, plug, advance } = createTestInput();
  const devices = [plug('Keyboard'), plug('XInputController', { usages: ['Player1', 'Player2'] })];
  return rx
    .createActions(input, controls)
    .allActions.flatMap((action) =>
      action.bindings.flatMap(({ composite, parts, path }) => {
        const together = composite?.chord ? [parts] : composite ? parts.map((part) => [part]) : [[{ path }]];
        return together.flatMap((group) => {
          const pushed = group.flatMap(({ path }) =>
            devices.flatMap((device) => device.find(path)).slice(0, 1),
          );
          if (!pushed.length) return [];
          for (const { device, name, value } of pushed)
            device.set(name, typeof value === 'number' ? 1 : { x: 1, y: 1 });
          advance();
          const answer = {
            action: action.id,
            controls: pushed.map(({ path }) => path),
            value: action.value,
            active: action.magnitude > 0,
          };
          for (const device of devices) device.cancel();
          advance();
          return answer;
        });
      }),
    )
    .sort((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b)));
}

test.each(files)('%s answers its keyboard and gamepad bindings', (name) => {
  expect(answers(unity.fromInputActions(read(name)).controls).filter(({ active }) => !active)).toEqual([]);
});

test.skipIf(!present)(
  'every file generates a module that compiles and answers as the file does',
  async () => {
    const folder = scratchFolder();
    const imported = files.map((name) => unity.fromInputActions(read(name)));
    expect(
      compileErrors(
        Object.fromEntries(
          imported.map(({ controls, warnings }, i) => [`${files[i]}.ts`, generate(controls, warnings)]),
        ),
        folder,
      ),
    ).toEqual([]);
    expect(imported.flatMap(({ controls }) => answers(controls)).length).toBeGreaterThan(200);
    for (const [i, name] of files.entries())
      expect(answers((await import(join(folder, `${name}.ts`))).controls)).toEqual(
        answers(imported[i].controls),
      );
  },
);
