import {
  ANY_GRAPH_NODE,
  defineState,
  didYouMean,
  entryOf,
  Fault,
  graphBlocksOf,
  input,
  namesOf,
  startNodeOf,
  trigger,
  type GameContext,
  type GameNode,
  type RunningGraph,
} from '../../engine/index.ts';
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

/** A crowd changes state hundreds of times a tick, so its columns are looked up once. */
function columnsOf({ world }: GameContext) {
  return {
    isLeaving: world.column(isLeaving),
    previous: world.column(previous),
    state: world.column(state),
    cameThrough: world.column(cameThrough),
    code: world.numbers(code.key),
    readyCode: world.numbers(readyCode.key),
    entries: world.numbers(entries.key),
    enteredAt: world.numbers(enteredAt.key),
  };
}

interface Machines {
  readonly statesByGraph: Map<RunningGraph, Map<string, StateSteps>>;
  columns?: ReturnType<typeof columnsOf>;
  /** Whether every node's state has been checked against its graph, which a reload may have changed. */
  areNodesChecked: boolean;
}

export const machines = defineState('machines', 'cache', (): Machines => ({
  statesByGraph: new Map(),
  areNodesChecked: false,
}));

function statesOf(game: GameContext, running: RunningGraph): Map<string, StateSteps> {
  const { statesByGraph } = machines.of(game);
  let states = statesByGraph.get(running);
  if (!states) {
    const names = namesOf(running.graph.nodes).filter((name) => name !== ANY_GRAPH_NODE);
    states = new Map(names.map((name) => [name, { code: codeOf(name), enter: [], leave: [] }]));
    for (const { node, block, at } of graphBlocksOf(running.graph)) {
      if (block.type === 'enter' || block.type === 'leave') states.get(node)?.[block.type].push(at);
    }
    statesByGraph.set(running, states);
  }
  return states;
}

/** Changes a node's state. The exit or entry steps may set the state themselves, and the last to do so wins. */
export function changeState(game: GameContext, node: GameNode, to: string, transition = ''): void {
  const running = game.graph(graphNameOf(node));
  const states = running && statesOf(game, running);
  const next = states?.get(to);
  if (!running || !states || !next)
    throw new Fault(`${node.label} has no state "${to}".${didYouMean(to, states?.keys() ?? [])}`);

  const columns = (machines.of(game).columns ??= columnsOf(game));
  const { slot } = node;
  const from = state.get(node);
  const entriesBefore = columns.entries.data[slot] ?? 0;
  const isCurrent = (count: number): boolean => node.alive && columns.entries.data[slot] === count;
  const leaving = states.get(from)?.leave;
  if (leaving?.length && !isLeaving.get(node)) {
    isLeaving.set(node, true);
    try {
      for (const at of leaving) if (isCurrent(entriesBefore)) running.run(at, node);
    } finally {
      isLeaving.set(node, false);
    }
  }
  if (!isCurrent(entriesBefore)) return;

  const isReady = transition === '' && (from === '' || columns.readyCode.data[slot] !== 0);
  columns.isLeaving.set(slot, false);
  columns.previous.set(slot, from);
  columns.state.set(slot, to);
  columns.cameThrough.set(slot, transition);
  columns.code.data[slot] = next.code;
  columns.readyCode.data[slot] = isReady ? next.code : 0;
  columns.entries.data[slot] = entriesBefore + 1;
  columns.enteredAt.data[slot] = game.clock.elapsed;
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
