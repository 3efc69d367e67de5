import {
  defineState,
  Fault,
  input,
  trigger,
  type GameContext,
  type GameNode,
  type RunningGraph,
} from '../../engine/index.ts';
import { entryOf, namesOf } from '../../sheets/dictionary.ts';
import { ANY_NODE, blocksOf, startNodeOf } from '../../sheets/graphs.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import {
  cameThrough,
  code,
  codeOf,
  enteredAt,
  entries,
  graphNameOf,
  isLeaving,
  KIND,
  previous,
  readyCode,
  start,
  state,
  stateMachine,
} from './behavior.ts';

export const stateInput = input.text('state', { refers: 'graphNodes', graphKind: KIND });
const target = input.target(stateMachine);

export const entered = trigger({
  id: 'enteredState',
  title: 'On entering a state',
  help: 'When the node enters this state, its first one too.',
  sentence: 'When {target} enters {state}',
  inputs: [target, stateInput],
});

export const left = trigger({
  id: 'leftState',
  title: 'On leaving a state',
  help: 'When the node leaves this state.',
  sentence: 'When {target} leaves {state}',
  inputs: [target, stateInput],
});

export const changed = trigger({
  id: 'stateChanged',
  title: 'On any change of state',
  help: 'When the node enters any state. event.state is the new one, and event.previous the old.',
  sentence: 'When {target} changes state',
  inputs: [target],
  gives: [input.text('state'), input.text('previous')],
});

interface StateSteps {
  readonly code: number;
  readonly enter: string[];
  readonly leave: string[];
}

export const machines = defineState('machines', 'cache', () => ({
  statesByGraph: new Map<RunningGraph, Map<string, StateSteps>>(),
  /** Whether every node has been held against its graph, which a reload may have changed. */
  areNodesChecked: false,
}));

function statesOf(game: GameContext, running: RunningGraph): Map<string, StateSteps> {
  const { statesByGraph } = machines.of(game);
  let states = statesByGraph.get(running);
  if (!states) {
    const names = namesOf(running.graph.nodes).filter((name) => name !== ANY_NODE);
    states = new Map(names.map((name) => [name, { code: codeOf(name), enter: [], leave: [] }]));
    for (const { node, block, at } of blocksOf(running.graph)) {
      if (block.type === 'enter' || block.type === 'leave') states.get(node)?.[block.type].push(at);
    }
    statesByGraph.set(running, states);
  }
  return states;
}

/** The steps of leaving or entering may set the state themselves. The last one to do so has its way. */
export function changeState(game: GameContext, node: GameNode, to: string, transition = ''): void {
  const running = game.graph(graphNameOf(node));
  const states = running && statesOf(game, running);
  const next = states?.get(to);
  if (!running || !states || !next)
    throw new Fault(`${node.label} has no state "${to}".${didYouMean(to, states?.keys() ?? [])}`);

  const from = state.get(node);
  const entriesBefore = entries.get(node);
  const isCurrent = (count: number): boolean => node.alive && entries.get(node) === count;
  if (from !== '' && !isLeaving.get(node)) {
    isLeaving.set(node, true);
    try {
      for (const at of states.get(from)?.leave ?? []) if (isCurrent(entriesBefore)) running.run(at, node);
    } finally {
      isLeaving.set(node, false);
    }
    if (!isCurrent(entriesBefore)) return;
  }

  isLeaving.set(node, false);
  previous.set(node, from);
  state.set(node, to);
  code.set(node, next.code);
  readyCode.set(node, transition === '' && (from === '' || readyCode.get(node) !== 0) ? next.code : 0);
  entries.set(node, entriesBefore + 1);
  enteredAt.set(node, game.clock.elapsed);
  cameThrough.set(node, transition);
  if (from !== '') game.fire(left, node, from);
  game.fire(entered, node, to);
  game.fire(changed, node, to, from);
  for (const at of next.enter) if (isCurrent(entriesBefore + 1)) running.run(at, node);
}

/** Puts a node into its first state, if it is in none that its graph has. */
export function ensureStarted(game: GameContext, node: GameNode): void {
  const graph = game.graph(graphNameOf(node))?.graph;
  if (!graph || entryOf(graph.nodes, state.get(node))) return;
  const first = entryOf(graph.nodes, start.get(node)) ? start.get(node) : startNodeOf(graph);
  if (first !== undefined) changeState(game, node, first);
}
