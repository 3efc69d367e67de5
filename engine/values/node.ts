import { cos, sin } from '../math/trigonometry.ts';
import type { Value } from './value.ts';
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

  /** The centre in the scene. A sheet's `Node.x` is relative to the parent: that is `get('x')`. */
  get x(): number {
    return this.parent ? this.scenePosition()[0] : (this.world.x.data[this.slot] ?? 0);
  }

  get y(): number {
    return this.parent ? this.scenePosition()[1] : (this.world.y.data[this.slot] ?? 0);
  }

  /** Degrees clockwise in the scene, its parents' turns included. */
  get angle(): number {
    const own = this.world.angle.data[this.slot] ?? 0;
    return this.parent ? this.parent.angle + own : own;
  }

  get width(): number {
    return Math.abs(this.world.width.data[this.slot] ?? 0);
  }

  get height(): number {
    return Math.abs(this.world.height.data[this.slot] ?? 0);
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

  /** Puts the centre at a place in the scene. */
  moveTo(x: number, y: number): void {
    const { parent } = this;
    if (!parent) return this.world.place(this, x, y);
    const [across, down, turn] = [x - parent.x, y - parent.y, parent.angle];
    this.world.place(this, across * cos(turn) + down * sin(turn), down * cos(turn) - across * sin(turn));
  }

  /** Turns to an angle in the scene. */
  turnTo(angle: number): void {
    this.world.turn(this, this.parent ? angle - this.parent.angle : angle);
  }

  private scenePosition(): [x: number, y: number] {
    const { x: xs, y: ys, angle: angles } = this.world;
    let x = xs.data[this.slot] ?? 0;
    let y = ys.data[this.slot] ?? 0;
    for (let above = this.parent; above; above = above.parent) {
      const turn = angles.data[above.slot] ?? 0;
      if (turn !== 0) [x, y] = [x * cos(turn) - y * sin(turn), x * sin(turn) + y * cos(turn)];
      x += xs.data[above.slot] ?? 0;
      y += ys.data[above.slot] ?? 0;
    }
    return [x, y];
  }
}

/** Compares two nodes, for sorting them into creation order. */
export function byId(first: GameNode, second: GameNode): number {
  return first.id - second.id;
}
