import {
  action,
  condition,
  defineProvider,
  input,
  property,
  TICKS_PER_SECOND,
  type Setting,
} from '../../engine/index.ts';
import { code, enteredAt, KIND, previous, readyCode, state, stateMachine } from './behavior.ts';
import { changed, changeState, ensureStarted, entered, left, machines, stateInput } from './changes.ts';
import { stateMachineKind } from './kind.ts';

const target = input.target(stateMachine);

function stateName(id: string, title: string, help: string, held: Setting<string>) {
  const sentence = `{target}'s ${title.toLowerCase()}`;
  return property({
    id,
    title,
    help,
    sentence,
    inputs: [target],
    returns: 'text',
    refers: 'graphNodes',
    graphKind: KIND,
    run: (_, node) => held.get(node),
  });
}

export const states = defineProvider({
  id: 'states',
  title: 'State machines',
  help: 'Nodes that are in one state at a time, drawn as a graph.',
  icon: 'workflow',
  behaviors: [stateMachine],
  graphKinds: [stateMachineKind],
  instructions: [
    entered,
    left,
    changed,
    condition({
      id: 'inState',
      title: 'Is in a state',
      help: "Whether this is the node's current state.",
      sentence: '{target} is in {state}',
      inputs: [target, stateInput],
      run: (_, node, name) => state.get(node) === name,
      explain: (_, node) => `is in ${state.get(node)}`,
    }),
    action({
      id: 'setState',
      title: 'Set the state',
      help: 'Leaves the current state and enters this one at once. Does nothing if the node is in it already.',
      sentence: 'Put {target} into {state}',
      inputs: [target, stateInput],
      run: (game, node, name) => (state.get(node) === name ? undefined : changeState(game, node, name)),
    }),
    stateName('state', 'State', "The name of the node's current state.", state),
    stateName('previousState', 'Previous state', 'The name of the state before it, or empty text.', previous),
    property({
      id: 'stateTime',
      title: 'Time in its state',
      help: 'Seconds of game time since the node entered its state.',
      sentence: "{target}'s time in its state",
      inputs: [target],
      returns: 'number',
      run: ({ clock }, node) => (clock.elapsed - enteredAt.get(node)) / TICKS_PER_SECOND,
    }),
  ],
  state: [machines],

  sense(game) {
    const known = machines.of(game);
    // In a scene's first tick, placed nodes start after their created() events.
    if (known.areNodesChecked || game.clock.sceneTick === 1) return;
    known.areNodesChecked = true;
    for (const node of game.world.withBehavior(stateMachine.id)) ensureStarted(game, node);
  },

  nodeCreated(game, node) {
    if (node.kind.graphs.length > 0) ensureStarted(game, node);
  },

  decide({ world }) {
    if (world.withBehavior(stateMachine.id).count > 0) readyCode.numbers(world).set(code.numbers(world));
  },
});
