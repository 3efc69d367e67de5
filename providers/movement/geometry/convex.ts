import { hypot, type Point } from '../../../engine/index.ts';
import { hullOf, radiusOf, type Box, type Shape } from '../../collision/service.ts';

/** Corners that are level within this many pixels make a side. */
const FLAT = 1e-3;

/**
 * A convex shape in the form that sweeps need: all that lies within `radius` of a clockwise polygon. A circle has one
 * corner, and a capsule two. It is filled again and again, so that a move allocates none.
 */
export class Convex implements Box, Point {
  readonly xs: number[] = [];
  readonly ys: number[] = [];
  /** The outward unit normal of the side that begins at each corner. */
  readonly normalXs: number[] = [];
  readonly normalYs: number[] = [];
  corners = 0;
  radius = 0;
  /** A point well inside it. */
  x = 0;
  y = 0;
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** Whether it is a box that is not turned, and so equals its bounds. */
  isBox = false;

  get sides(): number {
    return this.corners > 1 ? this.corners : 0;
  }

  /** Takes one convex shape, such as a collider, or a node that has no hitbox or pivot of its own. */
  set(shape: Shape): this {
    const kind = shape.shape;
    if (kind === 'circle') return this.setCircle(shape.x, shape.y, radiusOf(shape));
    if (shape.angle === 0 && kind !== 'polygon' && kind !== 'capsule')
      return this.setBox(shape.x, shape.y, shape.width / 2, shape.height / 2);
    const { corners, radius } = hullOf(shape);
    return this.setCorners(corners, radius);
  }

  setCircle(x: number, y: number, radius: number): this {
    this.corners = 1;
    this.radius = radius;
    this.isBox = false;
    this.xs[0] = x;
    this.ys[0] = y;
    return this.setBounds(x, y, radius, radius);
  }

  setCorners(corners: readonly Point[], radius: number): this {
    const count = (this.corners = corners.length);
    this.radius = radius;
    this.isBox = false;
    this.x = this.y = 0;
    for (const [at, { x, y }] of corners.entries()) {
      const next = corners[(at + 1) % count] ?? { x, y };
      const length = hypot(next.x - x, next.y - y);
      this.xs[at] = x;
      this.ys[at] = y;
      this.normalXs[at] = length > 0 ? (next.y - y) / length : 1;
      this.normalYs[at] = length > 0 ? (x - next.x) / length : 0;
      this.x += x / count;
      this.y += y / count;
    }
    this.left = -this.reach(-1, 0);
    this.top = -this.reach(0, -1);
    this.right = this.reach(1, 0);
    this.bottom = this.reach(0, 1);
    return this;
  }

  cornerList(): Point[] {
    return Array.from({ length: this.corners }, (_, at) => ({ x: this.xs[at] ?? 0, y: this.ys[at] ?? 0 }));
  }

  shift(across: number, down: number): this {
    const { xs, ys } = this;
    for (let at = 0; at < this.corners; at++) {
      xs[at] = (xs[at] ?? 0) + across;
      ys[at] = (ys[at] ?? 0) + down;
    }
    this.x += across;
    this.left += across;
    this.right += across;
    this.y += down;
    this.top += down;
    this.bottom += down;
    return this;
  }

  /** How far it reaches from the scene's origin along a unit direction. */
  reach(x: number, y: number): number {
    if (this.isBox) return (x > 0 ? this.right : this.left) * x + (y > 0 ? this.bottom : this.top) * y;
    const { xs, ys } = this;
    let most = -Infinity;
    for (let at = 0; at < this.corners; at++) most = Math.max(most, (xs[at] ?? 0) * x + (ys[at] ?? 0) * y);
    return most + this.radius;
  }

  /** How far along the surface its side or corner that faces a direction reaches, to the right of that direction or to the left. */
  reachOfFace(x: number, y: number, side: 1 | -1): number {
    const { xs, ys } = this;
    const least = this.reach(x, y) - this.radius - FLAT;
    let most = -Infinity;
    for (let at = 0; at < this.corners; at++) {
      const cornerX = xs[at] ?? 0;
      const cornerY = ys[at] ?? 0;
      if (cornerX * x + cornerY * y >= least) most = Math.max(most, (cornerY * x - cornerX * y) * side);
    }
    return most;
  }

  private setBox(x: number, y: number, halfWidth: number, halfHeight: number): this {
    const { xs, ys, normalXs, normalYs } = this;
    this.setBounds(x, y, halfWidth, halfHeight);
    if (!this.isBox) {
      normalXs.splice(0, 4, 0, 1, 0, -1);
      normalYs.splice(0, 4, -1, 0, 1, 0);
    }
    this.corners = 4;
    this.radius = 0;
    this.isBox = true;
    xs[0] = this.left;
    xs[1] = xs[2] = this.right;
    xs[3] = this.left;
    ys[0] = ys[1] = this.top;
    ys[2] = this.bottom;
    ys[3] = this.bottom;
    return this;
  }

  private setBounds(x: number, y: number, halfWidth: number, halfHeight: number): this {
    this.x = x;
    this.y = y;
    this.left = x - halfWidth;
    this.top = y - halfHeight;
    this.right = x + halfWidth;
    this.bottom = y + halfHeight;
    return this;
  }
}

/** Boxes that only touch do not overlap. */
export function boxesOverlap(first: Box, second: Box): boolean {
  return (
    first.left < second.right && second.left < first.right && first.top < second.bottom && second.top < first.bottom
  );
}

export function widened({ left, top, right, bottom }: Box, by: number): Box {
  return { left: left - by, top: top - by, right: right + by, bottom: bottom + by };
}

export function boxAroundPoints(points: readonly Point[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.top = Math.min(box.top, y);
    box.right = Math.max(box.right, x);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

export function cornersOfBox({ left, top, right, bottom }: Box): Point[] {
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
}
