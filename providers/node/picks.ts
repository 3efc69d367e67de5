/** Conditions that bind a name to one of its instances, where other conditions go through them all. */
import { condition } from '../../engine/index.ts';
import { farthest, highest, lowest, nearest, randomNode } from './instances.ts';

type Expression = typeof nearest;

function pickBy(picks: Expression, id: string, title: string, which: string, sentence: string): Expression {
  return condition({
    id,
    title,
    help: `From here on, the name means only ${which}. It fails if there is none.`,
    sentence: `Pick ${sentence}[ where {where}]`,
    icon: 'crosshair',
    inputs: picks.inputs,
    random: picks.random,
    picks,
    run: (game, ...inputs) => picks.run(game, ...inputs) !== null,
  });
}

export const pickInstructions = [
  pickBy(
    nearest,
    'pickNearest',
    'Pick the nearest',
    'the instance nearest to a node or a point',
    'the {nodes} nearest to {point}',
  ),
  pickBy(
    farthest,
    'pickFarthest',
    'Pick the farthest',
    'the instance farthest from a node or a point',
    'the {nodes} farthest from {point}',
  ),
  pickBy(randomNode, 'pickRandom', 'Pick one at random', 'one instance, chosen by chance', 'a random {nodes}'),
  pickBy(
    highest,
    'pickHighest',
    'Pick the highest',
    'the instance for which a number is highest',
    'the {nodes} with the highest {amount}',
  ),
  pickBy(
    lowest,
    'pickLowest',
    'Pick the lowest',
    'the instance for which a number is lowest',
    'the {nodes} with the lowest {amount}',
  ),
];
