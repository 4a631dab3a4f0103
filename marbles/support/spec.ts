import { merge, takeUntil, tap, catchError, EMPTY } from 'rxjs';
import { marbleTest } from 'rx-input/testing';
import { describe, expect, test, vi } from 'vitest';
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
  const run = (test) => marbleTest(test, { unit: 'ms', tail: 40 });
  const build = (hot, { source, using = operator, ...others }, spoil = (source$) => source$) => {
    const streams = Object.fromEntries(
      Object.entries(others)
        .filter(([key]) => key !== 'result')
        .map(([key, marbles]) => [key, hot(marbles, values)]),
    );
    return spoil(hot(source, values)).pipe(using(streams));
  };
  const expected = parse(first.result, values);
  const cuts = Array.from({ length: parse(first.source, values).at(-1).frame - 1 }, (_, i) => i + 1);

  /** The frames in which the first case emits, when `cut$` strikes at `frame`. */
  const framesUntil = (frame, kind) => {
    const seen = { next: [], error: [], timers: undefined };
    run(({ hot, scheduler }) => {
      const spies = ['at', 'atFrame'].map((name) => vi.spyOn(scheduler.timeline, name));
      const cut$ = hot('-'.repeat(frame) + (kind === 'error' ? '#' : 'x'));
      const result$ = build(hot, first, (source$) => (kind === 'error' ? merge(source$, cut$) : source$));
      const note = (list) => () => list.push(scheduler.frame - 1);
      result$
        .pipe(
          tap({ next: note(seen.next), error: note(seen.error) }),
          catchError(() => EMPTY),
          kind === 'error' ? tap() : takeUntil(cut$),
        )
        .subscribe({
          complete: () =>
            scheduler.frames$.subscribe(
              () =>
                (seen.timers ??= spies
                  .flatMap(({ mock }) => mock.results)
                  .filter(({ value }) => !value.closed).length),
            ),
        });
    });
    expect(seen.next.filter((each) => each !== frame)).toEqual(
      expected.filter((each) => each.kind === 'N' && each.frame < frame).map((each) => each.frame),
    );
    expect(seen.timers).toBe(0);
    return seen;
  };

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
    test('passes an error on at once', () =>
      cuts.forEach((frame) => expect(framesUntil(frame, 'error').error).toEqual([frame])));
    test('leaves nothing scheduled after unsubscription', () =>
      cuts.forEach((frame) => framesUntil(frame, 'unsubscribe')));
    test('keeps its state per subscription', () =>
      run(({ hot, expectObservable }) => {
        const result$ = build(hot, first);
        for (let i = 0; i < 2; i++) expectObservable(result$).toBe(first.result, values);
      }));
    test('has an up-to-date diagram (npm run diagrams)', () =>
      expect(drawDiagram(title, first, values)).toMatchFileSnapshot(`../docs/diagrams/${name}.svg`));
  });
}
