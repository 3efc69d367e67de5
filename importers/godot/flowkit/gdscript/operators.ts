/** GDScript's operators, with Godot's results. */
import { isComparison, PRECEDENCE, type Arithmetic, type Comparison } from '../../../../sheets/lines/syntax.ts';
import {
  binary,
  call,
  code,
  isNumber,
  number,
  numberIn,
  operand,
  point,
  TYPE_PHRASES,
  type Code,
  type Type,
} from '../code.ts';
import { asNumber, coordinatesOf, negated, requireType, toBoolean, toDegrees, toInt } from '../conversions.ts';
import { NoCounterpart } from '../no-counterpart.ts';
import { joined } from './format.ts';

const RESULTS: Record<Arithmetic, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => left % right,
};

function unsuitable(operator: string, left: Code, right: Code): NoCounterpart {
  return new NoCounterpart(
    `"${operator}" has no counterpart between ${TYPE_PHRASES[left.type]} and ${TYPE_PHRASES[right.type]}.`,
  );
}

export function numberTypeOf(...numbers: readonly Code[]): Type {
  return numbers.every(({ type }) => type === 'int') ? 'int' : 'float';
}

function degreesOf(left: Code, operator: Arithmetic, right: Code): Code | undefined {
  if (operator === '+' || operator === '-')
    return left.degrees || right.degrees ? calculate(toDegrees(left), operator, toDegrees(right)) : undefined;
  if (operator === '%' || Boolean(left.degrees) === Boolean(right.degrees)) return undefined;
  if (left.degrees) return calculate({ ...left.degrees, type: 'float' }, operator, right);
  return operator === '*' && right.degrees ? calculate(left, operator, right.degrees) : undefined;
}

function calculateNumbers(left: Code, operator: Arithmetic, right: Code): Code {
  const type = numberTypeOf(left, right);
  const [first, second] = [numberIn(left), numberIn(right)];
  const value = first === undefined || second === undefined ? undefined : RESULTS[operator](first, second);
  if (value !== undefined && !Number.isFinite(value)) throw new NoCounterpart('It divides by zero, or overflows.');
  // Godot's remainder has the sign of the left side, and "%" here that of the right.
  if (operator === '%') return value === undefined ? call('remainder', type, left, right) : number(value, type);
  const degrees = degreesOf(left, operator, right);
  const result = { ...binary(left, operator, right, type), value, degrees };
  return operator === '/' && type === 'int' ? toInt({ ...result, type: 'float' }) : result;
}

function calculatePoints(left: Code, operator: Arithmetic, right: Code): Code {
  const areBothPoints = [left, right].every(({ type }) => type === 'point' || type === 'any');
  if (operator === '+' || operator === '-') {
    if (areBothPoints) return binary(left, operator, right, 'point');
  } else if (operator !== '%' && left.type === right.type) {
    const [[leftX, leftY], [rightX, rightY]] = [coordinatesOf(left), coordinatesOf(right)];
    return point(binary(leftX, operator, rightX, 'float'), binary(leftY, operator, rightY, 'float'));
  } else if (operator === '*' || (operator === '/' && left.type === 'point')) {
    asNumber(left.type === 'point' ? right : left);
    return binary(left, operator, right, 'point');
  }
  throw unsuitable(operator, left, right);
}

export function calculate(left: Code, operator: Arithmetic, right: Code): Code {
  const types = [left.type, right.type];
  if (isNumber(left) && isNumber(right)) return calculateNumbers(left, operator, right);
  if (operator === '+' && types.includes('text')) return joined([left, right]);
  if (types.includes('point')) return calculatePoints(left, operator, right);
  if (operator === '+' && left.type === 'list' && right.type === 'list')
    return {
      ...binary(left, operator, right, 'list'),
      itemType: left.itemType === right.itemType ? left.itemType : undefined,
    };
  if (operator === '+' && types.every((type) => type === 'any')) return binary(left, operator, right, 'any');
  if (types.includes('any')) return calculateNumbers(asNumber(left), operator, asNumber(right));
  throw unsuitable(operator, left, right);
}

function isNullTest(operator: Comparison, left: Code, right: Code): boolean {
  return (operator === '==' || operator === '!=') && (left.type === 'null' || right.type === 'null');
}

export function compare(left: Code, operator: Comparison, right: Code): Code {
  if (isNullTest(operator, left, right)) {
    const other = left.type === 'null' ? right : left;
    if (other.type !== 'node')
      throw new NoCounterpart('Variables here have a value from the start, so none is ever null.');
    return operator === '==' ? negated(other) : toBoolean(other);
  }
  const isEquality = operator === '==' || operator === '!=';
  const known = [left, right].filter(({ type }) => type !== 'any');
  const areAlike = known.every(isNumber) || known.every(({ type }) => type === (isEquality ? known[0]?.type : 'text'));
  if (!areAlike) throw unsuitable(operator, left, right);
  if (isEquality && left.type === 'boolean' && typeof right.value === 'boolean')
    return right.value === (operator === '==') ? left : negated(left);
  if (left.degrees) return binary(left.degrees, operator, toDegrees(right), 'boolean');
  return binary(left, operator, right, 'boolean');
}

export function contains(whole: Code, item: Code): Code {
  if (whole.type === 'record') return call('hasField', 'boolean', whole, requireType(item, 'text'));
  if (whole.type === 'text') return call('contains', 'boolean', whole, requireType(item, 'text'));
  return call('contains', 'boolean', requireType(whole, 'list'), item);
}

export function applyBinary(left: Code, operator: string, right: Code): Code {
  if (isComparison(operator)) return compare(left, operator, right);
  switch (operator) {
    case 'and':
    case 'or':
      return binary(toBoolean(left), operator, toBoolean(right), 'boolean');
    case 'in':
      return contains(right, left);
    case '**': {
      const power = call('pow', 'float', asNumber(left), asNumber(right));
      return numberTypeOf(left, right) === 'int' ? call('round', 'int', power) : power;
    }
    case '+':
    case '-':
    case '*':
    case '/':
    case '%':
      return calculate(left, operator, right);
    default:
      throw new NoCounterpart(`"${operator}" works on bits, which lines here cannot.`);
  }
}

export function applyUnary(operator: string, value: Code): Code {
  if (operator === 'not') return negated(value);
  if (operator === '~') throw new NoCounterpart('"~" works on bits, which lines here cannot.');
  const signed = value.type === 'point' ? value : asNumber(value);
  if (operator === '+') return signed;
  const known = numberIn(signed);
  const degrees = signed.degrees && applyUnary(operator, signed.degrees);
  if (known !== undefined && !degrees) return number(0 - known, signed.type);
  const negative = code(`-${operand(signed, PRECEDENCE.postfix)}`, signed.type, PRECEDENCE.negation);
  return { ...negative, degrees, value: known === undefined ? undefined : 0 - known };
}
