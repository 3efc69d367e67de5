import { defineBehavior, isArray, isObject, setting } from '../../engine/index.ts';
import { HEAVIEST, readMix } from './mix.ts';

const amount = (name: string, first: number, unit: string, title: string, help: string) =>
  setting.number(name, { default: first, min: 0, unit, title, help });
const weight = (name: string, title: string, help: string) =>
  setting.number(name, { default: 0, min: 0, max: HEAVIEST, title, help: `${help} 0 is off, 1 is usual.` });
const distance = (name: string, first: number, title: string, help: string) =>
  setting.number(name, { default: first, min: 0, unit: 'px', control: 'distance', title, help });
const flag = (name: string, first: boolean, title: string, help: string) =>
  setting.boolean(name, { default: first, title, help });

/** The settings, in the order in which the inspector shows them. */
export const settings = {
  maxSpeed: amount('maxSpeed', 200, 'px/s', 'Top speed', 'It never moves faster than this.'),
  maxAcceleration: amount(
    'maxAcceleration',
    800,
    'px/s²',
    'Acceleration',
    'How quickly it speeds up, brakes and changes course. Low values feel heavy.',
  ),

  wander: weight('wander', 'Wander', 'Strolls about while it has nowhere to go.'),
  separation: weight('separation', 'Keep apart', 'How hard it moves away from neighbours that are too near.'),
  avoidWalls: flag('avoidWalls', true, 'Avoid walls', 'Turns aside before it runs into a solid node.'),
  lookWhereYouGo: flag(
    'lookWhereYouGo',
    false,
    'Look ahead',
    'Turns the way it moves, unless it has something to face.',
  ),
  avoidCollisions: flag(
    'avoidCollisions',
    false,
    'Dodge others',
    'Steps aside before it runs into another steered node.',
  ),
  cohesion: weight('cohesion', 'Stay together', 'How hard it moves toward the middle of its neighbours.'),
  alignment: weight('alignment', 'Move alike', "How hard it matches its neighbours' speed and direction."),
  separationDistance: distance(
    'separationDistance',
    48,
    'Spacing',
    'It keeps apart from neighbours whose centres are nearer than this.',
  ),
  neighborRadius: distance(
    'neighborRadius',
    100,
    'Sight',
    'How far it sees others, to flock with them or to dodge them.',
  ),
  flock: setting.text('flock', {
    default: '',
    title: 'Flock name',
    help: "Nodes with the same flock name are neighbours. Left empty, it is the name of the node's type.",
  }),

  path: setting.list('path', {
    default: [],
    control: 'path',
    title: 'Path',
    help: 'Points in the scene that it follows while it has no other goal.',
    check(points, report) {
      for (const [place, point] of (isArray(points) ? points : []).entries()) {
        if (isObject(point) && typeof point.x === 'number' && typeof point.y === 'number') continue;
        report('A point of a path looks like { "x": 0, "y": 0 }.', [place]);
      }
    },
  }),
  closed: flag('closed', false, 'Loop the path', 'Goes round and round, and does not stop at the last point.'),
  pathLead: amount('pathLead', 32, 'px', 'Corner rounding', 'How far ahead on the path it aims.'),

  arrivalDistance: amount(
    'arrivalDistance',
    2,
    'px',
    'Arrives within',
    'How near its goal counts as arrived. Raise it for a crowd with one goal.',
  ),
  lookAhead: amount('lookAhead', 0.5, 's', 'Foresight', 'How long before a collision it begins to turn aside.'),
  prediction: amount(
    'prediction',
    1,
    's',
    'Prediction',
    'How far it looks into the future of what it pursues or evades.',
  ),
  wanderPace: setting.number('wanderPace', {
    default: 0.6,
    min: 0,
    max: 1,
    title: 'Wander pace',
    help: 'The share of its top speed at which it wanders.',
  }),
  wanderTurning: amount('wanderTurning', 120, '°/s', 'Wander turning', 'How sharply its course bends as it wanders.'),
  brake: flag(
    'brake',
    true,
    'Brake when idle',
    'Stops when it has nowhere to go. Switch it off to coast, as in space.',
  ),
  drag: amount(
    'drag',
    0,
    '/s',
    'Drag',
    'How quickly it loses speed. At 1, a coasting node keeps about a third after a second.',
  ),

  maxTurnSpeed: amount('maxTurnSpeed', 360, '°/s', 'Turn speed', 'It never turns faster than this.'),
  maxTurnAcceleration: amount(
    'maxTurnAcceleration',
    1800,
    '°/s²',
    'Turn acceleration',
    'How quickly it starts and stops turning.',
  ),
  turnDrag: amount('turnDrag', 0, '/s', 'Turn drag', 'How quickly it loses turn speed.'),
  slowingAngle: setting.number('slowingAngle', {
    default: 45,
    min: 0,
    max: 180,
    unit: '°',
    title: 'Ease turns over',
    help: 'How many degrees before the end of a turn it begins to slow down.',
  }),
  turnTolerance: setting.number('turnTolerance', {
    default: 0,
    min: 0,
    max: 180,
    unit: '°',
    title: 'Faces within',
    help: 'How many degrees off is near enough.',
  }),

  enabled: flag('enabled', true, 'Enabled', 'While this is off, steering neither moves nor turns the node.'),
  mix: setting.text('mix', {
    default: '',
    title: 'Custom mix',
    help: 'Your own blends and priorities, such as priority(flee, attack: blend(pursue, 2 * separation)). Parts that it leaves out keep their usual places.',
    check(text, report) {
      const mistake = typeof text === 'string' && readMix(text).mistake;
      if (mistake) report(mistake);
    },
  }),
};

