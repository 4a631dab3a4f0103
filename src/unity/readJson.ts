import { textOf } from '../formats/text';

const MAX_BYTES = 8 * 1024 * 1024;
const MAX_DEPTH = 64;

/** Decodes and parses a file. One that is past a limit is refused before it is parsed. */
export function readJson(file: string | Uint8Array): unknown {
  if (typeof file !== 'string' && !ArrayBuffer.isView(file))
    throw new TypeError('a file is a string or a Uint8Array');
  checkSize(file.length);
  const text = textOf(file);
  checkDepth(text);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`it is not valid JSON: ${(cause as Error).message}`, { cause });
  }
}

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new Error(`it is too large: the limit is ${MAX_BYTES / 1024 / 1024} MB`);
}

/** `JSON.parse` has no such limit, and writing a deeper file back could overflow the stack. */
function checkDepth(text: string): void {
  let depth = 0;
  let isInString = false;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') isInString = !isInString;
    else if (isInString) i += character === '\\' ? 1 : 0;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
    if (depth > MAX_DEPTH) throw new Error(`it is nested too deeply: the limit is ${MAX_DEPTH} levels`);
  }
}
