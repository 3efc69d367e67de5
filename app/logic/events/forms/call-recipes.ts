import type { Instruction } from '../../../../engine/index.ts';
import type { FunctionSummary, Vocabulary } from '../../../../engine/internal.ts';
import { printName } from '../../../../sheets/lines/print.ts';
import { PRECEDENCE } from '../../../../sheets/lines/syntax.ts';
import { ICONS } from '../sentences/sentence-of.ts';
import { composeLine, type LinePiece, type StepKind, type Recipe, type Slot } from './recipe.ts';

const FUNCTIONS_GROUP = 'Functions';

/** After an input that is left out, the rest go by name. */
export function callPieces(id: string, slots: readonly Slot[], values: readonly string[]): LinePiece[] {
  const hasTarget = slots[0]?.form === 'target';
  const inputs: LinePiece[][] = [];
  let isNaming = false;
  for (const [place, { name, describesNewNode }] of slots.entries()) {
    if (hasTarget && place === 0) continue;
    // By place, it would be taken for the y of another form of the same call.
    if (describesNewNode) isNaming = true;
    if (!values[place]) isNaming = true;
    else inputs.push([inputs.length > 0 ? ', ' : '', isNaming ? `${printName(name)}: ` : '', { place }]);
  }
  const target = hasTarget ? [{ place: 0, loosest: PRECEDENCE.postfix }, '.'] : [];
  return [...target, `${printName(id)}(`, ...inputs.flat(), ')'];
}

/** What an instruction makes when it is a whole line. Most expressions make nothing. */
export function productOf(instruction: Instruction): StepKind | undefined {
  switch (instruction.role) {
    case 'trigger':
      return 'trigger';
    case 'action':
    case 'wait':
      return 'action';
    default:
      return instruction.returns === 'boolean' ? 'condition' : undefined;
  }
}

export function instructionRecipe(instruction: Instruction, vocabulary: Vocabulary): Recipe | undefined {
  const product = productOf(instruction);
  if (!product) return undefined;
  const { id, title, help, sentence, inputs: slots, role } = instruction;
  const provider = vocabulary.providerOf(instruction);
  const target = slots.length > 0 ? [{ place: 0, loosest: PRECEDENCE.postfix }, '.'] : [];
  return {
    id: `${provider?.id}.${id}(${slots.map((slot) => slot.name).join()})`,
    product,
    title,
    help,
    sentence,
    icon: product === 'trigger' ? ICONS.trigger : (instruction.icon ?? provider?.icon ?? ICONS.unknown),
    group: provider?.title ?? '',
    slots,
    compose: (values) => composeLine(role === 'property' ? [...target, id] : callPieces(id, slots, values), values),
  };
}

export function isTest({ returns, changes, waits }: FunctionSummary): boolean {
  return returns?.type === 'boolean' && !changes && !waits;
}

export function functionRecipe({ name, inputs }: FunctionSummary, product: 'action' | 'condition'): Recipe {
  const slots = inputs.map(({ name: input, type, set }): Slot => ({
    name: input,
    title: input,
    type,
    set,
    form: 'value',
  }));
  return {
    id: `function ${name}`,
    product,
    title: name,
    help: product === 'action' ? 'Runs the steps of this function.' : 'Holds when this function returns true.',
    sentence: `${name}(${slots.map((slot) => `{${slot.name}}`).join(', ')})`,
    icon: ICONS.function,
    group: FUNCTIONS_GROUP,
    slots,
    compose: (values) => composeLine(callPieces(name, slots, values), values),
  };
}
