/** Pieces of a Playsheet line, each with the type that its value has in Godot. */
import { printName, printValue } from '../../../sheets/lines/print.ts';
import { PRECEDENCE, precedenceOf, type BinaryOperator } from '../../../sheets/lines/syntax.ts';
import type { ImportedNode } from '../types.ts';
import { NoCounterpart } from './no-counterpart.ts';

/** A Godot type. Playsheet has one number type, but Godot divides `int` and `float` differently. */
export type Type =
  'int' | 'float' | 'text' | 'boolean' | 'point' | 'color' | 'list' | 'record' | 'node' | 'null' | 'any';

export const TYPE_PHRASES: Record<Type, string> = {
  int: 'a number',
  float: 'a number',
  text: 'text',
  boolean: 'true or false',
  point: 'a Vector2',
  color: 'a colour',
  list: 'an array',
  record: 'a dictionary',
  node: 'a node',
  null: 'null',
  any: 'a value of unknown type',
};

export interface Code {
  readonly text: string;
  readonly precedence: number;
  readonly type: Type;
  /** The value, if it is a constant. */
  readonly value?: number | string | boolean;
  readonly operation?: { readonly operator: BinaryOperator; readonly left: Code; readonly right: Code };
  /** For an angle in radians, the same in degrees, so that it need not be converted there and back. */
  readonly degrees?: Code;
  /** A point's x and y as separate code, if they are available without building the point. */
  readonly coordinates?: readonly [Code, Code];
  /** A colour split into its RGB part and its alpha. */
  readonly paint?: { readonly rgb: Code; readonly alpha: Code };
  /** The type of a list's items, if they all have the same. */
  readonly itemType?: Type;
  readonly node?: ImportedNode;
}

/** The longest piece of code. Some translations repeat an operand, which doubles a line at each level of nesting. */
const LONGEST = 50_000;

export function code(text: string, type: Type, precedence: number = PRECEDENCE.postfix): Code {
  if (text.length > LONGEST) throw new NoCounterpart('It would make too long a line.');
  return { text, type, precedence };
}

export function number(value: number, type: Type = 'float'): Code {
  if (!Number.isFinite(value)) throw new NoCounterpart('Numbers here are always finite.');
  return { ...code(String(value), type, value < 0 ? PRECEDENCE.negation : PRECEDENCE.postfix), value };
}

export function int(value: number): Code {
  return number(value, 'int');
}

/** Writes a number without the rounding errors that a conversion of units leaves. */
export function rounded(value: number): Code {
  return number(Number(value.toPrecision(7)));
}

export function text(value: string, type: Type = 'text'): Code {
  return { ...code(printValue(value), type), value };
}

export function flag(value: boolean): Code {
  return { ...code(String(value), 'boolean'), value };
}

export function isNumber({ type }: { type: Type }): boolean {
  return type === 'int' || type === 'float';
}

export function numberIn({ value }: Code): number | undefined {
  return typeof value === 'number' ? value : undefined;
}

export function operand({ text: own, precedence }: Code, loosest: number): string {
  return precedence < loosest ? `(${own})` : own;
}

export function binary(left: Code, operator: BinaryOperator, right: Code, type: Type): Code {
  const own = precedenceOf(operator);
  const first = operand(left, own === PRECEDENCE.comparison ? own + 1 : own);
  return {
    ...code(`${first} ${operator} ${operand(right, own + 1)}`, type, own),
    operation: { operator, left, right },
  };
}

export function call(id: string, type: Type, ...inputs: readonly Code[]): Code {
  return code(`${id}(${inputs.map((input) => input.text).join(', ')})`, type);
}

export function member(whole: Code, name: string, type: Type): Code {
  return code(`${operand(whole, PRECEDENCE.postfix)}.${printName(name)}`, type);
}

export function nodeCode(node: ImportedNode): Code {
  return { ...code(printName(node.name), 'node'), node };
}

export function callOn(node: ImportedNode, id: string, type: Type, ...inputs: readonly Code[]): Code {
  return call(`${printName(node.name)}.${id}`, type, ...inputs);
}

export function point(x: Code, y: Code): Code {
  return { ...call('vec', 'point', x, y), coordinates: [x, y] };
}

export function choice(test: Code, whenTrue: Code, whenFalse: Code, type = whenTrue.type): Code {
  if (typeof test.value === 'boolean') return { ...(test.value ? whenTrue : whenFalse), type };
  return code(`${operand(test, PRECEDENCE.or)} ? ${whenTrue.text} : ${whenFalse.text}`, type, PRECEDENCE.conditional);
}

/** Refuses an operand that draws a random number, for translations that evaluate it twice. */
export function repeatable(repeated: Code): Code {
  if (!/\b(random|randomInt|pick)\(/.test(repeated.text)) return repeated;
  throw new NoCounterpart('It would draw its random number twice here. Put that in a variable first.');
}

/** `x = x + 1` is written `x += 1`. */
export function assignment(place: Code, value: Code): string {
  const { operation } = value;
  if (operation?.left.text === place.text && '+-*/'.includes(operation.operator))
    return `${place.text} ${operation.operator}= ${operation.right.text}`;
  return `${place.text} = ${value.text}`;
}
