import { input, trigger } from '../../../engine/index.ts';
import { navigatorBehavior } from '../navigator-behavior.ts';

const inputs = [input.target(navigatorBehavior)] as const;

export const reachedGoal = trigger({
  id: 'reachedGoal',
  title: 'On goal reached',
  help: 'When a navigator gets to where it was sent, and each time that it catches up with what it chases.',
  sentence: 'When {target} reaches its goal',
  icon: 'flag',
  inputs,
});

export const noPath = trigger({
  id: 'noPath',
  title: 'On no path',
  help: 'Once when a navigator finds no way to its goal, or the goal is destroyed. It goes on if a way opens later.',
  sentence: 'When {target} finds no path',
  icon: 'route-off',
  inputs,
});

export const stuck = trigger({
  id: 'stuck',
  title: 'On stuck',
  help: 'Each time that a navigator has hardly moved for its "Stuck after" time, though it has a path.',
  sentence: 'When {target} gets stuck',
  icon: 'triangle-alert',
  inputs,
});
