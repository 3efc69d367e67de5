import type { Input, Instruction } from '../../../../engine/index.ts';
import {
  hasTarget,
  methodsNamed,
  type Environment,
  type FunctionSummary,
  type Typed,
} from '../../../../engine/internal.ts';
import { printName, printValue } from '../../../../sheets/lines/print.ts';
import type { OpenCall } from './caret.ts';

export type Parameter = Partial<Input> & Typed & { readonly name: string };

/** An instruction or a sheet's function, as it is written: its inputs are those between the brackets. */
export interface Callable {
  readonly id: string;
  readonly title: string;
  readonly help: string;
  readonly inputs: readonly Parameter[];
  readonly returns: Typed | undefined;
}

export function fromInstruction(instruction: Instruction): Callable {
  const { id, title, help, inputs } = instruction;
  const returns = 'returns' in instruction ? { type: instruction.returns } : undefined;
  return { id, title, help, inputs: inputs.slice(hasTarget(instruction) ? 1 : 0), returns };
}

export function fromFunction(
  { name, owner, help = '', inputs, returns }: FunctionSummary,
  targeted: boolean,
): Callable {
  const title = `Function of ${owner?.name ?? 'this sheet'}`;
  return { id: name, title, help, inputs: inputs.slice(targeted || owner ? 1 : 0), returns };
}

/** All that a call may mean, those with room for the input at the caret first. */
export function callablesOf({ id, target, place }: OpenCall, environment: Environment): Callable[] {
  const { functions, vocabulary } = environment;
  const targeted = target !== undefined;
  const own = functions.get(id);
  const methods = targeted ? methodsNamed(environment, id).map((method) => fromFunction(method, true)) : [];
  if (own && (!targeted || own.inputs[0]?.type === 'node')) return [...methods, fromFunction(own, targeted)];
  const isFull = ({ inputs }: Callable) => Number(inputs.length <= place);
  const provided = vocabulary
    .named(id)
    .filter((instruction) => instruction.role !== 'property' && hasTarget(instruction) === targeted)
    .map(fromInstruction)
    .toSorted((first, second) => isFull(first) - isFull(second));
  return [...methods, ...provided];
}

/** The index of the input that the caret is in. */
export function placeIn({ inputs }: Callable, { place, inputName }: OpenCall): number {
  if (inputName !== undefined) return inputs.findIndex((input) => input.name === inputName);
  return inputs.at(-1)?.rest ? Math.min(place, inputs.length - 1) : place;
}

export function describeType({ type, set }: Typed): string {
  return set ?? (type === 'boolean' ? 'true/false' : type);
}

export function describeSlot(slot: Parameter): string {
  const type = slot.form === 'newNode' || slot.form === 'set' ? 'name' : describeType(slot);
  const fallback = slot.default === undefined ? '' : ` = ${printValue(slot.default)}`;
  return `${printName(slot.name)}${slot.rest ? '…' : ''}${slot.optional ? '?' : ''}: ${type}${fallback}`;
}

export function usageOf({ id, inputs, returns }: Callable): string {
  return `${printName(id)}(${inputs.map(describeSlot).join(', ')})${returns ? ` → ${describeType(returns)}` : ''}`;
}
