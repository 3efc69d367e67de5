/**
 * Compiles terms into operations on a whole list of lanes. Each function returns `undefined` for a term that cannot run
 * in that way.
 */
import type { Comparison } from '../../sheets/lines/syntax.ts';
import { someTerm, type Local, type Query, type Term, type TermOf, type Test } from '../check/program.ts';
import type { CallFrame } from '../run/frame.ts';
import { valueTerm } from '../run/terms.ts';
import type { NumberColumn } from '../world/columns.ts';
import { isBounded } from '../world/fields.ts';
import { areFinite, COMBINE, copy, merge, selectInside, selectOutside, without, type Lanes } from './kernels.ts';
import type { ScratchSpace } from './scratch-space.ts';

/** Thrown, before anything has changed, when some lane may be at fault. The step is then run for each node on its own. */
const NEEDS_CARE = new Error('A lane holds a number that is not finite.');

export interface BatchContext {
  readonly frame: CallFrame;
  /** The name whose instances are the lanes. */
  readonly subject: Local;
  /** The `let`s that hold a number for each lane, or NaN for nothing. */
  readonly lets: ReadonlyMap<Local, NumberColumn>;
  /** Whether a term that is the same for all lanes also keeps its value while the batch runs. */
  readonly isSteady: (term: Term) => boolean;
}

/** A vector is a term that is compiled to give a number for every lane at once. */
export interface Vector {
  readonly mask: 0 | -1;
  /** Whether it is read straight from a node's field or worked out once, and so is sure to be finite. */
  readonly isSure: boolean;
  readonly evaluate: (lanes: Lanes, count: number) => Float64Array;
}

/** Writes the lanes that pass to `out`, which may be `lanes` itself, and says how many they are. */
export type Filter = (lanes: Lanes, count: number, out: Lanes) => number;

export function isUniform({ subject, lets, isSteady }: BatchContext, term: Term): boolean {
  const varies = (each: Term): boolean =>
    each.op === 'local'
      ? each.local === subject || lets.has(each.local)
      : each.op === 'function' || (each.op === 'call' && each.instruction.random === true);
  return !someTerm(term, varies) && isSteady(term);
}

export function isSubjectField({ subject }: Pick<BatchContext, 'subject'>, term: Term): term is TermOf<'field'> {
  const isNumeric = term.type === 'number' || term.type === 'boolean';
  return (
    term.op === 'field' && isNumeric && term.everyNodeHasIt && term.node.op === 'local' && term.node.local === subject
  );
}

export function columnOf(frame: CallFrame, { field }: TermOf<'field'>): NumberColumn {
  frame.machine.world.column(field);
  return frame.machine.world.numbers(field.key);
}

function uniformVector({ frame }: BatchContext, term: Term): Vector {
  const one = new Float64Array(1);
  const value = valueTerm(frame, term);
  if (term.op === 'constant') one[0] = Number(value());
  const evaluate = term.op === 'constant' ? () => one : () => ((one[0] = Number(value())), one);
  return { mask: 0, isSure: true, evaluate };
}

export function combined(operator: keyof typeof COMBINE, left: Vector, right: Vector, out: NumberColumn): Vector {
  const combine = COMBINE[operator];
  const evaluate = (lanes: Lanes, count: number): Float64Array => {
    combine(lanes, count, left.evaluate(lanes, count), left.mask, right.evaluate(lanes, count), right.mask, out.data);
    return out.data;
  };
  return { mask: -1, isSure: false, evaluate };
}

function checked(vector: Vector): Vector['evaluate'] {
  if (vector.isSure) return vector.evaluate;
  return (lanes, count) => {
    const values = vector.evaluate(lanes, count);
    if (!areFinite(lanes, count, values)) throw NEEDS_CARE;
    return values;
  };
}

