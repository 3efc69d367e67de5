import { defineBehavior, entriesOf, isObject, setting } from '../../engine/index.ts';
import { algorithms } from './grid/algorithms.ts';
import { GRID_LIMITS } from './grid/cost-map.ts';
import { heuristics } from './grid/heuristics.ts';

export function isImportance(value: unknown): value is number {
  return typeof value === 'number' && value >= 0 && value <= GRID_LIMITS.cost;
}

export function importanceProblem(layer: string): string {
  return `The importance of "${layer}" must be a number from 0 to ${GRID_LIMITS.cost}.`;
}

export const settings = {
  speed: setting.number('speed', {
    title: 'Speed',
    help: 'A node that also has Steering goes at the speed set there instead.',
    default: 120,
    unit: 'px/s',
    min: 0,
  }),
  turnSpeed: setting.number('turnSpeed', {
    title: 'Turn speed',
    help: 'How fast it turns to face where it goes. At 0 it does not turn.',
    default: 0,
    unit: '°/s',
    min: 0,
  }),
  stopDistance: setting.number('stopDistance', {
    title: 'Stop within',
    help: 'It has reached its goal when this much of the path is left.',
    default: 0,
    unit: 'px',
    min: 0,
    control: 'distance',
  }),
  clearance: setting.number('clearance', {
    title: 'Room needed',
    help: "The narrowest gap that it goes through. At 0, the node's own size.",
    default: 0,
    unit: 'px',
    min: 0,
  }),
  goNear: setting.boolean('goNear', {
    title: 'Go near',
    help: 'With no path to its goal, it goes as near as it can rather than stand still.',
    default: false,
  }),
  smooth: setting.boolean('smooth', {
    title: 'Smooth path',
    help: 'It takes straight lines at any angle rather than go from cell to cell.',
    default: true,
  }),
  moves: setting.boolean('moves', {
    title: 'Move the node',
    help: 'Off, it only finds the way, and your events move the node by its path direction.',
    default: true,
  }),
  refreshTime: setting.number('refreshTime', {
    title: 'Refresh every',
    help: 'How often it looks for a better path once its goal has moved or the grid has changed.',
    default: 0.5,
    unit: 's',
    min: 0,
  }),
  importance: setting.record('importance', {
    title: 'Importance',
    help: 'How much it minds each cost layer, such as { "lava": 3 }. A layer that is left out counts once, and 0 ignores it.',
    default: {},
    check(value, report) {
      for (const [layer, importance] of isObject(value) ? entriesOf(value) : []) {
        if (!isImportance(importance)) report(importanceProblem(layer), [layer]);
      }
    },
  }),
  maxClimb: setting.number('maxClimb', {
    title: 'Highest climb',
    help: 'For side views: how far a path may rise before it stands on something again. At -1 there is no limit.',
    default: -1,
    unit: 'cells',
    min: -1,
  }),
  stuckTime: setting.number('stuckTime', {
    title: 'Stuck after',
    help: 'It is stuck when it has had somewhere to go, and has hardly moved, for this long. At 0 it never is.',
    default: 1,
    unit: 's',
    min: 0,
  }),
  recover: setting.boolean('recover', {
    title: 'Work free',
    help: 'When stuck, it steps aside and then looks for a new path.',
    default: true,
  }),
  algorithm: setting.text('algorithm', {
    title: 'Algorithm',
    help: 'astar suits most games. jps is quicker where all ground costs the same, and flow serves a crowd with one goal.',
    default: 'astar',
    choices: algorithms.names,
  }),
  choice: setting.text('choice', {
    title: 'Choice',
    help: 'fixed: always the one above. random: one from the list below for each search. distance: another for far goals.',
    default: 'fixed',
    choices: ['fixed', 'random', 'distance'],
  }),
  randomAlgorithms: setting.list('randomAlgorithms', {
    title: 'Random from',
    help: 'The algorithms to draw from when the choice is random.',
    default: ['astar', 'greedy', 'bfs'],
    check(value, report) {
      for (const [place, name] of Array.isArray(value) ? value.entries() : []) {
        if (typeof name !== 'string') report('Expected the name of an algorithm.', [place]);
        else if (!algorithms.names.includes(name)) report(algorithms.noSuch(name), [place]);
      }
    },
  }),
  farAlgorithm: setting.text('farAlgorithm', {
    title: 'Far algorithm',
    help: 'The algorithm for far goals, when the choice is by distance.',
    default: 'greedy',
    choices: algorithms.names,
  }),
  farDistance: setting.number('farDistance', {
    title: 'Far beyond',
    help: 'When the choice is by distance, a goal beyond this is far.',
    default: 400,
    unit: 'px',
    min: 0,
  }),
  heuristic: setting.text('heuristic', {
    title: 'Heuristic',
    help: 'How a search guesses the distance left. With diagonal steps, manhattan is quick but can miss the best path.',
    default: 'octile',
    choices: heuristics.names,
  }),
  weight: setting.number('weight', {
    title: 'Weight',
    help: 'Multiplies the heuristic. Above 1, searches are quicker, and paths can cost up to that many times the least.',
    default: 1,
    min: 0,
    max: 10,
  }),
};

export const navigatorBehavior = defineBehavior({
  id: 'navigator',
  title: 'Navigator',
  help: 'Finds a way around solids to where it is sent, and goes there. With Steering, that does the moving.',
  settings: Object.values(settings),
});
