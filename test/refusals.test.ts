import * as rx from 'rx-input';
import * as net from 'rx-input/net';
import { createTestInput } from 'rx-input/testing';
import { xrLayouts } from 'rx-input/xr';
import { EMPTY, map, of } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { createGame, handLink, wire } from './net/support';
import { withActions } from './support';

const KEY = '<Keyboard>/a';
const define = (it, more) => rx.defineControls({ maps: { play: { it } }, ...more });
const newInput = () => createTestInput().input;
const pad = () => newInput().addDevice('Gamepad');
const layout = (controls, name = 'Own') => newInput().addDevice({ name, controls });
const game = (it = rx.button(KEY), options) => withActions({ it }, options);
const load = (saved) => game().set.loadOverrides(JSON.stringify(saved));
const players = (options) => rx.createPlayers(newInput(), define(rx.button(KEY)), options);
const rollback = (options) =>
  net.createRollback(wire, { player: 0, peers: { 1: handLink() }, game: createGame(2), ...options });
const check = (options) => net.createRollbackCheck(wire, { game: createGame(1), ...options });
const travel = (values) => net.createSampleSender(wire, handLink()).send({ ...wire.rest, ...values });
const frameOf = (frame, count) => ({ frame, samples: Array(count).fill(wire.rest), absent: [] });
const recorded = (...frames) => net.recordMatch(wire, of(...frames)).stop();
const hasBeenDisposed = () => {
  const input = newInput();
  input.dispose();
  return input;
};

/** The error's class and its whole message are what a user sees first. */
function refuses(call, error) {
  test(error.slice(0, 100), () => {
    const [, name, message] = /^(\w+): (.*)$/s.exec(error);
    expect(call).toThrow(expect.objectContaining({ name, message }));
  });
}

describe('time', () => {
  refuses(() => new rx.FrameScheduler().tick(NaN), 'RangeError: tick: time must be a finite number, not NaN');
  refuses(() => rx.createClock({}), 'TypeError: A clock follows a FrameScheduler, such as input.scheduler');
  refuses(
    () => rx.createClock(new rx.FrameScheduler()).tick(1),
    'Error: A clock cannot be ticked: tick the scheduler that it follows',
  );
  refuses(
    () => rx.createClock(new rx.FrameScheduler()).hitStop(-1),
    'RangeError: hitStop: ms must be a finite number from 0, not -1',
  );
  refuses(
    () => (rx.createClock(new rx.FrameScheduler()).speed = -1),
    'RangeError: clock: speed must be a finite number from 0, not -1',
  );
});

describe('operators', () => {
  refuses(() => rx.pulse(-1), 'RangeError: pulse: ms must be a finite number from 0, not -1');
  refuses(
    () => rx.bufferedDirection(-1),
    'RangeError: bufferedDirection: seconds must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.bufferedPress(EMPTY, { ms: -1 }),
    'RangeError: bufferedPress: ms must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.bufferedPress(EMPTY, { frames: -1 }),
    'RangeError: bufferedPress: frames must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.pressedInBuffer(-1),
    'RangeError: pressedInBuffer: frames must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.pressedInTimeBuffer(-1),
    'RangeError: pressedInTimeBuffer: ms must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.releasedInBuffer(-1),
    'RangeError: releasedInBuffer: frames must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.releasedInTimeBuffer(-1),
    'RangeError: releasedInTimeBuffer: ms must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.pressedTogether([], -1),
    'RangeError: pressedTogether: ms must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.repeatWhileHeld(-1, 10),
    'RangeError: repeatWhileHeld: delay must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.repeatWhileHeld(10, -1),
    'RangeError: repeatWhileHeld: interval must be a finite number from 1, not -1',
  );
  refuses(
    () => rx.resolveOpposites(EMPTY, 'both'),
    'RangeError: resolveOpposites: policy must be one of neutral, last, first, not both',
  );
  refuses(
    () => rx.smoothAxis({ rise: -1 }),
    'RangeError: smoothAxis: rise must be a finite number from 0.001, not -1',
  );
  refuses(
    () => rx.smoothAxis({ fall: -1 }),
    'RangeError: smoothAxis: fall must be a finite number from 0.001, not -1',
  );
  refuses(() => rx.snapDirection(6), 'RangeError: snapDirection: ways must be one of 4, 8, not 6');
  refuses(
    () => rx.snapDirection(4, { hysteresis: -1 }),
    'RangeError: snapDirection: hysteresis must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.snapDirection(4, { threshold: -1 }),
    'RangeError: snapDirection: threshold must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.becomes('up'),
    'RangeError: becomes: side must be one of negative, neutral, positive, not up',
  );
  refuses(
    () => rx.combos({ jab: ['a'] }, -1),
    'RangeError: combos: ms must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.combos({ jab: [] }, 10),
    'RangeError: combos: the length of "jab" must be a finite number from 1, not 0',
  );
  refuses(
    () => rx.swipe({ minDistance: -1 }),
    'RangeError: swipe: minDistance must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.swipe({ maxDuration: -1 }),
    'RangeError: swipe: maxDuration must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.trackButton(EMPTY).pressedWithin({ ms: -1 }),
    'RangeError: trackButton: ms must be a finite number from 0, not -1',
  );
});

