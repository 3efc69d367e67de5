import {
  action,
  condition,
  expression,
  Fault,
  input,
  property,
  Vec,
  type GameContext,
  type GameNode,
} from '../../../engine/index.ts';
import { GRID_LIMITS } from '../grid/cost-map.ts';
import { distanceBetween } from './agent.ts';
import { costNow, lengthOf, placesWithin, routeNow } from './route.ts';
import { navigatorBehavior, settings } from '../navigator-behavior.ts';
import { noPath, reachedGoal, stuck } from './triggers.ts';
import { endTrip, navigation, startTrip } from './trips.ts';

const target = input.target(navigatorBehavior);
const goal = input.point('goal', { example: 'pointer' });

function waypointsOf(game: GameContext, node: GameNode): readonly Vec[] {
  return navigation.of(game).trips.get(node)?.waypoints ?? [];
}

export const navigatorInstructions = [
  reachedGoal,
  noPath,
  stuck,
  action({
    id: 'navigateTo',
    title: 'Navigate to',
    help: 'Sends the node around solids to a point, or to another node wherever that moves. Once is enough.',
    sentence: '{target} finds its way to {goal}',
    inputs: [target, goal],
    run: (game, node, to) => startTrip(game, node, to, false),
  }),
  action({
    id: 'chase',
    title: 'Chase',
    help: 'Sends the node around solids to another, and after it again whenever that moves away. Once is enough.',
    sentence: '{target} chases {other} around walls',
    icon: 'footprints',
    inputs: [target, input.node('other')],
    run: (game, node, other) => startTrip(game, node, other, true),
  }),
  action({
    id: 'stopNavigating',
    title: 'Stop navigating',
    help: 'The node forgets its goal and its path.',
    sentence: '{target} stops navigating',
    icon: 'circle-stop',
    inputs: [target],
    run: endTrip,
  }),
  action({
    id: 'setImportance',
    title: "Set a cost layer's importance",
    help: 'How much this node minds the costs of a layer: 0 not at all, 1 as they are, 2 twice as much.',
    sentence: '{target} gives the layer {layer} an importance of {importance}',
    icon: 'layers',
    inputs: [
      target,
      input.text('layer', { title: 'Cost layer', example: "'lava'" }),
      input.number('importance', { example: '2', min: 0, max: GRID_LIMITS.cost }),
    ],
    run(_, node, layer, importance) {
      if (layer === '') throw new Fault('A cost layer needs a name.');
      settings.importance.set(node, new Map(settings.importance.get(node)).set(layer, importance));
    },
  }),
  condition({
    id: 'isNavigating',
    title: 'Is navigating',
    help: 'Holds while the node waits for a path or goes along one. Not once it is there, or stands with no path.',
    sentence: '{target} is on its way',
    inputs: [target],
    run(game, node) {
      const trip = navigation.of(game).trips.get(node);
      return trip !== undefined && (trip.status === 'asking' || trip.status === 'going' || trip.waypoints.length > 0);
    },
  }),
  condition({
    id: 'canReach',
    title: 'Can reach',
    help: 'Whether the node has a path to a point or another node. It searches at once, so ask sparingly on a large grid.',
    sentence: '{target} can reach {goal}',
    inputs: [target, goal],
    run: (game, node, to) => routeNow(game, node, to) !== undefined,
  }),
  expression({
    id: 'pathTo',
    title: 'Path to',
    help: 'The points that the node would pass through on its best way there; none if it has no way. It searches at once.',
    sentence: "{target}'s path to {goal}",
    inputs: [target, goal],
    returns: 'list',
    run: (game, node, to) => routeNow(game, node, to) ?? [],
  }),
  expression({
    id: 'pathLengthTo',
    title: 'Length of the path to',
    help: 'How far the node would have to go, around solids; -1 if it has no way. It searches at once.',
    sentence: "the length of {target}'s path to {goal}",
    icon: 'ruler',
    inputs: [target, goal],
    returns: 'number',
    run(game, node, to) {
      const waypoints = routeNow(game, node, to);
      return waypoints ? lengthOf(node, waypoints) : -1;
    },
  }),
  expression({
    id: 'pathCostTo',
    title: 'Cost of the path to',
    help: 'What the cells on its cheapest way there cost, with 1 for a step over open ground; -1 if it has no way.',
    sentence: "the cost of {target}'s path to {goal}",
    icon: 'coins',
    inputs: [target, goal],
    returns: 'number',
    run: (game, node, to) => costNow(game, node, to) ?? -1,
  }),
  expression({
    id: 'reachableCells',
    title: 'Cells within reach',
    help: 'The centres of the cells that it can get to at this cost or less, cheapest first, its own included.',
    sentence: 'the cells that {target} can reach at a cost of {cost}',
    icon: 'grid-3x3',
    inputs: [target, input.number('cost', { example: '5', min: 0 })],
    returns: 'list',
    run: placesWithin,
  }),
  property({
    id: 'waypoints',
    title: 'Waypoints',
    help: 'The points that the node has yet to pass through.',
    sentence: "{target}'s waypoints",
    inputs: [target],
    returns: 'list',
    run: (game, node) => [...waypointsOf(game, node)],
  }),
  property({
    id: 'pathLeft',
    title: 'Path left',
    help: 'How far the node still has to go along its path.',
    sentence: "what is left of {target}'s path",
    icon: 'ruler',
    inputs: [target],
    returns: 'number',
    run: (game, node) => lengthOf(node, waypointsOf(game, node)),
  }),
  property({
    id: 'pathDirection',
    title: 'Path direction',
    help: 'A point of length 1 toward the next waypoint, or 0, 0 without one. For moving or animating the node yourself.',
    sentence: "the direction of {target}'s path",
    icon: 'compass',
    inputs: [target],
    returns: 'point',
    run(game, node) {
      const [next = node] = waypointsOf(game, node);
      const distance = distanceBetween(node, next) || 1;
      return new Vec((next.x - node.x) / distance, (next.y - node.y) / distance);
    },
  }),
];
