import { checkSyntax, lineAndColumn } from './jsonSyntax';

const MAX_BYTES = 8 * 1024 * 1024;

/** Decodes and parses a file, however it was saved. Throws with the line and column of what is wrong. */
export function readJson(file: string | Uint8Array): unknown {
  if (typeof file !== 'string' && !ArrayBuffer.isView(file))
    throw new TypeError('a file is a string or a Uint8Array');
  checkSize(file.length);
  const text = (typeof file === 'string' ? file : decode(file)).replace(/^\uFEFF/, '');
  checkSyntax(text);
  return JSON.parse(text);
}

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new Error(`it is too large: the limit is ${MAX_BYTES / 1024 / 1024} MB`);
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    throw new Error(
      `${lineAndColumn(text, text.indexOf('\uFFFD'))}: this is not ${encoding.toUpperCase()}; save the file as UTF-8`,
    );
  }
}

/** JSON begins with an ASCII character, so a zero byte there gives UTF-16 away even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}
