// What `toMarbles` writes and `marbleTest` reads.

/** The ms of a character, unless a test says otherwise. */
export const DEFAULT_FRAME_TIME = 16;
/** What `play` takes for a cancel. */
export const CANCEL = 'x';
/** A longer rest is written as a time. */
const MAX_DASHES = 24;

export function drawRest(frames: number, frameTime: number): string {
  return frames > MAX_DASHES ? ` ${Number((frames * frameTime).toFixed(6))}ms ` : '-'.repeat(frames);
}
