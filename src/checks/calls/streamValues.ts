import { map, type Observable } from 'rxjs';
import { describeValue, isObservable } from '../describeValue';
import { warn } from '../dev';
import { has } from './kinds';

/** What an operator takes. A `control` is any of the first three. */
export type ValueKind = 'button' | 'axis' | 'vector' | 'control' | 'touch' | 'name' | 'any';

type Operator = (source$: Observable<unknown>) => unknown;

const WANTED: Readonly<Record<ValueKind, string>> = {
  button: 'true and false',
  axis: 'numbers',
  vector: 'vectors',
  control: 'booleans, numbers or vectors',
  touch: 'touches',
  name: 'the names in its sequences',
  any: 'anything',
};

/** The same operator, with its members, but it warns once if its source emits what it cannot read. */
export function checkingValues(name: string, kind: ValueKind, operator: Operator): Operator {
  if (kind === 'any') return operator;
  const check = createCheck(name, kind, 'its source');
  const checking: Operator = (source$) => operator(check(source$) as Observable<unknown>);
  return Object.defineProperties(checking, Object.getOwnPropertyDescriptors(operator));
}

/** The same arguments, but the streams among them warn once likewise. */
export function checkingStreams(name: string, kind: ValueKind, args: readonly unknown[]): unknown[] {
  const check = createCheck(name, kind, 'a stream that it was given');
  return args.map((each) => (Array.isArray(each) ? each.map(check) : check(each)));
}

/** What it gives leaves alone whatever is no stream. */
function createCheck(name: string, kind: ValueKind, stream: string): (source$: unknown) => unknown {
  let hasWarned = false;
  const check = (value: unknown): unknown => {
    if (hasWarned || fits(kind, value)) return value;
    hasWarned = true;
    warn(
      `${name} takes ${WANTED[kind]}, but ${stream} emitted ${describeValue(value)}. ${cureOf(kind, value)}`,
    );
    return value;
  };
  return (source$) => (isObservable(source$) ? source$.pipe(map(check)) : source$);
}

function fits(kind: ValueKind, value: unknown): boolean {
  if (kind === 'name') return !has(value);
  if (typeof value === 'boolean') return kind === 'button' || kind === 'control';
  if (typeof value === 'number') return kind !== 'vector' && kind !== 'touch';
  if (kind === 'touch') return has(value, 'pressed', 'x');
  return (kind === 'vector' || kind === 'control') && isVector(value);
}

/** A mouse event has an x too, but is no vector. */
function isVector(value: unknown): boolean {
  return typeof (value as { x?: unknown } | undefined)?.x === 'number' && !has(value, 'preventDefault');
}

function cureOf(kind: ValueKind, value: unknown): string {
  if (kind === 'touch') return "Use input.control('<Touchscreen>/primaryTouch'), or touch0 and touch1.";
  if (kind === 'name')
    return isVector(value) ? 'Put map(directionName) before it.' : 'Map each event to its name first.';
  if (typeof value === 'string' && Number.isFinite(parseFloat(value))) return 'Put map(Number) before it.';
  if (has(value, 'value') && !has(value, 'phase'))
    return 'Put it before toButton(), toAxis() or toTwinAxes().';
  if (isVector(value) && kind === 'button') return 'Put map(hasDirection) before it.';
  if (isVector(value)) return 'Pick an axis first, as with map(({ x }) => x).';
  if (kind === 'button' || kind === 'control')
    return 'Put momentary() before it, which makes a press of each event.';
  if (has(value, 'phase')) return 'Pipe the action itself, and not its events.';
  return `Use an action made by ${kind === 'axis' ? 'axis' : 'vector2'}().`;
}
