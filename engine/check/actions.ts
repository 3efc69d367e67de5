import { parseLine } from '../../sheets/lines/parse.ts';
import {
  ARITHMETIC_OF,
  type Assignment,
  type Call,
  type Let,
  type Line,
  type Return,
  type Span,
} from '../../sheets/lines/syntax.ts';
import { checkInputs } from './call-inputs.ts';
import { checkFunctionCall, findFunction, findInstruction } from './calls.ts';
import { checkConstant, convert, convertToStore, INVALID } from './conversion.ts';
import { LineChecker } from './line-checker.ts';
import { NONE, trimmed } from './lists.ts';
import type { LineStatement, Local, LoopLevel, Operation, Scope, Statement, Term } from './program.ts';
import { arithmetic } from './terms.ts';
import type { CompilationUnit } from './unit.ts';
import { WAIT_EVERY_TICK, warnOfEveryInstance, warnOfFirstInstances } from './warnings.ts';

/** What the blocks around a step tell the checker about it. */
export interface StepContext {
  readonly scope: Scope | undefined;
  /** Names that the enclosing conditions mention inside `or` or `not`, which does not bind them. */
  readonly someLevels: readonly LoopLevel[];
  /** Whether it may be reached on every tick, with no trigger and no `once` on the way. */
  readonly everyTick: boolean;
  /** The innermost loop. A line that ends it, or its round, notes that here. */
  readonly loop?: { hasJumps: boolean } | undefined;
}

interface CheckedOperation {
  readonly operation: Operation;
  readonly binds?: Local;
  /** Whether the line runs once with first instances, and not once for each instance of its subject. */
  readonly runsOnce?: boolean;
}

function whyNotAssignable(place: Term): string | undefined {
  switch (place.op) {
    case 'variable':
      return undefined;
    case 'field':
      return place.field.refers === 'graphs' ? 'The graph that a node runs cannot change in play.' : undefined;
    case 'local':
      return place.local.assignable ? undefined : `"${place.local.name}" cannot be set.`;
    case 'call':
      return place.instruction.role === 'property' && 'set' in place.instruction
        ? undefined
        : `"${place.instruction.id}" can be read, but not set.`;
    case 'part':
      if (place.whole.type === 'text') return 'The characters of a text cannot be set one by one.';
      return place.whole.type === 'node' || place.whole.type === 'any' ? undefined : whyNotAssignable(place.whole);
    default:
      return place === INVALID ? undefined : 'Only a variable or a property can be set.';
  }
}

function isLocalPlace(place: Term): boolean {
  return place.op === 'part' ? place.whole.type !== 'node' && isLocalPlace(place.whole) : place.op === 'local';
}

function requireAssignable(checker: LineChecker, place: Term, span: Span): void {
  const problem = whyNotAssignable(place);
  if (problem) checker.error(span, problem);
  checker.unit.changes ||= !isLocalPlace(place);
}

function checkAssignment(checker: LineChecker, syntax: Assignment): CheckedOperation {
  const { operator } = syntax;
  const place = checker.checkTerm(syntax.place);
  requireAssignable(checker, place, syntax.place);
  // Assigning to a local must work even while it holds nothing, since that is how it gets a value.
  if (operator === '=' && place.op === 'local') checker.needs = [];

  let value = checker.checkTerm(syntax.value);
  const what =
    place.op === 'field'
      ? `"${place.field.name}"`
      : syntax.place.kind === 'name'
        ? `"${syntax.place.name}"`
        : 'The new value';
  if (operator === '=') {
    const clearsLocal = place.op === 'local' && place.local.mayBeNothing && value.type === 'none';
    const isStored = place.op === 'variable' || place.op === 'field';
    if (!clearsLocal) value = (isStored ? convertToStore : convert)(checker, value, place, syntax.value, what);
    if (place.op === 'field') value = checkConstant(checker, value, place.field, syntax.value);
  } else if (operator !== '+=' || (place.type !== 'list' && place.type !== 'any')) {
    convert(checker, arithmetic(checker, ARITHMETIC_OF[operator], place, value, syntax), place, syntax.value, what);
  }
  return { operation: { op: 'assign', place, operator, value } };
}

function checkLet(checker: LineChecker, syntax: Let): CheckedOperation {
  const value = checker.checkTerm(syntax.value);
  const type = value.type === 'none' ? 'any' : value.type;
  const binds = checker.unit.declare({
    name: syntax.name.name,
    type,
    set: value.set,
    assignable: true,
    mayBeNothing: true,
  });
  checker.referToLocal(syntax.name, binds);
  return { operation: { op: 'let', value }, binds, runsOnce: true };
}

