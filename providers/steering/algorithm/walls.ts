import { cos, hypot, sin, type Point } from '../../../engine/index.ts';
import { distanceToHull, hullOf } from '../../collision/service.ts';

/** A box by its centre, the largest circle or capsule within it, or a convex polygon. */
export interface Wall extends Point {
  readonly width: number;
  readonly height: number;
  readonly angle?: number;
  /** `'circle'`, `'capsule'`, `'polygon'`, or else a box. */
  readonly shape?: unknown;
  /** A polygon's corners, clockwise, from the centre and before it is turned. */
  readonly corners?: readonly Point[] | undefined;
}

/** A direction of length 1 that points out of a wall. */
export interface Normal {
  x: number;
  y: number;
}

const NEAR_ENOUGH = 0.01;
const MAX_STEPS = 12;

/** How far a point is outside a wall, negative within it. Writes the shortest way out. */
export function distanceToWall(wall: Wall, x: number, y: number, normal: Normal): number {
  const across = x - wall.x;
  const down = y - wall.y;
  if (wall.shape === 'circle') {
    const apart = hypot(across, down);
    normal.x = apart > 0 ? across / apart : 1;
    normal.y = apart > 0 ? down / apart : 0;
    return apart - Math.min(wall.width, wall.height) / 2;
  }

  const { angle = 0, shape } = wall;
  if (shape === 'capsule' || shape === 'polygon') {
    const found = distanceToHull(hullOf({ ...wall, angle, shape }), { x, y });
    Object.assign(normal, found.normal);
    return found.distance;
  }
  const cosine = angle === 0 ? 1 : cos(angle);
  const sine = angle === 0 ? 0 : sin(angle);
  const ownX = across * cosine + down * sine;
  const ownY = down * cosine - across * sine;
  const gapX = Math.abs(ownX) - wall.width / 2;
  const gapY = Math.abs(ownY) - wall.height / 2;
  const isAtCorner = gapX > 0 && gapY > 0;
  const distance = isAtCorner ? hypot(gapX, gapY) : Math.max(gapX, gapY);
  const outX = (isAtCorner ? gapX / distance : Number(gapX >= gapY)) * (ownX < 0 ? -1 : 1);
  const outY = (isAtCorner ? gapY / distance : Number(gapX < gapY)) * (ownY < 0 ? -1 : 1);
  normal.x = outX * cosine - outY * sine;
  normal.y = outX * sine + outY * cosine;
  return distance;
}

const normalHere: Normal = { x: 0, y: 0 };

/**
 * How far a circle can travel in a direction of length 1 before it meets a wall, whose normal is then written.
 * Gives `reach` if it meets none before that.
 */
export function sweep(
  walls: readonly Wall[],
  from: Point,
  radius: number,
  directionX: number,
  directionY: number,
  reach: number,
  normal?: Normal,
): number {
  let nearest = reach;
  for (const wall of walls) {
    // Newton's method. Walls are convex, so it never steps past the first touch.
    for (let step = 0, travelled = 0; step < MAX_STEPS && travelled < nearest; step++) {
      const gap =
        distanceToWall(wall, from.x + directionX * travelled, from.y + directionY * travelled, normalHere) - radius;
      const closing = -(normalHere.x * directionX + normalHere.y * directionY);
      if (closing < NEAR_ENOUGH) break;
      if (gap < NEAR_ENOUGH) {
        nearest = travelled;
        if (normal) Object.assign(normal, normalHere);
        break;
      }
      travelled += gap / closing;
    }
  }
  return nearest;
}
