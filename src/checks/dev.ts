const MAX_REMEMBERED = 1000;

/** The warnings that have been given, each by its message and its stack. */
const given = /* @__PURE__ */ new Set<string>();
let isMuted = false;

/**
 * The first half of the guard around a warning or a hint. Nothing else may depend on the kind of build.
 *
 * ```ts
 * if (isDev() && process.env.NODE_ENV !== 'production') warn('…');
 * ```
 *
 * This half keeps a page without a bundler, which has no `process`, from reaching the second. The second is what lets a
 * bundler drop the statement.
 */
export function isDev(): true | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return true;
  } catch {
    // There is no `process`, and no bundler has replaced it.
  }
}

export function warn(message: string): void {
  if (!isMuted) console.warn('rx-input: %s', message);
}

/** Warns about a call once, even if its line runs in every frame. */
export function warnOfCall(message: string): void {
  const key = message + new Error().stack;
  if (given.has(key) || given.size >= MAX_REMEMBERED) return;
  given.add(key);
  warn(message);
}

/** For values from a file or a player, which are not the game's mistakes. */
export function withoutWarnings<T>(work: () => T): T {
  const wasMuted = isMuted;
  isMuted = true;
  try {
    return work();
  } finally {
    isMuted = wasMuted;
  }
}