describe('interactions, processors and composites', () => {
  refuses(() => rx.hold(-1), 'RangeError: hold: ms must be a finite number from 0, not -1');
  refuses(
    () => rx.hold(1, { pressPoint: -1 }),
    'RangeError: hold: pressPoint must be a finite number from 0, not -1',
  );
  refuses(() => rx.quickTap(-1), 'RangeError: quickTap: ms must be a finite number from 0, not -1');
  refuses(() => rx.slowTap(-1), 'RangeError: slowTap: ms must be a finite number from 0, not -1');
  refuses(() => rx.multiTap(0), 'RangeError: multiTap: tapCount must be a finite number from 1, not 0');
  refuses(
    () => rx.multiTap(2, { tapTime: -1 }),
    'RangeError: multiTap: tapTime must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.multiTap(2, { tapDelay: -1 }),
    'RangeError: multiTap: tapDelay must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.press('down'),
    'RangeError: press: behavior must be one of press, release, both, not down',
  );
  refuses(() => rx.cooldown(), 'RangeError: cooldown: ms must be a finite number from 0, not NaN');
  refuses(() => rx.scale(NaN), 'RangeError: scale: factor must be a finite number, not NaN');
  refuses(() => rx.clamp(1, 0), 'RangeError: clamp: max must be a finite number from 1, not 0');
  refuses(() => rx.axisDeadzone(-1), 'RangeError: axisDeadzone: min must be a finite number from 0, not -1');
  refuses(
    () => rx.axisDeadzone(0.5, 0.2),
    'RangeError: axisDeadzone: max must be a finite number from 0.5, not 0.2',
  );
  refuses(
    () => rx.stickDeadzone(-1),
    'RangeError: stickDeadzone: min must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.stickDeadzone(0.5, 0.2),
    'RangeError: stickDeadzone: max must be a finite number from 0.5, not 0.2',
  );
  refuses(
    () => rx.stickCurve(0),
    'RangeError: stickCurve: exponent must be a finite number from 0.1 to 10, not 0',
  );
  refuses(() => rx.perSecond(NaN), 'RangeError: perSecond: rate must be a finite number, not NaN');
  refuses(() => rx.chord([KEY]), 'RangeError: chord: the number of controls must be one of 2, 3, not 1');
  refuses(
    () => rx.axisComposite({}, { whichSideWins: 'left' }),
    'RangeError: whichSideWins must be one of neither, positive, negative, not left',
  );
  refuses(
    () => rx.axisComposite({}, { maxValue: Infinity }),
    'RangeError: axisComposite: the range must be a finite number, not NaN',
  );
  refuses(
    () => rx.vector2Composite({}, { mode: 'round' }),
    'RangeError: mode must be one of normalized, digital, analog, not round',
  );
  refuses(
    () => rx.vector3Composite({}, { mode: 'round' }),
    'RangeError: mode must be one of analog, normalized, digital, not round',
  );
  refuses(
    () => rx.composite({ name: 'Own', parts: [], parameters: { gain: NaN } }, {}),
    'RangeError: Own: gain must be a finite number, not NaN',
  );
});

