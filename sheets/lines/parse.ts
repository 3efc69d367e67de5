import { DOCUMENT_LIMITS } from '../limits.ts';
import {
  ASSIGNMENTS,
  COMPARISONS,
  KEYWORDS,
  PRECEDENCE,
  precedenceOf,
  type BinaryOperator,
  type Call,
  type CallInput,
  type Expression,
  type Line,
  type Name,
  type Signature,
  type Span,
} from './syntax.ts';
import { tokenize, type Token } from './tokens.ts';

export type Parsed<Syntax> = { ok: true; syntax: Syntax } | { ok: false; message: string; span: Span };

class Mistake extends Error {
  readonly span: Span;

  constructor(message: string, { start, end }: Span) {
    super(message);
    this.span = { start, end };
  }
}

const OPERATORS: readonly BinaryOperator[] = ['+', '-', '*', '/', '%', 'and', 'or', ...COMPARISONS];
const OPERATOR_BY_SYMBOL = new Map<string, BinaryOperator>(OPERATORS.map((operator) => [operator, operator]));

class Parser {
  private readonly text: string;
  private readonly tokens: Token[];
  private position = 0;
  private lastEnd = 0;
  private depth = 0;

  constructor(text: string) {
    this.text = text;
    this.tokens = tokenize(text);
  }

  line(): Line {
    const { start } = this.peek();
    if (this.accept('let')) {
      const name = this.name('a name after "let"');
      this.expect('=');
      return { kind: 'let', name, value: this.expression(), start, end: this.lastEnd };
    }
    if (this.accept('return')) {
      if (this.peek().kind === 'end') return { kind: 'return', start, end: this.lastEnd };
      return { kind: 'return', value: this.expression(), start, end: this.lastEnd };
    }
    const place = this.expression();
    const operator = ASSIGNMENTS.find((symbol) => this.accept(symbol));
    if (!operator) return place;
    return { kind: 'assignment', operator, place, value: this.expression(), start, end: this.lastEnd };
  }

  signature(): Signature {
    const name = this.name("the function's name");
    this.expect('(');
    const inputs = this.separated(')', () => {
      const input = this.name("an input's name");
      if (!this.accept(':')) throw this.unexpected(`a type for "${input.name}", as in "${input.name}: number"`);
      return { name: input, type: this.name('a type') };
    });
    return { name, inputs, start: name.start, end: this.lastEnd };
  }

  expression(): Expression {
    const { start } = this.peek();
    const test = this.operation(PRECEDENCE.or);
    if (!this.accept('?')) return test;
    this.deepen();
    const whenTrue = this.expression();
    this.expect(':');
    const whenFalse = this.expression();
    this.depth--;
    return { kind: 'conditional', test, whenTrue, whenFalse, start, end: this.lastEnd };
  }

  finish(): void {
    const token = this.peek();
    if (token.kind === 'end') return;
    if (this.sees('=')) throw new Mistake('"=" sets a value. To compare, write "==".', token);
    throw this.unexpected('the end of the line');
  }

  private operation(loosest: number): Expression {
    const depthBefore = this.depth;
    this.deepen();
    const { start } = this.peek();
    let left = this.prefixed(loosest);
    let compared = false;
    for (;;) {
      const token = this.peek();
      const operator = token.kind === 'symbol' ? OPERATOR_BY_SYMBOL.get(token.value) : undefined;
      if (!operator || precedenceOf(operator) < loosest) break;
      const compares = precedenceOf(operator) === PRECEDENCE.comparison;
      if (compares && compared) throw new Mistake('Comparisons do not chain. Write "a < b and b < c".', token);
      compared = compares;
      this.advance();
      const right = this.operation(precedenceOf(operator) + 1);
      left = { kind: 'binary', operator, left, right, start, end: this.lastEnd };
      // A long row of operators makes as deep a tree as nested brackets do.
      this.deepen();
    }
    this.depth = depthBefore;
    return left;
  }

  private prefixed(loosest: number): Expression {
    const token = this.peek();
    const { start } = token;
    if (this.accept('not')) {
      if (loosest > PRECEDENCE.not) throw new Mistake('Put brackets round "not" and what it applies to.', token);
      return { kind: 'unary', operator: 'not', operand: this.operation(PRECEDENCE.not), start, end: this.lastEnd };
    }
    if (this.accept('-')) {
      return { kind: 'unary', operator: '-', operand: this.operation(PRECEDENCE.negation), start, end: this.lastEnd };
    }
    let target = this.primary();
    for (;;) {
      if (this.accept('.')) {
        const member = this.word('a name after "."');
        target = this.sees('(')
          ? { ...this.call(member), target, start }
          : { kind: 'member', target, member, start, end: this.lastEnd };
      } else if (this.accept('[')) {
        const index = this.expression();
        this.expect(']');
        target = { kind: 'index', target, index, start, end: this.lastEnd };
      } else {
        return target;
      }
      this.deepen();
    }
  }

