/** Parses GDScript expressions. */
import { NoCounterpart, NoExpression } from '../no-counterpart.ts';
import { tableOf } from '../table.ts';
import { tokenize, type Token } from './tokens.ts';

export type Syntax =
  | { kind: 'number'; value: number; isInteger: boolean }
  | { kind: 'text'; value: string }
  | { kind: 'name'; name: string }
  | { kind: 'path'; path: string }
  | { kind: 'list'; items: Syntax[] }
  | { kind: 'dictionary'; entries: [key: Syntax, value: Syntax][] }
  | { kind: 'member'; target: Syntax; name: string }
  | { kind: 'index'; target: Syntax; index: Syntax }
  | { kind: 'call'; target?: Syntax; name: string; inputs: Syntax[] }
  | { kind: 'unary'; operator: string; operand: Syntax }
  | { kind: 'binary'; operator: string; left: Syntax; right: Syntax }
  | { kind: 'conditional'; test: Syntax; whenTrue: Syntax; whenFalse: Syntax };

/** Operator precedence: a higher number binds more tightly. All operators are left-associative, even `**`. */
const OPERATOR_PRECEDENCE = tableOf({
  or: 1,
  and: 2,
  in: 4,
  '== != < <= > >=': 5,
  '|': 6,
  '^': 7,
  '&': 8,
  '<< >>': 9,
  '+ -': 10,
  '* / %': 11,
  '**': 13,
});
const PREFIX_TIGHTNESS = tableOf({ not: 3, '- + ~': 12 });
const SYNONYMS = tableOf({ '||': 'or', '&&': 'and', '!': 'not' });
const KEYWORDS = new Set(['or', 'and', 'in', 'if', 'else']);
/** The most operations that may be nested or chained, which prevents a stack overflow. */
const DEEPEST = 100;
const END: Token = { kind: 'end', value: '' };

function numberFrom(spelling: string): Syntax {
  const value = Number(spelling.replaceAll('_', ''));
  if (!Number.isFinite(value)) throw new NoCounterpart(`${spelling} is too large a number.`);
  return { kind: 'number', value, isInteger: /^(0[xb].*|[\d_]+)$/i.test(spelling) };
}

class Parser {
  private readonly tokens: readonly Token[];
  private position = 0;
  private depth = 0;

  constructor(source: string) {
    this.tokens = tokenize(source);
  }

  whole(): Syntax {
    const syntax = this.expression();
    if (this.peek() !== END) throw this.unexpected();
    return syntax;
  }

  private expression(): Syntax {
    const whenTrue = this.operation(1);
    if (!this.accept('if')) return whenTrue;
    this.deepen();
    const test = this.operation(1);
    this.expect('else');
    const whenFalse = this.expression();
    this.depth--;
    return { kind: 'conditional', test, whenTrue, whenFalse };
  }

  private operation(loosest: number): Syntax {
    const depthBefore = this.depth;
    this.deepen();
    let left = this.prefixed();
    for (;;) {
      const isNotIn = this.symbol() === 'not' && this.symbol(1) === 'in';
      const operator = isNotIn ? 'in' : this.symbol();
      const precedence = OPERATOR_PRECEDENCE.get(operator) ?? 0;
      if (precedence < loosest) break;
      this.position += isNotIn ? 2 : 1;
      left = { kind: 'binary', operator, left, right: this.operation(precedence + 1) };
      if (isNotIn) left = { kind: 'unary', operator: 'not', operand: left };
      this.deepen();
    }
    this.depth = depthBefore;
    return left;
  }

  private prefixed(): Syntax {
    const operator = this.symbol();
    const precedence = PREFIX_TIGHTNESS.get(operator);
    if (precedence !== undefined) {
      this.position++;
      return { kind: 'unary', operator, operand: this.operation(precedence) };
    }
    let target = this.primary();
    for (;;) {
      if (this.accept('.')) {
        const name = this.word();
        target = this.accept('(')
          ? { kind: 'call', target, name, inputs: this.items(')') }
          : { kind: 'member', target, name };
      } else if (this.accept('[')) {
        target = { kind: 'index', target, index: this.expression() };
        this.expect(']');
      } else {
        return target;
      }
      this.deepen();
    }
  }

  private primary(): Syntax {
    const { kind, value } = this.peek();
    if (kind === 'number' || kind === 'text' || kind === 'path') this.position++;
    if (kind === 'number') return numberFrom(value);
    if (kind === 'text') return { kind, value };
    if (kind === 'path') return { kind, path: value };
    if (this.accept('%')) return { kind: 'path', path: `%${this.word()}` };
    if (this.accept('[')) return { kind: 'list', items: this.items(']') };
    if (this.accept('{')) return { kind: 'dictionary', entries: this.separated('}', () => this.entry()) };
    if (this.accept('(')) {
      const inner = this.expression();
      this.expect(')');
      return inner;
    }
    const name = this.word();
    return this.accept('(') ? { kind: 'call', name, inputs: this.items(')') } : { kind: 'name', name };
  }

  private entry(): [Syntax, Syntax] {
    const key = this.expression();
    this.expect(':');
    return [key, this.expression()];
  }

  private items(closer: string): Syntax[] {
    return this.separated(closer, () => this.expression());
  }

  private separated<Item>(closer: string, item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(closer)) {
      items.push(item());
      if (this.symbol() !== closer) this.expect(',');
    }
    return items;
  }

  private word(): string {
    const { kind, value } = this.peek();
    if (kind !== 'word' || KEYWORDS.has(value)) throw this.unexpected();
    this.position++;
    return value;
  }

  private peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? END;
  }

  /** Peeks at an upcoming token, and returns its text if it could be an operator or a bracket. */
  private symbol(ahead = 0): string {
    const { kind, value } = this.peek(ahead);
    return kind === 'symbol' || kind === 'word' ? (SYNONYMS.get(value) ?? value) : '';
  }

  private accept(symbol: string): boolean {
    if (this.symbol() !== symbol) return false;
    this.position++;
    return true;
  }

  private expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.unexpected();
  }

  private deepen(): void {
    if (++this.depth > DEEPEST) throw new NoCounterpart(`It nests or chains more than ${DEEPEST} operations.`);
  }

  private unexpected(): NoExpression {
    const token = this.peek();
    return new NoExpression(
      token === END ? 'Its expression ends too soon.' : `Its expression has "${token.value}" out of place.`,
    );
  }
}

export function parseGdScript(source: string): Syntax {
  return new Parser(source).whole();
}
