import { compassVector } from '../../math/direction';
import { ZERO2, type Vec2 } from '../../math/vector';
import type { GamepadInput } from './mappings';

/** Reads one button or axis of a snapshot. It may keep state about the gamepad. */
export type Read = (gamepad: Gamepad) => number;

/** Readers by control name, for the controls that have their own slot. */
export type Readers = Map<string, Read>;

/** The axis and the sign of each side of a stick or a d-pad. */
const SIDES = { up: ['y', 1], down: ['y', -1], left: ['x', -1], right: ['x', 1] } as const;

export function buttonValue(button: GamepadButton | undefined): number {
  if (button === undefined) return 0;
  const { value } = button;
  if (value > 0) return Math.min(value, 1);
  return button.pressed === true ? 1 : 0;
}

/** Whether an axis is a hat at rest, which lies outside the range of any other. */
export function isRestingHat(value: number): boolean {
  return Math.abs(value) > 1.1;
}

/** A hat runs clockwise from -1 (up) in steps of 2/7. It reads 0 before its first move. */
function hatDirection(value: number): Vec2 {
  return value && !isRestingHat(value) ? compassVector(Math.round((value + 1) * 3.5) * 45) : ZERO2;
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
  return ({ axes }) => {
    if (axes[from.trigger]) moved = true;
    return moved ? (sign * axes[from.trigger] + 1) / 2 || 0 : 0;
  };
}