describe('inputs and devices', () => {
  refuses(
    () => createTestInput({ settings: { holdTme: 1 } }),
    'Error: There is no setting "holdTme". Did you mean "holdTime"?',
  );
  refuses(
    () => createTestInput({ settings: { holdTime: -1 } }),
    'RangeError: holdTime must be a finite number from 0, not -1',
  );
  refuses(
    () => createTestInput({ settings: { pressPoint: 0 } }),
    'RangeError: pressPoint must be a finite number from 0.001, not 0',
  );
  refuses(
    () => createTestInput({ settings: { deadzoneMax: 0.1 } }),
    'RangeError: deadzoneMax must be a finite number from 0.125, not 0.1',
  );
  refuses(
    () => createTestInput({ settings: { releaseRatio: 1 } }),
    'RangeError: releaseRatio must be under 1',
  );
  refuses(
    () => newInput().addDevice('Gampad'),
    'Error: there is no device layout "Gampad". Did you mean "Gamepad"?',
  );
  refuses(
    () => newInput().addDevice('XRController'),
    'Error: there is no device layout "XRController". Give xrLayouts, from rx-input/xr, as the layouts of the controls.',
  );
  refuses(() => newInput().addDevice('MyXRController'), 'Error: there is no device layout "MyXRController".');
  refuses(() => newInput().addDevice('XRControllers'), 'Error: there is no device layout "XRControllers".');
  refuses(
    () => newInput().addDevice('GravitySensor'),
    'Error: there is no device layout "GravitySensor". Give motionLayouts as the layouts of the controls.',
  );
  refuses(() => newInput().addDevice('Tilted'), 'Error: there is no device layout "Tilted".');
  refuses(() => newInput().addDevice('NoTilt'), 'Error: there is no device layout "NoTilt".');
  refuses(() => hasBeenDisposed().addDevice('Gamepad'), 'Error: This input has been disposed');
  refuses(() => hasBeenDisposed().addSource({ connect() {} }), 'Error: This input has been disposed');
  refuses(() => rx.createUsers(hasBeenDisposed()), 'Error: This input has been disposed');
  refuses(
    () => rx.createActions(hasBeenDisposed(), define(rx.button(KEY))),
    'Error: This input has been disposed',
  );
  refuses(
    () => layout({}, 'My pad'),
    'Error: "My pad" is no name for a layout or control: use letters, digits, "_" and "-"',
  );
  refuses(
    () => newInput().addDevice({}),
    'Error: "undefined" is no name for a layout or control: use letters, digits, "_" and "-"',
  );
  refuses(
    () => layout({ 'a/b': 'button' }),
    'Error: "a/b" is no name for a layout or control: use letters, digits, "_" and "-"',
  );
  refuses(
    () => layout({ horn: 'knob' }),
    'RangeError: Own/horn: type must be one of button, axis, integer, stick, dpad, vector2, vector3, delta, touch, not knob',
  );
  refuses(
    () => layout({ horn: { type: 'button', from: ['bell'] } }),
    'Error: Own/horn: there is no button "bell" to mirror',
  );
  refuses(
    () => layout({ aim: 'stick', horn: { type: 'button', from: ['aim'] } }),
    'Error: Own/horn: there is no button "aim" to mirror',
  );
  refuses(() => pad().set('start', 1, NaN), 'RangeError: Gamepad: time must be a finite number, not NaN');
  refuses(() => pad().set('leftStick', 1), 'RangeError: /Gamepad/leftStick takes { x, y }, not 1');
  refuses(
    () => pad().writer('leftStick'),
    'TypeError: /Gamepad/leftStick has no value of its own: write a part, such as "leftStick/x"',
  );
  refuses(
    () => pad().writer('leftStick/up'),
    'TypeError: /Gamepad/leftStick/up has no value of its own: write a part, such as "leftStick/y"',
  );
  refuses(
    () => pad().writer('start').write(NaN),
    'RangeError: /Gamepad/start takes a finite number, not NaN',
  );
  refuses(() => pad().control('constructor'), 'Error: <Gamepad> has no control "constructor".');
});

