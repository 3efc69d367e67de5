import {
  action,
  asNumber,
  condition,
  defineProvider,
  didYouMean,
  expression,
  Fault,
  input,
  type GameContext,
  type GameNode,
} from '../../engine/index.ts';
import { bounds, boundsOf, setBounds, type Bounds } from './bounds.ts';
import {
  attribute,
  attributesBehavior,
  changeAttribute,
  depleted,
  filled,
  target,
  updateAttributes,
} from './changes.ts';
import { checkAttributes } from './check.ts';

function readingOf(node: GameNode, name: string): Bounds & { readonly value: number } {
  const own = boundsOf(node, name);
  if (own) return { ...own, value: asNumber(node.get(name)) };
  throw new Fault(`${node.label} has no attribute "${name}".${didYouMean(name, bounds.get(node).keys())}`);
}

function changing(sign: number) {
  return (game: GameContext, node: GameNode, name: string, amount: number | undefined): void => {
    const { min, max, value } = readingOf(node, name);
    changeAttribute(game, node, name, amount === undefined ? (sign > 0 ? max : min) - value : sign * amount);
  };
}

function rebound(game: GameContext, node: GameNode, name: string, changes: Partial<Bounds>): void {
  const { min, max, rate } = { ...readingOf(node, name), ...changes };
  if (max <= min) throw new Fault(`The maximum of "${name}" must be above its minimum, ${min}.`);
  setBounds(node, name, { min, max, rate });
  changeAttribute(game, node, name, 0);
}

const amount = input.optional(input.number('amount', { min: 0, help: 'Left out, all the way.' }));

const instructions = [
  depleted,
  filled,
  action({
    id: 'drain',
    title: 'Drain an attribute',
    help: 'Lowers it, but not below its minimum.',
    sentence: 'Drain the {attribute} of {target}[ by {amount}]',
    inputs: [target, attribute, amount],
    run: changing(-1),
  }),
  action({
    id: 'fill',
    title: 'Fill an attribute',
    help: 'Raises it, but not above its maximum.',
    sentence: 'Fill the {attribute} of {target}[ by {amount}]',
    inputs: [target, attribute, amount],
    run: changing(1),
  }),
  action({
    id: 'setMaximum',
    title: "Set an attribute's maximum",
    help: 'A value above the new maximum comes down to it.',
    sentence: 'Let the {attribute} of {target} go up to {max}',
    inputs: [target, attribute, input.number('max', { example: '100' })],
    run: (game, node, name, max) => rebound(game, node, name, { max }),
  }),
  action({
    id: 'setRate',
    title: "Set an attribute's rate",
    help: 'What it gains in each second. Below 0 it drains.',
    sentence: 'Change the {attribute} of {target} by {rate} from now on',
    inputs: [target, attribute, input.number('rate', { unit: '/s', example: '5' })],
    run: (game, node, name, rate) => rebound(game, node, name, { rate }),
  }),
  condition({
    id: 'isDepleted',
    title: 'Attribute is depleted',
    help: 'Holds while it is at its minimum.',
    sentence: '{target} is out of {attribute}',
    inputs: [target, attribute],
    run: (_, node, name) => readingOf(node, name).value <= readingOf(node, name).min,
    explain: (_, node, name) => `has ${readingOf(node, name).value}`,
  }),
  expression({
    id: 'fractionOf',
    title: 'Fraction of an attribute',
    help: 'From 0 at its minimum to 1 at its maximum.',
    sentence: 'the fraction of {attribute} that {target} has',
    inputs: [target, attribute],
    returns: 'number',
    run(_, node, name) {
      const { min, max, value } = readingOf(node, name);
      return Math.max(0, Math.min(1, (value - min) / (max - min)));
    },
  }),
  expression({
    id: 'maximumOf',
    title: 'Maximum of an attribute',
    help: 'The most that it can be.',
    sentence: 'the most {attribute} that {target} can have',
    inputs: [target, attribute],
    returns: 'number',
    run: (_, node, name) => readingOf(node, name).max,
  }),
];

export const attributes = defineProvider({
  id: 'attributes',
  title: 'Attributes',
  help: 'Health, stamina and the like: number variables with bounds.',
  icon: 'heart',
  behaviors: [attributesBehavior],
  instructions,
  check: checkAttributes,
  decide: updateAttributes,
});
