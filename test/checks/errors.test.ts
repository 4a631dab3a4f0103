import * as rx from 'rx-input';
import { expect, test } from 'vitest';
import { withActions } from '../support';
import { refuses } from '../support/refuses';

const jump = rx.button('<Keyboard>/space');
const game = () => withActions({ jump });

refuses(
  () => rx.hold('400'),
  'RangeError: hold: ms must be a finite number from 0, not the string "400". Convert it with Number(), or read valueAsNumber',
);
refuses(
  () => rx.setOption(game().jump, 'toggle', 'true'),
  'Error: play/jump: toggle must be true or false, not the string "true"',
);
refuses(
  () => rx.defineControls({ play: { jump } }),
  'TypeError: defineControls: its argument must be { maps: { play: { … } } }, not { play }.',
);

test.each([
  [
    'defineControls: maps must be maps of actions, such as { play: {',
    () => rx.defineControls({ maps: { jump } }),
  ],
  ['createAction: input must be what createInput() gives', () => rx.createAction(jump)],
  [
    'createActions: input must be what createInput() gives',
    ({ input, set }) => rx.createActions(set.controls, input),
  ],
  [
    'A device must be one of input.devices, not the string "<Keyboard>".',
    ({ input, set }) => rx.createActions(input, set.controls, { devices: ['<Keyboard>'] }),
  ],
  [
    "join must be 'manual', 'button' or { action }, not true.",
    ({ input, set }) => rx.createPlayers(input, set.controls, { join: true }),
  ],
  [
    'A source must be what a function such as keyboard() gives, not a function.',
    () => rx.createInput({ sources: [rx.keyboard] }),
  ],
  ['chord: controls must be an array', () => rx.chord('<Keyboard>/ctrl', '<Keyboard>/s')],
  ['storeOverrides: key must be a string, not undefined.', ({ set }) => rx.storeOverrides(set)],
  ['pulse: ms must be a finite number from 0, not a stream', ({ jump }) => jump.pipe(rx.pulse)],
  ['mouse: target must be an element, not the string "#game".', () => rx.mouse({ target: '#game' })],
  [
    'createPlayers: controls must be what defineControls() gives',
    ({ input, set }) => rx.createPlayers(input, set),
  ],
  ['prompts: action must be a running action', () => rx.prompts('jump')],
])('a call that fails anyway says why: %s', (message, mistake) => {
  expect(() => mistake(game())).toThrow(message);
});

test.each([
  ['KeyW', '"<Keyboard>/w"'],
  ['ArrowUp', '"<Keyboard>/upArrow"'],
  ['Digit1', '"<Keyboard>/1"'],
  [' ', '"<Keyboard>/space"'],
  ['esc', '"<Keyboard>/escape"'],
  ['keydown-W', '"<Keyboard>/w"'],
  ['KEY_SPACE', '"<Keyboard>/space"'],
  ['KeyCode.LeftShift', '"<Keyboard>/leftShift"'],
  ['JOY_BUTTON_A', '"<Gamepad>/buttonSouth"'],
  ['LMB', '"<Mouse>/leftButton"'],
  ['Ctrl+S', 'chord(["<Keyboard>/ctrl","<Keyboard>/s"])'],
  ['<Keyboard>/ControlLeft', '"leftCtrl"'],
  ['<Gamepad>/RT', '"rightTrigger"'],
  ['<Gamepad>/button9', '"start"'],
  ['<Mouse>/2', '"rightButton"'],
])('for "%s" the error suggests %s', (path, meant) => {
  expect(() => withActions({ it: rx.button(path) })).toThrow(`Did you mean ${meant}?`);
});
