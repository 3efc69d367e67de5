import {
  asFields,
  asNumber,
  asText,
  checkIndex,
  checkSize,
  condition,
  didYouMean,
  equals,
  expression,
  Fault,
  GameNode,
  input,
  order,
  typeOf,
  weightOf,
  type GameContext,
  type List,
  type Value,
} from '../../engine/index.ts';

const list = input.list('list');
const record = input.record('record');
const whole = input.any('whole', { title: 'List or text', isListLike: true });
const item = input.any('item');
const common = { reads: 'inputs' } as const;

/** Returns a list's items or a text's characters, and counts them toward the limit on work. */
function itemsOf(game: GameContext, value: Value): List {
  if (typeof value !== 'string' && !Array.isArray(value)) throw new Fault('Expected a list or text.');
  game.visit(typeof value === 'string' ? value.length : weightOf(value));
  return typeof value === 'string' ? Array.from(value) : value;
}

/** Converts items back to the type of the original value, which is text or a list. */
function like(original: Value, items: List): Value {
  return typeof original === 'string' ? items.map(asText).join('') : items;
}

function indexOf(game: GameContext, value: Value, sought: Value): number {
  if (typeof value !== 'string') return itemsOf(game, value).findIndex((each) => equals(each, sought));
  game.visit(value.length);
  const offset = value.indexOf(asText(sought));
  return offset < 0 ? -1 : Array.from(value.slice(0, offset)).length;
}

function fieldOf(owner: Value, name: string): Value {
  if (owner instanceof GameNode) return owner.get(name);
  const fields = asFields(owner);
  const field = fields.get(name);
  if (field === undefined) throw new Fault(`An item has no field "${name}".${didYouMean(name, fields.keys())}`);
  return field;
}

function sortedBy(game: GameContext, items: List, name: string): List {
  const isGone = (each: Value): boolean => typeOf(each) === 'none';
  const keyed = itemsOf(game, items).flatMap((each) => (isGone(each) ? [] : [{ each, key: fieldOf(each, name) }]));
  const sorted = keyed.toSorted((first, second) => order(first.key, second.key));
  return [...sorted.map(({ each }) => each), ...items.filter(isGone)];
}

