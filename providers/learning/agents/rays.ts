/** Casts many rays from one point. It looks at each collider once, where separate casts would search for each ray. */
import { cos, sin, type Point } from '../../../engine/index.ts';
import { hullOf, needsHull, outlineOfHull, radiusOf, shapeContains, type Collider } from '../../collision/service.ts';

/** How far a ray in a direction of length 1 gets before it meets a shape, or Infinity. */
type Reach = (way: Point) => number;

function toCircle(from: Point, circle: Collider): Reach {
  const [x, y, radius] = [circle.x - from.x, circle.y - from.y, radiusOf(circle)];
  return (way) => {
    const along = x * way.x + y * way.y;
    const within = radius * radius - (x * x + y * y - along * along);
    return along > 0 && within >= 0 ? along - Math.sqrt(within) : Infinity;
  };
}

function toBox(from: Point, box: Collider): Reach {
  const [cosine, sine] = [cos(box.angle), sin(box.angle)];
  const x = (box.x - from.x) * cosine + (box.y - from.y) * sine;
  const y = (box.y - from.y) * cosine - (box.x - from.x) * sine;
  const [halfWidth, halfHeight] = [box.width / 2, box.height / 2];
  return (way) => {
    // A ray along an axis is tilted by a hair, so that nothing is divided by 0.
    const across = way.x * cosine + way.y * sine || 1e-300;
    const down = way.y * cosine - way.x * sine || 1e-300;
    const [slackX, slackY] = [halfWidth * Math.sign(across), halfHeight * Math.sign(down)];
    const entry = Math.max((x - slackX) / across, (y - slackY) / down);
    return entry >= 0 && entry <= Math.min((x + slackX) / across, (y + slackY) / down) ? entry : Infinity;
  };
}

function toOutline(from: Point, collider: Collider): Reach {
  const corners = outlineOfHull(hullOf(collider)).map(({ x, y }) => ({ x: x - from.x, y: y - from.y }));
  return (way) =>
    corners.reduce((least, one, at) => {
      const other = corners[(at + 1) % corners.length] ?? one;
      const [first, second] = [one.x * way.y - one.y * way.x, other.x * way.y - other.y * way.x];
      if (first * second > 0 || first === second) return least;
      const share = first / (first - second);
      const distance = (one.x + (other.x - one.x) * share) * way.x + (one.y + (other.y - one.y) * share) * way.y;
      return distance >= 0 ? Math.min(least, distance) : least;
    }, Infinity);
}

/** For each direction, the distance to the nearest collider, or Infinity. From within one it is 0. */
export function castFan(from: Point, ways: readonly Point[], colliders: readonly Collider[]): number[] {
  const distances = ways.map(() => Infinity);
  for (const collider of colliders) {
    if (shapeContains(collider, from)) return distances.fill(0);
    const reach = (needsHull(collider) ? toOutline : collider.shape === 'circle' ? toCircle : toBox)(from, collider);
    for (let at = 0; at < ways.length; at++) distances[at] = Math.min(distances[at] ?? 0, reach(ways[at] ?? from));
  }
  return distances;
}
