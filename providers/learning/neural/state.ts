/** Each node's network. Nodes share the project's until a line changes theirs, so only those that have learned are saved. */
import {
  defineBehavior,
  defineResource,
  defineState,
  didYouMean,
  Fault,
  GameNode,
  isArray,
  isObject,
  setting,
} from '../../../engine/index.ts';
import type { GameContext } from '../../../engine/index.ts';
import { Network, type Example, type SavedNetwork } from '../network/network.ts';
import { definitionOf, type Predictor } from './definition.ts';
import { networksOf, type ProjectNetwork } from './section.ts';

const networkName = setting.text('network', {
  default: '',
  refers: 'networks',
  help: 'Add one under Networks on the left.',
});
/** Drawn when the node is made, since asking a network must draw nothing. */
const seed = setting.number('seed', { default: 0 });

export const neuralNetwork = defineBehavior({
  id: 'neuralNetwork',
  title: 'Neural network',
  help: "Gives the node its own copy of one of the project's networks, to ask what a picture shows, or to predict, train and mutate.",
  settings: [networkName],
  state: [seed],
  attach: (game, node) => seed.set(node, game.random.next()),
});

export interface Own {
  /** The project's network that it began as. */
  readonly source: string;
  network: Network;
  /** Those that lines have added. */
  readonly examples: Example[];
  stepsLeft: number;
  loss: number;
  /** The debugger takes many snapshots, so this is kept until the network changes. */
  saved?: SavedNetwork;
}

function restoreOwn(saved: unknown): [GameNode, Own] {
  const { node, source, network, examples, stepsLeft, loss } = isObject(saved) ? saved : {};
  if (!(node instanceof GameNode) || !isArray(examples)) throw new Fault('A saved network is damaged.');
  const restored = examples.map((example): Example => {
    const { inputs, target } = isObject(example) ? example : {};
    if (inputs instanceof Float32Array && (typeof target === 'string' || target instanceof Float32Array))
      return { inputs, target };
    throw new Fault('A saved example is damaged.');
  });
  return [
    node,
    {
      source: String(source),
      network: Network.load(network),
      examples: restored,
      stepsLeft: Number(stepsLeft) || 0,
      loss: Number(loss) || 0,
    },
  ];
}

export const ownNetworks = defineResource({
  name: 'networks',
  lifetime: 'scene',
  create: () => new Map<GameNode, Own>(),
  save: (all) =>
    [...all]
      .filter(([node]) => !node.isNothing)
      .map(([node, own]) => {
        const { source, examples, stepsLeft, loss } = own;
        return {
          node,
          source,
          network: (own.saved ??= own.network.save({ training: true })),
          examples,
          stepsLeft,
          loss,
        };
      }),
  restore: (saved) => new Map(isArray(saved) ? saved.map(restoreOwn) : []),
});

export const untaught = defineState(
  'untaught',
  'cache',
  () => new WeakMap<GameNode, { entry: ProjectNetwork; network: Network }>(),
);
export const entries = defineState('networkEntries', 'cache', (game) => new Map(networksOf(game.project)));

export function entryFor(game: GameContext, node: GameNode): ProjectNetwork {
  const name = networkName.get(node);
  const entry = entries.of(game).get(name);
  if (entry) return entry;
  if (name === '') throw new Fault(`${node.label} has no network yet. Choose one in its Neural network behavior.`);
  throw new Fault(`There is no network "${name}".${didYouMean(name, entries.of(game).keys())}`);
}

/** A node that is given another of the project's networks starts anew. If its own was only renamed, it keeps what it learned. */
export function existingOwn(game: GameContext, node: GameNode): Own | undefined {
  const own = ownNetworks.of(game).get(node);
  return own && (own.source === networkName.get(node) || !entries.of(game).has(own.source)) ? own : undefined;
}

/** What answers for a node. It may be shared, so it must not be changed. */
export function predictorOf(game: GameContext, node: GameNode): Predictor {
  const own = existingOwn(game, node);
  if (own) return own.network;
  const entry = entryFor(game, node);
  const { spec, taught } = definitionOf(entry);
  if (taught) return taught;
  const known = untaught.of(game).get(node);
  if (known?.entry === entry) return known.network;
  const network = new Network(spec, { seed: seed.get(node) });
  untaught.of(game).set(node, { entry, network });
  return network;
}

export function networkOf(game: GameContext, node: GameNode): Network {
  const predictor = predictorOf(game, node);
  if (predictor instanceof Network) return predictor;
  throw new Fault(`The network of ${node.label} is an ONNX model, which can be asked but not changed or saved.`);
}

/** A copy that draws nothing from the original, which may be shared among games. */
export function copyOf(game: GameContext, { spec, parameters, statistics }: Network): Network {
  const copy = new Network(spec, { seed: game.random.next(), weights: parameters });
  copy.statistics.set(statistics);
  return copy;
}

/** The node's own network, for a line that is about to change it, or to put another in its place. */
export function ownFor(game: GameContext, node: GameNode, replacement?: Network): Own {
  const own = existingOwn(game, node) ?? {
    source: networkName.get(node),
    network: replacement ?? copyOf(game, networkOf(game, node)),
    examples: [],
    stepsLeft: 0,
    loss: 0,
  };
  own.network = replacement ?? own.network;
  own.saved = undefined;
  ownNetworks.of(game).set(node, own);
  return own;
}
