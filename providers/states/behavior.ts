import { defineBehavior, setting, type GameNode } from '../../engine/index.ts';

export const KIND = 'stateMachine';

const graph = setting.text('graph', {
  default: '',
  refers: 'graphs',
  graphKind: KIND,
  title: 'States',
  help: 'The state machine that this node runs.',
});
export const start = setting.text('start', {
  default: '',
  refers: 'graphNodes',
  graphKind: KIND,
  title: 'Starts in',
  help: "By default the graph's own start.",
});

export const state = setting.text('state', { default: '' });
export const previous = setting.text('previous', { default: '' });
/** The current state as a number, so that the engine can test many nodes at once. */
export const code = setting.number('code', { default: 0 });
/** Like `code`, but 0 for the rest of the tick after a transition, so that a node takes at most one per tick. */
export const readyCode = setting.number('readyCode', { default: 0 });
/** How many states it has entered. The threads of a state last until this changes. */
export const entries = setting.number('entries', { default: 0 });
export const enteredAt = setting.number('enteredAt', { default: 0 });
export const isLeaving = setting.boolean('isLeaving', { default: false });
/** The last transition's pointer from the graph; empty after a line set the state. */
export const cameThrough = setting.text('cameThrough', { default: '' });

export const stateMachine = defineBehavior({
  id: 'stateMachine',
  title: 'State machine',
  help: 'Gives the node one current state, from a graph of states and transitions.',
  settings: [graph, start],
  state: [state, previous, code, readyCode, entries, enteredAt, isLeaving, cameThrough],
});

export function graphNameOf(node: GameNode): string {
  return node.kind.graphs.find(([behavior]) => behavior === stateMachine.id)?.[1] ?? '';
}

/** Hashes a state's name to a nonzero number, which stays the same when states are added or reordered. */
export function codeOf(name: string): number {
  let low = 17;
  let high = name.length;
  for (let place = 0; place < name.length; place++) {
    low = Math.imul(low ^ name.charCodeAt(place), 0x01000193);
    high = Math.imul(high + name.charCodeAt(place), 0x5bd1e995) ^ (high >>> 15);
  }
  return (high >>> 12) * 0x1_0000_0000 + (low >>> 0) + 1;
}