export const questionInstructions = [
  expression({
    ...common,
    id: 'length',
    title: 'Length',
    help: 'How many items a list has, characters a text, or fields a record.',
    sentence: 'the length of {whole}',
    inputs: [whole],
    returns: 'number',
    run: (game, value) =>
      value instanceof Map ? value.size : (Array.isArray(value) ? value : itemsOf(game, value)).length,
  }),
  condition({
    ...common,
    id: 'contains',
    title: 'List or text contains',
    help: 'Whether a list has an item, or a text has a part.',
    sentence: '{whole} contains {item}',
    inputs: [whole, item],
    run: (game, value, sought) => indexOf(game, value, sought) >= 0,
  }),
  expression({
    ...common,
    id: 'indexOf',
    title: 'Place of an item',
    help: 'Where an item first stands in a list, or a part in a text, counting from 0; else -1.',
    sentence: 'the place of {item} in {whole}',
    inputs: [whole, item],
    returns: 'number',
    run: indexOf,
  }),
  expression({
    ...common,
    id: 'slice',
    title: 'Part of a list or text',
    help: 'From one place up to, but not including, another. Negative places count from the end.',
    sentence: '{whole} from {from}[ up to {to}]',
    inputs: [whole, input.number('from'), input.optional(input.number('to'))],
    returns: 'any',
    run: (game, value, from, to) => like(value, itemsOf(game, value).slice(from, to)),
  }),
  expression({
    ...common,
    id: 'last',
    title: 'Last item',
    help: 'The last item of a list. The first is list[0].',
    sentence: 'the last of {list}',
    inputs: [list],
    returns: 'any',
    run: (_, items) => items[checkIndex(Math.max(0, items.length - 1), items.length)] ?? null,
  }),
  expression({
    ...common,
    id: 'range',
    title: 'List of numbers',
    help: 'The numbers from one up to, but not including, another.',
    sentence: 'the numbers from {from} up to {to}[ by {step}]',
    inputs: [input.number('from'), input.number('to'), input.number('step', { default: 1 })],
    returns: 'list',
    run(game, from, to, step) {
      if (step === 0) throw new Fault('The step cannot be 0.');
      const length = Math.max(0, Math.ceil((to - from) / step));
      checkSize(length);
      game.visit(length);
      return Array.from({ length }, (_, place) => from + place * step);
    },
  }),
  expression({
    ...common,
    id: 'filled',
    title: 'List of one value',
    help: 'A list with the same item so many times.',
    sentence: 'a list of {length} times {item}',
    inputs: [input.number('length', { min: 0 }), item],
    returns: 'list',
    run(game, length, value) {
      checkSize(Math.floor(length) * weightOf(value));
      game.visit(length);
      return Array.from({ length }, () => value);
    },
  }),
  expression({
    ...common,
    id: 'sorted',
    title: 'Sorted',
    help: 'A list of numbers, or of texts, from lowest to highest.',
    sentence: '{list} sorted',
    inputs: [list],
    returns: 'list',
    run: (game, items) => itemsOf(game, items).toSorted(order),
  }),
  expression({
    id: 'sortedBy',
    title: 'Sorted by a field',
    help: 'A list of records or nodes, from the lowest value of a field to the highest. Equals keep their order, and none comes last.',
    sentence: '{list} sorted by {field}',
    inputs: [list, input.text('field', { namesField: true })],
    returns: 'list',
    run: sortedBy,
  }),
  expression({
    ...common,
    id: 'reversed',
    title: 'Reversed',
    help: 'A list or text, back to front.',
    sentence: '{whole} reversed',
    inputs: [whole],
    returns: 'any',
    run: (game, value) => like(value, itemsOf(game, value).toReversed()),
  }),
  expression({
    ...common,
    id: 'total',
    title: 'Total of a list',
    help: 'The numbers of a list, added up.',
    sentence: 'the total of {list}',
    inputs: [list],
    returns: 'number',
    run: (game, items) =>
      itemsOf(game, items)
        .map(asNumber)
        .reduce((sum, each) => sum + each, 0),
  }),
  expression({
    id: 'shuffled',
    title: 'Shuffled',
    help: 'A list in a random order.',
    sentence: '{list} shuffled',
    icon: 'shuffle',
    inputs: [list],
    returns: 'list',
    random: true,
    run(game, items) {
      const shuffled = itemsOf(game, items).slice();
      for (let place = shuffled.length - 1; place > 0; place--) {
        const other = game.random.below(place + 1);
        [shuffled[place], shuffled[other]] = [shuffled[other] ?? null, shuffled[place] ?? null];
      }
      return shuffled;
    },
  }),
  expression({
    id: 'pick',
    title: 'Random item',
    help: 'One item of a list, each as likely as the others.',
    sentence: 'a random item of {list}',
    icon: 'dices',
    inputs: [list],
    returns: 'any',
    random: true,
    run(game, items) {
      if (items.length === 0) throw new Fault('The list is empty, so there is nothing to pick.');
      return items[game.random.below(items.length)] ?? null;
    },
  }),
  condition({
    ...common,
    id: 'hasField',
    title: 'Record has a field',
    help: 'Whether a record has a field of this name.',
    sentence: '{record} has the field {name}',
    inputs: [record, input.text('name')],
    run: (_, fields, name) => fields.has(name),
  }),
  expression({
    ...common,
    id: 'get',
    title: 'Field, or a fallback',
    help: "A record's field, or the fallback if it has none of this name.",
    sentence: 'the field {name} of {record}, or else {fallback}',
    inputs: [record, input.text('name'), input.any('fallback')],
    returns: 'any',
    run: (_, fields, name, fallback) => (fields.has(name) ? (fields.get(name) ?? null) : fallback),
  }),
  ...(['keys', 'values'] as const).map((id) =>
    expression({
      ...common,
      id,
      title: id === 'keys' ? 'Names of the fields' : 'Values of the fields',
      help: `The ${id === 'keys' ? 'names' : 'values'} of a record's fields, in the order in which they were added.`,
      sentence: `the ${id} of {record}`,
      inputs: [record],
      returns: 'list',
      run(game, fields) {
        game.visit(fields.size);
        return [...fields[id]()];
      },
    }),
  ),
];
