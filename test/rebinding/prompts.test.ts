import fc from 'fast-check';
import {
  addBinding,
  axis,
  button,
  chord,
  createAction,
  createActions,
  createClock,
  defineControls,
  displayText,
  hold,
  multiTap,
  press,
  prompts,
  quickTap,
  slowTap,
  toggle,
  removeBinding,
  vector2,
  wasd,
} from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, unhandledErrors, withActions } from '../support';
import { seeded } from '../support/seeded';

const controls = defineControls({
  maps: {
    play: {
      move: vector2(wasd),
      jump: button('<Keyboard>/space'),
      use: button(['<Keyboard>/e', '<Keyboard>/f', '<Gamepad>/buttonSouth']),
    },
    menu: { up: button('<Keyboard>/w'), next: button('<Keyboard>/e'), back: button('<Keyboard>/escape') },
  },
});

const textsOf = (action) => collect(prompts(action), ({ text }) => text);

function start() {
  const kit = createTestInput();
  kit.plug('Keyboard');
  const set = createActions(kit.input, controls);
  return { ...kit, ...set.actions.play, set };
}

const schemes = { desk: ['<Keyboard>', '<Mouse>'], pad: ['<Gamepad>'] };
const both = (key, name) => [
  { path: `<Keyboard>/${key}`, schemes: ['desk'] },
  { path: `<Gamepad>/${name}`, schemes: ['pad'] },
];
const game = () =>
  withActions(
    {
      jump: button(both('space', 'buttonSouth')),
      use: button(both('e', 'buttonEast'), { interactions: [hold()] }),
      steer: vector2([
        { ...wasd, schemes: ['desk'] },
        { path: '<Gamepad>/leftStick', schemes: ['pad'] },
      ]),
      any: button('<Keyboard>/enter'),
      gas: axis(''),
      save: button(chord(['<Keyboard>/ctrl', '<Keyboard>/s'])),
    },
    { schemes },
  );

test('a blocked action shows its key, and then the new one', () => {
  const { set, jump } = start();
  set.pushMap('menu', { exclusive: true });
  const texts = textsOf(jump);
  jump.setOverride(0, '<Keyboard>/j');
  expect(texts).toEqual(['Space', 'J']);
});

test('a part of a composite keeps its name while a pushed map has its key', () => {
  const { set, move } = start();
  const texts = textsOf(move);
  set.pushMap('menu');
  expect(texts).toEqual(['W/A/S/D']);
});

test('a binding that still works is preferred to one that is taken', () => {
  const { set, use } = start();
  const texts = textsOf(use);
  set.pushMap('menu').unsubscribe();
  expect(texts).toEqual(['E', 'F', 'E']);
});

test('the prompt is for the device used last, though its action is on a clock that has been paused', () => {
  const { input, scheduler, press, advance } = createTestInput();
  const clock = createClock(scheduler);
  const maps = {
    play: { use: button(['<Keyboard>/e', '<Gamepad>/buttonSouth']) },
    menu: { back: button('<Keyboard>/escape') },
  };
  const set = createActions(input, defineControls({ maps }), { clock: { play: clock } });
  clock.speed = 0;
  advance({ ms: 5000 });
  for (const path of ['<Keyboard>/escape', '<Gamepad>/buttonSouth']) {
    press(path);
    advance();
  }
  // This cancels Escape later than the pad was used.
  advance();
  set.disable('menu');
  expect(collect(prompts(set.actions.play.use), ({ text }) => text)).toEqual(['A']);
});

test('no pause changes which device a new prompt is for', () => {
  const paths = ['<Keyboard>/e', '<Gamepad>/buttonSouth', '<Keyboard>/escape', '<Gamepad>/start'];
  const maps = { play: { use: button(paths.slice(0, 2)) }, menu: { back: button(paths.slice(2)) } };
  const uses = fc.array(fc.tuple(fc.nat(100), fc.constantFrom(...paths)), { minLength: 1 });
  const property = fc.property(uses, (all) => {
    const { input, scheduler, press, release, advance } = createTestInput();
    const clock = createClock(scheduler);
    const set = createActions(input, defineControls({ maps }), { clock: { play: clock } });
    for (const [pause, path] of all) {
      clock.hitStop(pause);
      advance({ ms: pause });
      press(path);
      release(path);
      advance();
    }
    const expected = all.at(-1)[1].startsWith('<Keyboard>') ? 'E' : 'A';
    expect(collect(prompts(set.actions.play.use), ({ text }) => text)).toEqual([expected]);
  });
  fc.assert(property, seeded(40));
});

