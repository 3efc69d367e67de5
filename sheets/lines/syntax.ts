/** Offsets into a line's text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export type Expression =
  | NumberLiteral
  | TextLiteral
  | BooleanLiteral
  | NoneLiteral
  | ListLiteral
  | RecordLiteral
  | Name
  | Alias
  | Member
  | Index
  | Call
  | Unary
  | Binary
  | Conditional;

export interface NumberLiteral extends Span {
  kind: 'number';
  /** Never negative: `-1` is a `Unary`. */
  value: number;
}

export interface TextLiteral extends Span {
  kind: 'text';
  value: string;
}

export interface BooleanLiteral extends Span {
  kind: 'boolean';
  value: boolean;
}

export interface NoneLiteral extends Span {
  kind: 'none';
}

export interface ListLiteral extends Span {
  kind: 'list';
  items: Expression[];
}

export interface RecordLiteral extends Span {
  kind: 'record';
  fields: { key: Name; value: Expression }[];
}

export interface Name extends Span {
  kind: 'name';
  name: string;
}

/** `Enemy as Other` */
export interface Alias extends Span {
  kind: 'alias';
  set: Name;
  alias: Name;
}

export interface Member extends Span {
  kind: 'member';
  target: Expression;
  member: Name;
}

export interface Index extends Span {
  kind: 'index';
  target: Expression;
  index: Expression;
}

/** `Target.id(inputs)` */
export interface Call extends Span {
  kind: 'call';
  target?: Expression;
  id: Name;
  inputs: CallInput[];
}

export interface CallInput {
  name?: Name;
  value: Expression;
}

export interface Unary extends Span {
  kind: 'unary';
  operator: '-' | 'not';
  operand: Expression;
}

export const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='] as const;
export type Comparison = (typeof COMPARISONS)[number];
export type Arithmetic = '+' | '-' | '*' | '/' | '%';
export type BinaryOperator = Arithmetic | Comparison | 'and' | 'or';

export interface Binary extends Span {
  kind: 'binary';
  operator: BinaryOperator;
  left: Expression;
  right: Expression;
}

export interface Conditional extends Span {
  kind: 'conditional';
  test: Expression;
  whenTrue: Expression;
  whenFalse: Expression;
}

export const ASSIGNMENTS = ['=', '+=', '-=', '*=', '/='] as const;

export const ARITHMETIC_OF = { '+=': '+', '-=': '-', '*=': '*', '/=': '/' } as const;

export interface Assignment extends Span {
  kind: 'assignment';
  operator: (typeof ASSIGNMENTS)[number];
  place: Expression;
  value: Expression;
}

export interface Let extends Span {
  kind: 'let';
  name: Name;
  value: Expression;
}

export interface Return extends Span {
  kind: 'return';
  value?: Expression;
}

export type Line = Expression | Assignment | Let | Return;

/** `heal(who: Enemy, amount: number)` */
export interface Signature extends Span {
  name: Name;
  inputs: { name: Name; type: Name }[];
}

export const KEYWORDS: ReadonlySet<string> = new Set('and or not as let return true false none'.split(' '));

/** How tightly each form holds its operands; higher is tighter. */
export const PRECEDENCE = {
  conditional: 1,
  or: 2,
  and: 3,
  not: 4,
  comparison: 5,
  sum: 6,
  product: 7,
  negation: 8,
  postfix: 9,
} as const;

export function isComparison(operator: string): operator is Comparison {
  return COMPARISONS.some((comparison) => comparison === operator);
}

export function precedenceOf(operator: BinaryOperator): number {
  switch (operator) {
    case 'or':
    case 'and':
      return PRECEDENCE[operator];
    case '+':
    case '-':
      return PRECEDENCE.sum;
    case '*':
    case '/':
    case '%':
      return PRECEDENCE.product;
    default:
      return PRECEDENCE.comparison;
  }
}

/** The expressions directly within a line, in reading order. */
export function partsOf(line: Line): Expression[] {
  switch (line.kind) {
    case 'list':
      return line.items;
    case 'record':
      return line.fields.map((field) => field.value);
    case 'member':
      return [line.target];
    case 'index':
      return [line.target, line.index];
    case 'call':
      return [...(line.target ? [line.target] : []), ...line.inputs.map((input) => input.value)];
    case 'unary':
      return [line.operand];
    case 'binary':
      return [line.left, line.right];
    case 'conditional':
      return [line.test, line.whenTrue, line.whenFalse];
    case 'assignment':
      return [line.place, line.value];
    case 'let':
    case 'return':
      return line.value ? [line.value] : [];
    default:
      return [];
  }
}

export function isSwitchedOff(text: string): boolean {
  return text.trimStart().startsWith('//');
}

export function switchedOn(text: string): string {
  return text.replace(/^\s*\/\/\s*/, '');
}

export function switchedOff(text: string): string {
  return isSwitchedOff(text) ? text : `// ${text}`;
}