describe('definitions', () => {
  refuses(
    () => rx.button(KEY, { type: 'toggle' }),
    'RangeError: type must be one of button, value, passThrough, not toggle',
  );
  refuses(() => define(KEY), 'TypeError: play/it: an action is made by button, axis, vector2 or vector3');
  refuses(() => define(rx.button([null])), 'Error: play/it: a binding is a path, { path } or a composite');
  refuses(
    () => define(rx.button(`<Keyboard>/${'a'.repeat(246)}`)),
    'Error: play/it: a path is a string of at most 256 characters',
  );
  refuses(
    () => define(rx.button(`<Keyboard>/${'a'.repeat(245)}`)),
    `Error: play/it: <Keyboard> has no control "${'a'.repeat(245)}".`,
  );
  refuses(
    () => define(rx.button('<Keyboard>')),
    'Error: play/it: "<Keyboard>" names a device but no control',
  );
  refuses(
    () => define(rx.button('<Keyboard>//a')),
    'Error: play/it: "<Keyboard>//a" is not a path like "<Gamepad>/leftStick/x"',
  );
  refuses(
    () => define(rx.button(KEY, { interactions: [rx.hold] })),
    'Error: play/it: interactions are like hold(400) and processors like invert(); operators go in .pipe()',
  );
  refuses(
    () => define(rx.button(KEY, { interactions: [rx.hold(), undefined] })),
    'Error: play/it: interactions are like hold(400) and processors like invert(); operators go in .pipe()',
  );
  refuses(
    () => define(rx.axis({ path: KEY, processors: [rx.invert(), map(Number)] })),
    'Error: play/it: interactions are like hold(400) and processors like invert(); operators go in .pipe()',
  );
  refuses(
    () => define(rx.axis(rx.wasd)),
    'Error: play/it: 2DVector(mode=0) is of type vector2, where axis is expected',
  );
  refuses(
    () => define(rx.vector2(rx.vector2Composite({ up: rx.wasd }))),
    'Error: play/it: a part of a composite cannot be a composite',
  );
  refuses(
    () => define(rx.vector2(rx.vector2Composite({ Up: KEY }))),
    'Error: play/it: write the part "Up" as "up"',
  );
  refuses(
    () => define(rx.vector2(rx.vector2Composite({ upp: KEY }))),
    'Error: play/it: there is no 2DVector part "upp". Did you mean "up"?',
  );
  refuses(
    () => define(rx.vector2(rx.vector2Composite({ up: '<Gamepad>/leftStick' }))),
    'Error: play/it: <Gamepad>/leftStick is of type stick, where axis is expected',
  );
  refuses(
    () => define(rx.vector2('<Gamepad>/dpad', { expectedControlType: 'Stick' })),
    'Error: play/it: <Gamepad>/dpad is of type dpad, where Stick is expected',
  );
  refuses(
    () => define(rx.button({ path: KEY, schemes: ['dsk'] }), { schemes: { desk: [] } }),
    'Error: play/it: there is no scheme "dsk". Did you mean "desk"?',
  );
  refuses(
    () => define(rx.button(KEY), { schemes: { desk: ['<Keybord>'] } }),
    'Error: scheme desk: there is no device layout "Keybord". Did you mean "Keyboard"?',
  );
  refuses(
    () => define(rx.vector3('<XRController>/devicePosition'), { layouts: xrLayouts }),
    'Error: play/it: "<XRController>/devicePosition" gives nothing: poses stay with the engine, which reads them from each XRFrame',
  );
});

