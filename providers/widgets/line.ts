import {
  action,
  asPoint,
  cos,
  defineBehavior,
  input,
  isArray,
  isObject,
  setting,
  sin,
  Vec,
  type GameNode,
  type Point,
} from '../../engine/index.ts';

const points = setting.list('points', {
  default: [],
  control: 'path',
  relative: true,
  help: "Relative to the node's centre. With none, the line runs across the node's width.",
  check(given, report) {
    for (const [place, point] of isArray(given) ? given.entries() : []) {
      if (!isObject(point) || typeof point.x !== 'number' || typeof point.y !== 'number')
        report('Expected a point, such as { "x": 0, "y": 0 }.', [place]);
    }
  },
});
const thickness = setting.number('thickness', { default: 3, unit: 'px', min: 0 });
const closed = setting.boolean('closed', { default: false, help: 'Joins the last point to the first.' });

export const line = defineBehavior({
  id: 'line',
  title: 'Line',
  help: "Draws the node as a line in its colour, for ropes, beams and outlines. What collides is still the node's shape.",
  settings: [points, thickness, closed],
  drawsOutsideBox: true,
  starter: { width: 160, height: 16, shape: 'none' },
  draw(brush, look) {
    const given = look.get(points).map(asPoint);
    const ends = [-look.width / 2, look.width / 2].map((x) => ({ x, y: 0 }));
    brush.stroke(given.length > 0 ? given : ends, look.get(thickness), look.color, look.get(closed));
    brush.node({ shape: 'none', image: '' });
  },
});

function relativeTo(node: GameNode, { x, y }: Point): Vec {
  const [right, down, { angle }] = [x - node.x, y - node.y, node];
  return new Vec(right * cos(angle) + down * sin(angle), down * cos(angle) - right * sin(angle));
}

export const drawThrough = action({
  id: 'drawThrough',
  title: 'Draw a line through places',
  help: 'Lays the line through points of the scene, or through where nodes are now. To follow them, use it on every tick.',
  sentence: 'Draw {target} through {places}',
  icon: 'waypoints',
  inputs: [input.target(line), input.rest(input.point('places'))],
  run: (_, node, places) =>
    points.set(
      node,
      places.map((place) => relativeTo(node, place)),
    ),
});
