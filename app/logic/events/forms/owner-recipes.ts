/** What the project's behaviors and types add to the picker: their functions, and the signals that they raise. */
import { methodsOf, ownerOf, type Method, type Owner } from '../../../../engine/internal.ts';
import { linesOf } from '../../../../sheets/blocks.ts';
import { eventsOf, ownersOf } from '../../../../sheets/holders.ts';
import { parseLine } from '../../../../sheets/lines/parse.ts';
import { printText } from '../../../../sheets/lines/print.ts';
import { PRECEDENCE } from '../../../../sheets/lines/syntax.ts';
import type { Block } from '../../../../sheets/project.ts';
import { titleFrom } from '../../../../sheets/title.ts';
import { ICONS } from '../sentences/sentence-of.ts';
import { callPieces, isTest } from './call-recipes.ts';
import type { NamesInScope } from './choices.ts';
import { COMPARE } from './language-recipes.ts';
import { composeLine, type Recipe, type Slot } from './recipe.ts';

function selfSlot({ set }: Owner): Slot {
  return { name: 'self', title: 'Node', type: 'node', form: 'target', set };
}

function groupOf({ section, name }: Owner): string {
  return `${name} ${section === 'types' ? 'type' : 'behavior'}`;
}

export function methodRecipe({ name, owner, inputs, help }: Method, product: 'action' | 'condition'): Recipe {
  const given = inputs.slice(1).map(({ name: input, type, set }): Slot => ({ name: input, type, set, form: 'value' }));
  const slots = [selfSlot(owner), ...given];
  const listed = given.length > 0 ? `(${given.map((slot) => `{${slot.name}}`).join(', ')})` : '';
  return {
    id: `function ${name} of ${owner.set}`,
    product,
    title: titleFrom(name),
    help: help ?? `A function of the ${groupOf(owner)}.`,
    sentence: `{self} ${name}${listed}`,
    icon: ICONS.function,
    group: groupOf(owner),
    slots,
    compose: (values) => composeLine(callPieces(name, slots, values), values),
  };
}

/** A function that gives a value is no line by itself, so the picker offers to compare that value. */
function comparisonRecipe(method: Method): Recipe {
  const call = methodRecipe(method, 'condition');
  const { length } = call.slots;
  const operator = COMPARE.slots
    .filter(({ form }) => form === 'operator')
    .map((slot) => ({ ...slot, title: 'Is', name: 'is' }));
  const value: Slot = { name: 'otherValue', title: 'Value', type: method.returns?.type ?? 'any', form: 'value' };
  return {
    ...call,
    id: `compare ${call.id}`,
    title: `Compare ${call.title.toLowerCase()}`,
    sentence: `${call.sentence} {is} {otherValue}`,
    slots: [...call.slots, ...operator, value],
    compose: (values) =>
      composeLine(
        [
          ...callPieces(method.name, call.slots, values),
          ' ',
          { place: length },
          ' ',
          { place: length + 1, loosest: PRECEDENCE.sum },
        ],
        values,
      ),
  };
}

function recipeOf(method: Method): Recipe {
  if (isTest(method)) return methodRecipe(method, 'condition');
  return method.returns && !method.changes && !method.waits ? comparisonRecipe(method) : methodRecipe(method, 'action');
}

/** The names of the signals that some events raise with `self.emit`. */
function signalsOf(events: readonly Block[]): Set<string> {
  const lines = events.flatMap((block) => [...linesOf(block)]).filter(({ text }) => text.includes('emit'));
  const names = lines.flatMap(({ text }) => {
    const parsed = parseLine(text);
    if (!parsed.ok || parsed.syntax.kind !== 'call') return [];
    const { id, target, inputs } = parsed.syntax;
    const signal = (inputs.find(({ name }) => name?.name === 'name') ?? inputs[0])?.value;
    const isOwn = id.name === 'emit' && target?.kind === 'name' && target.name === 'self';
    return isOwn && signal?.kind === 'text' ? [signal.value] : [];
  });
  return new Set(names);
}

function signalRecipe(owner: Owner, signal: string): Recipe {
  return {
    id: `signal ${signal} of ${owner.set}`,
    product: 'trigger',
    title: `On ${signal}`,
    help: `When the ${groupOf(owner)} raises this signal for the node.`,
    sentence: `When {self} signals ${signal.replaceAll(/[{}[\]]/g, '')}`,
    icon: ICONS.trigger,
    group: groupOf(owner),
    slots: [selfSlot(owner)],
    compose: (values) => composeLine([{ place: 0 }, `.signal(${printText(signal)})`], values),
  };
}

export function ownerRecipes({ checked, environment }: NamesInScope): Recipe[] {
  const triggers = ownersOf(checked.project).flatMap((holder) => {
    const owner = ownerOf(checked.project, checked.vocabulary, holder);
    return owner
      ? Array.from(signalsOf(eventsOf(checked.project, holder)), (signal) => signalRecipe(owner, signal))
      : [];
  });
  return [...triggers, ...methodsOf(environment).map(recipeOf)];
}
