import { refuseFile } from '../../sheets/diagnostic.ts';
import { positionsIn } from '../../sheets/locate.ts';

const BLANK = /(?:\s+|;[^\n]*)/y;
const UNTIL_SPECIAL = /[^"\\]*/y;
const ESCAPES = new Map(Object.entries({ b: '\b', t: '\t', n: '\n', f: '\f', r: '\r' }));
const CODE_POINT = /u[\da-fA-F]{4}|U[\da-fA-F]{6}/y;
const LAST_CODE_POINT = 0x10ffff;

export const MEND = 'The file is damaged: open it in Godot 4 and save it again, or restore an earlier copy.';

/** A cursor over a file's text, which only moves forward. */
export class Scanner {
  offset = 0;
  readonly #text: string;
  readonly #positionOf: ReturnType<typeof positionsIn>;

  constructor(text: string) {
    this.#text = text;
    this.#positionOf = positionsIn(text);
  }

  get line(): number {
    return this.#positionOf(this.offset).line;
  }

  refuse(message: string, offset = this.offset): never {
    refuseFile(message, this.#positionOf(offset));
  }

  expected(what: string): never {
    const next = this.peek();
    if (next.match(/^([<=>])$/) && this.#text.startsWith(next.repeat(7), this.offset)) this.refuseConflict();
    return this.refuse(`Expected ${what}, but ${next ? `found ${JSON.stringify(next)}` : 'the file ends'}. ${MEND}`);
  }

  refuseConflict(): never {
    return this.refuse('A merge conflict is marked here. Resolve it, and import the file again.');
  }

  /** The next character that is no space or comment; empty at the end. */
  peek(): string {
    while (this.#here(BLANK) !== undefined);
    return this.#text.charAt(this.offset);
  }

  take(symbol: string): boolean {
    if (this.peek() !== symbol) return false;
    this.offset++;
    return true;
  }

  need(symbol: string): void {
    if (!this.take(symbol)) this.expected(`"${symbol}"`);
  }

  /** Consumes and returns what a sticky pattern matches at the cursor. */
  match(pattern: RegExp): string | undefined {
    this.peek();
    return this.#here(pattern);
  }

  /** Text in double quotes, which may go over many lines. */
  quoted(): string {
    this.need('"');
    const start = this.offset - 1;
    let text = '';
    for (;;) {
      text += this.#here(UNTIL_SPECIAL) ?? '';
      const special = this.#text.charAt(this.offset++);
      if (special === '"') return text;
      if (special === '') this.refuse(`The text that starts here has no end. ${MEND}`, start);
      text += this.#escaped();
    }
  }

  #escaped(): string {
    const digits = this.#here(CODE_POINT)?.slice(1);
    if (digits !== undefined) {
      const code = Number.parseInt(digits, 16);
      return code > LAST_CODE_POINT ? this.refuse(`No character has this number. ${MEND}`) : String.fromCodePoint(code);
    }
    const letter = this.#text.charAt(this.offset++);
    return ESCAPES.get(letter) ?? letter;
  }

  #here(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.#text)?.[0];
    this.offset += found?.length ?? 0;
    return found;
  }
}
