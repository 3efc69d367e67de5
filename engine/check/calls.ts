import type { Call } from '../../sheets/lines/syntax.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import { hasTarget, type Instruction } from '../provider/instructions.ts';
import { adviceOnHabit } from './advice.ts';
import { arrange, checkInputs, type Arranged } from './call-inputs.ts';
import { convert, INVALID } from './conversion.ts';
import type { LineChecker } from './line-checker.ts';
import { spanOf } from './notes.ts';
import { findMethod, keyOfFunction, methodsNamed, type Callee } from './methods.ts';
import type { FunctionCall, Local, Term, Typed } from './program.ts';

export type Wanted = 'value' | 'action' | 'trigger';

function isFor(wanted: Wanted, { role }: Instruction): boolean {
  if (wanted === 'trigger') return role === 'trigger';
  return wanted === 'action' ? role === 'action' || role === 'wait' : role === 'condition' || role === 'expression';
}

function misuse(id: string, wanted: Wanted, { role }: Instruction): string {
  if (role === 'property') return `"${id}" is written without brackets.`;
  if (role === 'trigger') return `"${id}" is a trigger, so it can only be what an event starts "on".`;
  if (wanted === 'trigger')
    return `"${id}" is not a trigger. Make it one of the event's ${role === 'condition' ? 'conditions' : 'steps'}.`;
  if (wanted === 'value') return `"${id}" is an action. It gives no value, and cannot be a condition.`;
  return `"${id}" only gives a value, so as an action it would do nothing.`;
}

function whyUnknown(checker: LineChecker, call: Call, wanted: Wanted): string {
  const { vocabulary, functions, methods } = checker.environment;
  const id = call.id.name;
  const targeted = call.target !== undefined;
  const namesakes = vocabulary.named(id);
  if (namesakes.some((each) => isFor(wanted, each))) {
    return targeted
      ? `"${id}" takes no node before it. Write "${id}(…)".`
      : `"${id}" needs a node before it, as in "Player.${id}(…)".`;
  }
  const [method] = methodsNamed(checker.environment, id);
  if (method && wanted === 'trigger') return `"${id}" is a function, not a trigger.`;
  if (method && !targeted)
    return `"${id}" needs a node before it, as in "${checker.unit.owner ? 'self' : 'Player'}.${id}(…)".`;
  if (namesakes[0]) return misuse(id, wanted, namesakes[0]);
  if (functions.has(id)) {
    return wanted === 'trigger'
      ? `"${id}" is a function, not a trigger.`
      : `The first input of "${id}" is no node. Write "${id}(…)".`;
  }
  const known = vocabulary.instructions
    .filter((each) => isFor(wanted, each) && hasTarget(each) === targeted)
    .map((each) => each.id);
  const hint = didYouMean(
    id,
    wanted === 'trigger' ? known : [...functions.keys(), ...(methods?.keys() ?? []), ...known],
  );
  return `Unknown ${wanted === 'value' ? 'function' : wanted} "${id}".${hint || ' It may belong to a provider that is not loaded.'}`;
}

function reportUnknown(checker: LineChecker, call: Call, wanted: Wanted): void {
  const id = call.id.name;
  const isKnown = checker.environment.vocabulary.named(id).length > 0 || checker.environment.functions.has(id);
  const forValue = isKnown || call.target || call.inputs.length > 0 ? undefined : adviceOnHabit(id);
  const advice = isKnown ? undefined : (forValue ?? adviceOnHabit(id, true));
  if (advice) checker.error(forValue ? call : call.id, `There is no "${id}".${advice.hint}`, undefined, advice.fix);
  else checker.error(call.id, whyUnknown(checker, call, wanted));
}

/** Checks the arguments of a faulty call in silence, so that the editor can still colour and rename the names in them. */
function salvage(checker: LineChecker, call: Call): void {
  checker.unit.muted++;
  if (call.target) checker.checkTerm(call.target);
  for (const { value } of call.inputs) checker.checkTerm(value);
  checker.unit.muted--;
}

