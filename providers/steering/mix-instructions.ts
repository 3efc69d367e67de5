import { action, condition, hypot, input, property, Vec } from '../../engine/index.ts';
import { settings, state, steeringBehavior } from './behavior.ts';
import { HEAVIEST } from './mix.ts';
import { partNamed, switchMix, switchOff, switchOn } from './goals.ts';
import { bitOf, PART_NAMES } from './part-names.ts';

const target = input.target(steeringBehavior);
const part = (name: string, example: string) => input.text(name, { choices: PART_NAMES, example: `'${example}'` });
const weight = (name: string) => input.number(name, { title: 'Its weight', min: 0, max: HEAVIEST, example: '1' });
const mixName = input.text('name', {
  example: "'attack'",
  help: 'A name in the custom mix, as in attack: blend(pursue, face).',
});

export const mixInstructions = [
  action({
    id: 'switchOn',
    title: 'Switch a steering part on',
    help: 'Lets one part of the steering, such as fleeing or keeping apart, have its say again.',
    sentence: "Switch on {target}'s {part} steering",
    icon: 'toggle-right',
    inputs: [target, part('part', 'wander')],
    run: (_, node, name) => switchOn(node, partNamed(name)),
  }),
  action({
    id: 'switchOff',
    title: 'Switch a steering part off',
    help: 'Silences one part of the steering. It remembers its goal and its weight.',
    sentence: "Switch off {target}'s {part} steering",
    icon: 'toggle-left',
    inputs: [target, part('part', 'wander')],
    run: (_, node, name) => switchOff(node, partNamed(name)),
  }),
  action({
    id: 'switchMixOn',
    title: 'Switch a named mix on',
    help: 'Lets a blend or priority that has a name in the custom mix have its say again.',
    sentence: "Switch on {target}'s {name} mix",
    icon: 'toggle-right',
    inputs: [target, mixName],
    run: (_, node, name) => switchMix(node, name, true),
  }),
  action({
    id: 'switchMixOff',
    title: 'Switch a named mix off',
    help: 'Silences a blend or priority that has a name in the custom mix, with all that is in it.',
    sentence: "Switch off {target}'s {name} mix",
    icon: 'toggle-left',
    inputs: [target, mixName],
    run: (_, node, name) => switchMix(node, name, false),
  }),
  action({
    id: 'prioritize',
    title: 'Set a priority order',
    help: 'Of these parts, the first that has something to do steers. This replaces the custom mix.',
    sentence: '{target} steers first by {first}, else by {second}[, else by {third}][, else by {fourth}]',
    icon: 'list-ordered',
    inputs: [
      target,
      part('first', 'flee'),
      part('second', 'pursue'),
      input.optional(part('third', 'followPath')),
      input.optional(part('fourth', 'wander')),
    ],
    run(_, node, ...parts) {
      settings.mix.set(node, `priority(${parts.filter((each) => each !== undefined).join(', ')})`);
    },
  }),
  action({
    id: 'blend',
    title: 'Blend two parts',
    help: 'Lets two parts steer at once, each as hard as its weight. This replaces the custom mix.',
    sentence: '{target} steers by {first} × {firstWeight} plus {second} × {secondWeight}',
    icon: 'combine',
    inputs: [target, part('first', 'seek'), weight('firstWeight'), part('second', 'wander'), weight('secondWeight')],
    run(_, node, first, firstWeight, second, secondWeight) {
      settings.mix.set(node, `blend(${firstWeight} * ${first}, ${secondWeight} * ${second})`);
    },
  }),
  condition({
    id: 'isSteeredBy',
    title: 'Is steered by',
    help: 'Whether a part had a say in the last tick, such as fleeing while a threat is near.',
    sentence: '{target} is steered by {part}',
    inputs: [target, part('part', 'flee')],
    run: (_, node, name) => (state.acting.get(node) & bitOf(partNamed(name))) !== 0,
  }),
  property({
    id: 'steeringVelocity',
    title: 'Steering velocity',
    help: 'How fast steering moves the node to the right (x) and down (y), in pixels a second. Set it to launch or knock back, up to its top speed.',
    sentence: "{target}'s steering velocity",
    inputs: [target],
    returns: 'point',
    run: (_, node) => new Vec(state.velocityX.get(node), state.velocityY.get(node)),
    set(_, { x, y }, node) {
      state.velocityX.set(node, x);
      state.velocityY.set(node, y);
    },
  }),
  property({
    id: 'steeringSpeed',
    title: 'Steering speed',
    help: 'How fast steering moves the node, in pixels a second.',
    sentence: "{target}'s steering speed",
    inputs: [target],
    returns: 'number',
    run: (_, node) => hypot(state.velocityX.get(node), state.velocityY.get(node)),
  }),
  property({
    id: 'turnSpeed',
    title: 'Turn speed',
    help: 'How fast steering turns the node, in degrees a second clockwise.',
    sentence: "{target}'s turn speed",
    inputs: [target],
    returns: 'number',
    run: (_, node) => state.turnSpeed.get(node),
    set: (_, speed, node) => state.turnSpeed.set(node, speed),
  }),
];
