import { isEvent } from '../../sheets/blocks.ts';
import { parseSignature } from '../../sheets/lines/parse.ts';
import { isSwitchedOff, type Name } from '../../sheets/lines/syntax.ts';
import type { Block, FunctionBlock } from '../../sheets/project.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import type { ValueType } from '../values/value.ts';
import { checkAction, type StepContext } from './actions.ts';
import { checkBlock, checkEvent, checkSteps, forNotesOnly, uncommented, warnOfUnknownFields } from './blocks.ts';
import { NONE } from './lists.ts';
import type { BlockNotes } from './notes.ts';
import { withLateSelf } from './owners.ts';
import type { Local, LoopLevel, Owner, Routine, Scope, Statement, Typed } from './program.ts';
import { LineChecker } from './line-checker.ts';
import { checkTrigger } from './triggers.ts';
import { CompilationUnit, type Environment } from './unit.ts';

export interface CheckedRoutine {
  readonly routine: Routine;
  readonly unit: CompilationUnit;
}

/** What a function's input can be declared as, beside a type, group or node name. */
export const INPUT_TYPES: readonly ValueType[] = [
  'number',
  'text',
  'boolean',
  'list',
  'record',
  'point',
  'node',
  'any',
];

function selfOf({ set }: Owner): LoopLevel {
  return { local: { name: 'self', type: 'node', set }, set };
}

function checkInputType(checker: LineChecker, syntax: Name): Typed {
  const { name } = syntax;
  const { names } = checker.environment.symbols;
  if (names.has(name)) {
    checker.refer({ kind: 'nodes', name, span: syntax, binding: 'all' });
    return { type: 'node', set: name };
  }
  const type = INPUT_TYPES.find((each) => each === name);
  if (type) return { type };
  const hint =
    didYouMean(name, [...INPUT_TYPES, ...names.keys()]) || ` Use ${INPUT_TYPES.join(', ')}, or a type of node.`;
  checker.error(syntax, `Unknown type "${name}".${hint}`);
  return { type: 'any' };
}

export function checkSignature(unit: CompilationUnit, text: string): { name: string; inputs: Local[] } | undefined {
  const checker = new LineChecker(unit, '/function', 'signature', undefined);
  const signature = checker.parse(text, parseSignature);
  if (!signature) return undefined;
  const { name } = signature.name;
  const { owner } = unit;
  checker.refer({ kind: 'function', name, span: signature.name, ...(owner && { owners: [owner] }) });
  const inputs: Local[] = owner ? [selfOf(owner).local] : [];
  for (const input of signature.inputs) {
    if (inputs.some((earlier) => earlier.name === input.name.name))
      checker.error(input.name, `There are two inputs named "${input.name.name}".`);
    const local = unit.declare({ name: input.name.name, ...checkInputType(checker, input.type), assignable: true });
    checker.referToLocal(input.name, local);
    inputs.push(local);
  }
  return { name, inputs };
}

function checkFunction(unit: CompilationUnit, block: FunctionBlock): Routine {
  warnOfUnknownFields(block, '', (diagnostic) => unit.report(diagnostic));
  const inputs = checkSignature(unit, block.function)?.inputs ?? [];
  const scope = inputs.reduce<Scope | undefined>((outer, local) => ({ local, outer }), undefined);
  unit.returns = [];
  const body = checkSteps(unit, block.do, '/do', { scope, someLevels: NONE, everyTick: false });
  return { fingerprint: unit.fingerprint, inputs, body, memories: unit.memories };
}

/** Checks a top-level block of a behavior or a type, apart from its trigger. `self` is its outermost loop. */
function checkForSelf(
  unit: CompilationUnit,
  block: Block,
  self: LoopLevel,
  context: StepContext,
): Statement | undefined {
  if (isEvent(block)) {
    warnOfUnknownFields(block, '', (diagnostic) => unit.report(diagnostic));
    if (block.on !== undefined) return checkEvent(unit, block, '', context, undefined, self.local);
    return withLateSelf(checkEvent(unit, block, '', context, { levels: [self], tests: NONE }, self.local));
  }
  if ('each' in block && block.each.trim() === 'self') return checkBlock(unit, block, '', context);
  const loop = checkBlock(unit, block, '', { ...context, scope: { local: self.local, outer: undefined } });
  const query = { levels: [self], tests: NONE };
  return loop && { op: 'event', query, bindsSubject: true, isWrapper: true, body: [loop], otherwise: NONE };
}

function checkEventOrLoop(unit: CompilationUnit, block: Block): Routine {
  const on = isEvent(block) ? block.on : undefined;
  if (on !== undefined && isSwitchedOff(on)) {
    // Without its trigger the event would run on every tick, which nobody means by switching it off.
    forNotesOnly(unit, () => checkEventOrLoop(unit, { ...block, on: uncommented(on) }));
    return { fingerprint: unit.fingerprint, inputs: NONE, body: NONE, memories: 0 };
  }
  const self = unit.owner && selfOf(unit.owner);
  const { trigger, scope } =
    on === undefined ? { trigger: undefined, scope: undefined } : checkTrigger(unit, on, '/on', self);
  const context = { scope, someLevels: NONE, everyTick: on === undefined };
  const statement = self ? checkForSelf(unit, block, self, context) : checkBlock(unit, block, '', context);
  unit.notes?.runsFor
    .get('')
    ?.unshift(...[...(trigger?.bound ?? []), ...(trigger?.levels ?? [])].flatMap((level) => level?.local.name ?? []));
  return {
    fingerprint: unit.fingerprint,
    trigger,
    inputs: NONE,
    body: statement ? [statement] : [],
    memories: unit.memories,
  };
}

/** Checks a top-level event, loop or function. Its diagnostics point from the block. */
export function checkRoutine(
  environment: Environment,
  block: Block,
  notes?: BlockNotes,
  owner?: Owner,
): CheckedRoutine {
  const unit = new CompilationUnit(environment, notes).ownedBy(owner);
  if (block.disabled) unit.muted++;
  return { unit, routine: 'function' in block ? checkFunction(unit, block) : checkEventOrLoop(unit, block) };
}

/** Checks a single action that a host or the console runs. */
export function checkCommand(environment: Environment, text: string): CheckedRoutine {
  const unit = new CompilationUnit(environment);
  const { statement } = checkAction(unit, text, '', { scope: undefined, someLevels: NONE, everyTick: false });
  return {
    unit,
    routine: { fingerprint: unit.fingerprint, inputs: NONE, body: statement ? [statement] : [], memories: 0 },
  };
}