/** Finds the first instruction that fits a call, or reports why none does. */
export function findInstruction(
  checker: LineChecker,
  call: Call,
  wanted: Wanted,
): { instruction?: Instruction; arranged?: Arranged } {
  let problem: Arranged['problem'];
  for (const instruction of checker.environment.vocabulary.named(call.id.name)) {
    if (!isFor(wanted, instruction) || hasTarget(instruction) !== (call.target !== undefined)) continue;
    const arranged = arrange(call, instruction.inputs);
    if (!arranged.problem) return { instruction, arranged };
    problem ??= arranged.problem;
  }
  if (problem) checker.error(problem.at, problem.message);
  else reportUnknown(checker, call, wanted);
  salvage(checker, call);
  return {};
}

/** A sheet's function hides a provider's. One whose first input is a node can also be called after a dot. */
export function findFunction(checker: LineChecker, call: Call): Callee | undefined {
  const method = findMethod(checker, call);
  if (method) return method;
  const summary = checker.environment.functions.get(call.id.name);
  return !summary || (call.target && summary.inputs[0]?.type !== 'node') ? undefined : { summary };
}

export function checkFunctionCall(checker: LineChecker, call: Call, callee: Callee): FunctionCall | undefined {
  const { summary, methods, overrides } = callee;
  const owners = methods && { owners: methods.map(({ owner }) => owner) };
  checker.unit.calledFunctions.push(...(methods ?? [summary]).map(keyOfFunction));
  checker.random ||= summary.random;
  checker.refer({ kind: 'function', name: summary.name, span: call.id, ...owners });
  checker.notes?.uses.push({ span: spanOf(call.id), function: summary });
  const { given, problem } = arrange(call, summary.inputs);
  if (problem) {
    checker.error(problem.at, problem.message);
    salvage(checker, call);
    return undefined;
  }
  const terms = summary.inputs.map(() => INVALID);
  for (const { place, value, name } of given) {
    const input = summary.inputs[place];
    if (name) checker.refer({ kind: 'functionInput', name: name.name, of: summary.name, span: name, ...owners });
    // Whether the node has the function was seen to when the function was found.
    const wanted: Typed | undefined = methods && place === 0 ? { type: 'node' } : input;
    if (input && wanted) terms[place] = convert(checker, checker.checkTerm(value), wanted, value, `"${input.name}"`);
  }
  return { name: keyOfFunction(summary), inputs: terms, ...(overrides && { overrides }) };
}

/** Gives a name that a condition picks a loop of its own, after those of the names that the pick depends on. */
function bindPicked(checker: LineChecker, call: Call, instead: string, local: Local | undefined): boolean {
  if (checker.wholeTest !== call) {
    checker.error(call.id, `"${call.id.name}" can only be a condition of its own. For a value, write "${instead}(…)".`);
  } else if (local && checker.findLocal(local.name)) {
    const message = `"${local.name}" is one node already here, so there is nothing to pick from. Put this before the other conditions on it, and narrow it with "where". To pick another, write "${local.name} as Other".`;
    checker.error(call, message);
  } else if (local?.set !== undefined) {
    checker.binder.levels.push({ local, set: local.set, isPicked: true });
    return true;
  }
  return false;
}

export function checkCallForValue(checker: LineChecker, call: Call): Term {
  const callee = findFunction(checker, call);
  if (callee) {
    const { summary } = callee;
    const { name, returns } = summary;
    const checked = checkFunctionCall(checker, call, callee);
    if (!returns) return checker.error(call.id, `"${name}" gives no value. End it with "return …".`);
    if (summary.changes || summary.waits) {
      return checker.error(
        call.id,
        `"${name}" ${summary.waits ? 'waits' : 'changes the game'}, so it cannot be used in a condition or an expression.`,
      );
    }
    return checked ? { op: 'function', ...returns, ...checked } : INVALID;
  }

  const { instruction, arranged } = findInstruction(checker, call, 'value');
  if (!arranged || (instruction?.role !== 'condition' && instruction?.role !== 'expression')) return INVALID;
  const { inputs, named } = checkInputs(checker, call, instruction, arranged);
  checker.noteReading(instruction);
  if (instruction.picks && !bindPicked(checker, call, instruction.picks.id, named)) return INVALID;
  return {
    op: 'call',
    type: instruction.returns,
    set: instruction.returns === 'node' ? named?.set : undefined,
    instruction,
    inputs,
  };
}
