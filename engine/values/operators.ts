import type { Arithmetic, Comparison } from '../../sheets/lines/syntax.ts';
import { Fault, finite } from '../fault.ts';
import { checkSize, checkTextLength, sizeOf, withinLimits } from './size.ts';
import { toText } from './text.ts';
import { asPoint, equals, TYPE_PHRASES, typeOf, Vec, type Value, type ValueType } from './value.ts';

function nonZero(divisor: number): number {
  if (divisor === 0) throw new Fault('This divides by zero.');
  return divisor;
}

/**
 * Returns the remainder with the sign of the divisor, as `%` does in a sheet.
 * @example modulo(-1, 4); // 3
 */
export function modulo(dividend: number, divisor: number): number {
  const remainder = dividend % divisor;
  return remainder !== 0 && remainder < 0 !== divisor < 0 ? remainder + divisor : remainder;
}

export const ARITHMETIC: Record<Arithmetic, (left: number, right: number) => number> = {
  '+': (left, right) => finite(left + right),
  '-': (left, right) => finite(left - right),
  '*': (left, right) => finite(left * right),
  '/': (left, right) => finite(left / nonZero(right)),
  '%': (left, right) => finite(modulo(left, nonZero(right))),
};

const VERBS: Record<Arithmetic, string> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'take the remainder of',
};

export function cannotCalculate(operator: Arithmetic, left: ValueType, right: ValueType): string {
  return `Cannot ${VERBS[operator]} ${TYPE_PHRASES[left]} and ${TYPE_PHRASES[right]}.`;
}

export function cannotCompare(left: ValueType, right: ValueType): string {
  return `Cannot compare ${TYPE_PHRASES[left]} with ${TYPE_PHRASES[right]}.`;
}

export function servesAsPoint(type: ValueType): boolean {
  return type === 'point' || type === 'node' || type === 'record';
}

/**
 * Returns the type that an operator gives for two types, if it applies to them. The checker and `calculate` share this.
 */
export function resultType(operator: Arithmetic, left: ValueType, right: ValueType): ValueType | undefined {
  if (left === 'number' && right === 'number') return 'number';
  if (operator === '+' && (left === 'text' || right === 'text')) return 'text';
  if (operator === '+' && left === 'list' && right === 'list') return 'list';
  if (operator === '+' || operator === '-') return servesAsPoint(left) && servesAsPoint(right) ? 'point' : undefined;
  if (operator !== '%' && servesAsPoint(left) && right === 'number') return 'point';
  return operator === '*' && left === 'number' && servesAsPoint(right) ? 'point' : undefined;
}

export function calculate(operator: Arithmetic, left: Value, right: Value): Value {
  const operate = ARITHMETIC[operator];
  if (typeof left === 'number' && typeof right === 'number') return operate(left, right);
  const type = resultType(operator, typeOf(left), typeOf(right));
  if (!type) throw new Fault(cannotCalculate(operator, typeOf(left), typeOf(right)));
  if (type === 'text') {
    const joined = toText(left) + toText(right);
    checkTextLength(joined.length);
    return joined;
  }
  if (Array.isArray(left) && Array.isArray(right)) {
    checkSize(sizeOf(left).items + sizeOf(right).items);
    return withinLimits([...left, ...right]);
  }
  const first = typeof left === 'number' ? new Vec(left, left) : asPoint(left);
  const second = typeof right === 'number' ? new Vec(right, right) : asPoint(right);
  return new Vec(operate(first.x, second.x), operate(first.y, second.y));
}

/**
 * Compares two numbers or two texts for sorting. Text goes by code unit, which is the same in every locale.
 * @example ['b', 'a'].sort(order); // ['a', 'b']
 */
export function order(left: Value, right: Value): number {
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  if (typeof left === 'string' && typeof right === 'string') return left < right ? -1 : Number(left > right);
  throw new Fault(cannotCompare(typeOf(left), typeOf(right)));
}

export const COMPARE: Record<Comparison, (left: Value, right: Value) => boolean> = {
  '==': equals,
  '!=': (left, right) => !equals(left, right),
  '<': (left, right) => order(left, right) < 0,
  '<=': (left, right) => order(left, right) <= 0,
  '>': (left, right) => order(left, right) > 0,
  '>=': (left, right) => order(left, right) >= 0,
};
