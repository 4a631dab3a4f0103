import { pipe, type Observable, type OperatorFunction } from 'rxjs';
import { checkOptions } from '../../checks/options';
import { checkValues } from '../../checks/values';
import { edges, type Pressable } from './press';
import { afterSpan, checkSpan, type Span } from './span';
import { timed, type TimingOptions } from './timed';

/** Options of the buffer operators. */
export interface BufferOptions extends TimingOptions {
  /** Emit on this to clear the buffer, once the game has acted on it. */
  readonly accept$?: Observable<unknown>;
}

/** `true` for `span` from each press (or release), for the operator `name`. */
export function edgeBuffer(
  name: string,
  down: boolean,
  span: Span,
  options: BufferOptions,
): OperatorFunction<Pressable, boolean> {
  checkSpan(name, span);
  checkOptions(name, options, ['accept$', 'scheduler']);
  const buffering = timed<Pressable, boolean>(options, (run) => {
    const isEdge = edges(down);
    let buffered = false;
    const clear = (): void => {
      buffered = false;
      run.timer();
      run.set(false);
    };
    run.on(options.accept$, () => buffered && clear());
    return (value) => {
      if (isEdge(value)) {
        buffered = true;
        afterSpan(run, span, clear);
      }
      run.set(buffered);
    };
  });
  return pipe(checkValues(name, 'button'), buffering);
}
