import { identity, map, type MonoTypeOperatorFunction } from 'rxjs';
import { describeValue, hasMember } from './describeValue';
import { isDev, warn } from './dev';

/** What an operator takes. A `control` is any of the first three. */
export type ValueKind = 'button' | 'axis' | 'vector' | 'control' | 'touch' | 'name';

const WANTED: Readonly<Record<ValueKind, string>> = {
  button: 'true and false',
  axis: 'numbers',
  vector: 'vectors',
  control: 'booleans, numbers or vectors',
  touch: 'touches',
  name: 'the names in its sequences',
};

/** Passes every value on. In development, it warns once of a value that the operator `name` cannot read. */
export function checkValues<T>(name: string, kind: ValueKind): MonoTypeOperatorFunction<T> {
  if (isDev() && process.env.NODE_ENV !== 'production') {
    let hasWarned = false;
    return map((value) => {
      if (hasWarned || fits(kind, value)) return value;
      hasWarned = true;
      warn(
        `${name} takes ${WANTED[kind]}, but a stream emitted ${describeValue(value)}. ${cureOf(kind, value)}`,
      );
      return value;
    });
  }
  return identity;
}

function fits(kind: ValueKind, value: unknown): boolean {
  if (kind === 'name') return typeof value !== 'object' || value === null;
  if (typeof value === 'boolean') return kind === 'button' || kind === 'control';
  if (typeof value === 'number') return kind !== 'vector' && kind !== 'touch';
  if (kind === 'touch') return isVector(value) && hasMember(value, 'pressed');
  return (kind === 'vector' || kind === 'control') && isVector(value);
}

/** A mouse event has an x too, but is no vector. */
function isVector(value: unknown): boolean {
  return typeof (value as { x?: unknown } | undefined)?.x === 'number' && !hasMember(value, 'preventDefault');
}

function cureOf(kind: ValueKind, value: unknown): string {
  if (kind === 'touch') return "Use input.control('<Touchscreen>/primaryTouch'), or touch0 and touch1.";
  if (kind === 'name')
    return isVector(value) ? 'Put map(directionName) before it.' : 'Map each event to its name first.';
  if (typeof value === 'string' && Number.isFinite(parseFloat(value))) return 'Put map(Number) before it.';
  if (hasMember(value, 'value') && !hasMember(value, 'phase'))
    return 'Put it before toButton(), toAxis() or toTwinAxes().';
  if (isVector(value) && kind === 'button') return 'Put map(hasDirection) before it.';
  if (isVector(value)) return 'Pick an axis first, as with map(({ x }) => x).';
  if (kind === 'button' || kind === 'control')
    return 'Put momentary() before it, which makes a press of each event.';
  if (hasMember(value, 'phase')) return 'Pipe the action itself, and not its events.';
  return `Use an action made by ${kind === 'axis' ? 'axis' : 'vector2'}().`;
}
