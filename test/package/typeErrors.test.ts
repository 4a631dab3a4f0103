import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { createProgram } from '../support/compile';
import { scratchFolder } from '../support/scratchFolder';

const GAME = `import * as rx from 'rx-input';
const input = rx.createInput();
const play = { jump: rx.button('<Keyboard>/space'), move: rx.vector2(rx.wasd) };
const { actions } = rx.createActions(input, rx.defineControls({ maps: { play } }));
const { jump, move } = actions.play;
`;

/** Each mistake, the most lines that its error may have, and what the error must say. */
const MISTAKES = [
  ['jump.performed$.pipe(rx.pulse(20))', 2, 'put_momentary_first'],
  ['jump.performed$.pipe(rx.cooldown(20))', 4, 'put_momentary_first'],
  ['jump.performed$.pipe(rx.presses())', 4, 'put_momentary_first'],
  ["input.control('<Keyboard>/spcae').pipe(rx.pulse(20))", 3, 'ValueOfUnknownPath'],
  ["input.control('<Gamepad>/leftStik').pipe(rx.toTwinAxes())", 3, 'ValueOfUnknownPath'],
  ['move.pipe(rx.toAxis())', 2, "'Vec2' is not assignable to type 'number'"],
  ['jump.pipe(rx.stickDeadzone())', 4, "'boolean' is not assignable to type 'Vec2'"],
  ['const fire: rx.Action<boolean> = move', 2, "'Vec2' is not assignable to type 'boolean'"],
  ['actions.play.jmp', 1, "Did you mean 'jump'?"],
  ["rx.vector2({ ...rx.wasd, mode: 'digital' })", 1, "'mode' does not exist"],
];

test('the commonest type errors are short, and name the cause or the cure', () => {
  const file = join(scratchFolder(), 'mistakes.ts');
  writeFileSync(file, GAME + MISTAKES.map(([code]) => `${code};`).join('\n'));
  const errors = ts
    .getPreEmitDiagnostics(createProgram([file]))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  expect(errors).toEqual(MISTAKES.map(([, , text]) => expect.stringContaining(text)));
  expect(errors.filter((error, i) => error.split('\n').length > MISTAKES[i][1])).toEqual([]);
});
