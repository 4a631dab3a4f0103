import { ignoreElements, merge, tap } from 'rxjs';
import { marbleTest } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { drawDiagram, parse } from './diagram';

const D = Math.SQRT1_2;
/** Letters that every spec can use, beside `t`, `f` and digits. */
const DIRECTIONS = {
  o: { x: 0, y: 0 },
  u: { x: 0, y: 1 },
  d: { x: 0, y: -1 },
  l: { x: -1, y: 0 },
  r: { x: 1, y: 0 },
  e: { x: D, y: D },
};

/**
 * Tests an operator, and draws its first case as its diagram. One character is one frame of 1 ms. A case gives the
 * marbles of `source`, of any other inputs, and of `result`. The first case is also cut at each of its frames, once
 * by an error and once by unsubscription.
 */
export function spec(title, operator, cases, ownValues = {}) {
  const name = title.match(/\w+/)[0];
  const values = { ...DIRECTIONS, ...ownValues };
  const [first] = Object.values(cases);
  const run = (test) => marbleTest(test, { unit: 'ms' });
  const build = (make, { source, using = operator, ...others }, spoil = (source$) => source$) => {
    const streams = Object.fromEntries(
      Object.entries(others)
        .filter(([key]) => key !== 'result')
        .map(([key, marbles]) => [key, make(marbles, values)]),
    );
    return spoil(make(source, values)).pipe(using(streams));
  };
  const expected = parse(first.result, values);
  const cuts = Array.from({ length: parse(first.source, values).at(-1).frame - 1 }, (_, i) => i + 1);

  /** Cuts the first case at `frame`. Until then it emits as before, and then nothing is left to run. */
  const cutAt = (frame, sign) =>
    run(({ cold, scheduler, flush, expectObservable }) => {
      const rest = '-'.repeat(frame);
      const isError = sign === '#';
      const result$ = build(cold, first, (source$) => (isError ? merge(cold(`${rest}#`), source$) : source$));
      const before = expected.filter((each) => each.kind === 'N' && each.frame < frame);
      const frames = [];
      const end$ = result$.pipe(
        tap(() => frames.push(scheduler.frame - 1)),
        ignoreElements(),
      );
      if (isError) expectObservable(end$).toBe(`${rest}#`);
      else expectObservable(end$, `${rest}!`).toBe('');
      flush();
      expect(frames.filter((each) => each !== frame)).toEqual(before.map((each) => each.frame));
      // A test ends when nothing waits.
      expect(scheduler.now()).toBe(frame);
    });

  describe(name, () => {
    for (const [behaviour, marbles] of Object.entries(cases)) {
      test(behaviour, () =>
        run(({ hot, expectObservable }) =>
          expectObservable(build(hot, marbles)).toBe(marbles.result, values),
        ),
      );
    }
    test('has a case that completes', () =>
      expect(Object.values(cases).some(({ result }) => result.includes('|'))).toBe(true));
    test('passes an error on at once', () => cuts.forEach((frame) => cutAt(frame, '#')));
    test('leaves nothing scheduled after unsubscription', () => cuts.forEach((frame) => cutAt(frame, '!')));
    test('keeps its state per subscription', () =>
      run(({ hot, expectObservable }) => {
        const result$ = build(hot, first);
        for (let i = 0; i < 2; i++) expectObservable(result$).toBe(first.result, values);
      }));
    test('has an up-to-date diagram (npm run diagrams)', () =>
      expect(drawDiagram(title, first, values)).toMatchFileSnapshot(`../docs/diagrams/${name}.svg`));
  });
}
