import type { ObservableNotification } from 'rxjs';
import { hasMember } from '../checks/describeValue';
import type { FrameGrid } from './FrameGrid';
import { detailsOf, isEqual, isMatcher, nameOf } from './isEqual';
import { showValue } from './showValue';

/** How far into two values a message follows their difference. */
const MAX_DEPTH = 16;
/** Two texts that agree for longer than this are shown from near their difference. */
const MAX_COMMON_TEXT = 20;

/** One character of a marble: a value, or else its sign. An error has both. */
export interface Marble {
  readonly time: number;
  readonly sign?: '|' | '#' | '^' | '!';
  readonly value?: unknown;
}

/** The first place where two rows of marbles differ. */
export interface Difference {
  readonly frame: number;
  readonly words: string;
}

/** What `TestScheduler` keeps of an emission and of a subscription. Its frames are ms. */
interface Message {
  readonly frame: number;
  readonly notification: ObservableNotification<unknown>;
}
interface SubscriptionLog {
  readonly subscribedFrame: number;
  readonly unsubscribedFrame: number;
}

export function marblesOfMessages(messages: readonly unknown[]): Marble[] {
  return (messages as Message[]).map(({ frame: time, notification }) => {
    if (notification.kind === 'N') return { time, value: notification.value };
    return notification.kind === 'C'
      ? { time, sign: '|' }
      : { time, sign: '#', value: notification.error as unknown };
  });
}

export function marblesOfSubscription(log: unknown): Marble[] {
  if (!log) return [];
  const { subscribedFrame, unsubscribedFrame } = log as SubscriptionLog;
  const marbles: Marble[] = [
    { time: subscribedFrame, sign: '^' },
    { time: unsubscribedFrame, sign: '!' },
  ];
  return marbles.filter(({ time }) => time < Infinity);
}

/** `TestScheduler` turns a stream in a stream into the list of its messages. */
export function isInnerStream(value: unknown): value is Message[] {
  return Array.isArray(value) && hasMember(value[0], 'notification') && hasMember(value[0], 'frame');
}

export function findDifference(
  actual: readonly Marble[],
  expected: readonly Marble[],
  grid: FrameGrid,
): Difference | undefined {
  for (let i = 0; i < Math.max(actual.length, expected.length); i++) {
    const [got, wanted] = [actual.at(i), expected.at(i)];
    const frame = grid.frameOf(Math.min(got?.time ?? Infinity, wanted?.time ?? Infinity));
    const inFrame = (marble?: Marble): Marble | undefined =>
      marble && grid.frameOf(marble.time) === frame ? marble : undefined;
    const words = compareMarbles(inFrame(got), inFrame(wanted), grid);
    if (words) return { frame, words };
  }
  return undefined;
}

/** Whether two values of marbles are equal. */
export function isSameValue(actual: unknown, expected: unknown, grid: FrameGrid): boolean {
  return !compareValues(actual, expected, grid);
}

function compareMarbles(
  actual: Marble | undefined,
  expected: Marble | undefined,
  grid: FrameGrid,
): string | undefined {
  if (!actual || !expected || actual.sign !== expected.sign)
    return `expected ${showMarble(expected)}, got ${showMarble(actual)}`;
  const words = compareValues(actual.value, expected.value, grid);
  if (words || grid.matches(actual.time, expected.time)) return words;
  const [wanted, got] = [expected, actual].map(({ time }) => Number(time.toFixed(6)));
  return `expected ${showMarble(expected)} at ${wanted} ms, got it at ${got} ms`;
}

function compareValues(actual: unknown, expected: unknown, grid: FrameGrid): string | undefined {
  if (isEqual(actual, expected)) return undefined;
  // A stream without messages looks like any empty list.
  const areStreams =
    [actual, expected].some(isInnerStream) && Array.isArray(actual) && Array.isArray(expected);
  if (!areStreams || [actual, expected].some((each) => each.length && !isInnerStream(each)))
    return describeDifference(actual, expected, []);
  const inner = findDifference(marblesOfMessages(actual), marblesOfMessages(expected), grid);
  return inner && `in frame ${inner.frame} of this inner stream, ${inner.words}`;
}

function showMarble(marble: Marble | undefined): string {
  if (!marble) return 'nothing';
  if (!marble.sign) return isInnerStream(marble.value) ? 'a stream' : showValue(marble.value);
  const words = { '|': 'the end', '^': 'a subscription', '!': 'an unsubscription' };
  return marble.sign === '#' ? `the error ${showValue(marble.value)}` : words[marble.sign];
}

/** Follows the difference of two unequal values down to one field. */
function describeDifference(actual: unknown, expected: unknown, path: readonly string[]): string {
  const [got, wanted] = [actual, expected].map(partsOf);
  if (got && wanted && kindOf(actual) === kindOf(expected) && path.length < MAX_DEPTH) {
    for (const key of new Set([...wanted.keys(), ...got.keys()])) {
      const inner = [...path, key];
      if (!got.has(key)) return `expected ${showValue(wanted.get(key))}${placeOf(inner)}, got nothing`;
      if (!wanted.has(key)) return `expected nothing${placeOf(inner)}, got ${showValue(got.get(key))}`;
      if (!isEqual(got.get(key), wanted.get(key)))
        return describeDifference(got.get(key), wanted.get(key), inner);
    }
  }
  const [gotText, wantedText] = showBoth(actual, expected);
  return `expected ${wantedText}${placeOf(path)}, got ${gotText === wantedText ? 'another that looks the same' : gotText}`;
}

function placeOf(path: readonly string[]): string {
  const steps = path.map((key) => (/^\d+$/.test(key) ? `[${key}]` : `.${key}`));
  return path.length ? ` at ${steps.join('')}` : '';
}

function showBoth(actual: unknown, expected: unknown): string[] {
  if (typeof actual !== 'string' || typeof expected !== 'string')
    return [showValue(actual), showValue(expected)];
  let common = 0;
  while (actual[common] === expected[common]) common++;
  const start = Math.max(0, common - MAX_COMMON_TEXT);
  return [actual, expected].map((text) => (start ? '…' : '') + showValue(text.slice(start)));
}

/** The fields or items of a value, if a message may look into it. */
function partsOf(value: unknown): Map<string, unknown> | undefined {
  if (typeof value !== 'object' || value === null || nameOf(value) || isMatcher(value)) return undefined;
  if (value instanceof Error) return new Map(detailsOf(value).map((key) => [key, Reflect.get(value, key)]));
  if (value instanceof Map || value instanceof Set)
    return new Map(Object.entries([...(value as Set<unknown>)]));
  return new Map(Object.entries(value instanceof ArrayBuffer ? new Uint8Array(value) : value));
}

/** Errors with other messages are shown whole. */
function kindOf(value: unknown): string {
  return value instanceof Error ? String(value) : Object.prototype.toString.call(value);
}
