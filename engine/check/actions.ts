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
import { doubtEveryInstance, doubtFirstInstances, WAIT_EVERY_TICK } from './advice.ts';
import { checkInputs } from './call-inputs.ts';
import { checkFunctionInputs, findFunction, findInstruction } from './calls.ts';
import { checkConstant, convert } from './conversion.ts';
import { kept, NONE } from './lists.ts';
import type { Effect, Level, LineStatement, Local, Scope, Statement, Term } from './program.ts';
import { INVALID, Site } from './site.ts';
import { arithmetic, checkTerm } from './terms.ts';
import type { Unit } from './unit.ts';

/** What surrounds a step. */
export interface Context {
  readonly scope: Scope | undefined;
  /** Names that meant "some" in the conditions around it. */
  readonly someLevels: readonly Level[];
  /** Whether it may be reached on every tick, with no trigger and no `once` on the way. */
  readonly everyTick: boolean;
}

interface CheckedEffect {
  readonly effect: Effect;
  readonly binds?: Local;
  /** It reads first instances, and does not go through those of its subject. */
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

function requireAssignable(site: Site, place: Term, span: Span): void {
  const problem = whyNotAssignable(place);
  if (problem) site.error(span, problem);
  site.unit.changes ||= !isLocalPlace(place);
}

function checkAssignment(site: Site, syntax: Assignment): CheckedEffect {
  const { operator } = syntax;
  const place = checkTerm(site, syntax.place);
  requireAssignable(site, place, syntax.place);
  // Setting a local is how it stops being nothing.
  if (operator === '=' && place.op === 'local') site.needs = [];

  let value = checkTerm(site, syntax.value);
  const what =
    place.op === 'field'
      ? `"${place.field.name}"`
      : syntax.place.kind === 'name'
        ? `"${syntax.place.name}"`
        : 'The new value';
  if (operator === '=') {
    const clearsLocal = place.op === 'local' && place.local.mayBeNothing && value.type === 'none';
    if (!clearsLocal) value = convert(site, value, place, syntax.value, what);
    if (place.op === 'field') value = checkConstant(site, value, place.field, syntax.value);
  } else if (operator !== '+=' || (place.type !== 'list' && place.type !== 'any')) {
    convert(site, arithmetic(site, ARITHMETIC_OF[operator], place, value, syntax), place, syntax.value, what);
  }
  return { effect: { op: 'assign', place, operator, value } };
}

function checkLet(site: Site, syntax: Let): CheckedEffect {
  const value = checkTerm(site, syntax.value);
  const type = value.type === 'none' ? 'any' : value.type;
  const binds = site.unit.declare({
    name: syntax.name.name,
    type,
    set: value.set,
    assignable: true,
    mayBeNothing: true,
  });
  site.referToLocal(syntax.name, binds);
  return { effect: { op: 'let', value }, binds, runsOnce: true };
}

function checkReturn(site: Site, syntax: Return): CheckedEffect {
  const value = syntax.value && checkTerm(site, syntax.value);
  const { returns } = site.unit;
  if (value && returns) returns.push(value);
  else if (value) site.error(syntax, 'Only a function can return a value. A bare "return" ends this run of the event.');
  return { effect: { op: 'return', value }, runsOnce: true };
}

function noteWait(site: Site, call: Call, context: Context): void {
  site.unit.waits = true;
  if (context.everyTick) site.warn(call, WAIT_EVERY_TICK);
}

function checkCall(site: Site, call: Call, context: Context): CheckedEffect | undefined {
  const { unit } = site;
  const summary = findFunction(site, call);
  if (summary) {
    const inputs = checkFunctionInputs(site, call, summary);
    unit.changes ||= summary.changes;
    if (summary.waits) noteWait(site, call, context);
    return inputs && { effect: { op: 'function', name: summary.name, inputs, waits: summary.waits } };
  }

  const { instruction, arranged } = findInstruction(site, call, 'action');
  if (!arranged || (instruction?.role !== 'action' && instruction?.role !== 'wait')) return undefined;
  const { inputs, named } = checkInputs(site, call, instruction, arranged);
  if (instruction.role === 'wait') {
    noteWait(site, call, context);
    return { effect: { op: 'wait', instruction, inputs }, runsOnce: true };
  }

  const effect: Effect = { op: 'act', instruction, inputs };
  const variable = inputs.find((given) => given.input.form === 'variable');
  if (variable?.form === 'term') {
    const span = arranged.given.find(({ place }) => inputs[place] === variable)?.value ?? call;
    requireAssignable(site, variable.term.op === 'convert' ? variable.term.operand : variable.term, span);
    return { effect };
  }
  unit.changes = true;
  if (named?.set === undefined || !inputs.some((given) => given.form === 'newNode')) return { effect };
  unit.createdTypes.push(named.set);
  named.mayBeNothing = true;
  return { effect, binds: named, runsOnce: true };
}

function checkEffect(site: Site, syntax: Line, context: Context): CheckedEffect | undefined {
  switch (syntax.kind) {
    case 'assignment':
      return checkAssignment(site, syntax);
    case 'let':
      return checkLet(site, syntax);
    case 'return':
      return checkReturn(site, syntax);
    case 'call':
      return checkCall(site, syntax, context);
    default: {
      const advice = syntax.kind === 'binary' && syntax.operator === '==' ? ' To set a value, write one "=".' : '';
      if (checkTerm(site, syntax) !== INVALID)
        site.error(syntax, `This only gives a value, so as an action it would do nothing.${advice}`);
      return undefined;
    }
  }
}

export interface CheckedLine {
  readonly statement?: Statement;
  /** The name that it binds for the rest of its list. */
  readonly binds?: Local;
  readonly subject?: Local;
  readonly uses?: readonly Local[];
}

export function checkAction(unit: Unit, text: string, path: string, context: Context): CheckedLine {
  const site = new Site(unit, path, 'action', context.scope);
  const syntax = site.parse(text, parseLine);
  const checked = syntax && checkEffect(site, syntax, context);
  unit.random ||= site.random;
  if (!checked) return {};

  const { effect, binds, runsOnce } = checked;
  const { levels } = site.binder;
  const subject = !runsOnce && levels[0]?.local === site.subject ? levels[0] : undefined;
  const firsts = kept(subject ? levels.slice(1) : levels);
  if (firsts.length > 0) doubtFirstInstances(site, firsts);
  const scope = subject ? { local: subject.local, outer: context.scope } : context.scope;
  const line: LineStatement = { op: 'line', path, effect, firsts, needs: kept(site.needs), binds, scope };
  if (!subject) return { statement: line, binds, subject: site.subject, uses: site.uses };
  doubtEveryInstance(site, subject, context.someLevels);
  return {
    statement: {
      op: 'event',
      query: { levels: [subject], tests: NONE },
      bindsSubject: true,
      body: [line],
      otherwise: NONE,
    },
    uses: site.uses,
  };
}
