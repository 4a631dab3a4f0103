import type { Subscription } from 'rxjs';
import { checkFrames, checkMs } from '../../checks/units';
import type { OperatorContext } from '../define/OperatorContext';
import type { Span } from '../define/Since';

export function checkSpan(name: string, span: Span): Span {
  if (typeof span === 'number')
    throw new RangeError(`${name}: a length of time is { frames } or { ms }, not a bare number`);
  if (span.frames === undefined) checkMs(`${name}: ms`, span.ms);
  else checkFrames(`${name}: frames`, span.frames);
  return span;
}

/** Runs `work` when the span is over: for frames, as the first tick past it begins. */
export function afterSpan(context: OperatorContext<never>, span: Span, work: () => void): Subscription {
  if (span.frames === undefined) return context.after(span.ms, work);
  return context.afterFrames(Math.floor(span.frames) + 1, work);
}