/** Compiles a call of a provider's pure function of up to three numbers. */
function calledVector(
  context: BatchContext,
  { instruction, inputs }: TermOf<'call'>,
  space: ScratchSpace,
): Vector | undefined {
  if (instruction.reads !== 'inputs' || instruction.random || inputs.length > 3) return undefined;
  const out = space.column();
  const operands: Vector[] = [];
  for (const given of inputs) {
    const isPlain =
      given.form === 'term' &&
      given.input.type === 'number' &&
      (given.term.op === 'constant' || !isBounded(given.input));
    const operand = isPlain ? compileVector(context, given.term, space) : undefined;
    if (!operand) return undefined;
    operands.push(operand);
  }
  const { game } = context.frame.machine;
  const { run } = instruction;
  const evaluators = operands.map(checked);
  const [firstMask = 0, secondMask = 0, thirdMask = 0] = operands.map((operand) => operand.mask);
  const evaluate = (lanes: Lanes, count: number): Float64Array => {
    const [first, second, third] = evaluators.map((evaluator) => evaluator(lanes, count));
    const { data } = out;
    for (let lane = 0; lane < count; lane++) {
      const slot = lanes[lane] ?? 0;
      data[slot] = Number(run(game, first?.[slot & firstMask], second?.[slot & secondMask], third?.[slot & thirdMask]));
    }
    return data;
  };
  return { mask: -1, isSure: false, evaluate };
}

function chosen(
  test: Filter | undefined,
  whenTrue: Vector | undefined,
  whenFalse: Vector | undefined,
  space: ScratchSpace,
): Vector | undefined {
  if (!test || !whenTrue || !whenFalse) return undefined;
  const out = space.column();
  const passing = space.buffer();
  const evaluate = (lanes: Lanes, count: number): Float64Array => {
    const passed = test(lanes, count, passing.lanes);
    copy(lanes, count, whenFalse.evaluate(lanes, count), whenFalse.mask, out.data);
    copy(passing.lanes, passed, whenTrue.evaluate(passing.lanes, passed), whenTrue.mask, out.data);
    return out.data;
  };
  return { mask: -1, isSure: whenTrue.isSure && whenFalse.isSure, evaluate };
}

const [ZERO, ONE] = [0, 1].map((value): Vector => {
  const values = Float64Array.of(value);
  return { mask: 0, isSure: true, evaluate: () => values };
});

/** Compiles a term that gives a number, or a flag as 1 or 0. */
export function compileVector(context: BatchContext, term: Term, space: ScratchSpace): Vector | undefined {
  if (term.type !== 'number' && term.type !== 'boolean') return undefined;
  if (isUniform(context, term)) return uniformVector(context, term);
  const column = isSubjectField(context, term)
    ? columnOf(context.frame, term)
    : term.op === 'local'
      ? context.lets.get(term.local)
      : undefined;
  // A `let` counts as finite here, because `compileNeeds` has checked it in every lane before the line runs.
  if (column) return { mask: -1, isSure: true, evaluate: () => column.data };

  switch (term.op) {
    case 'arithmetic': {
      const left = compileVector(context, term.left, space);
      const right = compileVector(context, term.right, space);
      return left && right && combined(term.operator, left, right, space.column());
    }
    case 'call':
      return calledVector(context, term, space);
    case 'choose': {
      const test = compileFilter(context, term.test, space);
      return chosen(
        test,
        compileVector(context, term.whenTrue, space),
        compileVector(context, term.whenFalse, space),
        space,
      );
    }
    case 'compare':
    case 'and':
    case 'or':
    case 'not':
      return chosen(compileFilter(context, term, space), ONE, ZERO, space);
    default:
      return undefined;
  }
}

const MIRRORED: Record<Comparison, Comparison> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=', '==': '==', '!=': '!=' };

/** Rewrites each comparison as one between the lanes' values and a single bound, which is the fastest form. */
function selection(
  operator: Comparison,
  left: Vector | undefined,
  right: Vector | undefined,
  space: ScratchSpace,
): Filter | undefined {
  if (!left || !right) return undefined;
  if (left.mask === 0 && right.mask !== 0) return selection(MIRRORED[operator], right, left, space);
  if (left.mask === right.mask) return selection(operator, combined('-', left, right, space.column()), ZERO, space);
  const values = checked(left);
  const select = operator === '<' || operator === '>' || operator === '!=' ? selectOutside : selectInside;
  const hasLow = operator !== '>' && operator !== '<=';
  const hasHigh = operator !== '<' && operator !== '>=';
  return (lanes, count, out) => {
    const bound = right.evaluate(lanes, count)[0] ?? 0;
    return select(lanes, count, values(lanes, count), hasLow ? bound : -Infinity, hasHigh ? bound : Infinity, out);
  };
}

