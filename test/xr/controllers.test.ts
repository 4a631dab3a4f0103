import {
  button,
  createActions,
  createInput,
  createPlayers,
  defineControls,
  prompts,
  rebind,
  rumble,
  vector2,
} from 'rx-input';
import { record, replay } from 'rx-input/replay';
import { createTestInput } from 'rx-input/testing';
import { fromInputActions } from 'rx-input/unity';
import { xrControllers, xrLayouts } from 'rx-input/xr';
import { describe, expect, test } from 'vitest';
import { collect, pathsOf, phases } from '../support';
import { withSession, xrSession, xrSource } from '../support/fakeXr';

const controlsOf = (play, schemes) => defineControls({ maps: { play }, schemes, layouts: xrLayouts });
const actionsOf = (input, play) => createActions(input, controlsOf(play)).actions.play;

describe('controls', () => {
  test.each([
    [0, 'value', 'trigger triggerPressed {PrimaryAction} {TriggerButton} indexButton'],
    [0, 'touched', 'triggerTouched {TriggerTouch}'],
    [1, 'value', 'grip gripPressed gripButton squeeze {Grip}'],
    [2, 'pressed', 'touchpadClicked {Secondary2DAxisClick}'],
    [2, 'touched', 'touchpadTouched'],
    [3, 'pressed', 'thumbstickClicked {Primary2DAxisClick} joystickClicked'],
    [3, 'touched', 'thumbstickTouched'],
    [4, 'pressed', 'primaryButton {PrimaryButton} buttonA'],
    [4, 'touched', 'primaryTouched {PrimaryTouch}'],
    [5, 'pressed', 'secondaryButton {SecondaryButton} buttonB'],
    [5, 'touched', 'secondaryTouched'],
  ])('button %i, by its %s, is %s of its own hand', (index, field, names) => {
    const right = xrSource('right');
    const { input, advance } = withSession(xrSource('left'), right);
    const heard = (hand) =>
      names.split(' ').map((name) => collect(input.control(`<XRController>{${hand}}/${name}`)));
    const [inLeft, inRight] = [heard('LeftHand'), heard('RightHand')];
    right.gamepad.buttons[index][field] = field === 'value' ? 1 : true;
    advance();
    for (const values of inRight) expect(values).toEqual([0, 1]);
    for (const values of inLeft) expect(values).toEqual([0]);
  });

  test('pushing forward is +y, and without a thumbstick the touchpad is the primary direction', () => {
    const [stick, wand] = [xrSource('left'), xrSource('right', { axes: 2 })];
    const { input, advance } = withSession(stick, wand);
    const { left, right } = actionsOf(input, {
      left: vector2('<XRController>{LeftHand}/{Primary2DAxis}'),
      right: vector2('<XRController>{RightHand}/{Primary2DAxis}'),
    });
    stick.gamepad.axes = [1, 0, 0, -1];
    wand.gamepad.axes = [-1, null];
    advance();
    expect([left.value, right.value]).toEqual([
      { x: 0, y: 1 },
      { x: -1, y: 0 },
    ]);
  });

  test.each([
    ['a tracked hand', { gamepad: null }],
    ['a gamepad of another mapping', { gamepad: { mapping: '', buttons: [{ value: 1 }], axes: [] } }],
  ])('for %s a select is the trigger, also inside one frame', (_, more) => {
    const inputSource = xrSource('none', more);
    const { input, session, advance } = withSession(inputSource);
    const { fire, grab } = actionsOf(input, {
      fire: button('<XRController>/trigger'),
      grab: button('<XRController>/grip'),
    });
    const [fired, grabbed] = [phases(fire), phases(grab)];
    for (const type of ['selectstart', 'select', 'selectend', 'squeezestart'])
      session.fire(type, { inputSource });
    advance();
    expect([fired, grabbed]).toEqual([
      ['started', 'performed', 'canceled'],
      ['started', 'performed'],
    ]);
  });

  test('a select that ends without being completed is no release by the player', () => {
    const inputSource = xrSource('left', { gamepad: null });
    const { input, session, advance } = withSession(inputSource);
    const canceled = collect(input.events$, (event) => event.canceled);
    for (const type of ['selectstart', 'select', 'selectend', 'selectstart', 'selectend'])
      session.fire(type, { inputSource });
    advance();
    expect(canceled).toEqual([false, false, false, true]);
  });

  test('a pull of the trigger between two ticks is not lost', () => {
    const inputSource = xrSource('right');
    const { input, session, advance } = withSession(inputSource);
    const fired = phases(actionsOf(input, { fire: button('<XRController>/trigger') }).fire);
    inputSource.gamepad.buttons[0].value = 1;
    session.fire('selectstart', { inputSource });
    inputSource.gamepad.buttons[0].value = 0;
    session.fire('selectend', { inputSource });
    advance();
    expect(fired).toEqual(['started', 'performed', 'canceled']);
  });
});

