const MAX_DEPTH = 64;
/** After any white space: a mark, a literal, or else one character or the end. */
const TOKEN =
  /[ \t\r\n]*(?:([{}[\]:,"])|(true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)|(.|$))/sy;
const ESCAPE = /^(["\\/bfnrt]|u[\da-fA-F]{4})/;

/** Throws with the line and column of what is wrong. `JSON.parse` neither limits nesting nor always says where. */
export function checkSyntax(text: string): void {
  new Scanner(text).document();
}

export function lineAndColumn(text: string, index: number): string {
  const lines = text.slice(0, index).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
}

/** Each method checks one rule of the grammar, starting at the current token and ending at the one after the rule. */
class Scanner {
  readonly #text: string;
  /** `''` at the end. */
  #token = '';
  #isLiteral = false;
  /** Where the token ends. */
  #end = 0;

  constructor(text: string) {
    this.#text = text;
  }

  document(): void {
    this.#advance();
    this.#value(0);
    this.#require('', 'the end');
  }

  #value(depth: number): void {
    if (this.#token === '{') this.#list('}', depth, () => this.#member(depth + 1));
    else if (this.#token === '[') this.#list(']', depth, () => this.#value(depth + 1));
    else if (this.#isLiteral) this.#advance();
    else this.#string('a value');
  }

  #list(closer: string, depth: number, item: () => void): void {
    if (depth === MAX_DEPTH) this.#fail(`it is nested too deeply: the limit is ${MAX_DEPTH} levels`);
    this.#advance();
    if (this.#token !== closer) item();
    while (this.#token !== closer) {
      this.#require(',', `"," or "${closer}"`);
      this.#advance();
      item();
    }
    this.#advance();
  }

  #member(depth: number): void {
    this.#string('a name');
    this.#require(':', '":"');
    this.#advance();
    this.#value(depth);
  }

  #string(wanted: string): void {
    const text = this.#text;
    this.#require('"', wanted);
    let at = this.#end;
    while (text[at] !== '"') {
      if (at >= text.length || text[at] < ' ')
        this.#fail('this is not valid JSON: a string is not closed', at);
      const isEscape = text[at] === '\\';
      if (isEscape && !ESCAPE.test(text.slice(at + 1, at + 6)))
        this.#fail('this is not valid JSON: a string has a bad escape', at);
      at += isEscape ? 2 : 1;
    }
    this.#end = at + 1;
    this.#advance();
  }

  #advance(): void {
    TOKEN.lastIndex = this.#end;
    const [, mark, literal, other = ''] = TOKEN.exec(this.#text) ?? [];
    this.#token = mark ?? literal ?? other;
    this.#isLiteral = literal !== undefined;
    this.#end = TOKEN.lastIndex;
  }

  #require(token: string, wanted: string): void {
    if (this.#token === token) return;
    const found = this.#token ? `found ${JSON.stringify(this.#token)}` : 'the file ends';
    this.#fail(`this is not valid JSON: expected ${wanted}, but ${found}`);
  }

  #fail(reason: string, at = this.#end - this.#token.length): never {
    throw new Error(`${lineAndColumn(this.#text, at)}: ${reason}`);
  }
}