describe('sets and overrides', () => {
  refuses(() => game().set.enable('ply'), 'Error: there is no map "ply". Did you mean "play"?');
  refuses(() => game().set.setScheme('pad'), 'Error: there is no scheme "pad".');
  refuses(() => game().set.setDevices([pad()]), 'Error: Gamepad is not a device of this input');
  refuses(() => game().set.setDevices([undefined]), 'Error: undefined is not a device of this input');
  refuses(
    () => game(undefined, { clock: new rx.FrameScheduler() }),
    'TypeError: a clock is made by createClock(input.scheduler)',
  );
  refuses(() => game().it.setOverride(1, KEY), 'Error: play/it has no binding 1');
  refuses(
    () => game(rx.vector2(rx.wasd)).it.setOverride(0, KEY),
    'Error: play/it: a composite is rebound part by part',
  );
  refuses(
    () => rx.addBinding(game(rx.button({ path: KEY, id: 'one' })).it, { path: KEY, id: 'one' }),
    'Error: play/it: the id "one" is taken',
  );
  refuses(
    () => rx.addBinding(game().it, { path: KEY, schemes: ['desk'] }),
    'Error: play/it: there is no scheme "desk".',
  );
  refuses(
    () => rx.addBinding(game().it, null),
    'Error: play/it: a binding is a path, { path } or a composite',
  );
  refuses(
    () => rx.setOption({}, 'pressPoint', 0.5),
    'TypeError: Options and bindings are changed on an action, a set of actions or a player',
  );
  refuses(
    () => rx.setOption(game().set, 'shortcuts', 1),
    'RangeError: option must be one of pressPoint, releaseRatio, deadzoneMin, deadzoneMax, tapTime, slowTapTime, holdTime, tapDelay, holdScale, tapScale, not shortcuts',
  );
  refuses(
    () => rx.setOption(game().set, 'pressPoint', 2),
    'RangeError: pressPoint must be a finite number from 0.001 to 1, not 2',
  );
  refuses(
    () => rx.setOption(game().set, 'tapTime', -1),
    'RangeError: tapTime must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.setOption(game().set, 'slowTapTime', -1),
    'RangeError: slowTapTime must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.setOption(game().set, 'tapDelay', -1),
    'RangeError: tapDelay must be a finite number from 0, not -1',
  );
  refuses(() => rx.setOption(game().it, 'toggle', 1), 'Error: play/it: toggle must be true or false, not 1');
  refuses(
    () => rx.setOption(game(rx.button(KEY, { interactions: [rx.hold()] })).it, 'hold:pressPoint', 2),
    'RangeError: play/it: hold:pressPoint must be a finite number to 1, not 2',
  );
  refuses(
    () => game().set.loadOverrides(undefined),
    'Error: The saved overrides cannot be read: they are not a text',
  );
  refuses(
    () => load({ version: 3, bindings: [] }),
    'Error: The saved overrides cannot be read: they have version 3, and this release reads 1 and 2',
  );
  refuses(
    () => load({ bindings: {} }),
    'Error: The saved overrides cannot be read: "bindings" is not a list',
  );
  refuses(
    () => load({ version: 2, bindings: [] }),
    'Error: The saved overrides cannot be read: "changes" is not a list',
  );
  refuses(
    () => load({ bindings: [null] }),
    'Error: The saved overrides cannot be read: bindings[0].id is not a text',
  );
  refuses(
    () => load({ bindings: [{ id: 'a' }, { id: 'a', action: 1 }] }),
    'Error: The saved overrides cannot be read: bindings[1].action is not a text',
  );
  refuses(
    () => load({ bindings: [{ id: 'a', actionId: 1 }] }),
    'Error: The saved overrides cannot be read: bindings[0].actionId is not a text',
  );
  refuses(
    () => load({ bindings: [{ id: 'a', path: 1 }] }),
    'Error: The saved overrides cannot be read: bindings[0].path is not a text',
  );
  refuses(
    () => load({ bindings: [{ id: 'a', interactions: 'hold(' }] }),
    'Error: The saved overrides cannot be read: "hold(," is not a list like "Name(a=1,b=true),Other"',
  );
  refuses(
    () => load({ bindings: [{ id: 'a', processors: `(${'x'.repeat(99)})` }] }),
    'Error: The saved overrides cannot be read: ",(xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx" is not a list like "Name(a=1,b=true),Other"',
  );
});

