/** Finds the provider's line that a rule calls by name, so that the rule can read as that line does in a sheet. */
import type { Instruction } from '../../../../engine/index.ts';
import { hasTarget, methodsNamed, spellingOf, type Environment } from '../../../../engine/internal.ts';

function takes({ inputs: [, ...inputs] }: Instruction, count: number): boolean {
  const needed = inputs.filter((input) => !input.optional && !input.rest && input.default === undefined);
  return needed.length <= count && (count <= inputs.length || inputs.at(-1)?.rest === true);
}

/** Nothing if the name means a function or a variable of the project's own. Without `count`, it is a property. */
export function instructionCalled(
  environment: Environment,
  written: string,
  roles: readonly Instruction['role'][],
  count?: number,
): Instruction | undefined {
  const id = spellingOf(environment, written);
  const isOwn =
    count === undefined
      ? environment.symbols.fieldOf(undefined, id).fields.length > 0
      : environment.functions.get(id)?.inputs[0]?.type === 'node' || methodsNamed(environment, id).length > 0;
  if (isOwn) return undefined;
  return environment.vocabulary
    .named(id)
    .find((each) => roles.includes(each.role) && hasTarget(each) && takes(each, count ?? 0));
}