describe('coming and going', () => {
  function holding() {
    const source = xrSource('right');
    const kit = withSession(source);
    const { fire } = actionsOf(kit.input, { fire: button('<XRController>/trigger') });
    source.gamepad.buttons[0].value = 1;
    kit.advance();
    return { ...kit, source, fire };
  }

  test.each([
    ['the session ends', ({ session }) => session.fire('end'), 0],
    ['the controller goes', ({ session, source }) => session.change([], [source]), 0],
    ['the source is removed', ({ connection }) => connection.unsubscribe(), 0],
    ['the session is blurred', ({ session }) => session.show('visible-blurred'), 1],
    ['the session is hidden', ({ session }) => session.show('hidden'), 1],
  ])('nothing stays held when %s', (_, act, devices) => {
    const kit = holding();
    expect(kit.fire.pressed).toBe(true);
    act(kit);
    kit.advance({ frames: 2 });
    expect([kit.fire.pressed, kit.input.devices.length]).toEqual([false, devices]);
  });

  test('a trigger that is held through a blur counts only when it is pulled anew', () => {
    const { session, source, fire, advance } = holding();
    const pressed = [];
    for (const state of ['visible-blurred', 'visible']) session.show(state);
    for (const value of [1, 0.05, 1]) {
      source.gamepad.buttons[0].value = value;
      advance();
      pressed.push(fire.pressed);
    }
    expect(pressed).toEqual([false, false, true]);
  });

  test('a player has both hands again in the next session', () => {
    const { input, session, advance } = withSession(xrSource('left'), xrSource('right'));
    const hands = ['<XRController>{LeftHand}', '<XRController>{RightHand}'];
    const player = createPlayers(input, controlsOf({ fire: button(`${hands[1]}/trigger`) }, { hands })).add();
    const before = player.devices;
    session.fire('end');
    expect([before.length, player.hasMissingDevices]).toEqual([2, true]);
    const right = xrSource('right');
    input.addSource(xrControllers(xrSession(xrSource('left'), right)));
    right.gamepad.buttons[0].value = 1;
    advance();
    expect([player.devices, player.actions.play.fire.pressed]).toEqual([before, true]);
  });

  test('what is no session is refused', () => {
    const sources = () => [xrControllers(Promise.resolve())];
    expect(() => createInput({ sources: sources() })).toThrow(/takes the XRSession/);
  });
});

test('rumble pulses the motor, and unsubscribing silences it', () => {
  const source = xrSource('right');
  const { input, advance } = withSession(source);
  const rumbling = rumble(input.devices[0], { duration: 200, strong: 0.5, weak: 0.25 }).subscribe();
  advance();
  rumbling.unsubscribe();
  advance();
  expect([source.pulses[0][0], source.pulses.at(-1)]).toEqual([0.5, [0, 0]]);
});

test('prompts name the hand, and the letter on the button', () => {
  const { input } = withSession(xrSource('left'), xrSource('right'));
  const play = actionsOf(input, {
    fire: button('<XRController>{RightHand}/trigger'),
    map: button('<XRController>{LeftHand}/primaryButton'),
  });
  const textOf = (action) => collect(prompts(action))[0].text;
  expect([textOf(play.fire), textOf(play.map)]).toEqual(['Right Trigger', 'X']);
});

test('a rebind keeps the hand, and a resting finger does not end it', () => {
  const left = xrSource('left');
  const { input, advance } = withSession(left, xrSource('right'));
  const { fire } = actionsOf(input, { fire: button('<XRController>{RightHand}/trigger') });
  rebind(fire).subscribe();
  left.gamepad.buttons[4].touched = true;
  advance({ ms: 300 });
  left.gamepad.buttons[1].value = 1;
  advance({ ms: 300 });
  expect(pathsOf(fire)).toEqual(['<XRController>{LeftHand}/grip']);
});

test('a recording brings the controllers along', () => {
  const source = xrSource('left');
  const { input, advance } = withSession(source);
  const recorder = record(input);
  source.gamepad.buttons[0].value = 1;
  advance();
  const later = createTestInput();
  const fired = phases(actionsOf(later.input, { fire: button('<XRController>{LeftHand}/trigger') }).fire);
  later.input.addSource(replay(recorder.stop()));
  later.advance({ ms: 100 });
  expect(fired).toEqual(['started', 'performed', 'canceled']);
});

describe('paths', () => {
  test('without the layouts, the error says where they are', () => {
    const play = { fire: button('<XRController>/trigger') };
    expect(() => defineControls({ maps: { play } })).toThrow(/xrLayouts, from rx-input\/xr/);
  });

  test('a Unity file needs no layouts, and is told that poses stay with the engine', () => {
    const paths = ['<XRController>/trigger', '<XRController>/devicePosition', '<XRHMD>/centerEyeRotation'];
    const maps = [
      {
        name: 'play',
        actions: paths.map((_, i) => ({ name: `a${i}` })),
        bindings: paths.map((path, i) => ({ path, action: `a${i}` })),
      },
    ];
    const { warnings } = fromInputActions(JSON.stringify({ maps }));
    expect(warnings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/play\/a1.*poses stay with the engine/),
      expect.stringMatching(/play\/a2.*poses stay with the engine/),
    ]);
  });
});
