import { reportError } from './delivery';

// A change is delivered in two stages: its directions, axes and positions, and then its buttons. Whatever combines
// several parts of one change waits here for the stage of the last.

interface Waiting {
  /** Lower ranks go first. */
  readonly rank: number;
  /** Whether something that it needs is still to come among the buttons of this change. */
  awaitsButtons(): boolean;
  work(): void;
}

/** Work that keeps causing more work is cut off after this many steps, and goes on with the next change. */
const MAX_STEPS = 1e5;

const waiting: Waiting[] = [];
/** A subscriber that unplugs a device starts a change within a change. */
let depth = 0;

export function isInChange(): boolean {
  return depth > 0;
}

export function beginChange(): void {
  depth++;
}

export function endAxes(): void {
  if (waiting.length > 0) runWhere((each) => !each.awaitsButtons());
}

export function endChange(): void {
  if (waiting.length > 0) runWhere(() => true);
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

/** Runs some work at the end of a stage of the present change. */
export function afterStage(added: Waiting): void {
  let index = waiting.length;
  while (index > 0 && waiting[index - 1].rank > added.rank) index--;
  waiting.splice(index, 0, added);
}

function runWhere(isDue: (each: Waiting) => boolean): void {
  for (let steps = 0; steps < MAX_STEPS; steps++) {
    const index = waiting.findIndex(isDue);
    if (index < 0) return;
    try {
      waiting.splice(index, 1)[0].work();
    } catch (error) {
      reportError(error);
    }
  }
}