const keepAll: Filter = (lanes, count, out) => {
  if (out !== lanes) for (let lane = 0; lane < count; lane++) out[lane] = lanes[lane] ?? 0;
  return count;
};

function both(first: Filter | undefined, second: Filter | undefined): Filter | undefined {
  if (!first || !second) return undefined;
  return (lanes, count, out) => {
    const passed = first(lanes, count, out);
    return passed === 0 ? 0 : second(out, passed, out);
  };
}

function either(
  { frame }: BatchContext,
  first: Filter | undefined,
  second: Filter | undefined,
  space: ScratchSpace,
): Filter | undefined {
  if (!first || !second) return undefined;
  const { ids } = frame.machine.world;
  const [firstPassing, secondPassing] = [space.buffer(), space.buffer()];
  return (lanes, count, out) => {
    const firstCount = first(lanes, count, firstPassing.lanes);
    const secondCount = second(lanes, count, secondPassing.lanes);
    return merge(firstPassing.lanes, firstCount, secondPassing.lanes, secondCount, ids.data, out);
  };
}

function negated(filter: Filter | undefined, space: ScratchSpace): Filter | undefined {
  const passing = space.buffer();
  return (
    filter && ((lanes, count, out) => without(lanes, count, passing.lanes, filter(lanes, count, passing.lanes), out))
  );
}

function compileFilter(context: BatchContext, term: Term, space: ScratchSpace): Filter | undefined {
  if (isUniform(context, term)) {
    const holds = valueTerm(context.frame, term);
    return (lanes, count, out) => (holds() === true ? keepAll(lanes, count, out) : 0);
  }
  if (term.op === 'not') return negated(compileFilter(context, term.operand, space), space);
  if (term.op === 'and' || term.op === 'or') {
    const [left, right] = [compileFilter(context, term.left, space), compileFilter(context, term.right, space)];
    return term.op === 'and' ? both(left, right) : either(context, left, right, space);
  }
  if (term.op !== 'compare') return selection('!=', compileVector(context, term, space), ZERO, space);
  if (term.left.type !== term.right.type) return undefined;
  return selection(
    term.operator,
    compileVector(context, term.left, space),
    compileVector(context, term.right, space),
    space,
  );
}

/** Throws if a lane, or a name that all lanes share, is bound to nothing. */
export function compileNeeds(
  { frame, subject, lets }: BatchContext,
  needs: readonly Local[],
): ((lanes: Lanes, count: number) => void) | undefined {
  const columns = needs.flatMap((local) => lets.get(local) ?? []);
  const isReady = frame.compilePrecondition({
    firsts: [],
    needs: needs.filter((local) => local !== subject && !lets.has(local)),
  });
  if (!isReady && columns.length === 0) return undefined;
  return (lanes, count) => {
    if (isReady?.() === false || !columns.every((column) => areFinite(lanes, count, column.data))) throw NEEDS_CARE;
  };
}

function compileOperand(context: BatchContext, { levels, tests }: Query, space: ScratchSpace): Filter | undefined {
  return levels.length === 0 ? compileTests(context, tests, space) : undefined;
}

export function compileTest(
  context: BatchContext,
  { condition, needs }: Test,
  space: ScratchSpace,
): Filter | undefined {
  let filter: Filter | undefined;
  if (condition.op === 'term') filter = compileFilter(context, condition.term, space);
  else if (condition.op === 'none') filter = negated(compileOperand(context, condition.operand, space), space);
  else
    filter = condition.operands
      .map((operand) => compileOperand(context, operand, space))
      .reduce((first, second) => either(context, first, second, space));
  const checkNeeds = compileNeeds(context, needs);
  if (!filter || !checkNeeds) return filter;
  return (lanes, count, out) => {
    checkNeeds(lanes, count);
    return filter(lanes, count, out);
  };
}

export function allFilters(filters: readonly (Filter | undefined)[]): Filter | undefined {
  return filters.length === 0 ? keepAll : filters.reduce(both);
}

export function compileTests(context: BatchContext, tests: readonly Test[], space: ScratchSpace): Filter | undefined {
  return allFilters(tests.map((test) => compileTest(context, test, space)));
}