describe('players', () => {
  refuses(() => players({ max: -1 }), 'RangeError: max must be a finite number from 0, not -1');
  refuses(() => players({ join: 'always' }), 'RangeError: join must be one of manual, button, not always');
  refuses(() => players({ join: { action: 'jump' } }), 'Error: there is no action "jump".');
  refuses(
    () => players({ splitScreen: { count: 0 } }),
    'RangeError: splitScreen.count must be a finite number from 1, not 0',
  );
  refuses(() => players({ scheme: 'pad' }), 'Error: there is no scheme "pad".');
  refuses(
    () => players({ clock: new rx.FrameScheduler() }),
    'TypeError: a clock is made by createClock(input.scheduler)',
  );
  refuses(() => players().add({ scheme: 'pad' }), 'Error: there is no scheme "pad".');
  refuses(() => players().add().setScheme('pad'), 'Error: there is no scheme "pad".');
  refuses(() => players().add().user.activateScheme('pad'), 'Error: there is no scheme "pad".');
  refuses(
    () => players().add().user.selectAccount(),
    'Error: selectAccount needs the pickAccount option of createUsers',
  );
  refuses(() => players().add().user.attach(game().set), 'Error: These actions belong to another input');
});

describe('rebinding', () => {
  refuses(
    () => rx.rebind(game().it, { timeout: -1 }),
    'RangeError: rebind: timeout must be a finite number from 0, not -1',
  );
  refuses(
    () => rx.rebind(game().it, { conflicts: 'steal' }),
    'RangeError: rebind: conflicts must be one of keep, swap, not steal',
  );
  refuses(
    () => rx.rebind(game().it, { exclude: ['<Keyboard>/spcae'] }),
    'Error: <Keyboard> has no control "spcae". Did you mean "space"?',
  );
  refuses(() => rx.rebind(game().it, { scheme: 'pad' }), 'Error: there is no scheme "pad".');
  refuses(() => rx.rebind(game(rx.button([])).it), 'Error: play/it has no binding to rebind');
  refuses(() => rx.prompts(game().it, { scheme: 'pad' }), 'Error: there is no scheme "pad".');
  refuses(
    () => rx.storeOverrides(game().set, 'key', { by: 'name' }),
    'RangeError: storeOverrides: by must be one of index, scheme, not name',
  );
});

