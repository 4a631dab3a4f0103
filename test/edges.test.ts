import * as rx from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { Subject } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { collect, pathsOf, withActions } from './support';
import { memoryStorage } from './support/fakePage';

test('a required place of a scheme is filled before an optional one that comes first', () => {
  const { input, plug } = createTestInput();
  const pad = plug('Gamepad');
  const schemes = { pads: [{ path: '<Gamepad>', optional: true }, '<Gamepad>'] };
  const player = rx
    .createPlayers(input, rx.defineControls({ maps: {}, schemes }))
    .add({ devices: [pad], scheme: 'pads' });
  expect(player.user.match).toMatchObject({ devices: [undefined, pad], missing: [] });
});

test('a pinch needs both fingers, and starts from 1 again after either has lifted', () => {
  const [first, second] = [new Subject(), new Subject()];
  const scales = collect(first.pipe(rx.pinch(second)), ({ scale }) => scale);
  const at = (x, pressed = true) => ({ x, y: 0, pressed });
  first.next(at(0));
  for (const x of [0, 10, 20]) second.next(at(x));
  first.next(at(0, false));
  second.next(at(40));
  first.next(at(0));
  second.next(at(40, false));
  second.next(at(80));
  expect(scales).toEqual([1, 2, 1, 1]);
});

test('a rebind conflicts with a binding of another action that has the same id, and never with itself', () => {
  const { jump, fire, keyboard, step } = withActions({
    jump: rx.button({ path: '<Keyboard>/a', id: 'main' }),
    fire: rx.button({ path: '<Keyboard>/b', id: 'main' }),
  });
  const events = collect(rx.rebind(jump, { conflicts: 'swap' }));
  step(keyboard, { b: 1 });
  expect(events[1].conflicts.map(({ action }) => action)).toEqual([fire]);
  expect([pathsOf(jump), pathsOf(fire)]).toEqual([['<Keyboard>/b'], ['<Keyboard>/a']]);
});

test('storing by scheme takes schemes, and storing by index does not', () => {
  const storage = memoryStorage();
  const { set } = withActions({ jump: rx.button('<Keyboard>/a') });
  const withSchemes = withActions(
    { jump: rx.button('<Keyboard>/a') },
    { schemes: { desk: ['<Keyboard>'] } },
  ).set;
  const loaded = [{ type: 'loaded', unmatched: [] }];
  expect(() => rx.storeOverrides(set, 'key', { storage, by: 'scheme' })).toThrow('no schemes to store by');
  expect(collect(rx.storeOverrides(set, 'key', { storage }))).toEqual(loaded);
  expect(collect(rx.storeOverrides(withSchemes, 'key', { storage, by: 'scheme' }))).toEqual(loaded);
});

describe('looking ahead in the queue', () => {
  test('follows the order of time, not that of the calls', () => {
    const { plug, advance } = createTestInput({ frameTime: 10 });
    const pad = plug('Gamepad');
    pad.toggle('start', 8);
    pad.release('start', 2);
    pad.toggle('start', 9);
    advance({ ms: 20 });
    expect(pad.control('start').value).toBe(0);
  });

  test('forgets a change once it has been delivered, while others still wait', () => {
    const { plug, advance } = createTestInput({ frameTime: 10 });
    const [pad, other] = [plug('Gamepad'), plug('Gamepad')];
    other.press('start', 1000);
    pad.toggle('start');
    advance();
    pad.disconnect();
    pad.reconnect();
    pad.toggle('start');
    advance();
    expect(pad.control('start').value).toBe(1);
  });
});

test('inputs that share a scheduler are heard in the order of time, and at equal times in that of their making', () => {
  const scheduler = new rx.FrameScheduler();
  const heard = [];
  const [a, b, c] = ['a', 'b', 'c'].map((name) => {
    const input = rx.createInput({ scheduler, sources: [] });
    const pad = input.addDevice('Gamepad');
    input.events$.subscribe(({ time }) => heard.push(name + time));
    // The first has it queued while it is still alone.
    pad.press('start', 5);
    return Object.assign(pad, { end: () => input.dispose() });
  });
  c.press('select', 1);
  b.press('select', 7);
  a.press('select', 12);
  scheduler.tick(10);
  b.end();
  c.end();
  scheduler.tick(20);
  expect(heard).toEqual(['c1', 'a5', 'b5', 'c5', 'b7', 'a12']);
});

test.each([
  ['Keyboard', { esc: 'escape', return: 'enter', spacebar: 'space', control: 'ctrl', cmd: 'meta' }],
  [
    'Keyboard',
    {
      command: 'meta',
      win: 'meta',
      up: 'upArrow',
      down: 'downArrow',
      left: 'leftArrow',
      right: 'rightArrow',
    },
  ],
  [
    'Keyboard',
    { arrowup: 'upArrow', arrowdown: 'downArrow', arrowleft: 'leftArrow', arrowright: 'rightArrow' },
  ],
  [
    'Keyboard',
    {
      KeyW: 'w',
      keyw: 'w',
      digit1: '1',
      Digit1: '1',
      Equal: 'equals',
      ControlLeft: 'leftCtrl',
      OSRight: 'rightMeta',
    },
  ],
  ['Keyboard', { NumpadAdd: 'numpadPlus', NumpadSubtract: 'numpadMinus', NumpadDecimal: 'numpadPeriod' }],
  [
    'Keyboard',
    { IntlBackslash: 'OEM1', IntlRo: 'OEM2', IntlYen: 'OEM3', Convert: 'OEM4', NonConvert: 'OEM5' },
  ],
  ['Keyboard', { BracketLeft: 'leftBracket', ShiftRight: 'rightShift', NumpadEqual: 'numpadEquals' }],
  [
    'Mouse',
    {
      lmb: 'leftButton',
      left: 'leftButton',
      click: 'leftButton',
      rmb: 'rightButton',
      right: 'rightButton',
      wheel: 'scroll',
    },
  ],
  [
    'Gamepad',
    {
      back: 'select',
      create: 'select',
      dpadup: 'dpad',
      dpaddown: 'dpad',
      dpadleft: 'dpad',
      dpadright: 'dpad',
    },
  ],
])('on a %s, other names lead to ours: %j', (layout, names) => {
  const device = createTestInput().plug(layout);
  for (const [other, ours] of Object.entries(names))
    expect(() => device.control(other)).toThrow(`has no control "${other}". Did you mean "${ours}"?`);
});

test.each([
  ['XInputController', 'A|B|X|Y|LB|RB|LT|RT|LS|RS|Menu|View|Guide|D-Pad Up|Share'],
  ['DualShockGamepad', 'Cross|Circle|Square|Triangle|L1|R1|L2|R2|L3|R3|Options|Share|PS|D-Pad Up|Touchpad'],
  [
    'SwitchProControllerHID',
    'B|A|Y|X|L|R|ZL|ZR|Left Stick Press|Right Stick Press|Plus|Minus|Home|D-Pad Up|Capture',
  ],
])('the buttons of a %s read as they are printed', (layout, labels) => {
  const { input } = createTestInput();
  const sides = ['Shoulder', 'Trigger', 'StickPress'].flatMap((name) => [`left${name}`, `right${name}`]);
  const faces = ['South', 'East', 'West', 'North'].map((side) => `button${side}`);
  const texts = [...faces, ...sides, 'start', 'select', 'home', 'dpad/up', 'touchpadButton'].map((name) =>
    rx.displayText(rx.createAction(input, rx.button(`<${layout}>/${name}`))),
  );
  expect(texts.join('|')).toBe(labels);
});
