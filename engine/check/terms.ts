import {
  isComparison,
  type Arithmetic,
  type Binary,
  type Conditional,
  type Expression,
  type Span,
  type Unary,
} from '../../sheets/lines/syntax.ts';
import { cannotCalculate, cannotCompare, resultType } from '../values/operators.ts';
import type { ValueType } from '../values/value.ts';
import { adviceOnInstances } from './advice.ts';
import { checkCallForValue } from './calls.ts';
import { commonType, constant, convert, INVALID, phraseOf } from './conversion.ts';
import type { LineChecker } from './line-checker.ts';
import { checkMember } from './members.ts';
import { checkAlias, checkName } from './names.ts';
import type { Term } from './program.ts';

export function checkAs(checker: LineChecker, syntax: Expression, type: ValueType, what: string): Term {
  return convert(checker, checker.checkTerm(syntax), { type }, syntax, what);
}

export function resolveTerm(checker: LineChecker, syntax: Expression): Term {
  switch (syntax.kind) {
    case 'number':
    case 'text':
    case 'boolean':
      return constant(syntax.value);
    case 'none':
      return constant(null);
    case 'list':
      return { op: 'list', type: 'list', items: syntax.items.map((item) => checker.checkTerm(item)) };
    case 'record':
      return {
        op: 'record',
        type: 'record',
        fields: syntax.fields.map(({ key, value }) => [key.name, checker.checkTerm(value)]),
      };
    case 'name':
      return checkName(checker, syntax);
    case 'alias':
      return checkAlias(checker, syntax);
    case 'member':
      return checkMember(checker, syntax);
    case 'index':
      return checkIndex(checker, checker.checkTerm(syntax.target), syntax.index, syntax.target);
    case 'call':
      return checkCallForValue(checker, syntax);
    case 'unary':
      return checkUnary(checker, syntax);
    case 'binary':
      return checkBinary(checker, syntax);
    case 'conditional':
      return checkConditional(checker, syntax);
  }
}

function checkIndex(checker: LineChecker, whole: Term, index: Expression, wholeSpan: Span): Term {
  const advice = index.kind === 'number' ? adviceOnInstances(whole) : undefined;
  if (advice) return checker.error(wholeSpan, `This is one node, and no list.${advice.hint}`, undefined, advice.fix);
  switch (whole.type) {
    case 'list':
    case 'text':
      return {
        op: 'part',
        type: whole.type === 'text' ? 'text' : 'any',
        whole,
        key: checkAs(checker, index, 'number', 'An index'),
      };
    case 'record':
    case 'node':
      return { op: 'part', type: 'any', whole, key: checkAs(checker, index, 'text', "A field's name") };
    case 'any':
      return { op: 'part', type: 'any', whole, key: checker.checkTerm(index) };
    default:
      checker.checkTerm(index);
      return checker.error(wholeSpan, `This is ${phraseOf(whole)}, which has no items to pick with [ ].`);
  }
}

function checkUnary(checker: LineChecker, { operator, operand }: Unary): Term {
  if (operator === 'not')
    return { op: 'not', type: 'boolean', operand: checkAs(checker, operand, 'boolean', 'What follows "not"') };
  const term = checker.checkTerm(operand);
  if (term.op === 'constant' && typeof term.value === 'number') return constant(0 - term.value);
  if (term.type !== 'any' && !resultType('*', term.type, 'number'))
    return checker.error(operand, `Cannot negate ${phraseOf(term)}.`);
  return arithmetic(checker, '*', term, constant(-1), operand);
}

const POSSIBLE_TYPES: readonly ValueType[] = ['number', 'text', 'list', 'point'];

export function arithmetic(checker: LineChecker, operator: Arithmetic, left: Term, right: Term, span: Span): Term {
  if (left.type === 'number' && right.type === 'number')
    return { op: 'arithmetic', type: 'number', operator, left, right };
  if (left === INVALID || right === INVALID) return INVALID;
  const possible = ({ type }: Term): readonly ValueType[] => (type === 'any' ? POSSIBLE_TYPES : [type]);
  const results = possible(left).flatMap((first) =>
    possible(right).flatMap((second) => resultType(operator, first, second) ?? []),
  );
  const [type] = results;
  if (!type) return checker.error(span, cannotCalculate(operator, left.type, right.type));
  return { op: 'arithmetic', type: results.every((other) => other === type) ? type : 'any', operator, left, right };
}

function canEqual(left: ValueType, right: ValueType): boolean {
  const pair = [left, right];
  return (
    left === right ||
    pair.includes('any') ||
    pair.includes('none') ||
    (pair.includes('point') && pair.includes('record'))
  );
}

function canOrder(left: ValueType, right: ValueType): boolean {
  const known = [left, right].filter((type) => type !== 'any');
  return known.every((type) => type === 'number') || known.every((type) => type === 'text');
}

/**
 * A line with a missing node is normally skipped. `target == none` asks just that, so the local must not count as
 * needed.
 */
function checkOperand(checker: LineChecker, syntax: Expression, other: Expression): Term {
  const needsBefore = checker.needs.length;
  const term = checker.checkTerm(syntax);
  if (term.op === 'local' && other.kind === 'none') checker.needs.length = needsBefore;
  return term;
}

function checkBinary(checker: LineChecker, syntax: Binary): Term {
  const { operator } = syntax;
  if (operator === 'and' || operator === 'or') {
    const what = `Each side of "${operator}"`;
    const left = checkAs(checker, syntax.left, 'boolean', what);
    return { op: operator, type: 'boolean', left, right: checkAs(checker, syntax.right, 'boolean', what) };
  }
  const left = checkOperand(checker, syntax.left, syntax.right);
  const right = checkOperand(checker, syntax.right, syntax.left);
  if (!isComparison(operator)) return arithmetic(checker, operator, left, right, syntax);
  const suits =
    (left.type === 'number' && right.type === 'number') ||
    (operator === '==' || operator === '!=' ? canEqual : canOrder)(left.type, right.type);
  if (!suits) return checker.error(syntax, cannotCompare(left.type, right.type));
  return { op: 'compare', type: 'boolean', operator, left, right };
}

function checkConditional(checker: LineChecker, syntax: Conditional): Term {
  const test = checkAs(checker, syntax.test, 'boolean', 'What stands before "?"');
  const whenTrue = checker.checkTerm(syntax.whenTrue);
  const whenFalse = checker.checkTerm(syntax.whenFalse);
  return { op: 'choose', ...commonType([whenTrue, whenFalse]), test, whenTrue, whenFalse };
}