describe('online play', () => {
  refuses(
    () => net.defineWire(define(rx.button(KEY)), 'ply'),
    'Error: there is no map "ply". Did you mean "play"?',
  );
  refuses(
    () => net.defineWire(define(rx.axis(KEY)), 'play', { limit: { that: 1 } }),
    'Error: there is no action "that".',
  );
  refuses(
    () => net.defineWire(define(rx.axis(KEY)), 'play', { limit: { it: 0 } }),
    'RangeError: play/it: limit must be a finite number from 0.0078125 to 262144, not 0',
  );
  refuses(
    () => net.defineWire(define(rx.axis(KEY)), 'play', { precision: { it: 0 } }),
    'RangeError: play/it: precision must be a finite number from 1e-9, not 0',
  );
  refuses(
    () => net.defineWire(define(rx.axis(KEY).pipe(map((x) => ({ x })))), 'play'),
    'TypeError: play/it cannot travel: its piped value is no boolean, number, Vec2 or Vec3',
  );
  refuses(
    () => net.defineWire(define(rx.axis(KEY).pipe(map((y) => ({ y })))), 'play'),
    'TypeError: play/it cannot travel: its piped value is no boolean, number, Vec2 or Vec3',
  );
  refuses(() => wire.sample(game().set), 'Error: This set has no action play/fire to sample');
  refuses(() => net.createSampleSender({}, handLink()), 'TypeError: A wire is made by defineWire');
  refuses(() => net.createSampleSender(wire, undefined), 'TypeError: A link is { send(packet), packets$ }');
  refuses(
    () => net.createSampleSender(wire, { send() {} }),
    'TypeError: A link is { send(packet), packets$ }',
  );
  refuses(
    () => net.createSampleSender(wire, { packets$: EMPTY }),
    'TypeError: A link is { send(packet), packets$ }',
  );
  refuses(
    () => net.createSampleSender(wire, handLink()).send(undefined),
    'TypeError: fire cannot travel: the wire takes { held, pressed, released } for it',
  );
  refuses(
    () => net.createJitterBuffer(wire, handLink(), { delay: 61 }),
    'RangeError: delay must be a finite number from 0 to 60, not 61',
  );
  refuses(
    () => travel({ jump: true }),
    'TypeError: jump cannot travel: the wire takes { held, pressed, released } for it',
  );
  refuses(
    () => travel({ move: { x: 1 } }),
    'TypeError: move cannot travel: the wire takes { x, y } of finite numbers for it',
  );
  refuses(
    () => travel({ move: undefined }),
    'TypeError: move cannot travel: the wire takes { x, y } of finite numbers for it',
  );
  refuses(() => rollback({ timeout: 0 }), 'RangeError: timeout must be a finite number from 1, not 0');
  refuses(() => rollback({ match: -1 }), 'RangeError: match must be a finite number from 0, not -1');
  refuses(
    () => rollback({ inputDelay: 61 }),
    'RangeError: inputDelay must be a finite number from 0 to 60, not 61',
  );
  refuses(
    () => rollback({ maxPrediction: 121 }),
    'RangeError: maxPrediction must be a finite number from 0 to 120, not 121',
  );
  refuses(
    () => rollback({ player: 2 }),
    'RangeError: player and peers must be numbered from 0 up to at most 3, each once, not 1, 2',
  );
  refuses(
    () => rollback({ game: undefined }),
    'TypeError: A game has the methods save(), load(state) and step(samples, frame)',
  );
  refuses(
    () => rollback({ game: { save() {}, load() {} } }),
    'TypeError: A game has the methods save(), load(state) and step(samples, frame)',
  );
  refuses(() => check({ depth: 0 }), 'RangeError: depth must be a finite number from 1 to 120, not 0');
  refuses(
    () => check({ game: {} }),
    'TypeError: A game has the methods save(), load(state) and step(samples, frame)',
  );
  refuses(
    () => check({ game: { ...createGame(1), checksum: undefined } }),
    "TypeError: A check compares states by the game's checksum(state), which is missing",
  );
  refuses(() => recorded(frameOf(0, 0)), 'RangeError: A match has 1 to 24 players');
  refuses(() => recorded(frameOf(0, 25)), 'RangeError: A match has 1 to 24 players');
  refuses(
    () => recorded(frameOf(0, 1), frameOf(2, 1), frameOf(1, 2)),
    'Error: Frame 2 does not follow frame 0 with the same number of players',
  );
  refuses(
    () => recorded(frameOf(0, 1), frameOf(1, 2)),
    'Error: Frame 1 does not follow frame 0 with the same number of players',
  );
  refuses(
    () => net.readMatch(wire, Uint8Array.of(82, 88)),
    'Error: Cannot read this match: it does not begin with "RXMA"',
  );
  refuses(
    () => net.readMatch(wire, Uint8Array.of(...recorded(), 0)),
    'Error: Cannot read this match: it goes on after its end',
  );
  refuses(
    () => net.readMatch(wire, Uint8Array.of(...recorded().slice(0, -1), 25)),
    'Error: Cannot read this match: it has over 24 players',
  );
});