const number = (name: string, first = 0) => setting.number(name, { default: first });
const nothing = (name: string) => setting.any(name, { default: null });

/** What each part that needs a goal was last given: a node, a point, an angle, or none. */
export const goals = {
  seek: nothing('seek'),
  arrive: nothing('arrive'),
  pursue: nothing('pursue'),
  flee: nothing('flee'),
  evade: nothing('evade'),
  face: nothing('face'),
  matchOrientation: nothing('matchOrientation'),
};

export type GoalPart = keyof typeof goals;

/** Stands for a fleeing distance that was not given. */
export const ANY_DISTANCE = -1;

export const state = {
  velocityX: number('velocityX'),
  velocityY: number('velocityY'),
  turnSpeed: number('turnSpeed'),
  bend: number('bend'),
  progress: number('progress', -1),
  /** The path that `progress` refers to. */
  followed: setting.list('followed', { default: [] }),

  seekStops: setting.boolean('seekStops', { default: true }),
  slowingDistance: number('slowingDistance'),
  pursueDistance: number('pursueDistance'),
  pursueStops: setting.boolean('pursueStops', { default: true }),
  fleeWithin: number('fleeWithin', ANY_DISTANCE),
  evadeWithin: number('evadeWithin', ANY_DISTANCE),
  /** The names of the walls and obstacles that it avoids. Empty means all solid nodes, and all steered nodes. */
  walls: setting.text('walls', { default: '' }),
  obstacles: setting.text('obstacles', { default: '' }),

  /** What a navigator asked for in this tick. */
  isGuided: setting.boolean('isGuided', { default: false }),
  guideX: number('guideX'),
  guideY: number('guideY'),
  guideRemaining: number('guideRemaining'),

  /** Bit sets of parts: those that have a goal, are switched off, were active in the last tick, and have arrived. */
  given: number('given'),
  off: number('off'),
  acting: number('acting'),
  arrived: number('arrived'),
  /** The names in the mix that are switched off, one to a line. */
  mixesOff: setting.text('mixesOff', { default: '' }),
};

export const steeringBehavior = defineBehavior({
  id: 'steering',
  title: 'Steering',
  help: 'Moves the node as if it had a will and a weight: to chase, flee, wander, flock, follow a path and avoid things.',
  settings: Object.values(settings),
  state: [...Object.values(goals), ...Object.values(state)],
});
