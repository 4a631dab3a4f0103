import deepEqual from 'deep-eql';
import { Action } from '../actions/running/Action';
import { hasMember } from '../checks/describeValue';
import { Control } from '../devices/state/Control';
import { Device } from '../devices/state/Device';
import { Player } from '../users/Player';
import { User } from '../users/User';

/** Numbers that are this far apart differ only by rounding. */
const ROUNDING = 1e-9;

/** What `expect.closeTo` and the like give, in Vitest, Jest and Jasmine. */
interface Matcher {
  asymmetricMatch(value: unknown): boolean;
  toAsymmetricMatcher?(): string;
}

export function isMatcher(value: unknown): value is Matcher {
  return hasMember(value, 'asymmetricMatch');
}

/** The name of an object of the engine. Such an object is equal only to itself. */
export function nameOf(value: unknown): string | undefined {
  if (value instanceof Player) return `player ${value.index}`;
  if (value instanceof User) return `user ${value.id}`;
  const isNamed = value instanceof Action || value instanceof Control || value instanceof Device;
  return isNamed ? value.toJSON() : undefined;
}

/** Chai's deep equality, with room for rounding and for matchers. */
export function isEqual(actual: unknown, expected: unknown): boolean {
  return deepEqual(actual, expected, { comparator });
}

/** The cause and the fields that an error was given. Only those of the expected error count. */
export function detailsOf(error: Error): string[] {
  const keys = [...new Set(['cause', ...Object.keys(error)])];
  return keys.filter((key) => key !== 'stack' && (Reflect.get(error, key) ?? null) !== null);
}

/** `null` leaves it to the library. */
function comparator(actual: unknown, expected: unknown): boolean | null {
  if (Object.is(actual, expected)) return true;
  if (isMatcher(expected)) return expected.asymmetricMatch(actual);
  if (typeof actual === 'number' && typeof expected === 'number')
    return Math.abs(actual - expected) < ROUNDING;
  if (nameOf(actual) ?? nameOf(expected)) return false;
  if (actual instanceof Error && expected instanceof Error) {
    const keys = ['name', 'message', ...detailsOf(expected)];
    return keys.every((key) => isEqual(Reflect.get(actual, key), Reflect.get(expected, key)));
  }
  // A vector of three.js equals `{ x, y }`, though it inherits `isVector2`.
  if (inheritsFields(actual) !== inheritsFields(expected) && [actual, expected].every(isOrdinary))
    return isEqual({ ...(actual as object) }, { ...(expected as object) });
  return null;
}

function isOrdinary(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function inheritsFields(value: unknown): boolean {
  return isOrdinary(value) && Object.keys((Object.getPrototypeOf(value) ?? {}) as object).length > 0;
}
