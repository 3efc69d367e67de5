import { isEvent } from '../../sheets/blocks.ts';
import { parseSignature } from '../../sheets/lines/parse.ts';
import { isSwitchedOff, type Name } from '../../sheets/lines/syntax.ts';
import type { Block, FunctionBlock } from '../../sheets/project.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import type { ValueType } from '../values/value.ts';
import { checkAction } from './actions.ts';
import { checkBlock, checkSteps, forNotesOnly, uncommented, warnOfUnknownFields } from './blocks.ts';
import { NONE } from './lists.ts';
import type { BlockNotes } from './notes.ts';
import type { Local, Routine, Scope, Typed } from './program.ts';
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
  checker.refer({ kind: 'function', name, span: signature.name });
  const inputs: Local[] = [];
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

function checkEventOrLoop(unit: CompilationUnit, block: Block): Routine {
  const on = isEvent(block) ? block.on : undefined;
  if (on !== undefined && isSwitchedOff(on)) {
    // Without its trigger the event would run on every tick, which nobody means by switching it off.
    forNotesOnly(unit, () => checkEventOrLoop(unit, { ...block, on: uncommented(on) }));
    return { fingerprint: unit.fingerprint, inputs: NONE, body: NONE, memories: 0 };
  }
  const { trigger, scope } =
    on === undefined ? { trigger: undefined, scope: undefined } : checkTrigger(unit, on, '/on');
  const statement = checkBlock(unit, block, '', { scope, someLevels: NONE, everyTick: on === undefined });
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
export function checkRoutine(environment: Environment, block: Block, notes?: BlockNotes): CheckedRoutine {
  const unit = new CompilationUnit(environment, notes);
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