function checkReturn(checker: LineChecker, syntax: Return): CheckedOperation {
  const value = syntax.value && checker.checkTerm(syntax.value);
  const { returns } = checker.unit;
  if (value && returns) returns.push(value);
  else if (value)
    checker.error(syntax, 'Only a function can return a value. A bare "return" ends this run of the event.');
  return { operation: { op: 'return', value }, runsOnce: true };
}

function noteWait(checker: LineChecker, call: Call, context: StepContext): void {
  checker.unit.waits = true;
  if (context.everyTick) checker.warn(call, WAIT_EVERY_TICK);
}

function checkCall(checker: LineChecker, call: Call, context: StepContext): CheckedOperation | undefined {
  const { unit } = checker;
  const callee = findFunction(checker, call);
  if (callee) {
    const { summary } = callee;
    const checked = checkFunctionCall(checker, call, callee);
    unit.changes ||= summary.changes;
    if (summary.waits) noteWait(checker, call, context);
    return checked && { operation: { op: 'function', ...checked, waits: summary.waits } };
  }

  const { instruction, arranged } = findInstruction(checker, call, 'action');
  if (!arranged || (instruction?.role !== 'action' && instruction?.role !== 'wait')) return undefined;
  const { inputs, named } = checkInputs(checker, call, instruction, arranged);
  if (instruction.role === 'wait') {
    noteWait(checker, call, context);
    return { operation: { op: 'wait', instruction, inputs }, runsOnce: true };
  }

  const operation: Operation = { op: 'act', instruction, inputs };
  if (instruction.ends) {
    if (context.loop) context.loop.hasJumps = true;
    else checker.error(call, `"${instruction.id}" works only within a loop, and this line is in none.`);
    return { operation };
  }
  const variable = inputs.find((given) => given.input.form === 'variable');
  if (variable?.form === 'term') {
    const span = arranged.given.find(({ place }) => inputs[place] === variable)?.value ?? call;
    requireAssignable(checker, variable.term.op === 'convert' ? variable.term.operand : variable.term, span);
    return { operation };
  }
  unit.changes = true;
  if (named?.set === undefined || !inputs.some(({ input }) => input.form === 'newNode' || input.creates))
    return { operation };
  const isOneType = inputs.some((given) => given.form === 'newNode');
  unit.createdTypes.push(...(isOneType ? [named.set] : checker.environment.symbols.typesIn(named.set)));
  named.mayBeNothing = true;
  return { operation, binds: named, runsOnce: true };
}

function checkOperation(checker: LineChecker, syntax: Line, context: StepContext): CheckedOperation | undefined {
  switch (syntax.kind) {
    case 'assignment':
      return checkAssignment(checker, syntax);
    case 'let':
      return checkLet(checker, syntax);
    case 'return':
      return checkReturn(checker, syntax);
    case 'call':
      return checkCall(checker, syntax, context);
    default: {
      const advice = syntax.kind === 'binary' && syntax.operator === '==' ? ' To set a value, write one "=".' : '';
      if (checker.checkTerm(syntax) !== INVALID)
        checker.error(syntax, `This only gives a value, so as an action it would do nothing.${advice}`);
      return undefined;
    }
  }
}

export interface CheckedLine {
  readonly statement?: Statement;
  /** The name that the line binds for the steps after it. */
  readonly binds?: Local;
  readonly subject?: Local;
  readonly uses?: readonly Local[];
}

export function checkAction(unit: CompilationUnit, text: string, path: string, context: StepContext): CheckedLine {
  const checker = new LineChecker(unit, path, 'action', context.scope);
  const syntax = checker.parse(text, parseLine);
  const checked = syntax && checkOperation(checker, syntax, context);
  unit.random ||= checker.random;
  if (!checked) return {};

  const { operation, binds, runsOnce } = checked;
  const { levels } = checker.binder;
  const subject = !runsOnce && levels[0]?.local === checker.subject ? levels[0] : undefined;
  const firsts = trimmed(subject ? levels.slice(1) : levels);
  if (firsts.length > 0) warnOfFirstInstances(checker, firsts);
  const scope = subject ? { local: subject.local, outer: context.scope } : context.scope;
  const line: LineStatement = { op: 'line', path, operation, firsts, needs: trimmed(checker.needs), binds, scope };
  if (!subject) return { statement: line, binds, subject: checker.subject, uses: checker.uses };
  warnOfEveryInstance(checker, subject, context.someLevels);
  return {
    statement: {
      op: 'event',
      query: { levels: [subject], tests: NONE },
      bindsSubject: true,
      body: [line],
      otherwise: NONE,
    },
    uses: checker.uses,
  };
}
