import {
  action,
  atan2,
  condition,
  cos,
  expression,
  hypot,
  input,
  property,
  sin,
  Vec,
  wrapAngle,
} from '../../engine/index.ts';
import { visibleArea } from '../camera/service.ts';
import { dtOf } from '../layers/service.ts';

const target = input.target();
const speed = input.number('speed', { unit: 'px/s', example: '200' });

export const movementInstructions = [
  action({
    id: 'move',
    title: 'Move at a speed',
    help: 'Moves the node for one tick, so many pixels a second to the right and down. Use it on every tick.',
    sentence: 'Move {target} at {right} right and {down} down',
    icon: 'move',
    inputs: [
      target,
      input.number('right', { unit: 'px/s', example: '200' }),
      input.number('down', { unit: 'px/s', example: '0' }),
    ],
    run(game, node, right, down) {
      const dt = dtOf(game, node);
      node.moveTo(node.x + right * dt, node.y + down * dt);
    },
  }),
  action({
    id: 'moveForward',
    title: 'Move forward',
    help: 'Moves the node for one tick the way it faces. At an angle of 0 that is to the right.',
    sentence: 'Move {target} forward at {speed}',
    icon: 'move-right',
    inputs: [target, speed],
    run(game, node, pace) {
      const dt = dtOf(game, node);
      const { x, y, angle } = node;
      node.moveTo(x + cos(angle) * pace * dt, y + sin(angle) * pace * dt);
    },
  }),
  action({
    id: 'moveToward',
    title: 'Move toward',
    help: 'Moves the node for one tick toward a node or a point, and stops on it.',
    sentence: 'Move {target} toward {goal} at {speed}',
    icon: 'move-up-right',
    inputs: [target, input.point('goal'), speed],
    run(game, node, goal, pace) {
      const dt = dtOf(game, node);
      const { x, y } = node;
      const [across, down] = [goal.x - x, goal.y - y];
      const distance = hypot(across, down);
      if (distance <= pace * dt) node.moveTo(goal.x, goal.y);
      else if (distance > 0) node.moveTo(x + (across / distance) * pace * dt, y + (down / distance) * pace * dt);
    },
  }),
  action({
    id: 'moveTo',
    command: { name: 'teleport', title: 'Put a node at a place' },
    title: 'Put at a place',
    help: 'Puts the node where another node or a point is in the scene.',
    sentence: 'Put {target} at {place}',
    icon: 'locate-fixed',
    inputs: [target, input.point('place')],
    run: (_, node, { x, y }) => node.moveTo(x, y),
  }),
  action({
    id: 'turnToward',
    title: 'Turn toward',
    help: 'Turns the node to face a node or a point: at once, or for one tick at a speed.',
    sentence: 'Turn {target} toward {goal}[ at {speed}]',
    icon: 'navigation',
    inputs: [
      target,
      input.point('goal', { example: 'pointer' }),
      input.optional(input.number('speed', { unit: '°/s', min: 0 })),
    ],
    run(game, node, goal, pace) {
      const dt = dtOf(game, node);
      const [across, down] = [goal.x - node.x, goal.y - node.y];
      if (across === 0 && down === 0) return;
      const wanted = atan2(down, across);
      const turn = wrapAngle(wanted - node.angle);
      node.turnTo(
        pace === undefined || Math.abs(turn) <= pace * dt
          ? wanted
          : wrapAngle(node.angle + Math.sign(turn) * pace * dt),
      );
    },
  }),
  action({
    id: 'keepOnScreen',
    title: 'Keep on the screen',
    help: "Moves the node back if any of it is beyond the screen's edges.",
    sentence: 'Keep {target} on the screen',
    icon: 'scan',
    inputs: [target],
    run(game, node) {
      const { left, top, right, bottom } = visibleArea(game, node);
      const within = (centre: number, size: number, from: number, to: number): number =>
        Math.max(from + size / 2, Math.min(to - size / 2, centre));
      const { x, y } = node.center;
      node.moveTo(
        within(x, node.width, left, right) + (node.x - x),
        within(y, node.height, top, bottom) + (node.y - y),
      );
    },
  }),
  condition({
    id: 'isOffScreen',
    title: 'Is off the screen',
    help: "Whether all of the node is beyond the screen's edges.",
    sentence: '{target} is off the screen',
    icon: 'scan',
    inputs: [target],
    run(game, node) {
      const { width, height, angle } = node;
      const { x, y } = node.center;
      const { left, top, right, bottom } = visibleArea(game, node);
      const [along, across] = [Math.abs(cos(angle)) / 2, Math.abs(sin(angle)) / 2];
      const [reachX, reachY] = [width * along + height * across, width * across + height * along];
      return x + reachX <= left || x - reachX >= right || y + reachY <= top || y - reachY >= bottom;
    },
  }),
  expression({
    id: 'distanceTo',
    title: 'Distance to',
    help: "From the node's position to another's, or to a point.",
    sentence: 'the distance from {target} to {other}',
    inputs: [target, input.point('other')],
    returns: 'number',
    run: (_, node, other) => hypot(other.x - node.x, other.y - node.y),
  }),
  expression({
    id: 'angleTo',
    title: 'Angle to',
    help: 'The direction from the node to another, or to a point, in degrees clockwise from the right.',
    sentence: 'the angle from {target} to {other}',
    inputs: [target, input.point('other')],
    returns: 'number',
    run: (_, node, other) => atan2(other.y - node.y, other.x - node.x),
  }),
  property({
    id: 'position',
    title: 'Position',
    help: "Where the node's pivot, by default its centre, is in the scene. Its x and y are relative to its parent; this is not.",
    sentence: "{target}'s position",
    inputs: [target],
    returns: 'point',
    run: (_, node) => new Vec(node.x, node.y),
    set: (_, { x, y }, node) => node.moveTo(x, y),
  }),
];
