import { describeValue, isObservable } from '../describeValue';
import { suggest } from '../suggest';
import { createKinds, has, type Kind, type KindCheck } from './kinds';
import type { ValueKind } from './streamValues';

/** What an argument should be: of a kind, one of some strings, or an object of options. */
export type Expected = Kind | readonly string[] | Options;

export interface Options {
  readonly [name: string]: Expected;
}

/** What a public function takes. */
export interface Signature {
  /** In order. The name of one that may be left out ends in `?`. */
  readonly parameters: Options;
  /** The options of the last parameter that may not be left out. */
  readonly needs?: readonly string[];
  /** Of an operator: what its source should emit. */
  readonly values?: ValueKind;
  /** What the streams among its arguments should emit. */
  readonly others?: ValueKind;
  /** Finds what is wrong only with several arguments together. */
  readonly together?: (...args: never[]) => string | undefined;
}

let kinds: Record<Kind, KindCheck> | undefined;

/** The first thing that is wrong with the arguments of a call. */
export function findProblem(
  { parameters, needs = [], together }: Signature,
  args: readonly unknown[],
): string | undefined {
  const expected = Object.entries(parameters);
  for (const [i, [name, each]] of expected.entries()) {
    if (args[i] === undefined && name.endsWith('?')) continue;
    const lack = i === expected.length - 1 ? findLack(needs, args[i]) : undefined;
    const problem = lack ?? problemOf(name.replace('?', ''), each, args[i]);
    if (problem) return problem;
  }
  const extra = args.slice(expected.length).find((each) => each !== undefined);
  // As the callback of `map`, a function also gets an index.
  const isIndex = expected.length === 1 && Number.isInteger(extra);
  if (extra === undefined || isIndex) return together?.(...(args as never[]));
  const names = expected.map(([name]) => name).join(', ');
  return `it takes ${names ? `(${names})` : 'no argument'}, and ignores ${describeValue(extra)}.`;
}

/** Whether an operator's factory has been given the source, as by `.pipe(presses)`. */
export function isUncalledFactory({ parameters, values }: Signature, args: readonly unknown[]): boolean {
  return !!values && args.length === 1 && isObservable(args[0]) && Object.values(parameters)[0] !== 'stream';
}

function findLack(needs: readonly string[], given: unknown): string | undefined {
  const options = (given ?? {}) as Record<string, unknown>;
  const lacking = needs.filter((name) => options[name] === undefined);
  if (lacking.length) return `it needs { ${lacking.join(', ')} }, but got ${describeValue(given)}.`;
}

function problemOf(name: string, expected: Expected, value: unknown): string | undefined {
  if (typeof expected === 'string') {
    kinds ??= createKinds();
    const problem = kinds[expected](value);
    return problem && `${name} ${problem}`;
  }
  if (!isChoice(expected)) return problemOfOptions(name, expected, value);
  if (expected.includes(value as string)) return undefined;
  return `${name} must be one of ${expected.join(', ')}, not ${describeValue(value)}.`;
}

function problemOfOptions(name: string, options: Options, given: unknown): string | undefined {
  const names = Object.keys(options);
  if (!isOptionsObject(given)) {
    const meant = names.find((key) => options[key] !== 'any' && !problemOf(key, options[key], given));
    return `${name} must be an object such as { ${meant ?? names[0]}: … }, not ${describeValue(given)}.`;
  }
  for (const [key, value] of Object.entries(given)) {
    if (!names.includes(key)) return `there is no option "${key}".${hintFor(key, options)}`;
    // A null target is what a failed search for an element gives. Elsewhere null means none.
    const isLeftOut = value === undefined || (value === null && options[key] !== 'target');
    const problem = isLeftOut ? undefined : problemOf(key, options[key], value);
    if (problem) return problem;
  }
}

function hintFor(key: string, options: Options): string {
  const names = Object.keys(options);
  const owner = names.find((name) => has(options[name], key));
  if (owner) return ` It goes in { ${owner}: { ${key} } }.`;
  return suggest(key, names) || ` It takes { ${names.join(', ')} }.`;
}

function isChoice(expected: Expected): expected is readonly string[] {
  return Array.isArray(expected);
}

function isOptionsObject(value: unknown): value is object {
  const isTagged = Object.prototype.toString.call(value) !== '[object Object]';
  return !isTagged && !['subscribe', 'schedule', 'connect', 'nodeType'].some((member) => has(value, member));
}
