/**
 * A body's mass, worked out from its nodes. Rapier arrives at the same, but knows a body only from its first step on,
 * and a sheet may push one that it has just made or resized.
 */
import type { GameContext, GameNode, Point } from '../../engine/index.ts';
import { cornerAt, type Shape } from '../collision/service.ts';
import { settings } from './behavior.ts';
import { between, cross, toScene } from './geometry.ts';
import { massiveCollidersOf, materialOf } from './shapes.ts';
import { LEAST_SIZE, UNIT_AREA } from './limits.ts';

export interface MassProperties {
  readonly mass: number;
  /** The centre of mass, in the scene. */
  readonly center: Point;
  /** The moment of inertia about that centre. */
  readonly inertia: number;
}

function ofPolygon(shape: Shape, corners: readonly Point[]): MassProperties | undefined {
  let [area, x, y, inertia] = [0, 0, 0, 0];
  for (const [index, one] of corners.entries()) {
    const other = cornerAt(corners, index + 1);
    const triangle = cross(one, other) / 2;
    const [sumX, sumY] = [one.x + other.x, one.y + other.y];
    area += triangle;
    x += (triangle * sumX) / 3;
    y += (triangle * sumY) / 3;
    inertia += (triangle * (sumX * sumX + sumY * sumY - one.x * other.x - one.y * other.y)) / 6;
  }
  if (area < LEAST_SIZE * LEAST_SIZE) return undefined;
  return {
    mass: area,
    center: toScene(shape, { x: x / area, y: y / area }),
    inertia: inertia - (x * x + y * y) / area,
  };
}

/** With a mass of 1 for each square pixel. */
function ofShape(shape: Shape): MassProperties {
  const polygon = shape.corners && ofPolygon(shape, shape.corners);
  if (polygon) return polygon;
  const [width, height] = [Math.max(LEAST_SIZE, shape.width), Math.max(LEAST_SIZE, shape.height)];
  if (shape.shape !== 'circle' && shape.shape !== 'capsule')
    return { mass: width * height, center: shape, inertia: (width * height * (width * width + height * height)) / 12 };
  const radius = Math.min(width, height) / 2;
  const length = shape.shape === 'circle' ? 0 : Math.abs(width - height);
  const [disc, middle] = [Math.PI * radius * radius, length * radius * 2];
  // The last term is Rapier's own estimate for a capsule's ends.
  const ends = disc * ((radius * radius) / 2 + (length * length) / 4 + (3 * radius * length) / 8);
  return {
    mass: disc + middle,
    center: shape,
    inertia: ends + (middle * (length * length + 4 * radius * radius)) / 12,
  };
}

export function massPropertiesOf(game: GameContext, node: GameNode): MassProperties {
  let [mass, x, y, inertia] = [0, 0, 0, 0];
  for (const collider of massiveCollidersOf(game, node)) {
    const material = materialOf(collider.owner);
    const density = (material ? settings.density.get(material) : 1) / UNIT_AREA;
    const part = ofShape(collider);
    const arm = between(node, part.center);
    mass += part.mass * density;
    x += part.mass * density * arm.x;
    y += part.mass * density * arm.y;
    inertia += (part.inertia + part.mass * (arm.x * arm.x + arm.y * arm.y)) * density;
  }
  return { mass, center: { x: node.x + x / mass, y: node.y + y / mass }, inertia: inertia - (x * x + y * y) / mass };
}
