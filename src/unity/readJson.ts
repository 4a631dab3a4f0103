const MAX_BYTES = 8 * 1024 * 1024;
const MAX_DEPTH = 64;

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

/** JSON begins with an ASCII character, so a zero byte there gives UTF-16 away even without a byte-order mark. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding =
    first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    throw new Error(
      `${place(text, text.indexOf('\uFFFD'))}: this is not ${encoding.toUpperCase()}; save the file as UTF-8`,
    );
  }
}

/** `JSON.parse` neither limits nesting nor, in every engine, says where it stopped. */
function checkSyntax(text: string): void {
  const token =
    /[ \t\r\n]*(?:([{}[\]:,"])|(true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)|(.|$))/sy;
  const open: string[] = [];
  let wanted = 'a value';
  let mayClose = false;
  for (;;) {
    const [, mark, literal, other] = token.exec(text)!;
    const found = mark ?? literal ?? other;
    const start = token.lastIndex - found.length;
    const closer = open.at(-1);
    const fail = (reason: string, at = start): never => {
      throw new Error(`${place(text, at)}: ${reason}`);
    };
    const afterValue = (): string => (open.length ? `"," or "${open.at(-1)}"` : 'the end');
    const closes = mark !== undefined && mark === closer && (mayClose || wanted.startsWith('","'));
    mayClose = false;

    if (wanted === 'the end' && !found) return;
    if (closes) {
      open.pop();
      wanted = afterValue();
    } else if (mark === '"' && (wanted === 'a name' || wanted === 'a value')) {
      token.lastIndex = endOfString(text, token.lastIndex, fail);
      wanted = wanted === 'a name' ? '":"' : afterValue();
    } else if (literal && wanted === 'a value') wanted = afterValue();
    else if ((mark === '{' || mark === '[') && wanted === 'a value') {
      if (open.push(mark === '{' ? '}' : ']') > MAX_DEPTH)
        fail(`it is nested too deeply: the limit is ${MAX_DEPTH} levels`);
      [wanted, mayClose] = [mark === '{' ? 'a name' : 'a value', true];
    } else if (mark === ':' && wanted === '":"') wanted = 'a value';
    else if (mark === ',' && wanted.startsWith('","')) wanted = closer === '}' ? 'a name' : 'a value';
    else
      fail(
        `this is not valid JSON: expected ${wanted}, but ${found ? `found ${JSON.stringify(found)}` : 'the file ends'}`,
      );
  }
}

function endOfString(text: string, from: number, fail: (reason: string, at: number) => never): number {
  for (let at = from; ; at++) {
    if (text[at] === '"') return at + 1;
    if (!(text[at] >= ' ')) fail('this is not valid JSON: a string is not closed', at);
    if (text[at] === '\\' && !/^(["\\/bfnrt]|u[\da-fA-F]{4})/.test(text.slice(++at, at + 5))) {
      fail('this is not valid JSON: a string has a bad escape', at - 1);
    }
  }
}

function place(text: string, index: number): string {
  const lines = text.slice(0, index).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}
