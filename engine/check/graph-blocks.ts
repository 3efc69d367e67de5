import { blocksOf, piecesOfTemplate, textField, type Graph, type GraphBlock } from '../../sheets/graphs.ts';
import { parseExpression } from '../../sheets/lines/parse.ts';
import { isSwitchedOff } from '../../sheets/lines/syntax.ts';
import { toPointer } from '../../sheets/pointer.ts';
import { messageOf } from '../fault.ts';
import type { GraphBlockType, GraphEvent, GraphKind, Guard } from '../provider/graphs.ts';
import { input } from '../provider/inputs.ts';
import { action } from '../provider/instructions.ts';
import { runnersOfGraph } from '../world/kinds.ts';
import { checkConditionLine, checkEvent, forNotesOnly, uncommented } from './blocks.ts';
import { constant } from './conversion.ts';
import { LineChecker, type Binder } from './line-checker.ts';
import { NONE } from './lists.ts';
import type { BlockNotes } from './notes.ts';
import type { Header, Local, LoopLevel, Query, Routine, Scope, Statement, Term, Test } from './program.ts';
import { checkTrigger } from './triggers.ts';
import { CompilationUnit, type Environment, type Remarks } from './unit.ts';
import { warnOfFirstInstances } from './warnings.ts';

export interface CheckedGraphBlock {
  readonly at: string;
  readonly self: Local;
  /** The block as an event, if its kind of graph makes one of it. A `called` event has `self` as its input. */
  readonly routine?: Routine;
  /** Its conditions, unless they belong to an event that runs every tick. */
  readonly query?: Query;
  readonly templates: ReadonlyMap<string, readonly (string | Header)[]>;
  /** The paths in these lead from the block. */
  readonly remarks: Remarks;
}

function selfTerm(self: Local): Term {
  return { op: 'local', type: 'node', set: self.set, local: self };
}

function guardTests(guards: readonly Guard[], self: Local, levels: number): Test[] {
  return guards.map(({ setting: field, is: operator, value }) => {
    const left: Term = { op: 'field', type: 'number', node: selfTerm(self), field, everyNodeHasIt: true };
    const term: Term = { op: 'compare', type: 'boolean', operator, left, right: constant(value) };
    return {
      path: '',
      condition: { op: 'term', term },
      needs: NONE,
      uses: [self],
      levelsBefore: levels,
      levelsAfter: levels,
      random: false,
    };
  });
}

function finishStatement(finish: NonNullable<GraphEvent['finish']>, self: Local): Statement {
  const target = input.target();
  const instruction = action({
    id: 'finish',
    title: '',
    help: '',
    sentence: '{target}',
    inputs: [target],
    run: finish,
  });
  const operation = {
    op: 'act',
    instruction,
    inputs: [{ input: target, form: 'term', term: selfTerm(self) }],
  } as const;
  return { op: 'line', path: '', operation, firsts: NONE, needs: self.mayBeNothing ? [self] : NONE, scope: undefined };
}

function checkEveryTick(
  unit: CompilationUnit,
  block: GraphBlock,
  { guards = [] }: GraphEvent,
  ownSelf: LoopLevel,
): { routine: Routine; self: Local } {
  const isOff = block.on !== undefined && isSwitchedOff(block.on);
  if (isOff) unit.muted++;
  const { trigger, scope } =
    block.on === undefined
      ? { trigger: undefined, scope: undefined }
      : checkTrigger(unit, isOff ? uncommented(block.on) : block.on, '/on', ownSelf);
  const self = trigger?.bound.find((level) => level?.local.name === 'self')?.local ?? ownSelf.local;
  const levels = block.on === undefined ? [ownSelf] : [];
  const event = checkEvent(
    unit,
    { if: block.if, do: block.do },
    '',
    { scope, someLevels: NONE, everyTick: block.on === undefined },
    { levels, tests: guardTests(guards, self, levels.length) },
  );
  const guarded = trigger && { ...trigger, tests: guardTests(guards, self, self === ownSelf.local ? 1 : 0) };
  if (isOff) unit.muted--;
  return {
    self,
    routine: {
      fingerprint: unit.fingerprint,
      trigger: isOff ? undefined : guarded,
      inputs: NONE,
      body: isOff ? NONE : [event],
      memories: unit.memories,
    },
  };
}

function checkQuery(unit: CompilationUnit, lines: readonly string[], scope: Scope): Query {
  const binder: Binder = { levels: [] };
  const tests: Test[] = [];
  for (const [place, text] of lines.entries()) {
    const checker = (own: Binder): LineChecker => new LineChecker(unit, `/if/${place}`, 'condition', scope, own);
    if (isSwitchedOff(text)) {
      forNotesOnly(unit, () => checkConditionLine(checker({ levels: [...binder.levels] }), uncommented(text), [], []));
      continue;
    }
    const lineChecker = checker(binder);
    checkConditionLine(lineChecker, text, tests, []);
    lineChecker.noteBinding(binder.levels, 'some');
  }
  return { levels: binder.levels, tests };
}

