import { pipe, type Observable, type OperatorFunction } from 'rxjs';
import { checkValues } from '../checks/values';
import { edges, type Pressable } from './support/press';
import { afterSpan, checkSpan, type Span } from './support/span';
import { timed, type TimingOptions } from './support/timed';

/**
 * Buffers a press until `ready$` is true, and then emits `true` once. The press expires after `span`.
 *
 * ```text
 * source  f-tf------tf--------
 * ready$  f---t-f----------t--
 * result  ----t---------------   within 3 frames
 * ```
 *
 * ```ts
 * jump.pipe(bufferedPress(grounded$, { frames: 6 })).subscribe(() => console.log('leap'));
 * ```
 */
export function bufferedPress(
  ready$: Observable<boolean>,
  span: Span,
  options: TimingOptions = {},
): OperatorFunction<Pressable, true> {
  checkSpan('bufferedPress', span);
  const buffering = timed<Pressable, true>(options, (run) => {
    const isPress = edges(true);
    let ready = false;
    let waiting = false;
    const expire = (): void => {
      waiting = false;
    };
    const fire = (): void => {
      if (!ready || !waiting) return;
      waiting = false;
      run.timer();
      run.emit(true);
    };
    run.on(ready$, (value) => {
      ready = value;
      fire();
    });
    return (value) => {
      if (!isPress(value)) return;
      waiting = true;
      afterSpan(run, span, expire);
      fire();
    };
  });
  return pipe(checkValues('bufferedPress', 'button'), buffering);
}
