import { condition, expression, Fault, input } from '../../engine/index.ts';

const low = input.number('low', { example: '1' });
const high = input.number('high', { example: '6' });
const common = { random: true, icon: 'dices' } as const;

export const chanceInstructions = [
  condition({
    ...common,
    id: 'chance',
    title: 'By chance',
    help: "Holds with a probability from 0 (never) to 1 (always). It is drawn after the event's other conditions.",
    sentence: 'By a chance of {probability}',
    inputs: [input.number('probability', { example: '0.5', help: '0.25 is one time in four.' })],
    run: ({ random }, probability) => random.next() < probability,
  }),
  expression({
    ...common,
    id: 'random',
    title: 'Random number',
    help: 'From the low bound up to, but not including, the high one.',
    sentence: 'a random number from {low} to {high}',
    inputs: [low, high],
    returns: 'number',
    run: ({ random }, from, to) => random.between(from, to),
  }),
  expression({
    ...common,
    id: 'random',
    title: 'Random number from 0',
    help: 'From 0 up to, but not including, a bound.',
    sentence: 'a random number below {high}',
    inputs: [input.number('high', { default: 1 })],
    returns: 'number',
    run: ({ random }, to) => random.between(0, to),
  }),
  expression({
    ...common,
    id: 'randomInt',
    title: 'Random whole number',
    help: 'Between two bounds, both included.',
    sentence: 'a random whole number from {low} to {high}',
    inputs: [low, high],
    returns: 'number',
    run({ random }, from, to) {
      const [first, last] = [Math.ceil(Math.min(from, to)), Math.floor(Math.max(from, to))];
      if (first > last) throw new Fault(`There is no whole number from ${from} to ${to}.`);
      return first + random.below(last - first + 1);
    },
  }),
  expression({
    ...common,
    id: 'choose',
    title: 'One of several at random',
    help: 'One of its inputs, each as likely as the others.',
    sentence: 'one of {choices}',
    inputs: [input.rest(input.any('choices'))],
    returns: 'any',
    run: ({ random }, choices) => choices[random.below(choices.length)] ?? null,
  }),
];
