import { BLOCK_FIELDS, isEvent, isFor, kindOf } from '../../sheets/blocks.ts';
import { parseExpression } from '../../sheets/lines/parse.ts';
import { isSwitchedOff } from '../../sheets/lines/syntax.ts';
import { toPointer } from '../../sheets/pointer.ts';
import type { Block, EachBlock, EventBlock, ForBlock, RepeatBlock, Step, WhileBlock } from '../../sheets/project.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import type { ValueType } from '../values/value.ts';
import { checkAction, type StepContext } from './actions.ts';
import { adviceOnInstances } from './advice.ts';
import { addTests } from './conditions.ts';
import { INVALID, phraseOf } from './conversion.ts';
import { LineChecker, type Binder } from './line-checker.ts';
import { NONE, trimmed } from './lists.ts';
import { checkFreshName } from './names.ts';
import {
  localsOf,
  type EventStatement,
  type Header,
  type Local,
  type LoopLevel,
  type Query,
  type Scope,
  type Statement,
  type Test,
} from './program.ts';
import { checkAs } from './terms.ts';
import type { CompilationUnit } from './unit.ts';
import { warnOfCrossProduct, warnOfFirstInstances } from './warnings.ts';

/** Checks a disabled line or block without reporting anything, if the editor has asked for notes on it. */
export function forNotesOnly(unit: CompilationUnit, check: () => unknown): void {
  if (!unit.notes) return;
  unit.muted++;
  check();
  unit.muted--;
}

/** Blanks out the `//` of a switched-off line, so that spans still point into the text as it is stored. */
export function uncommented(text: string): string {
  return text.replace('//', '  ');
}

export function checkSteps(
  unit: CompilationUnit,
  steps: readonly Step[] | undefined,
  path: string,
  outer: StepContext,
): readonly Statement[] {
  if (!steps) return NONE;
  const statements: Statement[] = [];
  let context = outer;
  steps.forEach((step, index) => {
    const stepPath = `${path}/${index}`;
    if (typeof step !== 'string') {
      const statement = checkNestedBlock(unit, step, stepPath, context);
      if (statement) statements.push(statement);
    } else if (isSwitchedOff(step)) {
      forNotesOnly(unit, () => checkAction(unit, uncommented(step), stepPath, context));
    } else {
      const { statement, binds } = checkAction(unit, step, stepPath, context);
      if (statement) statements.push(statement);
      if (binds) context = { ...context, scope: { local: binds, outer: context.scope } };
    }
  });
  return trimmed(statements);
}

function checkNestedBlock(
  unit: CompilationUnit,
  block: Block,
  path: string,
  context: StepContext,
): Statement | undefined {
  if (block.disabled) {
    forNotesOnly(unit, () => checkNestedBlock(unit, { ...block, disabled: false }, path, context));
    return undefined;
  }
  const kind = kindOf(block);
  if (kind === 'function' || kind === 'group' || kind === 'include') {
    const message = `${kind === 'include' ? 'An' : 'A'} ${kind} can stand only at the top of a sheet or in a group, not among steps.`;
    unit.report({ severity: 'error', message, path });
  } else if (isEvent(block) && block.on !== undefined && !isSwitchedOff(block.on)) {
    unit.report({ severity: 'error', message: 'Only a top-level event can have a trigger.', path: `${path}/on` });
  }
  return checkBlock(unit, block, path, context);
}

export function warnOfUnknownFields(block: Block, path: string, report: CompilationUnit['report']): void {
  const known: readonly string[] = BLOCK_FIELDS[kindOf(block)];
  for (const key in block) {
    if (known.includes(key) || key === 'comment') continue;
    const hint =
      key === 'for'
        ? ' A loop has "for" and "in", and no trigger or conditions.'
        : didYouMean(
            key,
            [...known, ...Object.keys(BLOCK_FIELDS)].filter((field) => field !== 'event'),
          );
    report({
      severity: 'warning',
      message: `"${key}" means nothing in this block, and is ignored.${hint}`,
      path: path + toPointer([key]),
    });
  }
}

