import { isFor } from '../../../../sheets/blocks.ts';
import { parseExpression } from '../../../../sheets/lines/parse.ts';
import { printName, printText } from '../../../../sheets/lines/print.ts';
import type { Block } from '../../../../sheets/project.ts';
import { FIXED_WORDS } from '../sentences/head-sentence.ts';
import { ICONS } from '../sentences/sentence-of.ts';
import { LOGIC_GROUP } from './language-recipes.ts';
import type { Composed, Draft, Recipe, Slot } from './recipe.ts';

/** The name or the text that some source spells, if it is no more than that. */
export function spelledBy(source: string, kind: 'name' | 'text'): string | undefined {
  const parsed = parseExpression(source);
  if (!parsed.ok || parsed.syntax.kind !== kind) return undefined;
  return parsed.syntax.kind === 'name' ? parsed.syntax.name : parsed.syntax.value;
}

/** The slots of a block are named after its fields. */
function blockRecipe(
  description: Omit<Recipe, 'compose' | 'group'>,
  build: (values: readonly string[]) => Block,
): Recipe {
  const compose = (values: readonly string[]): Composed => ({
    step: build(values),
    places: description.slots.map(({ name }, place) => {
      const text = values[place];
      return text ? { field: `/${name}`, span: { start: 0, end: text.length } } : undefined;
    }),
  });
  return { ...description, group: LOGIC_GROUP, compose };
}

const EVERY_TICK = blockRecipe(
  {
    id: 'event',
    product: 'event',
    title: 'Every tick',
    help: 'An event with no condition. At the top of a sheet it runs 60 times a second; within another, whenever that runs.',
    sentence: 'Always',
    icon: 'refresh-cw',
    slots: [],
  },
  () => ({}),
);

export const ONCE = blockRecipe(
  {
    id: 'once',
    product: 'once',
    title: 'Only once',
    help: 'Runs the actions when the conditions become true, and not again until they have been false.',
    sentence: FIXED_WORDS.once,
    icon: 'repeat-1',
    slots: [],
  },
  () => ({ once: true }),
);

const EACH = blockRecipe(
  {
    id: 'each',
    product: 'loop',
    title: 'For each node',
    help: 'A loop that runs its steps for every instance of a type or group, in an order if you give one.',
    sentence: 'For each {node}',
    icon: ICONS.loop,
    slots: [
      { name: 'each', title: 'For each', type: 'node', form: 'set' },
      { name: 'orderBy', title: 'In order of', type: 'any', form: 'value', optional: true },
      { name: 'descending', title: 'Highest first', type: 'boolean', form: 'flag', optional: true },
      { name: 'limit', title: 'At most', type: 'number', form: 'value', optional: true },
    ],
  },
  ([each = '', orderBy, descending, limit]) => ({
    each,
    ...(orderBy && { orderBy }),
    ...(descending && { descending: true }),
    ...(limit && { limit }),
  }),
);

const COUNTER: Slot = {
  name: 'as',
  title: 'Counter',
  help: 'A name for the count, from 0.',
  type: 'text',
  form: 'name',
  optional: true,
};

const FOR = blockRecipe(
  {
    id: 'for',
    product: 'loop',
    title: 'For each item of a list',
    help: "A loop that runs its steps for every item of a list, row of a table, or name of a record's field.",
    sentence: 'For each {item} in {list}',
    icon: ICONS.loop,
    slots: [
      {
        name: 'for',
        title: 'For each',
        help: 'A name for the item at hand.',
        type: 'text',
        form: 'name',
        example: 'item',
      },
      { name: 'in', title: 'In', help: 'A list or a record.', type: 'any', form: 'value' },
      COUNTER,
    ],
  },
  ([item = '', list = '', counter]) => ({
    for: spelledBy(item, 'name') ?? '',
    in: list,
    ...(counter && { as: spelledBy(counter, 'name') }),
  }),
);

const REPEAT = blockRecipe(
  {
    id: 'repeat',
    product: 'loop',
    title: 'Repeat',
    help: 'A loop that runs its steps a number of times, all within one tick.',
    sentence: 'Repeat {number} times',
    icon: ICONS.loop,
    slots: [{ name: 'repeat', title: 'Times', type: 'number', form: 'value', example: '3' }, COUNTER],
  },
  ([repeat = '', counter]) => ({ repeat, ...(counter && { as: spelledBy(counter, 'name') }) }),
);

const WHILE = blockRecipe(
  {
    id: 'while',
    product: 'loop',
    title: 'While',
    help: 'A loop that runs its steps again and again, for as long as a condition holds.',
    sentence: 'While {condition}',
    icon: ICONS.loop,
    slots: [{ name: 'while', type: 'boolean', form: 'value', help: 'Such as count(Enemy) < 5' }],
  },
  ([test = '']) => ({ while: test }),
);

export const INCLUDE = blockRecipe(
  {
    id: 'include',
    product: 'include',
    title: 'Include another sheet',
    help: 'Runs the events of another sheet here, and lets this one call its functions.',
    sentence: `${FIXED_WORDS.include} {name}`,
    icon: 'file-input',
    slots: [{ name: 'include', title: 'Sheet', type: 'text', form: 'value', refers: 'sheets' }],
  },
  ([sheet = '']) => ({ include: spelledBy(sheet, 'text') ?? '' }),
);

export const BLOCK_RECIPES: readonly Recipe[] = [EVERY_TICK, ONCE, EACH, FOR, REPEAT, WHILE, INCLUDE];

/** The form of a loop or an include. */
export function draftOfBlock(block: Block): Draft | undefined {
  if ('each' in block) {
    const { each, orderBy = '', descending, limit = '' } = block;
    return { recipe: EACH, values: [each, orderBy, descending ? 'true' : '', String(limit)] };
  }
  if ('repeat' in block) return { recipe: REPEAT, values: [String(block.repeat), block.as ? printName(block.as) : ''] };
  if ('while' in block) return { recipe: WHILE, values: [block.while] };
  if (isFor(block))
    return { recipe: FOR, values: [printName(block.for), block.in, block.as ? printName(block.as) : ''] };
  return 'include' in block ? { recipe: INCLUDE, values: [printText(block.include)] } : undefined;
}
