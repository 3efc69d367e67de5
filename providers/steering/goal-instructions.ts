import { action, asPoint, condition, equals, Fault, GameNode, input, Vec } from '../../engine/index.ts';
import { arrived } from './arrivals.ts';
import { ANY_DISTANCE, settings, state, steeringBehavior } from './behavior.ts';
import { forgetArrival, giveGoal, stopSteering, takeOver } from './goals.ts';

const target = input.target(steeringBehavior);
const goal = input.point('goal', { help: 'A node, which it goes on following, or a point.' });
const threat = input.point('threat', { help: 'A node or a point.' });
const within = input.optional(
  input.number('within', {
    unit: 'px',
    min: 0,
    example: '150',
    help: 'With this, it runs only while the threat is this near, and otherwise goes on with what it was doing.',
  }),
);
const stops = input.boolean('stops', {
  title: 'Stop there',
  default: true,
  help: 'Switch this off to go through at full speed, as a missile does.',
});

export const goalInstructions = [
  arrived,
  action({
    id: 'seek',
    title: 'Seek',
    help: 'From now on, chases a node or goes to a point at full speed, and brakes at the last moment.',
    sentence: '{target} seeks {goal}[, stopping there: {stops}]',
    icon: 'crosshair',
    inputs: [target, goal, stops],
    run(_, node, place, isStopping) {
      giveGoal(node, 'seek', place);
      state.seekStops.set(node, isStopping);
    },
  }),
  action({
    id: 'arrive',
    title: 'Arrive at',
    help: 'From now on, goes to a node or a point, and slows down gently to stop on it.',
    sentence: '{target} goes gently to {goal}[, slowing over {slowingDistance}]',
    icon: 'map-pin',
    inputs: [target, goal, input.number('slowingDistance', { unit: 'px', min: 0, default: 100 })],
    run(_, node, place, slowingDistance) {
      giveGoal(node, 'arrive', place);
      state.slowingDistance.set(node, slowingDistance);
    },
  }),
  action({
    id: 'pursue',
    title: 'Pursue',
    help: 'From now on, chases a moving node by heading for where it is going to be, and then keeps pace with it.',
    sentence: '{target} pursues {quarry}[, keeping {distance} away][, stopping there: {stops}]',
    icon: 'target',
    inputs: [
      target,
      input.point('quarry'),
      input.number('distance', { title: 'Keep away by', unit: 'px', min: 0, default: 0 }),
      stops,
    ],
    run(_, node, quarry, distance, isStopping) {
      giveGoal(node, 'pursue', quarry);
      state.pursueDistance.set(node, distance);
      state.pursueStops.set(node, isStopping);
    },
  }),
  action({
    id: 'flee',
    title: 'Flee',
    help: 'From now on, runs straight away from a node or a point.',
    sentence: '{target} flees from {threat}[ when within {within}]',
    icon: 'rabbit',
    inputs: [target, threat, within],
    run(_, node, place, distance = ANY_DISTANCE) {
      state.fleeWithin.set(node, distance);
      giveGoal(node, 'flee', place);
    },
  }),
  action({
    id: 'evade',
    title: 'Evade',
    help: 'From now on, runs away from where a moving node is going to be.',
    sentence: '{target} evades {threat}[ when within {within}]',
    icon: 'rabbit',
    inputs: [target, threat, within],
    run(_, node, place, distance = ANY_DISTANCE) {
      state.evadeWithin.set(node, distance);
      giveGoal(node, 'evade', place);
    },
  }),
  action({
    id: 'followPath',
    title: 'Follow a path',
    help: 'From now on, patrols a list of points or nodes. With no list, it takes up its own path where it left off.',
    sentence: '{target} follows its path[ through {points}][, looping: {closed}]',
    icon: 'spline',
    inputs: [
      target,
      input.optional(input.list('points', { example: '[vec(100, 100), vec(300, 100)]' })),
      input.optional(input.boolean('closed', { title: 'Loop' })),
    ],
    run(game, node, points, closed) {
      game.visit(points?.length ?? 0);
      const places = points?.map(asPoint).map(({ x, y }) => new Vec(x, y));
      takeOver(node, 'followPath');
      if (places && !equals(places, settings.path.get(node))) settings.path.set(node, places);
      if (closed !== undefined) settings.closed.set(node, closed);
    },
  }),
  action({
    id: 'restartPath',
    title: 'Restart the path',
    help: 'Follows the path again from its first point.',
    sentence: '{target} starts its path again',
    icon: 'rotate-ccw',
    inputs: [target],
    run(_, node) {
      takeOver(node, 'followPath');
      state.followed.set(node, settings.path.get(node));
      state.progress.set(node, 0);
      forgetArrival(node, 'followPath');
    },
  }),
  action({
    id: 'wander',
    title: 'Wander',
    help: 'From now on, gives up its goal and strolls about in random curves.',
    sentence: '{target} wanders',
    icon: 'shuffle',
    inputs: [target],
    run: (_, node) => takeOver(node, 'wander'),
  }),
  action({
    id: 'face',
    title: 'Face',
    help: 'From now on, turns smoothly toward a node or a point, wherever it moves.',
    sentence: '{target} keeps facing {goal}',
    icon: 'eye',
    inputs: [target, goal],
    run: (_, node, place) => giveGoal(node, 'face', place),
  }),
  action({
    id: 'matchOrientation',
    title: 'Match orientation',
    help: 'From now on, turns smoothly to the angle that another node has, or to an angle in degrees.',
    sentence: '{target} turns to the angle of {model}',
    icon: 'compass',
    inputs: [target, input.any('model', { title: 'Node or angle', example: '90' })],
    run(_, node, model) {
      if (typeof model !== 'number' && !(model instanceof GameNode)) throw new Fault('Expected a node or an angle.');
      giveGoal(node, 'matchOrientation', model);
    },
  }),
  action({
    id: 'lookWhereYouGo',
    title: 'Look where it goes',
    help: 'From now on, turns smoothly the way it moves.',
    sentence: '{target} looks where it goes',
    icon: 'navigation',
    inputs: [target],
    run: (_, node) => takeOver(node, 'lookWhereYouGo'),
  }),
  action({
    id: 'stopSteering',
    title: 'Stop steering',
    help: 'Gives up its goals, its path and its wandering, and so comes to rest. It still keeps apart and avoids things.',
    sentence: '{target} stops steering',
    icon: 'octagon-x',
    inputs: [target],
    run: (_, node) => stopSteering(node),
  }),
  condition({
    id: 'hasArrived',
    title: 'Has arrived',
    help: 'Holds from when a steered node reaches its goal until it leaves it or gets another.',
    sentence: '{target} has arrived',
    icon: 'flag',
    inputs: [target],
    run: (_, node) => state.arrived.get(node) !== 0,
  }),
];
