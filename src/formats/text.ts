const NOT_UTF8 = 'the file is not UTF-8; save it as UTF-8';

/** A file's text, without its byte order mark. Throws unless the file is UTF-8. */
export function textOf(file: string | Uint8Array): string {
  let text: string;
  try {
    text = typeof file === 'string' ? file : new TextDecoder('utf-8', { fatal: true }).decode(file);
  } catch (cause) {
    throw new Error(NOT_UTF8, { cause });
  }
  // UTF-16 can pass for UTF-8, or the game has decoded it so. No text has the zeros that it leaves.
  if (text.includes('\0')) throw new Error(NOT_UTF8);
  return text.replace(/^\uFEFF/, '');
}