/** Checks a loop, or an event apart from its trigger. */
export function checkBlock(
  unit: CompilationUnit,
  block: Block,
  path: string,
  context: StepContext,
): Statement | undefined {
  warnOfUnknownFields(block, path, (diagnostic) => unit.report(diagnostic));
  if (isEvent(block)) return checkEvent(unit, block, path, context);
  if ('each' in block) return checkEach(unit, block, path, context);
  if ('repeat' in block) return checkRepeat(unit, block, path, context);
  if (isFor(block)) return checkFor(unit, block, path, context);
  return 'while' in block ? checkWhile(unit, block, path, context) : undefined;
}

function within(scope: Scope | undefined, levels: readonly LoopLevel[]): Scope | undefined {
  return levels.reduce<Scope | undefined>((outer, { local }) => ({ local, outer }), scope);
}

export function checkConditionLine(checker: LineChecker, text: string, tests: Test[], someLevels: LoopLevel[]): void {
  const syntax = checker.parse(text, parseExpression);
  if (syntax) addTests(checker, syntax, tests, someLevels);
}

/** `start` holds loops and tests that come before the event's own. A `self` is its subject, whatever it mentions first. */
export function checkEvent(
  unit: CompilationUnit,
  block: EventBlock,
  path: string,
  context: StepContext,
  start?: Query,
  self?: Local,
): EventStatement {
  const binder: Binder = { levels: start ? [...start.levels] : [] };
  const { levels } = binder;
  const tests: Test[] = start ? [...start.tests] : [];
  const someLevels = context.someLevels.slice();
  let subject = self;

  block.if?.forEach((text, index) => {
    const linePath = `${path}/if/${index}`;
    if (isSwitchedOff(text)) {
      forNotesOnly(unit, () =>
        checkConditionLine(
          new LineChecker(unit, linePath, 'condition', context.scope, { levels: [...levels] }),
          uncommented(text),
          [],
          [],
        ),
      );
      return;
    }
    const checker = new LineChecker(unit, linePath, 'condition', context.scope, binder);
    checkConditionLine(checker, text, tests, someLevels);
    subject ??= checker.subject;
    unit.random ||= checker.random;
  });

  const query = { levels: trimmed(levels), tests: trimmed(tests) };
  warnOfCrossProduct(unit, query, path);
  unit.notes?.runsFor.set(
    path,
    levels.flatMap((level) => (level.isPicked ? [] : level.local.name)),
  );
  const scope = within(context.scope, levels);
  const bindsSubject = subject !== undefined && levels[0]?.local === subject && !levels[0].isPicked;
  let once: EventStatement['once'];
  if (block.once) {
    unit.changes = true;
    unit.fingerprint.add(path).add('once');
    once = { memory: unit.memories++, nodes: [...localsOf(scope)].filter((local) => local.type === 'node') };
  }
  const body = checkSteps(unit, block.do, `${path}/do`, {
    ...context,
    scope,
    someLevels,
    everyTick: context.everyTick && !block.once,
  });
  const elseScope = bindsSubject && subject ? { local: subject, outer: context.scope } : context.scope;
  const otherwise = block.else
    ? checkSteps(unit, block.else, `${path}/else`, { ...context, scope: elseScope, someLevels })
    : NONE;
  // An event that has no steps yet may well be about to get some that use its names.
  if (!block.do?.length && !block.else?.length)
    for (const { local } of levels) if (unit.unlessUsed.get(local)?.isAboutSteps) unit.unlessUsed.delete(local);
  return { op: 'event', path, scope, query, bindsSubject, once, body, otherwise };
}

/** Checks an expression that is evaluated once, such as a loop's count. Its unbound names read their first instances. */
export function checkHeader(
  unit: CompilationUnit,
  text: string | number,
  path: string,
  scope: Scope | undefined,
  type: ValueType,
  what: string,
): Header & { uses: Local[] } {
  const checker = new LineChecker(unit, path, 'expression', scope);
  const syntax = checker.parse(String(text), parseExpression);
  const term = syntax ? checkAs(checker, syntax, type, what) : INVALID;
  const firsts = checker.binder.levels;
  warnOfFirstInstances(checker, firsts);
  unit.random ||= checker.random;
  return { path, term, firsts, needs: checker.needs, uses: checker.uses };
}

