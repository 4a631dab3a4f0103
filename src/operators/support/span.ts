import { checkFrames, checkMs } from '../../checks/units';
import { after, type Run } from './timed';

/** A length of time, in frames or in ms. */
export type Span =
  { readonly frames: number; readonly ms?: never } | { readonly ms: number; readonly frames?: never };

export function checkSpan(name: string, span: Span): Span {
  if (typeof span === 'number')
    throw new RangeError(`${name}: a length of time is { frames } or { ms }, not a bare number`);
  if (span.frames === undefined) checkMs(`${name}: ms`, span.ms);
  else checkFrames(`${name}: frames`, span.frames);
  return span;
}

/** Runs `work` when the span is over: for frames, as the first tick past it begins. */
export function afterSpan<R>(run: Run<R>, span: Span, work: () => void): void {
  if (span.frames === undefined) return after(run, span.ms, work);
  let { frames } = run;
  let due = frames.frame + Math.floor(span.frames) + 1;
  run.timer((callback) => {
    due += run.frames.frame - frames.frame;
    frames = run.frames;
    return frames.timeline.atFrame(due, callback);
  }, work);
}
