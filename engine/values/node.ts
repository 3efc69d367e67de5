import { cos, sin } from '../math/trigonometry.ts';
import type { Point, Value } from './value.ts';
import type { Kind } from '../world/kinds.ts';
import type { Layout, World } from '../world/world.ts';

const NO_CHILDREN: readonly GameNode[] = [];

/**
 * A node is one object of a running game. Its values are stored in the world's columns, at its `slot`. A provider can
 * safely keep one: snapshots save it by id, and once it is destroyed `alive` says so.
 */
export class GameNode {
  readonly world: World;
  /** Ids count up in creation order, and are never reused. */
  readonly id: number;
  /**
   * Its index in the world's columns. Slots are reused and differ after a restore, so never keep one or let it decide
   * anything.
   */
  slot = 0;
  alive = false;
  layout: Layout;
  parent: GameNode | undefined = undefined;
  /** The live children, in creation order. */
  children = NO_CHILDREN;
  /** The number of the last sweep that found this destroyed node still in use by a thread or a firing. */
  heldAt = 0;

  constructor(world: World, id: number, layout: Layout) {
    this.world = world;
    this.id = id;
    this.layout = layout;
  }

  get kind(): Kind {
    return this.layout.kind;
  }

  /** True once a destroyed node's slot has been freed, after which its values cannot be read. */
  get isNothing(): boolean {
    return this.slot === 0;
  }

  get label(): string {
    return this.kind.name ?? `${this.kind.type ?? 'Node'} #${this.id}`;
  }

  /** Its pivot in the scene, which is the centre by default. A sheet's `Node.x` is relative to the parent: that is `get('x')`. */
  get x(): number {
    return this.parent ? this.scenePosition()[0] : (this.world.x.data[this.slot] ?? 0);
  }

  get y(): number {
    return this.parent ? this.scenePosition()[1] : (this.world.y.data[this.slot] ?? 0);
  }

  /** Degrees clockwise in the scene, its parents' turns included. */
  get angle(): number {
    const own = this.world.angle.data[this.slot] ?? 0;
    return this.parent ? this.baseAngle + own * this.turnSign : own;
  }

  /** Its scale in the scene, its parents' included. */
  get scale(): number {
    const own = this.world.scale.data[this.slot] ?? 1;
    return this.parent ? this.parent.scale * own : own;
  }

  /** Its size in the scene, with its scale applied. */
  get width(): number {
    return Math.abs(this.world.width.data[this.slot] ?? 0) * this.scale;
  }

  get height(): number {
    return Math.abs(this.world.height.data[this.slot] ?? 0) * this.scale;
  }

  /** -1 if it is mirrored left to right, by `flipX`, by a negative width or along with its parent, and otherwise 1. */
  get mirrorX(): number {
    const { world, slot } = this;
    const isMirrored = (world.flipX.data[slot] === 1) !== (world.width.data[slot] ?? 0) < 0;
    return (isMirrored ? -1 : 1) * (this.flipper?.mirrorX ?? 1);
  }

  get mirrorY(): number {
    const { world, slot } = this;
    const isMirrored = (world.flipY.data[slot] === 1) !== (world.height.data[slot] ?? 0) < 0;
    return (isMirrored ? -1 : 1) * (this.flipper?.mirrorY ?? 1);
  }

  /** Whether its pivot is the centre of its box. */
  get isCentered(): boolean {
    return this.world.pivotX.data[this.slot] === 0.5 && this.world.pivotY.data[this.slot] === 0.5;
  }

  /** The centre of its box in the scene. */
  get center(): Point {
    return this.isCentered ? { x: this.x, y: this.y } : this.pointAt(0.5, 0.5);
  }

  /**
   * Where a point of its picture is in the scene. The point is given as shares of the unflipped box, from its top left.
   * @example const feet = hero.pointAt(0.5, 1);
   */
  pointAt(shareX: number, shareY: number): Point {
    const { world, slot, angle } = this;
    const across = (shareX - (world.pivotX.data[slot] ?? 0.5)) * this.width * this.mirrorX;
    const down = (shareY - (world.pivotY.data[slot] ?? 0.5)) * this.height * this.mirrorY;
    if (angle === 0) return { x: this.x + across, y: this.y + down };
    return { x: this.x + across * cos(angle) - down * sin(angle), y: this.y + across * sin(angle) + down * cos(angle) };
  }

