import type { Project } from '../project.ts';
import { assertProjectWith } from '../validate.ts';

export interface Example {
  title: string;
  /** One sentence on the game and what it shows. */
  description: string;
  /** Each game loads on demand, so that its art stays out of the editor's first screen. */
  load: () => Promise<Project>;
}

/** The examples are plain JSON, so the editor's first screen needs no reader of files. */
export function projectIn(file: { default: string }): Project {
  const project: unknown = JSON.parse(file.default);
  assertProjectWith([], project);
  return project;
}

/** The first is what a first visit opens. */
export const EXAMPLES: readonly Example[] = [
  {
    title: 'Dungeon',
    description: 'Find the key and escape from guards who path around walls and keep apart.',
    load: () => import('./dungeon.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Shooter',
    description: 'Survive the waves and beat the boss. A whole game in one sheet of events.',
    load: () => import('./shooter.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Golf',
    description: 'A game of patience for any screen. Shows rows and columns, menus, and scenes over scenes.',
    load: () => import('./golf.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Lighthouse',
    description:
      'A point-and-click room: light the lamp before the ship strikes. Shows items used on things, and dialogue.',
    load: () => import('./lighthouse.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Platformer',
    description: 'Race a squirrel for a best time. Shows tile maps, moving platforms, ladders, wall jumps and a dash.',
    load: () => import('./platformer.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Picnic',
    description: 'Plant a maze of flowers to keep the ants from the cake. Shows pathfinding on a grid that changes.',
    load: () => import('./picnic.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Last Keep',
    description:
      'A tower defence that can be made by clicking alone. Shows a path, waves, and picking the nearest foe.',
    load: () => import('./keep.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Dogfight',
    description: 'Ships that dodge, hunt you and flee when hurt, and a flock of moths. All of it is steering.',
    load: () => import('./dogfight.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Workshop',
    description: 'Containers, a crossbow with bolts, things to combine, and the ready inventory panel.',
    load: () => import('./workshop.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Guards',
    description:
      'Rob a museum at night. Its guards patrol, chase and flee by a rule list, which shows what they think.',
    load: () => import('./guards.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Jewels',
    description: 'Swap gems to line up three. Shows a grid of values, loops over lists, and levels in a table.',
    load: () => import('./jewels.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Four in a row',
    description: 'Line up four before the robot does. Shows minimax, which looks ahead by the rules in four functions.',
    load: () => import('./four-in-a-row.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Honey',
    description: 'An idle game whose bees work while you are away. Shows a table, the real time, and three languages.',
    load: () => import('./honey.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Catapult',
    description:
      "Bring down the goblins' towers with five stones. Shows physics, a motor, contact forces and an explosion.",
    load: () => import('./catapult.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Pinball',
    description: 'Flippers on hinges, a plunger on a spring, bumpers and sensors. All of it is physics.',
    load: () => import('./pinball.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Clubhouse',
    description: 'Find players, make friends, see who is online and chat. Start its server in the Online panel.',
    load: () => import('./clubhouse.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Fours',
    description: 'Line up four against a friend, a stranger or someone beside you. Shows rooms and shared values.',
    load: () => import('./fours.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Treasure',
    description: 'A robot that has learned to find the chest among walls. Shows a brain, its senses and its rewards.',
    load: () => import('./treasure.playsheet.json?raw').then(projectIn),
  },
  {
    title: 'Racers',
    description: 'Watch cars evolve from crashing to lapping, then race their champion. Shows learning in play.',
    load: () => import('./racers.playsheet.json?raw').then(projectIn),
  },
];
