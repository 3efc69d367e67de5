import { defineProvider, MOVE_ORDER } from '../../engine/index.ts';
import { animate, animationInstructions, animator } from './animator.ts';
import { countDownFlashes, flash, flashEffects, flashes } from './flash.ts';
import { ninePatch } from './nine-patch.ts';
import { pattern } from './pattern.ts';

export const sprites = defineProvider({
  id: 'sprites',
  title: 'Sprites',
  help: 'Animations, flashes, nine-patches and repeating images.',
  icon: 'film',
  behaviors: [animator, pattern, ninePatch],
  instructions: [...animationInstructions, flash],
  state: [flashes],
  moveOrder: MOVE_ORDER.tweens,
  move(game) {
    animate(game);
    countDownFlashes(game);
  },
  effects: flashEffects,
});
