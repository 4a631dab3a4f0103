import { isObservable } from 'rxjs';

/** What the letters of a marble stand for. */
export type Values<T = unknown> = Readonly<Record<string, T>>;

export const DEFAULT_VALUES: Values = {
  t: true,
  f: false,
  0: 0,
  1: 1,
  2: 2,
  3: 3,
  4: 4,
  5: 5,
  6: 6,
  7: 7,
  8: 8,
  9: 9,
};

/** Gives every letter of a marble a value: the test's, the default, or else the letter itself. */
export function completeValues<T>(marbles: string, values: Values<T> | undefined): Values<T> {
  const letters = Object.fromEntries([...marbles].map((letter) => [letter, letter]));
  return { ...letters, ...DEFAULT_VALUES, ...values } as Values<T>;
}

/** Whether `hot` or `cold` has made it. */
export function isMarbleStream(value: unknown): value is { readonly messages: unknown[] } {
  return isObservable(value) && 'messages' in value;
}
