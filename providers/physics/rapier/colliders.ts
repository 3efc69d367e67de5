import { RawRotation, RawShape } from '@dimforge/rapier2d-deterministic/rapier_wasm2d.js';
import type { Point } from '../../../engine/index.ts';
import { areaOf, type Shape } from '../../collision/service.ts';
import { LEAST_SIZE, UNIT_AREA } from '../limits.ts';
import { radiansOf, using, type RapierWorld } from './world.ts';

export interface Material {
  readonly density: number;
  readonly friction: number;
  readonly bounce: number;
  readonly isSensor: boolean;
  /** Whether the world's contact filter has a say in what it collides with. */
  readonly isFiltered: boolean;
  /** Stand-ins of characters pass through each other, as the characters do. */
  readonly isCharacter: boolean;
}

/** The high half is the groups that a collider is in, and the low half those that it meets. */
const GROUPS = { usual: 0x0001_0003, character: 0x0002_0001, none: 0 };
/** Rapier's numbers for its options. */
const COMBINE = { min: 1, max: 3 };
const MASS_FROM_DENSITY = 0;
const DYNAMIC_MEETS_ALL = 15;
const FILTER_CONTACTS_AND_SENSORS = 3;
const COLLISION_EVENTS = 1;

function polygonOf(corners: readonly Point[] | undefined): RawShape | undefined {
  if (!corners || Math.abs(areaOf(corners)) < LEAST_SIZE * LEAST_SIZE) return undefined;
  return RawShape.convexHull(Float32Array.from(corners.flatMap(({ x, y }) => [x + 0, y + 0])));
}

function rawShapeOf({ shape, width, height, corners }: Shape): RawShape {
  const [across, down] = [Math.max(LEAST_SIZE, width) / 2, Math.max(LEAST_SIZE, height) / 2];
  const [radius, halfLength] = [Math.min(across, down), Math.abs(across - down)];
  if (shape === 'capsule' && halfLength > LEAST_SIZE) return RawShape.capsule(halfLength, radius);
  if (shape === 'capsule' || shape === 'circle') return RawShape.ball(radius);
  return polygonOf(corners) ?? RawShape.cuboid(across, down);
}

/** The shape is given from its body's pivot. The shape `none` has mass, and meets nothing. */
export function addCollider(world: RapierWorld, body: number, shape: Shape, material: Material): number {
  const { density, friction, bounce, isSensor, isFiltered, isCharacter } = material;
  // Rapier's capsules stand upright.
  const angle = shape.shape === 'capsule' && shape.width > shape.height ? shape.angle + 90 : shape.angle;
  const groups = shape.shape === 'none' ? GROUPS.none : isCharacter ? GROUPS.character : GROUPS.usual;
  const mass = [MASS_FROM_DENSITY, 0, world.vector(0, 0, 1), 0, density / UNIT_AREA] as const;
  const surface = [friction + 0, bounce + 0, COMBINE.min, COMBINE.max, isSensor] as const;
  const hooks = isFiltered ? FILTER_CONTACTS_AND_SENSORS : 0;
  const meets = [groups, groups, DYNAMIC_MEETS_ALL, hooks, COLLISION_EVENTS, 0, 0] as const;
  const place = world.vector(shape.x, shape.y);
  const handle = using(rawShapeOf(shape), (outline) =>
    using(RawRotation.fromAngle(radiansOf(angle)), (turn) =>
      world.colliders.createCollider(
        true,
        outline,
        place,
        turn,
        ...mass,
        ...surface,
        ...meets,
        true,
        body,
        world.bodies,
      ),
    ),
  );
  if (handle === undefined) throw new Error('Rapier refused a hitbox.');
  return handle;
}

/** How two colliders touch, as of the last step. */
export interface Manifold extends Point {
  /** Points from the first collider into the second. */
  readonly normal: Point;
  readonly impulse: number;
}

export function manifoldOf(world: RapierWorld, one: number, other: number): Manifold | undefined {
  const pair = world.narrowPhase.contact_pair(one, other);
  // Convex shapes have one manifold at most.
  const manifold = pair?.contactManifold(0);
  const count = manifold?.num_solver_contacts() ?? 0;
  let found: Manifold | undefined;
  if (pair && manifold && count > 0) {
    let [x, y, impulse] = [0, 0, 0];
    for (let index = 0; index < count; index++) {
      manifold.solver_contact_point(world.bodies, index, world.out);
      x += world.point.x / count;
      y += world.point.y / count;
    }
    for (let index = manifold.num_contacts() - 1; index >= 0; index--) impulse += manifold.contact_impulse(index);
    manifold.normal(world.out);
    const sign = pair.collider1() === one ? 1 : -1;
    found = { x, y, impulse, normal: { x: world.point.x * sign + 0, y: world.point.y * sign + 0 } };
  }
  manifold?.free();
  pair?.free();
  return found;
}