describe('prompts', () => {
  test('follow the device last used, by pad family, and rebinding', () => {
    const { jump, plug, step, keyboard, set } = game();
    const seen = collect(prompts(jump), ({ text, glyphs }) => `${text} ${glyphs}`);
    for (const layout of ['XInputController', 'DualShockGamepad', 'SwitchProControllerHID'])
      step(plug(layout), { start: 1 });
    step(plug('Mouse'), { delta: { x: 5, y: 5 } });
    expect(seen).toHaveLength(4);
    step(keyboard, { k: 1 });
    jump.setOverride(0, '<Keyboard>/leftShift');
    set.dispose();
    expect(seen).toEqual([
      'Space keyboard/space',
      'A xbox/buttonSouth',
      'Cross playstation/buttonSouth',
      'B switch/buttonSouth',
      'Space keyboard/space',
      'Left Shift keyboard/leftShift',
      'complete',
    ]);
  });

  test('name composites and interactions, follow the scheme, and can be translated', () => {
    const { steer, use, save, gas, set } = game();
    const translate = (key) => ({ 'interaction/hold': '{0} halten', 'keyboard/ctrl': 'Strg' })[key];
    const seen = [
      prompts(steer),
      prompts(use),
      prompts(use, { translate }),
      prompts(save, { translate }),
      prompts(gas),
    ].map((each) => collect(each, ({ text }) => text));
    set.setScheme('pad');
    expect(seen).toEqual([
      ['W/A/S/D', 'Left Stick'],
      ['Hold E', 'Hold B'],
      ['E halten', 'B halten'],
      ['Strg+S'],
      [''],
    ]);
  });
});

test('a key that is known to type a letter beats the usual key, and a path that is on no layout is shown as it is', () => {
  const { input, keyboard, quit } = withActions({ quit: button('<Keyboard>/#(q)') });
  keyboard.setLabels(new Map([['a', 'Q']]));
  expect(quit.controls.map(({ name }) => name)).toEqual(['a']);
  const controls = defineControls({ maps: { play: { step: button('<Pedal>/down') } }, onWarning() {} });
  const [prompt] = collect(prompts(createActions(input, controls).actions.play.step));
  expect(prompt).toMatchObject({ text: '<Pedal>/down', glyphs: ['unknown'] });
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
    displayText(createAction(input, button(`<${layout}>/${name}`))),
  );
  expect(texts.join('|')).toBe(labels);
});

test.each([
  ['Double-tap Space', multiTap(2)],
  ['Tap Space repeatedly', multiTap(3)],
  ['Release Space', press('release')],
  ['Space', press()],
])('an interaction can make a prompt "%s"', (text, interaction) => {
  const { it } = withActions({ it: button('<Keyboard>/space', { interactions: [interaction] }) });
  expect(textsOf(it)).toEqual([text]);
});

test('the prompt of one binding follows its rebinding and not the device, and is empty once it is removed', () => {
  const { it, pad, step } = withActions({ it: button(['<Keyboard>/e', '<Gamepad>/buttonSouth']) });
  const binding = addBinding(it, '<Keyboard>/f');
  const texts = collect(prompts(it, { binding }), ({ text }) => text);
  step(pad, { buttonSouth: 1 });
  it.setOverride(binding, '<Keyboard>/g');
  removeBinding(it, binding);
  expect(texts).toEqual(['F', 'G', '']);
});

test.each([
  ['Tap E', [quickTap()]],
  ['Hold and release E', [slowTap()]],
  ['Hold E', [toggle(), hold()]],
])('the prompt says %s', (text, interactions) => {
  expect(displayText(withActions({ it: button('<Keyboard>/e', { interactions }) }).it)).toBe(text);
});

test.each([
  ['XInputController', 'xbox/buttonSouth', 'A'],
  ['SwitchProControllerHID', 'switch/buttonSouth', 'B'],
  ['DualShockGamepad', 'playstation/buttonSouth', 'Cross'],
])('a %s has the glyph %s and the text %s', (layout, glyph, text) => {
  const { input, plug } = createTestInput();
  plug(layout);
  const it = createAction(input, button('<Gamepad>/buttonSouth'));
  expect([collect(prompts(it))[0].glyphs, displayText(it)]).toEqual([[glyph], text]);
});

test.each([
  ['buttonEast', 'B', 'Circle', 'A'],
  ['buttonWest', 'X', 'Square', 'Y'],
  ['buttonNorth', 'Y', 'Triangle', 'X'],
  ['leftShoulder', 'LB', 'L1', 'L'],
  ['rightShoulder', 'RB', 'R1', 'R'],
  ['leftTrigger', 'LT', 'L2', 'ZL'],
  ['rightTrigger', 'RT', 'R2', 'ZR'],
  ['leftStickPress', 'LS', 'L3', 'Left Stick Press'],
  ['rightStickPress', 'RS', 'R3', 'Right Stick Press'],
  ['start', 'Menu', 'Options', 'Plus'],
  ['select', 'View', 'Share', 'Minus'],
  ['home', 'Guide', 'PS', 'Home'],
  ['touchpadButton', 'Share', 'Touchpad', 'Capture'],
])('%s is %s on an Xbox pad, %s on a PlayStation pad and %s on a Switch pad', (name, ...printed) => {
  const textOn = (layout) => {
    const { input, plug } = createTestInput();
    plug(layout);
    return displayText(createAction(input, button(`<${layout}>/${name}`)));
  };
  expect(['XInputController', 'DualShockGamepad', 'SwitchProControllerHID'].map(textOn)).toEqual(printed);
});

