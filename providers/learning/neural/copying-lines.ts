import { action, expression, Fault, input, type GameContext, type GameNode } from '../../../engine/index.ts';
import { Network } from '../network/network.ts';
import { guarded, icon, target } from './declare.ts';
import { copyOf, networkOf, neuralNetwork, ownFor, ownNetworks } from './state.ts';

const other = (name: string) => input.node(name, { behavior: neuralNetwork });

/** The node's examples and the project's must still suit it afterwards. */
function replace(game: GameContext, node: GameNode, network: Network): void {
  const { inputSize, outputSize } = networkOf(game, node);
  if (network.inputSize !== inputSize || network.outputSize !== outputSize)
    throw new Fault(
      `The network of ${node.label} has ${inputSize} inputs and ${outputSize} outputs, but this one has ${network.inputSize} and ${network.outputSize}.`,
    );
  game.visit(network.parameters.length + 500);
  ownFor(game, node, network);
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Fault('This text is no saved network.');
  }
}

export const copyingLines = [
  action({
    id: 'copyNetwork',
    title: 'Copy a network',
    help: "Gives the node a copy of another node's network.",
    sentence: 'Give {target} a copy of the network of {from}',
    icon: 'copy',
    inputs: [target, other('from')],
    run: guarded((game, node, from) => replace(game, node, copyOf(game, networkOf(game, from)))),
  }),
  action({
    id: 'mutateNetwork',
    title: 'Mutate a network',
    help: 'Changes some of its weights at random.',
    sentence: 'Mutate the network of {target}[, a share of {share} of its weights][ by about {amount}]',
    icon: 'dna',
    inputs: [
      target,
      input.number('share', { default: 0.1, min: 0, max: 1 }),
      input.number('amount', { default: 0.3, min: 0, max: 100 }),
    ],
    run: guarded((game, node, chance, amount) => {
      game.visit(networkOf(game, node).parameters.length);
      ownFor(game, node).network.mutate({ chance, amount: Math.min(100, Math.abs(amount)) });
    }),
  }),
  action({
    id: 'crossNetworks',
    title: 'Cross two networks',
    help: 'Gives the node a network that has each weight from one of two parents.',
    sentence: 'Give {target} a cross of the networks of {first} and {second}',
    icon: 'dna',
    inputs: [target, other('first'), other('second')],
    run: guarded((game, node, first, second) =>
      replace(game, node, copyOf(game, networkOf(game, first)).cross(networkOf(game, second))),
    ),
  }),
  action({
    id: 'randomizeNetwork',
    title: 'Randomise a network',
    help: 'Gives it new random weights, as if it had never been taught. It keeps its examples.',
    sentence: 'Give the network of {target} random weights',
    icon: 'dices',
    inputs: [target],
    run: guarded((game, node) =>
      replace(game, node, new Network(networkOf(game, node).spec, { seed: game.random.next() })),
    ),
  }),
  action({
    id: 'resetNetwork',
    title: 'Reset a network',
    help: 'Goes back to the network that the node began with, and forgets the examples that were added.',
    sentence: 'Reset the network of {target}',
    icon: 'rotate-ccw',
    inputs: [target],
    run: (game, node) => void ownNetworks.of(game).delete(node),
  }),
  expression({
    id: 'networkAsText',
    title: 'A network as text',
    help: 'Its layers and weights, to keep in a variable or with "Store a value", and to load later.',
    sentence: 'the network of {target} as text',
    icon,
    inputs: [target],
    returns: 'text',
    run: guarded((game, node) => {
      const network = networkOf(game, node);
      game.visit(network.parameters.length);
      return JSON.stringify(network.save());
    }),
  }),
  action({
    id: 'loadNetwork',
    title: 'Load a network',
    help: 'Takes what "A network as text" gave. Empty text changes nothing, so a first visit needs no test.',
    sentence: 'Load the network of {target} from {text}',
    icon,
    inputs: [target, input.text('text')],
    run: guarded((game, node, text) =>
      text === '' ? undefined : replace(game, node, copyOf(game, Network.load(parsed(text)))),
    ),
  }),
];
