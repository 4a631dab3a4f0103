import { map } from 'rxjs';
import * as rx from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { xrLayouts } from 'rx-input/xr';
import { describe } from 'vitest';
import { withActions } from '../support';
import { refuses } from '../support/refuses';

const KEY = '<Keyboard>/a';
const define = (it, more) => rx.defineControls({ maps: { play: { it } }, ...more });
const newInput = () => createTestInput().input;
const pad = () => newInput().addDevice('Gamepad');
const game = (it = rx.button(KEY), options) => withActions({ it }, options);
const load = (saved) => game().set.loadOverrides(JSON.stringify(saved));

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
  refuses(
    () => game().set.setDevices([undefined]),
    'TypeError: A device must be one of input.devices, not undefined.',
  );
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

refuses(
  () => rx.defineControls({ maps: { play: { undo: rx.button('<Keyboard>/ctrl+z') } } }),
  'Error: play/undo: <Keyboard> has no control "ctrl+z". Did you mean chord(["<Keyboard>/ctrl","<Keyboard>/z"])?',
);
refuses(
  () => rx.defineControls({ maps: { play: { run: rx.axis(rx.axisComposite({ left: '<Keyboard>/a' })) } } }),
  'Error: play/run: there is no 1DAxis part "left". Its parts are negative, positive.',
);
refuses(
  () => rx.defineControls({ maps: { play: { fire: rx.button('<Joystick>/button0') } } }),
  'Error: play/fire: <Joystick> has no control "button0". Did you mean "trigger"?',
);