  get shape(): Value {
    return this.world.shape.get(this.slot);
  }

  /** Whether a type, group or node name stands for this node. */
  is(name: string): boolean {
    return this.layout.names.includes(name);
  }

  /** A property or variable, as a sheet reads it. Throws a `Fault` if there is none. */
  get(name: string): Value {
    return this.world.read(this, name);
  }

  /** Does nothing to a destroyed node. Throws a `Fault` for a value that does not suit. */
  set(name: string, value: Value): void {
    this.world.write(this, name, value);
  }

  /** Puts the pivot at a place in the scene. A child of a node whose scale is 0 cannot move. */
  moveTo(x: number, y: number): void {
    const { parent, world } = this;
    if (!parent) return world.place(this, x, y);
    const { flipper } = this;
    const { scale } = parent;
    if (scale === 0) return world.moved(this);
    const [across, down] = [(x - parent.x) / scale, (y - parent.y) / scale];
    const turn = world.orbits.data[this.slot] === 1 ? parent.angle : 0;
    world.place(
      this,
      (across * cos(turn) + down * sin(turn)) * (flipper?.mirrorX ?? 1),
      (down * cos(turn) - across * sin(turn)) * (flipper?.mirrorY ?? 1),
    );
  }

  /** Turns to an angle in the scene. */
  turnTo(angle: number): void {
    this.world.turn(this, this.parent ? (angle - this.baseAngle) * this.turnSign : angle);
  }

  /** The parent, if this node flips with it. */
  private get flipper(): GameNode | undefined {
    return this.parent && this.world.flipWithParent.data[this.slot] === 1 ? this.parent : undefined;
  }

  /** The angle that it has from its parent. */
  private get baseAngle(): number {
    return this.world.upright.data[this.slot] === 1 ? 0 : (this.parent?.angle ?? 0);
  }

  /** In a mirror, a child's own angle turns the other way. */
  private get turnSign(): number {
    const { flipper } = this;
    return flipper ? flipper.mirrorX * flipper.mirrorY : 1;
  }

  /** Whether it or one of its parents follows its own parent in any but the usual way. */
  private get hasLooseLink(): boolean {
    const { parent, slot, world } = this;
    if (!parent) return false;
    const isLoose = world.upright.data[slot] === 1 || world.orbits.data[slot] === 0 || this.flipper !== undefined;
    return isLoose || parent.hasLooseLink;
  }

  private positionFrom(parent: GameNode): [x: number, y: number] {
    const { world, slot, flipper } = this;
    const { scale } = parent;
    const [left, top] = parent.scenePosition();
    const x = (world.x.data[slot] ?? 0) * scale * (flipper?.mirrorX ?? 1);
    const y = (world.y.data[slot] ?? 0) * scale * (flipper?.mirrorY ?? 1);
    const turn = world.orbits.data[slot] === 1 ? parent.angle : 0;
    return [left + x * cos(turn) - y * sin(turn), top + x * sin(turn) + y * cos(turn)];
  }

  private scenePosition(): [x: number, y: number] {
    if (this.parent && this.hasLooseLink) return this.positionFrom(this.parent);
    // Working outwards needs each parent's own values only. Recorded games depend on how this order rounds.
    const { x: xs, y: ys, angle: angles, scale: scales } = this.world;
    let x = xs.data[this.slot] ?? 0;
    let y = ys.data[this.slot] ?? 0;
    for (let above = this.parent; above; above = above.parent) {
      const turn = angles.data[above.slot] ?? 0;
      if (turn !== 0) [x, y] = [x * cos(turn) - y * sin(turn), x * sin(turn) + y * cos(turn)];
      const scale = scales.data[above.slot] ?? 1;
      x = x * scale + (xs.data[above.slot] ?? 0);
      y = y * scale + (ys.data[above.slot] ?? 0);
    }
    return [x, y];
  }
}

/** Compares two nodes, for sorting them into creation order. */
export function byId(first: GameNode, second: GameNode): number {
  return first.id - second.id;
}