test('a prompt is emitted again when only its glyph changes', () => {
  const { it, plug, step } = withActions({ it: button('<Gamepad>/buttonSouth') });
  const seen = collect(prompts(it), ({ text, glyphs }) => `${text} ${glyphs}`);
  step(plug('XInputController'), { start: 1 });
  expect(seen).toEqual(['A gamepad/buttonSouth', 'A xbox/buttonSouth']);
});

test('the prompt of a binding that has no control is empty, and names the binding', () => {
  const { it } = withActions({ it: button('') });
  expect(collect(prompts(it, { binding: 0 }))).toEqual([
    { text: '', glyphs: [], labels: [], binding: it.bindings[0] },
  ]);
});

test('a prompt passes over an empty binding, and prefers one whose device is there', () => {
  const { it, use } = withActions({
    it: button(['', '<Joystick>/trigger']),
    use: button(['<Joystick>/trigger', '<Keyboard>/e']),
  });
  expect([textsOf(it), textsOf(use)]).toEqual([['Trigger'], ['E']]);
});

test('a click shows the key of an action that has nothing on the mouse, and a key shows its click', () => {
  const { jump, fire, keyboard, pad, plug, step } = withActions({
    jump: button(['<Gamepad>/buttonSouth', '<Keyboard>/space']),
    fire: button(['<Gamepad>/buttonEast', '<Mouse>/leftButton']),
  });
  const mouse = plug('Mouse');
  const [jumps, fires] = [textsOf(jump), textsOf(fire)];
  step(pad, { start: 1 });
  step(mouse, { rightButton: 1 });
  expect(jumps.slice(-2)).toEqual(['A', 'Space']);
  step(pad, { select: 1 });
  step(keyboard, { k: 1 });
  expect(fires.slice(-2)).toEqual(['B', 'Left Button']);
});

test('when the pad in use is unplugged, the prompt goes back to the device used before it', () => {
  const { it, plug, unplug, step, advance } = withActions({
    it: button(['<Keyboard>/e', '<Gamepad>/buttonSouth']),
  });
  const [first, second] = [plug('DualShockGamepad'), plug('SwitchProControllerHID')];
  const texts = textsOf(it);
  for (const device of [first, second]) step(device, { start: 1 });
  unplug(second);
  advance();
  expect(texts).toEqual(['E', 'Cross', 'B', 'Cross']);
});

test.each([
  ['in a later frame', (advance) => advance()],
  ['later in the same frame', () => {}],
])('a new prompt is for the device of the action that was used %s', (_, wait) => {
  const { first, keyboard, pad, advance, scheduler } = withActions({
    first: button(['<Keyboard>/e', '<Gamepad>/buttonSouth']),
    second: button('<Gamepad>/start'),
  });
  keyboard.press('e', scheduler.now() + 1);
  wait(advance);
  pad.press('start', scheduler.now() + 2);
  advance();
  expect(textsOf(first)).toEqual(['A']);
});

test("a prompt follows neither another player's device nor a release", () => {
  const { it, set, keyboard, pad, plug, step } = withActions({
    it: button(['<Keyboard>/e', '<Gamepad>/buttonSouth']),
  });
  const other = plug('DualShockGamepad');
  set.setDevices([keyboard, pad]);
  const texts = textsOf(it);
  step(pad, { start: 1 });
  step(keyboard, { k: 1 });
  step(pad, { start: 0 });
  step(other, { start: 1 });
  expect(texts).toEqual(['E', 'A', 'E']);
});

test('a translate that throws fails the first prompt, but later it is reported and the prompts go on', async () => {
  const errors = unhandledErrors();
  const { jump } = withActions({ jump: button('<Keyboard>/space') });
  const translateAllBut = (broken) => (key) => {
    if (key === broken) throw new Error(broken);
    return key;
  };
  const failures = [];
  prompts(jump, { translate: translateAllBut('keyboard/space') }).subscribe({
    error: ({ message }) => failures.push(message),
  });
  const texts = collect(prompts(jump, { translate: translateAllBut('keyboard/j') }), ({ text }) => text);
  for (const key of 'jk') jump.setOverride(0, `<Keyboard>/${key}`);
  expect([failures, texts]).toEqual([['keyboard/space'], ['keyboard/space', 'J', 'keyboard/k']]);
  await expect.poll(() => errors).toEqual(['keyboard/j']);
});
