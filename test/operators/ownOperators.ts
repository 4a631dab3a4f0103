import { readFileSync } from 'node:fs';
import type { Observable, OperatorFunction, SchedulerLike, Subscription } from 'rxjs';
import ts from 'typescript';
import { defineOperator } from 'rx-input';

// Operators that use nothing but what the manual says.

const [sample] = readFileSync('docs/operators.md', 'utf8').match(/^export function keepDiagonal[^]*?^}/m);
const code = ts.transpile(sample.replace('export', 'return'), { target: ts.ScriptTarget.Latest });

/** The manual's own example. */
export const keepDiagonal = new Function('defineOperator', code)(defineOperator);

/**
 * Dash charges: emits how many are left, at first and at each change. A press spends one. They come back one at a time,
 * each after `ms`, and `refill$` restores all.
 */
export function charges(
  max: number,
  ms: number,
  refill$: Observable<unknown>,
  scheduler?: SchedulerLike,
): OperatorFunction<boolean, number> {
  return defineOperator<boolean, number>((context) => {
    let left = max;
    let wasDown = false;
    let recharging: Subscription | undefined;
    const update = () => {
      if (left < max) {
        recharging ??= context.after(ms, () => {
          recharging = undefined;
          left++;
          update();
        });
      }
      context.emitIfChanged(left);
    };
    context.listen(refill$, () => {
      recharging?.unsubscribe();
      recharging = undefined;
      left = max;
      update();
    });
    return (down) => {
      if (down && !wasDown && left > 0) left--;
      wasDown = down;
      update();
    };
  }, scheduler);
}

export type Chord = 'first' | 'second' | 'both';

/**
 * Tells two buttons apart from their chord: `'both'` if the other is pressed in the same change or within `frames`
 * frames, and otherwise `'first'` (the source) or `'second'` when those frames are over.
 */
export function chordOrSingle(
  second$: Observable<boolean>,
  frames: number,
  scheduler?: SchedulerLike,
): OperatorFunction<boolean, Chord> {
  return defineOperator<boolean, Chord>((context) => {
    const down = { first: false, second: false };
    const pressed = new Set<'first' | 'second'>();
    let waiting: Subscription | undefined;
    const finish = () => {
      const result = pressed.size === 2 ? 'both' : pressed.has('first') ? 'first' : 'second';
      waiting?.unsubscribe();
      waiting = undefined;
      pressed.clear();
      context.emit(result);
    };
    const decide = () => {
      if (pressed.size === 2) finish();
      else if (pressed.size === 1) waiting ??= context.afterFrames(frames + 1, finish);
    };
    const hear = (which: 'first' | 'second') => (isDown: boolean) => {
      if (isDown && !down[which]) pressed.add(which);
      down[which] = isDown;
      context.afterChange(decide);
    };
    context.listen(second$, hear('second'));
    return hear('first');
  }, scheduler);
}
