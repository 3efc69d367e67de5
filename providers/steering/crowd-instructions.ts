import { action, input } from '../../engine/index.ts';
import { settings, state, steeringBehavior } from './behavior.ts';
import { HEAVIEST } from './mix.ts';
import { switchOn } from './goals.ts';

const target = input.target(steeringBehavior);
const weight = (name: string, title: string) => input.number(name, { title, default: 1, min: 0, max: HEAVIEST });

export const crowdInstructions = [
  action({
    id: 'flock',
    title: 'Flock',
    help: 'From now on, moves as birds or fish do: keeps apart from its neighbours, stays with them, moves alike, and wanders while it has no goal.',
    sentence:
      '{target} flocks[, keeping apart × {separation}][, staying together × {cohesion}][, moving alike × {alignment}]',
    icon: 'bird',
    inputs: [
      target,
      weight('separation', 'Keep apart'),
      weight('cohesion', 'Stay together'),
      weight('alignment', 'Move alike'),
    ],
    run(_, node, separation, cohesion, alignment) {
      for (const part of ['separation', 'cohesion', 'alignment', 'wander'] as const) switchOn(node, part);
      settings.separation.set(node, separation);
      settings.cohesion.set(node, cohesion);
      settings.alignment.set(node, alignment);
    },
  }),
  action({
    id: 'keepApart',
    title: 'Keep apart',
    help: 'From now on, keeps its distance from others of its flock, whatever else it does. Also called separation.',
    sentence: '{target} keeps apart from its neighbours[ within {distance}]',
    icon: 'expand',
    inputs: [target, input.optional(input.number('distance', { title: 'Spacing', unit: 'px', min: 0, example: '48' }))],
    run(_, node, distance) {
      switchOn(node, 'separation');
      if (distance !== undefined) settings.separationDistance.set(node, distance);
    },
  }),
  action({
    id: 'avoidCollisions',
    title: 'Avoid collisions',
    help: 'From now on, dodges moving things before it hits them: all nodes of a name, or else all steered nodes.',
    sentence: '{target} avoids collisions[ with {others}]',
    icon: 'split',
    inputs: [target, input.optional(input.set('others'))],
    run(_, node, others) {
      switchOn(node, 'avoidCollisions');
      state.obstacles.set(node, others?.name ?? '');
    },
  }),
  action({
    id: 'avoidWalls',
    title: 'Avoid walls',
    help: 'From now on, turns aside before it runs into a wall: any node of a name, or else any solid node.',
    sentence: '{target} avoids walls[, namely {walls}]',
    icon: 'brick-wall',
    inputs: [target, input.optional(input.set('walls'))],
    run(_, node, walls) {
      switchOn(node, 'avoidWalls');
      state.walls.set(node, walls?.name ?? '');
    },
  }),
];
