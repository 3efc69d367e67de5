import { projectIn, type Example } from '../examples/index.ts';

/** Small games to build on, made of the starter set. Each is a few events with comments, and plays by keys and by touch. */
export const STARTERS: readonly Example[] = [
  {
    title: 'Platformer starter',
    description: 'Run, jump and climb to the flag, past slimes and spikes.',
    load: () => import('./platformer.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Top-down starter',
    description: 'Cross the river, find the key and open the chest.',
    load: () => import('./top-down.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Shooter starter',
    description: 'Fly through space and shoot whatever comes.',
    load: () => import('./shooter.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Puzzle starter',
    description: 'Push the crates onto their marks, room after room.',
    load: () => import('./puzzle.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Physics starter',
    description: 'Drop crates, and stack them up to the line.',
    load: () => import('./physics.playsheet.json?raw').then(projectIn),
  },
];