function checkLoopBody(unit: CompilationUnit, steps: readonly Step[] | undefined, path: string, context: StepContext) {
  const loop = { hasJumps: false };
  const body = checkSteps(unit, steps, `${path}/do`, { ...context, loop });
  return { body, ...loop };
}

function checkEach(unit: CompilationUnit, block: EachBlock, path: string, context: StepContext): Statement | undefined {
  const checker = new LineChecker(unit, `${path}/each`, 'name', context.scope);
  const syntax = checker.parse(block.each, parseExpression);
  const local = syntax && checkFreshName(checker, syntax, 'bound');
  const scope = local ? { local, outer: context.scope } : context.scope;
  if (local) unit.notes?.runsFor.set(path, [local.name]);

  const orderBy =
    block.orderBy === undefined
      ? undefined
      : checkHeader(unit, block.orderBy, `${path}/orderBy`, scope, 'any', 'The order');
  if (orderBy && !['number', 'text', 'any'].includes(orderBy.term.type)) {
    unit.report({
      severity: 'error',
      message: `The order must be a number or text, but this is ${phraseOf(orderBy.term)}.`,
      path: orderBy.path,
    });
  }
  const limit =
    block.limit === undefined
      ? undefined
      : checkHeader(unit, block.limit, `${path}/limit`, context.scope, 'number', 'The limit');
  const descending = block.descending ?? false;
  if (descending) unit.fingerprint.add(path).add('descending');
  const steps = checkLoopBody(unit, block.do, path, { ...context, scope });
  return local && { op: 'each', path, scope, level: { local, set: local.set }, orderBy, descending, limit, ...steps };
}

function checkRepeat(unit: CompilationUnit, block: RepeatBlock, path: string, context: StepContext): Statement {
  const times = checkHeader(unit, block.repeat, `${path}/repeat`, context.scope, 'number', 'The number of times');
  const counter = block.as ? unit.declare({ name: block.as, type: 'number' }) : undefined;
  const scope = counter ? { local: counter, outer: context.scope } : context.scope;
  return { op: 'repeat', path, times, counter, ...checkLoopBody(unit, block.do, path, { ...context, scope }) };
}

function checkFor(unit: CompilationUnit, block: ForBlock, path: string, context: StepContext): Statement {
  const refuse = (field: string, message: string) =>
    unit.report({ severity: 'error', message, path: `${path}/${field}` });
  const items = checkHeader(unit, block.in, `${path}/in`, context.scope, 'any', 'This');
  const { type } = items.term;
  if (type !== 'list' && type !== 'record' && type !== 'any') {
    const advice = adviceOnInstances(items.term);
    const hint = type === 'node' ? ` To go through nodes, use "each".${advice?.hint ?? ''}` : '';
    unit.report({
      severity: 'error',
      message: `This loop goes through a list or a record, but this is ${phraseOf(items.term)}.${hint}`,
      path: `${path}/in`,
      ...(advice && { span: { start: 0, end: block.in.length }, fix: advice.fix }),
    });
  }
  if (block.for === '') refuse('for', 'Give the item a name.');
  else if (block.for === block.as) refuse('as', 'The item and the counter need different names.');
  const item = unit.declare({ name: block.for, type: type === 'record' ? 'text' : 'any' });
  const counter = block.as ? unit.declare({ name: block.as, type: 'number' }) : undefined;
  const withItem = { local: item, outer: context.scope };
  const scope = counter ? { local: counter, outer: withItem } : withItem;
  return { op: 'for', path, items, item, counter, ...checkLoopBody(unit, block.do, path, { ...context, scope }) };
}

function checkWhile(unit: CompilationUnit, block: WhileBlock, path: string, context: StepContext): Statement {
  const test = checkHeader(unit, block.while, `${path}/while`, context.scope, 'boolean', 'A condition');
  const nodes = test.uses.filter((local) => local.type === 'node');
  return { op: 'while', path, test, nodes, ...checkLoopBody(unit, block.do, path, context) };
}
