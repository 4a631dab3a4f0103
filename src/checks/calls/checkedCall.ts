import { warn } from '../dev';
import { findProblem, isUncalledFactory } from './problems';
import { signatureOf } from './signatures';
import { checkingStreams, checkingValues } from './streamValues';

/** How JavaScript engines say that code has tripped over a value. */
const ENGINE_ERROR =
  /cannot (read|convert|destructure|use)|can't |is not (a function|iterable|an object)|is (undefined|null)/i;
/** An argument of the wrong shape fails later, and in words that are about something else. */
const WRONG_SHAPE = /must be (an array|maps of|what createInput)/;
const MAX_REMEMBERED = 1000;

/** The mistaken calls that have had their warning, each by its stack and message. */
export const warnedCalls = /* @__PURE__ */ new Set<string>();

/** The public function that made a source. */
export const makerOf = /* @__PURE__ */ new WeakMap<object, string>();

let depth = 0;

/**
 * Like `isDev`, but false inside {@link checkedCall}. A public function has its arguments checked by beginning with:
 *
 * ```ts
 * if (isUnchecked() && process.env.NODE_ENV !== 'production') return checkedCall('pulse', pulse, arguments);
 * ```
 */
export function isUnchecked(): boolean | undefined {
  // Written out like `isDev`, since a minifier drops the calls only of a function that is empty by itself.
  try {
    if (process.env.NODE_ENV !== 'production') return depth === 0;
  } catch {
    // There is no `process`, and no bundler has replaced it.
  }
}

/** Runs work whose calls of public functions are our own, and not the game's. */
export function withoutChecks<T>(work: () => T): T {
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}

/** Runs code of the game's from inside a call of ours. */
export function withChecks<T>(work: () => T): T {
  const outer = depth;
  depth = 0;
  try {
    return work();
  } finally {
    depth = outer;
  }
}

/**
 * Calls a public function, and compares the arguments with its signature. If they are wrong and the call works, there
 * is a warning; if it fails, the error says what is wrong. So nothing throws here that would not throw in production.
 */
export function checkedCall<R>(name: string, call: (...args: never[]) => unknown, given: IArguments): R {
  const args = [...given] as never[];
  const signature = signatureOf(name, args);
  const isUncalled = isUncalledFactory(signature, args);
  const problem = isUncalled ? `call it, as in .pipe(${name}(…)).` : findProblem(signature, args);
  const checked = signature.others ? checkingStreams(name, signature.others, args) : args;
  let result: unknown;
  try {
    result = withoutChecks(() => call(...(checked as never[])));
  } catch (cause) {
    const isUnclear = cause instanceof TypeError && ENGINE_ERROR.test(cause.message);
    if (problem && isUnclear) throw new TypeError(`${name}: ${problem}`, { cause });
    if (isUncalled || WRONG_SHAPE.test(problem ?? '')) (cause as Error).message = `${name}: ${problem}`;
    throw cause;
  }
  if (problem) warnOnce(`${name}: ${problem}`);
  if (signature.values) return checkingValues(name, signature.values, result as () => unknown) as R;
  if (typeof result === 'object' && result !== null) makerOf.set(result, name);
  return result as R;
}

/** Only warns. It is for a function that calls the game's subscribers, whose own calls must still be checked. */
export function checkArguments(name: string, given: Iterable<unknown>): void {
  const args = [...given];
  const problem = findProblem(signatureOf(name, args), args);
  if (problem) warnOnce(`${name}: ${problem}`);
}

/** A line that runs every frame gets one warning. */
function warnOnce(message: string): void {
  const key = message + new Error().stack;
  if (warnedCalls.has(key) || warnedCalls.size >= MAX_REMEMBERED) return;
  warnedCalls.add(key);
  warn(message);
}
