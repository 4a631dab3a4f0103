/**
 * The first half of the one way to write a check for development:
 *
 * ```ts
 * if (isDev() && process.env.NODE_ENV !== 'production') warn('…');
 * ```
 *
 * This half keeps a page without a bundler, which has no `process`, from reaching the second. The second is what lets a
 * bundler drop the statement. For production this function becomes empty, so that minifiers drop the call as well.
 */
export function isDev(): true | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return true;
  } catch {
    // There is no `process`, and no bundler has replaced it.
  }
}

export function warn(message: string): void {
  console.warn('rx-input: %s', message);
}
