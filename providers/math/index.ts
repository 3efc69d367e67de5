import { defineProvider } from '../../engine/index.ts';
import { chanceInstructions } from './chance.ts';
import { numberInstructions } from './numbers.ts';
import { pointInstructions } from './points.ts';

export const math = defineProvider({
  id: 'math',
  title: 'Maths',
  help: 'Numbers, points and seeded chance. Angles are in degrees.',
  icon: 'sigma',
  instructions: [...chanceInstructions, ...numberInstructions, ...pointInstructions],
});