function checkTemplate(unit: CompilationUnit, template: string, path: string, scope: Scope): (string | Header)[] {
  const checker = new LineChecker(unit, path, 'expression', scope);
  return piecesOfTemplate(template).map((piece) => {
    if (piece.kind === 'text') return piece.text;
    if (!piece.isClosed)
      checker.error({ start: piece.start - 1, end: piece.end }, 'This "{" has no "}". For a plain brace, write two.');
    // Each expression finds its own first instances. The padding keeps its spans true to the whole text.
    checker.binder = { levels: [] };
    checker.needs = [];
    const syntax = piece.isClosed
      ? checker.parse(template.slice(piece.start, piece.end).padStart(piece.end), parseExpression)
      : undefined;
    const term = syntax ? checker.checkTerm(syntax) : constant('');
    warnOfFirstInstances(checker, checker.binder.levels);
    return { path, term, firsts: checker.binder.levels, needs: checker.needs };
  });
}

interface BlockInGraph {
  readonly name: string;
  readonly kind: GraphKind;
  readonly type: GraphBlockType;
  readonly node: string;
  readonly at: string;
  readonly event: GraphEvent | undefined;
  /** What the provider threw when it was asked for the graph's events. */
  readonly failure?: string;
}

/** Returns the block without any field that its type does not declare. */
function declaredPart(block: GraphBlock, { fields }: GraphBlockType): GraphBlock {
  const has = (name: string): boolean => fields.some((field) => field.name === name);
  return {
    type: block.type,
    on: has('on') ? block.on : undefined,
    if: has('if') ? block.if : undefined,
    do: has('do') ? block.do : undefined,
  };
}

export function checkGraphBlock(
  environment: Environment,
  written: GraphBlock,
  { name, kind, type, node, at, event, failure }: BlockInGraph,
  notes?: BlockNotes,
): CheckedGraphBlock {
  const unit = new CompilationUnit(environment, notes);
  if (failure) unit.report({ severity: 'error', message: failure, path: '' });
  if (written.disabled) unit.muted++;
  unit.fingerprint.add(name).add(node).add(type.id);
  const block = declaredPart(written, type);
  const set = kind.self === 'runner' ? runnersOfGraph(name) : undefined;
  unit.selfSet = set;
  let self: Local = { name: 'self', type: 'node', set, mayBeNothing: set === undefined };
  const scope: Scope = { local: self, outer: undefined };

  let routine: Routine | undefined;
  let query: Query | undefined;
  if (event?.when === 'everyTick' && set !== undefined) {
    ({ routine, self } = checkEveryTick(unit, block, event, { local: self, set }));
  } else {
    query = checkQuery(unit, block.if ?? [], scope);
    const steps = checkEvent(
      unit,
      { do: block.do },
      '',
      { scope, someLevels: NONE, everyTick: false },
      { levels: [], tests: guardTests(event?.guards ?? [], self, 0) },
    );
    routine = { fingerprint: unit.fingerprint, inputs: [self], body: [steps], memories: unit.memories };
  }
  const [statement] = routine.body;
  if (event?.finish && statement?.op === 'event')
    routine = { ...routine, body: [{ ...statement, body: [...statement.body, finishStatement(event.finish, self)] }] };
  if (event?.lastsWhileUnchanged)
    routine = { ...routine, cancelOnChange: { node: self, setting: event.lastsWhileUnchanged } };

  const templateFields = type.fields.filter((field) => field.kind === 'template');
  const templates = new Map(
    templateFields.map((field) => [
      field.name,
      checkTemplate(unit, textField(written, field.name), toPointer([field.name]), scope),
    ]),
  );
  return {
    at,
    self,
    routine: event && !written.disabled ? routine : undefined,
    query,
    templates,
    remarks: unit.remarks(),
  };
}

/** Lists the blocks of known types: first those that are events, in their running order, and then the rest. */
export function blocksToCheck(name: string, graph: Graph, kind: GraphKind): (BlockInGraph & { block: GraphBlock })[] {
  let events: readonly GraphEvent[] = NONE;
  let failure: string | undefined;
  try {
    events = kind.events(name, graph);
  } catch (error) {
    failure = `The kind of graph "${kind.id}" failed: ${messageOf(error)}`;
  }
  const places = new Map(events.map((event, place) => [event.at, place]));
  const known = blocksOf(graph).flatMap((placed) => {
    const type = kind.blockTypes.find(({ id }) => id === placed.block.type);
    return type ? [{ ...placed, name, kind, type, failure, event: events[places.get(placed.at) ?? -1] }] : [];
  });
  return known.toSorted(
    (first, second) => (places.get(first.at) ?? events.length) - (places.get(second.at) ?? events.length),
  );
}
