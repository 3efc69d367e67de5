import type { CheckedProject, Instruction } from '../engine/index.ts';
import type { CheckedInput } from '../engine/internal.ts';
import { isArray, isObject, namesOf } from '../sheets/dictionary.ts';

/** A trigger, condition, action or expression, as one line uses it. */
export interface Call {
  readonly instruction: Instruction;
  readonly inputs: readonly CheckedInput[];
}

function isCall(part: object): part is Call {
  return 'instruction' in part && isObject(part.instruction) && 'inputs' in part && isArray(part.inputs);
}

/** Every call that the game's sheets, rule lists and graphs can make, in their order. */
export function callsOf(
  checked: CheckedProject,
  logics = namesOf(checked.project.scenes).map((scene) => checked.logicOf(scene)),
): Call[] {
  const { rules, graphs } = checked.project;
  const calls: Call[] = [];
  const seen = new Set<object>();
  function visit(part: unknown): void {
    if (typeof part !== 'object' || part === null || seen.has(part)) return;
    seen.add(part);
    if (isCall(part)) calls.push(part);
    for (const inner of part instanceof Map ? part.values() : Object.values(part)) visit(inner);
  }
  for (const { program, ruleList, graph } of logics) {
    visit([program, namesOf(rules).map(ruleList), namesOf(graphs).map(graph)]);
  }
  return calls;
}
