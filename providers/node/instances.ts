/** Expressions about all live instances of a name. Using a name here does not make the event loop over it. */
import {
  condition,
  expression,
  input,
  type GameNode,
  type NodeSet,
  type PerNode,
  type Point,
} from '../../engine/index.ts';

const nodes = input.set('nodes');
const where = input.booleanPerNode('where', { title: 'Where', help: 'A condition on each instance.' });
const amount = input.numberPerNode('amount', { help: 'Worked out for each instance.' });

function matching(set: NodeSet, holds: PerNode<boolean> | undefined): readonly GameNode[] {
  return holds ? set.nodes().filter((node) => holds(node)) : set.nodes();
}

/** Returns the node with the lowest measure. The oldest node wins a tie. */
function least(candidates: readonly GameNode[], measure: PerNode<number>): GameNode | null {
  let best: GameNode | null = null;
  let lowest = Infinity;
  for (const node of candidates) {
    const value = measure(node);
    if (!best || value < lowest) [best, lowest] = [node, value];
  }
  return best;
}

function squaredDistanceTo({ x, y }: Point): PerNode<number> {
  return (node) => (node.x - x) * (node.x - x) + (node.y - y) * (node.y - y);
}

export const nearest = expression({
  id: 'nearest',
  title: 'Nearest',
  help: 'The instance whose centre is nearest to a node or a point, or nothing.',
  sentence: 'the {nodes} nearest to {point}[ where {where}]',
  inputs: [nodes, input.point('point'), input.optional(where)],
  returns: 'node',
  run(game, set, point, holds) {
    if (holds) return least(matching(set, holds), squaredDistanceTo(point));
    // An estimate, since what a search really takes depends on the state of the index, which snapshots leave out.
    game.visit(4 * Math.floor(Math.sqrt(set.count)));
    return set.index.nearest(point) ?? null;
  },
});

export const farthest = expression({
  id: 'farthest',
  title: 'Farthest',
  help: 'The instance whose centre is farthest from a node or a point, or nothing.',
  sentence: 'the {nodes} farthest from {point}[ where {where}]',
  inputs: [nodes, input.point('point'), input.optional(where)],
  returns: 'node',
  run(_, set, point, holds) {
    const distanceOf = squaredDistanceTo(point);
    return least(matching(set, holds), (node) => -distanceOf(node));
  },
});

export const lowest = expression({
  id: 'lowest',
  title: 'With the lowest',
  help: 'The instance for which a number is lowest, or nothing.',
  sentence: 'the {nodes} with the lowest {amount}[ where {where}]',
  inputs: [nodes, amount, input.optional(where)],
  returns: 'node',
  run: (_, set, valueOf, holds) => least(matching(set, holds), valueOf),
});

export const highest = expression({
  id: 'highest',
  title: 'With the highest',
  help: 'The instance for which a number is highest, or nothing.',
  sentence: 'the {nodes} with the highest {amount}[ where {where}]',
  inputs: [nodes, amount, input.optional(where)],
  returns: 'node',
  run: (_, set, valueOf, holds) => least(matching(set, holds), (node) => -valueOf(node)),
});

export const randomNode = expression({
  id: 'randomNode',
  title: 'A random instance',
  help: 'One of the instances, or of those that meet a condition, or nothing.',
  sentence: 'a random {nodes}[ where {where}]',
  inputs: [nodes, input.optional(where)],
  returns: 'node',
  random: true,
  run({ random }, set, holds) {
    const candidates = matching(set, holds);
    return candidates[random.below(candidates.length)] ?? null;
  },
});

export const instanceInstructions = [
  expression({
    id: 'count',
    title: 'Count',
    help: 'How many instances there are, or how many meet a condition.',
    sentence: 'the number of {nodes}[ where {where}]',
    inputs: [nodes, input.optional(where)],
    returns: 'number',
    reads: 'state',
    run: (_, set, holds) => (holds ? set.nodes().reduce((count, node) => count + Number(holds(node)), 0) : set.count),
  }),
  condition({
    id: 'any',
    title: 'There is any',
    help: 'Whether there is an instance, or one that meets a condition. It picks none of them.',
    sentence: 'There is any {nodes}[ where {where}]',
    icon: 'boxes',
    inputs: [nodes, input.optional(where)],
    reads: 'state',
    run: (_, set, holds) => (holds ? set.nodes().some((node) => holds(node)) : set.count > 0),
  }),
  condition({
    id: 'all',
    title: 'All meet a condition',
    help: 'Whether every instance meets the condition. With no instances, it holds.',
    sentence: 'For all {nodes}, {where}',
    icon: 'boxes',
    inputs: [nodes, where],
    run: (_, set, holds) => set.nodes().every((node) => holds(node)),
  }),
  expression({
    id: 'sum',
    title: 'Sum',
    help: 'Adds up a number over all instances.',
    sentence: 'the sum of {amount} over {nodes}',
    inputs: [nodes, amount],
    returns: 'number',
    run: (_, set, valueOf) => set.nodes().reduce((total, node) => total + valueOf(node), 0),
  }),
  nearest,
  farthest,
  expression({
    id: 'first',
    title: 'First',
    help: 'The oldest instance, or the oldest that meets a condition, or nothing.',
    sentence: 'the first {nodes}[ where {where}]',
    inputs: [nodes, input.optional(where)],
    returns: 'node',
    run: (_, set, holds) => (holds ? set.nodes().find((node) => holds(node)) : set.first()) ?? null,
  }),
  lowest,
  highest,
  randomNode,
  expression({
    id: 'collect',
    title: 'Collect into a list',
    help: 'A list with a value for each instance, in creation order.',
    sentence: 'the list of {value} for all {nodes}[ where {where}]',
    inputs: [nodes, input.anyPerNode('value'), input.optional(where)],
    returns: 'list',
    run: (_, set, valueOf, holds) => matching(set, holds).map((node) => valueOf(node)),
  }),
];
