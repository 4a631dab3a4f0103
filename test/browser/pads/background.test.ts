import {
  FrameScheduler,
  button,
  createActions,
  createInput,
  createPlayers,
  defineControls,
  gamepads,
  rebind,
  vector2,
} from 'rx-input';
import { expect, onTestFinished, test, vi } from 'vitest';

const controls = defineControls({
  maps: {
    play: {
      jump: button('<Gamepad>/buttonSouth'),
      fire: button('<Gamepad>/rightTrigger'),
      move: vector2('<Gamepad>/leftStick'),
    },
  },
});

function start({ focused = true, options = { background: false }, mapping = 'standard' } = {}) {
  const pad = { id: 'Pad', mapping, timestamp: 1, buttons: Array(17).fill(0), axes: [0, 0, 0, 0] };
  const list = [pad];
  const snapshot = () => ({ ...pad, axes: [...pad.axes], buttons: pad.buttons.map((value) => ({ value })) });
  const document = Object.assign(new EventTarget(), { hasFocus: () => focused, visibilityState: 'visible' });
  const window = Object.assign(new EventTarget(), {
    document,
    navigator: { getGamepads: () => list.map(snapshot) },
  });
  vi.stubGlobal('window', window);
  onTestFinished(() => void vi.unstubAllGlobals());
  const scheduler = new FrameScheduler();
  const input = createInput({ scheduler, sources: [gamepads(options)] });
  const { play } = createActions(input, controls).actions;
  const presses = [];
  for (const action of [play.jump, play.fire]) action.performed$.subscribe(() => presses.push(action.name));
  const tick = () => scheduler.tick(scheduler.now() + 16);
  const set = (buttons, axes = {}) => {
    Object.assign(pad.buttons, buttons);
    Object.assign(pad.axes, axes);
    pad.timestamp++;
  };
  const move = (buttons, axes) => (set(buttons, axes), tick());
  // Node's events do not tell their phase as a browser's do.
  const phase = { eventPhase: { value: 2 }, AT_TARGET: { value: 2 } };
  const send = (type) => window.dispatchEvent(Object.defineProperties(new Event(type), phase));
  const show = (visibilityState) =>
    Object.assign(document, { visibilityState }).dispatchEvent(new Event('visibilitychange'));
  tick();
  return { input, list, play, presses, tick, set, move, send, show };
}

test('by default a pad is heard while another window has the focus', () => {
  const { presses, move, send } = start({ options: {} });
  send('blur');
  move({ 0: 1 });
  expect(presses).toEqual(['jump']);
});

test('a pad rests from a blur until the focus is back', () => {
  const { play, presses, move, send } = start();
  move({ 7: 1 }, { 0: 1 });
  send('blur');
  move({ 0: 1 }, { 0: -1 });
  expect([play.jump.value, play.fire.value, play.move.value]).toEqual([false, false, { x: 0, y: 0 }]);
  move({ 0: 0 });
  send('focus');
  move({ 0: 1 });
  expect(presses).toEqual(['fire', 'jump']);
});

test('on a page that starts without the focus, a pad joins nobody and ends no rebind', () => {
  const { input, play, move, send } = start({ focused: false });
  const players = createPlayers(input, controls, { join: 'button' });
  move({ 1: 1 });
  move({ 1: 0 });
  const events = [];
  const rebinding = rebind(play.jump).subscribe(({ type }) => events.push(type));
  const before = [...events];
  move({ 2: 1 });
  for (let i = 0; i < 20; i++) move({ 2: 0 });
  expect([players.all.length, events, rebinding.closed]).toEqual([0, before, false]);
  rebinding.unsubscribe();
  send('focus');
  move({ 1: 1 });
  expect(players.all.length).toBe(1);
});

test('what is held on return presses nothing until it is pressed anew, but a stick is read again', () => {
  const { play, presses, tick, set, move, send } = start();
  send('blur');
  tick();
  set({ 0: 1, 7: 0.9 }, { 0: 1 });
  send('focus');
  tick();
  expect(play.move.value).toEqual({ x: 1, y: 0 });
  move({ 7: 0.95 });
  expect(presses).toEqual([]);
  move({ 0: 0, 7: 0.1 });
  move({ 0: 1, 7: 1 });
  expect(presses).toEqual(['jump', 'fire']);
});

test.each([
  ['before', ['focus', 'visible']],
  ['after', ['visible', 'focus']],
])('a hidden tab may get the focus %s it is shown', (_, steps) => {
  const { presses, set, move, send, show } = start();
  send('blur');
  show('hidden');
  set({ 7: 1 });
  for (const step of steps) (step === 'focus' ? send : show)(step);
  move({ 0: 1 });
  expect(presses).toEqual(['jump']);
});

test('pads come and go in the background, and an unknown one is not reported as used', () => {
  const { input, list, tick, move } = start({ focused: false, mapping: '' });
  const errors = [];
  input.errors$.subscribe((error) => errors.push(error));
  move({ 0: 1 });
  tick();
  const [device] = input.devices;
  expect([device.connected, errors]).toEqual([true, []]);
  list.pop();
  tick();
  expect(device.connected).toBe(false);
});
