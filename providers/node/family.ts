import { action, condition, expression, input, property, reparent } from '../../engine/index.ts';

const target = input.target();

export const familyInstructions = [
  property({
    id: 'parent',
    title: 'Parent',
    help: "The node's parent, or nothing.",
    sentence: "{target}'s parent",
    inputs: [target],
    returns: 'node',
    run: (_, node) => node.parent ?? null,
  }),
  expression({
    id: 'child',
    title: 'Child',
    help: "The first of the node's children that has this type, group or name, or nothing.",
    sentence: "{target}'s {child}",
    inputs: [target, input.set('child')],
    returns: 'node',
    run(game, node, set) {
      game.visit(node.children.length);
      return node.children.find((child) => child.is(set.name)) ?? null;
    },
  }),
  property({
    id: 'childCount',
    title: 'Number of children',
    help: 'How many children the node has.',
    sentence: "{target}'s number of children",
    inputs: [target],
    returns: 'number',
    run: (_, node) => node.children.length,
  }),
  condition({
    id: 'isChildOf',
    title: 'Is a child of',
    help: 'Whether the other node is its parent.',
    sentence: '{target} is a child of {parent}',
    icon: 'network',
    inputs: [target, input.node('parent')],
    run: (_, node, parent) => node.parent === parent,
  }),
  action({
    id: 'attachTo',
    title: 'Attach to a parent',
    help: 'Makes the node a child of another. It stays where it is, and from then on moves and turns with its parent.',
    sentence: 'Attach {target} to {parent}',
    icon: 'link',
    inputs: [target, input.node('parent')],
    run(game, node, parent) {
      game.visit(parent.children.length + (node.parent?.children.length ?? 0));
      reparent(node, parent);
    },
  }),
  action({
    id: 'detach',
    title: 'Detach from its parent',
    help: 'The node stays where it is, and no longer has a parent.',
    sentence: 'Detach {target} from its parent',
    icon: 'unlink',
    inputs: [target],
    run: (_, node) => reparent(node, undefined),
  }),
  condition({
    id: 'is',
    title: 'Is of a type or group',
    help: 'Whether a type, group or node name stands for this node.',
    sentence: '{target} is one of {kind}',
    icon: 'shapes',
    inputs: [target, input.set('kind')],
    run: (_, node, set) => node.is(set.name),
  }),
  ...(['type', 'name'] as const).map((id) =>
    property({
      id,
      title: id === 'type' ? 'Type name' : 'Name',
      help: `The node's ${id}, or empty text if it has none.`,
      sentence: `{target}'s ${id}`,
      inputs: [target],
      returns: 'text',
      run: (_, node) => node.kind[id] ?? '',
    }),
  ),
  property({
    id: 'id',
    title: 'Id',
    help: 'A number that no other node of this game has. Later nodes have higher ones.',
    sentence: "{target}'s id",
    inputs: [target],
    returns: 'number',
    run: (_, node) => node.id,
  }),
  expression({
    id: 'nodeWithId',
    title: 'Node with an id',
    help: 'The node that has this id, or nothing.',
    sentence: 'the node with the id {id}',
    inputs: [input.number('id', { example: '1' })],
    returns: 'node',
    run: ({ world }, id) => world.find(id) ?? null,
  }),
];
