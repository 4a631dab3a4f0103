export const MAX_LENGTH = 1e6;

/**
 * Parses saved JSON, whose `version` must be missing or one of `versions`. `read` checks the rest. Any fault throws an
 * error that names `what`.
 */
export function readSaved<T>(
  what: string,
  text: string,
  versions: readonly number[],
  read: (saved: Record<string, unknown>) => T,
): T {
  try {
    if (typeof text !== 'string') throw new Error('they are not a text');
    if (text.length > MAX_LENGTH) throw new Error(`they are over ${MAX_LENGTH} characters long`);
    // `trim` also removes a byte order mark.
    const saved = (JSON.parse(text.trim()) ?? {}) as Record<string, unknown>;
    const { version = versions[0] } = saved;
    if (!versions.includes(version as number))
      throw new Error(
        `they have version ${JSON.stringify(version)}, and this release reads ${versions.join(' and ')}`,
      );
    return read(saved);
  } catch (cause) {
    throw new Error(`The saved ${what} cannot be read: ${(cause as Error).message}`, { cause });
  }
}
