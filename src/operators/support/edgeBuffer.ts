import { NEVER, pipe, type Observable, type OperatorFunction, type Subscription } from 'rxjs';
import { checkOptions } from '../../checks/options';
import { checkValues } from '../../checks/values';
import type { Span } from '../define/Since';
import type { TimingOptions } from '../define/timing';
import { defineOperator } from '../defineOperator';
import { edges, type Pressable } from './press';
import { afterSpan, checkSpan } from './span';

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
  const buffering = defineOperator<Pressable, boolean>((context) => {
    const isEdge = edges(down);
    /** Set while an edge is buffered. */
    let expiry: Subscription | undefined;
    const clear = (): void => {
      if (!expiry) return;
      expiry.unsubscribe();
      expiry = undefined;
      context.emit(false);
    };
    context.listen(options.accept$ ?? NEVER, clear);
    return (value) => {
      if (isEdge(value)) {
        expiry?.unsubscribe();
        expiry = afterSpan(context, span, clear);
      }
      context.emitIfChanged(!!expiry);
    };
  }, options);
  return pipe(checkValues(name, 'button'), buffering);
}
