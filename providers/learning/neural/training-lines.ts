import { action, condition, expression, Fault, input, trigger } from '../../../engine/index.ts';
import type { GameContext, GameNode, Value } from '../../../engine/index.ts';
import { placeOfLabel, type Example } from '../network/network.ts';
import { guarded, icon, image, inputs, target } from './declare.ts';
import { examplesOf } from './definition.ts';
import { costOf, imageAsInputs, inputsFor, numbersIn } from './inputs.ts';
import { entryFor, existingOwn, networkOf, ownFor, ownNetworks } from './state.ts';
import { groupsOf, teachOnce } from './teaching.ts';

const BATCH = 8;
/** The cost of the predictions whose training fits in a tick: one batch of pictures, or many of a small network. */
const COST_PER_TICK = 2000;
const MOST_KEPT = 2_000_000;

const answer = input.any('answer', { example: '[1]', help: 'The right label, or a list of the right outputs.' });

function exampleOf(game: GameContext, node: GameNode, values: Float32Array, right: Value): Example {
  const { spec, outputSize } = networkOf(game, node);
  if (typeof right === 'string') {
    placeOfLabel(right, spec.labels);
    return { inputs: values, target: right };
  }
  const outputs = Float32Array.from(numbersIn(right));
  if (outputs.length !== outputSize)
    throw new Fault(`The network of ${node.label} gives ${outputSize} outputs, but the answer has ${outputs.length}.`);
  return { inputs: values, target: outputs };
}

function keep(game: GameContext, node: GameNode, example: Example): void {
  const { examples } = ownFor(game, node);
  if ((examples.length + 1) * (example.inputs.length + example.target.length) > MOST_KEPT)
    throw new Fault(`${node.label} cannot keep more examples: they can have 2,000,000 numbers in all.`);
  examples.push(example);
}

const allExamples = (game: GameContext, node: GameNode): Example[] => [
  ...examplesOf(entryFor(game, node)),
  ...(existingOwn(game, node)?.examples ?? []),
];

const examplesLearned = trigger({
  id: 'examplesLearned',
  title: 'On examples learned',
  help: 'When the network has taken all its steps on its examples.',
  sentence: 'When {target} has learned its examples',
  icon,
  inputs: [target],
});

const takeSteps = guarded((game, node) => {
  const own = ownFor(game, node);
  const groups = groupsOf(allExamples(game, node));
  for (
    let steps = Math.ceil(COST_PER_TICK / costOf(own.network));
    steps > 0 && own.stepsLeft > 0;
    steps--, own.stepsLeft--
  )
    own.loss = teachOnce(own.network, groups, BATCH);
  if (own.stepsLeft === 0) game.fire(examplesLearned, node);
});

export function goOnLearning(game: GameContext): void {
  const all = ownNetworks.of(game);
  for (const [node, own] of all) {
    // A destroyed node keeps its network for as long as an event can still read it.
    if (node.isNothing) all.delete(node);
    else if (own.stepsLeft > 0 && node.alive && own === existingOwn(game, node)) {
      try {
        takeSteps(game, node);
      } catch (error) {
        own.stepsLeft = 0;
        if (!(error instanceof Fault)) throw error;
        game.report(error.message);
      }
    }
  }
}

export const trainingLines = [
  action({
    id: 'trainNetwork',
    title: 'Train a network once',
    help: 'Moves its answer for these inputs a little toward the right one. It takes hundreds of these to learn something.',
    sentence: 'Train {target} once to answer {inputs} with {answer}',
    icon,
    inputs: [target, inputs, answer],
    run: guarded((game, node, given, right) => {
      const example = exampleOf(game, node, inputsFor(game, node, given), right);
      const own = ownFor(game, node);
      game.visit(4 * costOf(own.network));
      own.loss = own.network.trainBatch([example]);
    }),
  }),
  action({
    id: 'addExample',
    title: 'Add an example',
    help: 'Keeps inputs, or what a node shows, with the right answer. The network learns it at "Learn the examples".',
    sentence: 'Give {target} the example {inputs} with the answer {answer}',
    icon,
    inputs: [target, inputs, answer],
    run: guarded((game, node, given, right) =>
      keep(game, node, exampleOf(game, node, inputsFor(game, node, given), right)),
    ),
  }),
  action({
    id: 'addImageExample',
    title: 'Add an image as an example',
    help: 'Keeps an image with its label. The network learns it at "Learn the examples".',
    sentence: 'Give {target} the image {image} as an example of {label}',
    icon,
    inputs: [target, image, input.text('label')],
    run: guarded((game, node, name, label) =>
      keep(game, node, exampleOf(game, node, imageAsInputs(game, node, name), label)),
    ),
  }),
  action({
    id: 'learnExamples',
    title: 'Learn the examples',
    help: "Trains on the project's examples and those that were added, a little in each tick, while the game goes on.",
    sentence: 'Let {target} learn its examples[ for {steps}]',
    icon,
    inputs: [target, input.number('steps', { default: 300, min: 1, unit: 'steps' })],
    run: guarded((game, node, steps) => {
      if (allExamples(game, node).length === 0)
        throw new Fault(`${node.label} has no examples to learn. Add some first.`);
      ownFor(game, node).stepsLeft = Math.max(1, Math.round(steps));
    }),
  }),
  examplesLearned,
  condition({
    id: 'isLearningExamples',
    title: 'Is learning its examples',
    help: 'Whether the network still has steps to take.',
    sentence: '{target} is learning its examples',
    icon,
    inputs: [target],
    run: (game, node) => (existingOwn(game, node)?.stepsLeft ?? 0) > 0,
  }),
  expression({
    id: 'networkLoss',
    title: 'Loss of a network',
    help: 'How wrong it was in its latest step of training. It falls toward 0 as the network learns.',
    sentence: 'the loss of {target}',
    icon,
    inputs: [target],
    returns: 'number',
    run: (game, node) => existingOwn(game, node)?.loss ?? 0,
  }),
  action({
    id: 'setNetworkRate',
    title: "Set a network's learning rate",
    help: 'How far each step of training moves it.',
    sentence: 'Set the learning rate of {target} to {rate}',
    icon,
    inputs: [target, input.number('rate', { min: 0, example: '0.001' })],
    run: guarded((game, node, rate) => void (ownFor(game, node).network.optimizer.rate = Math.max(0, rate))),
  }),
];
