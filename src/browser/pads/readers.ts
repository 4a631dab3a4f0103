import { compassVector } from '../../math/direction';
import { ZERO2, type Vec2 } from '../../math/vector';
import { hatSteps, isInRange } from './axisValues';
import type { GamepadInput } from './mappings';

/** Reads one button or axis of a snapshot. It may keep state about the gamepad. */
export type Read = (gamepad: Gamepad) => number;

/** Readers by control name, for the controls that have their own slot. */
export type Readers = Map<string, Read>;

/** The axis and the sign of each side of a stick or a d-pad. */
const SIDES = { up: ['y', 1], down: ['y', -1], left: ['x', -1], right: ['x', 1] } as const;

/** A trigger that is pulled less than this is at rest. */
const RESTING_PULL = 0.05;

export function buttonValue(button: GamepadButton | undefined): number {
  if (button === undefined) return 0;
  const { value } = button;
  if (value > 0) return Math.min(value, 1);
  return button.pressed === true ? 1 : 0;
}

/** A hat reads 0 before its first move. */
function hatDirection(value: number): Vec2 {
  return value && isInRange(value) ? compassVector(Math.round(hatSteps(value)) * 45) : ZERO2;
}

/** Each entry must use a control's canonical name. Two entries for one control are summed. */
export function mappedReaders(controls: readonly (readonly [name: string, from: GamepadInput])[]): Readers {
  const readers: Readers = new Map();
  for (const [name, from] of controls) {
    if ('hat' in from) addHat(readers, name, ({ axes }) => axes[from.hat]);
    else addReader(readers, name, readerOf(from));
  }
  return readers;
}

export function addHat(readers: Readers, name: string, read: Read): void {
  for (const axis of ['x', 'y'] as const)
    addReader(readers, `${name}/${axis}`, (gamepad) => Math.sign(hatDirection(read(gamepad))[axis]));
}

/** A stick stores its axes, and a d-pad its four directions. A mapping may give either form for both. */
function addReader(readers: Readers, name: string, read: Read): void {
  const [parent, child] = name.split('/');
  const isStick = parent.endsWith('Stick');
  const addTerm = (target: string, term: Read): void => {
    const before = readers.get(target);
    readers.set(target, before ? (gamepad) => before(gamepad) + term(gamepad) : term);
  };
  for (const [side, [axis, sign]] of Object.entries(SIDES)) {
    if (isStick && child === side)
      return addTerm(`${parent}/${axis}`, (pad) => sign * Math.max(0, read(pad)));
    if (!isStick && child === axis) addTerm(`${parent}/${side}`, (pad) => (sign * read(pad) > 0.5 ? 1 : 0));
  }
  if (isStick && child) addTerm(name, read);
  else if (child !== 'x' && child !== 'y') addTerm(name, (gamepad) => Math.max(0, read(gamepad)));
}

function readerOf(from: Exclude<GamepadInput, { hat: number }>): Read {
  if ('button' in from) return ({ buttons }) => buttonValue(buttons[from.button]);
  const sign = from.invert ? -1 : 1;
  if ('axis' in from) return ({ axes }) => sign * axes[from.axis] || 0;
  // A trigger reads 0, which would mean half pulled, until it is first moved (godot, pull request 73254).
  let moved = false;
  let last = 0;
  return ({ axes }) => {
    const raw = axes[from.trigger];
    const pull = (sign * raw + 1) / 2 || 0;
    // One reading away from its rest may be faulty, so it takes a second.
    if (raw && isInRange(raw)) moved ||= pull < RESTING_PULL || (last !== 0 && raw !== last);
    last = isInRange(raw) ? raw : 0;
    return raw || moved ? pull : 0;
  };
}
