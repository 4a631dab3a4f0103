import { ByteReader, ByteWriter, CutOff } from './bytes';
import { hash } from './hash';

// What recordings and saved matches have around their content. docs/formats.md has the bytes.

/** The content of a file, as far as it is there. */
export interface FileContent {
  readonly bytes: Uint8Array;
  /** Whether the file is shorter than it says. Version 1 does not say, so only its content can tell. */
  readonly isCutOff: boolean | undefined;
}

const VERSION = 2;
/** Each block has a checksum of its own, so that a file that is cut off can still be checked. */
const BLOCK_SIZE = 512;
const CHECK_SIZE = 4;

export function writeFile(magic: string, content: Uint8Array): Uint8Array<ArrayBuffer> {
  const file = new ByteWriter();
  writeSignature(file, magic, VERSION);
  file.uint32(content.length);
  let check = hash(file.written.subarray(-CHECK_SIZE));
  file.uint32(check);
  for (let start = 0; start < content.length; start += BLOCK_SIZE) {
    const block = content.subarray(start, start + BLOCK_SIZE);
    check = hash(block, block.length, check);
    file.bytes(block);
    file.uint32(check);
  }
  return file.take();
}

/** Throws if the file is of another kind, is damaged, or has a newer version. `hint` is added for another kind. */
export function readFile(bytes: Uint8Array, magic: string, hint = ''): FileContent {
  const file = new ByteReader();
  file.open(bytes);
  const version = readSignature(file, magic, hint);
  if (version > VERSION)
    throw new Error(`it has format version ${version}, newer than the ${VERSION} that this release reads`);
  const rest = bytes.subarray(file.offset);
  const lengthCheck = hash(rest, CHECK_SIZE);
  const hasLength = rest.length >= 2 * CHECK_SIZE && beginsCheck(rest.subarray(CHECK_SIZE), lengthCheck);
  if (version === 1 && !hasLength) return { bytes: rest.slice(), isCutOff: undefined };
  if (rest.length < 2 * CHECK_SIZE) throw new CutOff();
  if (version !== VERSION || !hasLength) throw new Error('it is damaged in its header');
  const length = file.uint32();
  return readBlocks(file, length, file.uint32());
}

export function writeSignature(file: ByteWriter, magic: string, version: number): void {
  for (const letter of magic) file.byte(letter.charCodeAt(0));
  file.byte(version);
}

/** Returns the version. */
export function readSignature(file: ByteReader, magic: string, hint = ''): number {
  if ([...magic].some((letter) => file.done || file.byte() !== letter.charCodeAt(0)))
    throw new Error(`it does not begin with "${magic}"${hint}`);
  return file.byte();
}

/**
 * Runs `read`, which reads a file's content up to its end mark, and returns whether the file is cut off.
 * The last block of such a file has no checksum, so its content must at least agree that it is cut off.
 */
export function readToEnd(file: FileContent, content: ByteReader, read: () => void): boolean {
  try {
    read();
  } catch (error) {
    if (!(error instanceof CutOff)) throw error;
    if (file.isCutOff === false) throw new Error('it is damaged: its end is missing', { cause: error });
    return true;
  }
  if (!content.done) throw new Error('it goes on after its end');
  return !!file.isCutOff;
}

/** Why a file cannot be opened. `readToEnd` allows a cut among the entries, so one that is thrown lies before them. */
export function reasonOf(cause: unknown): string {
  return cause instanceof CutOff ? 'it is cut off inside its header' : (cause as Error).message;
}

function readBlocks(file: ByteReader, length: number, lengthCheck: number): FileContent {
  const content = new ByteWriter();
  let check = lengthCheck;
  let isCutOff = false;
  while (content.length < length && !isCutOff) {
    const start = file.offset;
    const block = file.upTo(Math.min(BLOCK_SIZE, length - content.length));
    const stored = file.upTo(CHECK_SIZE);
    check = hash(block, block.length, check);
    if (!beginsCheck(stored, check))
      throw new Error(`it is damaged between its bytes ${start} and ${file.offset}`);
    content.bytes(block);
    isCutOff = stored.length < CHECK_SIZE;
  }
  if (!file.done) throw new Error('it goes on after its end');
  return { bytes: content.take(), isCutOff };
}

/** Whether the bytes begin with a checksum, or with as much of it as they have room for. */
function beginsCheck(bytes: Uint8Array, check: number): boolean {
  return bytes.subarray(0, CHECK_SIZE).every((byte, i) => byte === ((check >>> (24 - 8 * i)) & 0xff));
}
