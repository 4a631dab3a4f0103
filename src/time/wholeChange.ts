import { reportError } from './delivery';

// A change is delivered in two stages: its directions, axes and positions, and then its buttons. Whatever combines
// several parts of one change waits here for the stage of the last.

interface Waiting {
  readonly rank: number;
  readonly work: () => void;
}

/** Work that keeps causing more work is cut off after this many steps, and goes on with the next change. */
const MAX_STEPS = 1e5;

const afterAxes: Waiting[] = [];
const afterButtons: Waiting[] = [];
/** A subscriber that unplugs a device starts a change within a change. */
let depth = 0;

export function isInChange(): boolean {
  return depth > 0;
}

export function beginChange(): void {
  depth++;
}

export function endAxes(): void {
  for (let steps = 0; afterAxes.length && steps < MAX_STEPS; steps++) runFirst(afterAxes);
}

export function endChange(): void {
  for (let steps = 0; (afterAxes.length || afterButtons.length) && steps < MAX_STEPS; steps++)
    runFirst(afterAxes.length ? afterAxes : afterButtons);
  depth--;
}

/** Makes all that `work` emits one change, or a part of the present one. */
export function asOneChange(work: () => void): void {
  if (depth) return work();
  beginChange();
  try {
    work();
  } finally {
    endChange();
  }
}

/** Runs `work` after the present change's axes or, with `hasButtons`, after its buttons too. Lower ranks go first. */
export function afterStage(hasButtons: boolean, rank: number, work: () => void): void {
  const waiting = hasButtons ? afterButtons : afterAxes;
  let index = waiting.length;
  while (index > 0 && waiting[index - 1].rank > rank) index--;
  waiting.splice(index, 0, { rank, work });
}

function runFirst(waiting: Waiting[]): void {
  try {
    waiting.shift()?.work();
  } catch (error) {
    reportError(error);
  }
}