  private primary(): Expression {
    const token = this.peek();
    const { start, end } = token;
    if (token.kind === 'name') {
      const name = this.name('a name');
      if (this.sees('(')) return this.call(name);
      if (!this.accept('as')) return name;
      return { kind: 'alias', set: name, alias: this.name('a second name after "as"'), start, end: this.lastEnd };
    }
    if (token.kind === 'number') {
      const value = Number(this.advance().value);
      if (!Number.isFinite(value)) throw new Mistake('This number is too large.', token);
      return { kind: 'number', value, start, end };
    }
    if (token.kind === 'text') return { kind: 'text', value: this.advance().value, start, end };
    if (this.accept('true') || this.accept('false'))
      return { kind: 'boolean', value: token.value === 'true', start, end };
    if (this.accept('none')) return { kind: 'none', start, end };
    if (this.accept('[')) {
      return { kind: 'list', items: this.separated(']', () => this.expression()), start, end: this.lastEnd };
    }
    if (this.accept('{')) {
      return { kind: 'record', fields: this.separated('}', () => this.field()), start, end: this.lastEnd };
    }
    if (!this.accept('(')) throw this.unexpected('a value');
    const inner = this.expression();
    this.expect(')');
    return inner;
  }

  private field(): { key: Name; value: Expression } {
    const key = this.peek().kind === 'text' ? this.take() : this.word("a field's name");
    this.expect(':');
    return { key, value: this.expression() };
  }

  private call(id: Name): Call {
    this.expect('(');
    const inputs = this.separated(')', (): CallInput => {
      const next = this.tokens[this.position + 1];
      if (next?.kind !== 'symbol' || next.value !== ':') return { value: this.expression() };
      const name = this.word("an input's name");
      this.advance();
      return { name, value: this.expression() };
    });
    return { kind: 'call', id, inputs, start: id.start, end: this.lastEnd };
  }

  private separated<Item>(closer: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(closer)) {
      if (this.peek().kind === 'end') throw this.unexpected(`"${closer}"`);
      items.push(item());
      if (!this.sees(closer) && !this.accept(',')) throw this.unexpected(`"," or "${closer}"`);
    }
    return items;
  }

  private name(wanted: string): Name {
    if (this.peek().kind !== 'name') throw this.unexpected(wanted);
    return this.take();
  }

  /** Reads a name in a place where even a keyword can only be a name. */
  private word(wanted: string): Name {
    const { kind, value } = this.peek();
    return kind === 'symbol' && KEYWORDS.has(value) ? this.take() : this.name(wanted);
  }

  private take(): Name {
    const { value, start, end } = this.advance();
    return { kind: 'name', name: value, start, end };
  }

  private deepen(): void {
    if (++this.depth <= DOCUMENT_LIMITS.lineNesting) return;
    const message = `This line nests or chains more than ${DOCUMENT_LIMITS.lineNesting} operations. Split it with "let".`;
    throw new Mistake(message, this.peek());
  }

  private peek(): Token {
    return this.tokens[this.position] ?? { kind: 'end', value: '', start: this.lastEnd, end: this.lastEnd };
  }

  private advance(): Token {
    const token = this.peek();
    this.position++;
    this.lastEnd = token.end;
    return token;
  }

  private sees(symbol: string): boolean {
    const token = this.peek();
    return token.kind === 'symbol' && token.value === symbol;
  }

  private accept(symbol: string): boolean {
    if (!this.sees(symbol)) return false;
    this.advance();
    return true;
  }

  private expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.unexpected(`"${symbol}"`);
  }

  private unexpected(wanted: string): Mistake {
    const token = this.peek();
    if (token.kind === 'mistake') return new Mistake(token.value, token);
    const found = token.kind === 'end' ? 'the line ends' : `found "${this.text.slice(token.start, token.end)}"`;
    return new Mistake(`Expected ${wanted}, but ${found}.`, token);
  }
}

function parse<Syntax>(text: string, read: (parser: Parser) => Syntax): Parsed<Syntax> {
  if (text.length > DOCUMENT_LIMITS.lineLength) {
    const message = `This line is longer than ${DOCUMENT_LIMITS.lineLength} characters.`;
    return { ok: false, message, span: { start: 0, end: text.length } };
  }
  try {
    const parser = new Parser(text);
    const syntax = read(parser);
    parser.finish();
    return { ok: true, syntax };
  } catch (error) {
    if (error instanceof Mistake) return { ok: false, message: error.message, span: error.span };
    throw error;
  }
}

/** An action: an expression, an assignment, a `let` or a `return`. */
export function parseLine(text: string): Parsed<Line> {
  return parse(text, (parser) => parser.line());
}

/**
 * Parses a trigger, a condition or any other expression into its syntax tree. It does not look up names, and never
 * throws.
 *
 * @example
 * const parsed = parseExpression('2 * speed');
 * console.log(parsed.ok ? parsed.syntax.kind : parsed.message); // binary
 */
export function parseExpression(text: string): Parsed<Expression> {
  return parse(text, (parser) => parser.expression());
}

export function parseSignature(text: string): Parsed<Signature> {
  return parse(text, (parser) => parser.signature());
}
