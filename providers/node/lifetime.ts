import { action, input, trigger } from '../../engine/index.ts';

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

export const lifetimeInstructions = [
  created,
  destroyed,
  action({
    id: 'create',
    title: 'Create a node',
    help: 'Makes a node of a type. For the rest of these steps, its name means the new one.',
    sentence: 'Create {type} at {x}, {y}',
    icon: 'circle-plus',
    inputs: [type, input.number('x', { example: '0' }), input.number('y', { example: '0' })],
    run: (game, name, x, y) => game.create(name, x, y),
  }),
  action({
    id: 'create',
    command: { name: 'spawn', title: 'Create a node' },
    title: 'Create a node at another',
    help: 'Makes a node of a type where another node or a point is. For the rest of these steps, its name means the new one.',
    sentence: 'Create {type}[ at {at}]',
    icon: 'circle-plus',
    inputs: [type, input.point('at', { default: { x: 0, y: 0 } })],
    run: (game, name, { x, y }) => game.create(name, x, y),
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
