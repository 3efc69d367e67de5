import {
  action,
  didYouMean,
  Fault,
  input,
  trigger,
  type Fields,
  type GameContext,
  type NodeSet,
  type Point,
} from '../../engine/index.ts';

export const created = trigger({
  id: 'created',
  title: 'On created',
  help: 'At once when the node is created, before its creator goes on. For placed nodes, in the first tick of the scene.',
  sentence: 'When {target} is created',
  inputs: [input.target()],
  immediate: true,
});

export const destroyed = trigger({
  id: 'destroyed',
  title: 'On destroyed',
  help: 'After the node is destroyed. Its last values can still be read.',
  sentence: 'When {target} is destroyed',
  inputs: [input.target()],
  outlivesNodes: true,
});

const type = input.newNode('type');
const place = [input.number('x', { example: '0' }), input.number('y', { example: '0' })] as const;
const at = input.point('at', { default: { x: 0, y: 0 } });
const firstValues = {
  ...input.record('with', { help: 'Variables and properties, which are set before its "On created" events run.' }),
  describesNewNode: true,
};
const chosenType = [
  { ...input.set('group'), creates: true },
  input.text('type', {
    refers: 'types',
    mayBeMissing: true,
    help: "The type's name, often from a variable or a table.",
  }),
] as const;

function createOf(game: GameContext, group: NodeSet, name: string, { x, y }: Point, values: Fields = new Map()) {
  const types = game.typesIn(group.name);
  if (!types.includes(name))
    throw new Fault(`There is no type "${name.slice(0, 60)}" in "${group.name}".${didYouMean(name, types)}`);
  return game.createWith(name, x, y, values);
}

export const lifetimeInstructions = [
  created,
  destroyed,
  action({
    id: 'create',
    title: 'Create a node',
    help: 'Makes a node of a type. For the rest of these steps, its name means the new one.',
    sentence: 'Create {type} at {x}, {y}',
    icon: 'circle-plus',
    inputs: [type, ...place],
    run: (game, name, x, y) => game.create(name, x, y),
  }),
  action({
    id: 'create',
    command: { name: 'spawn', title: 'Create a node' },
    title: 'Create a node at another',
    help: 'Makes a node of a type where another node or a point is. For the rest of these steps, its name means the new one.',
    sentence: 'Create {type}[ at {at}]',
    icon: 'circle-plus',
    inputs: [type, at],
    run: (game, name, { x, y }) => game.create(name, x, y),
  }),
  action({
    id: 'create',
    title: 'Create a node with values',
    help: 'Makes a node of a type, and gives it first values of its own.',
    sentence: 'Create {type} at {x}, {y} with {with}',
    icon: 'circle-plus',
    inputs: [type, ...place, firstValues],
    run: (game, name, x, y, values) => game.createWith(name, x, y, values),
  }),
  action({
    id: 'create',
    title: 'Create a node at another, with values',
    help: 'Makes a node of a type where another node or a point is, and gives it first values of its own.',
    sentence: 'Create {type}[ at {at}] with {with}',
    icon: 'circle-plus',
    inputs: [type, at, firstValues],
    run: (game, name, { x, y }, values) => game.createWith(name, x, y, values),
  }),
  action({
    id: 'createOf',
    title: 'Create a node by the name of its type',
    help: "Makes the type of a group that a text names. For the rest of these steps, the group's name means the new node.",
    sentence: 'Create the {group} of the type {type} at {x}, {y}[ with {with}]',
    icon: 'circle-plus',
    inputs: [...chosenType, ...place, input.optional(firstValues)],
    run: (game, group, name, x, y, values) => createOf(game, group, name, { x, y }, values),
  }),
  action({
    id: 'createOf',
    title: 'Create a node at another, by the name of its type',
    help: 'Makes the type of a group that a text names, where another node or a point is.',
    sentence: 'Create the {group} of the type {type}[ at {at}][ with {with}]',
    icon: 'circle-plus',
    inputs: [...chosenType, at, input.optional(firstValues)],
    run: createOf,
  }),
  action({
    id: 'destroy',
    title: 'Destroy',
    help: 'Removes the node and its children at once.',
    sentence: 'Destroy {target}',
    icon: 'trash-2',
    inputs: [input.target()],
    run: (game, node) => game.destroy(node),
  }),
];
