import { atan2, cos, expression, hypot, input, sin, Vec } from '../../engine/index.ts';

const from = input.point('from');
const to = input.point('to');
const point = input.point('point');
const degrees = input.number('degrees', { unit: '°' });
const common = { reads: 'inputs', icon: 'move-diagonal' } as const;

export const pointInstructions = [
  expression({
    ...common,
    id: 'vec',
    title: 'Point',
    help: 'A point. Points can be added and subtracted, and multiplied and divided by a number.',
    sentence: '({x}, {y})',
    inputs: [input.number('x'), input.number('y')],
    returns: 'point',
    run: (_, x, y) => new Vec(x, y),
  }),
  expression({
    ...common,
    id: 'polar',
    title: 'Point from an angle',
    help: 'The point at a distance from (0, 0) in a direction.',
    sentence: '{length} toward {degrees}',
    inputs: [degrees, input.number('length', { unit: 'px' })],
    returns: 'point',
    run: (_, angle, length) => new Vec(cos(angle) * length, sin(angle) * length),
  }),
  expression({
    ...common,
    id: 'distance',
    title: 'Distance',
    help: 'Between two points, or the centres of nodes.',
    sentence: 'the distance from {from} to {to}',
    inputs: [from, to],
    returns: 'number',
    run: (_, start, end) => hypot(end.x - start.x, end.y - start.y),
  }),
  expression({
    ...common,
    id: 'angle',
    title: 'Angle between points',
    help: 'The direction from one point or node to another, in degrees clockwise from the right.',
    sentence: 'the angle from {from} to {to}',
    inputs: [from, to],
    returns: 'number',
    run: (_, start, end) => atan2(end.y - start.y, end.x - start.x),
  }),
  expression({
    ...common,
    id: 'magnitude',
    title: 'Length of a point',
    help: 'Its distance from (0, 0).',
    sentence: 'the magnitude of {point}',
    inputs: [point],
    returns: 'number',
    run: (_, { x, y }) => hypot(x, y),
  }),
  expression({
    ...common,
    id: 'normalize',
    title: 'Direction of a point',
    help: 'The point of length 1 in the same direction. (0, 0) stays as it is.',
    sentence: 'the direction of {point}',
    inputs: [point],
    returns: 'point',
    run(_, { x, y }) {
      const length = hypot(x, y) || 1;
      return new Vec(x / length, y / length);
    },
  }),
  expression({
    ...common,
    id: 'rotate',
    title: 'Turn a point',
    help: 'The point, turned clockwise round (0, 0).',
    sentence: '{point} turned by {degrees}',
    inputs: [point, degrees],
    returns: 'point',
    run: (_, { x, y }, angle) => new Vec(x * cos(angle) - y * sin(angle), x * sin(angle) + y * cos(angle)),
  }),
  expression({
    ...common,
    id: 'dot',
    title: 'Dot product',
    help: 'Above 0 when two directions point the same way, below 0 when they oppose.',
    sentence: 'dot({a}, {b})',
    inputs: [input.point('a'), input.point('b')],
    returns: 'number',
    run: (_, first, second) => first.x * second.x + first.y * second.y,
  }),
];
