import type { GameNode, World } from '../../engine/index.ts';
import { motion } from './behavior.ts';

type Layout = GameNode['layout'];
type Column = Layout['columns'][number];

/** These change whenever a body moves, and leave its shape as it is. */
const MOTION_KEYS = new Set(['x', 'y', 'angle', ...Object.values(motion).map(({ key }) => key)]);

/**
 * Tells which bodies may have a new shape or new settings, by comparing all the values of their nodes with those of the
 * last tick. So it need not know which of them shape a hitbox. A false alarm costs time, and changes nothing. It goes
 * column by column, which is several times as fast as node by node.
 */
export class Watch {
  private readonly numbers = new Map<Column, Float64Array>();
  private readonly values = new Map<Column, unknown[]>();
  /** By slot: the node that was there, with its layout, its parent and its children. */
  private readonly identities: (readonly unknown[] | undefined)[] = [];
  private changed = new Uint8Array(0);

  /** Call this once in a tick, before `hasChanged`. */
  scan(world: World, bodies: Iterable<{ readonly node: GameNode }>): void {
    if (this.changed.length === world.capacity) this.changed.fill(0);
    else this.changed = new Uint8Array(world.capacity);
    const slotsByLayout = new Map<Layout, number[]>();
    const childSlots: number[] = [];
    const add = (node: GameNode): void => {
      const slots = slotsByLayout.get(node.layout);
      if (slots) slots.push(node.slot);
      else slotsByLayout.set(node.layout, [node.slot]);
      this.compareIdentity(node);
    };
    const addChild = (child: GameNode): void => {
      add(child);
      childSlots.push(child.slot);
      child.children.forEach(addChild);
    };
    for (const { node } of bodies) {
      if (!node.alive) continue;
      add(node);
      if (node.children.length > 0) node.children.forEach(addChild);
      for (let above = node.parent; above; above = above.parent) add(above);
    }
    for (const [{ columns, fields }, slots] of slotsByLayout)
      for (const [place, column] of columns.entries())
        if (!MOTION_KEYS.has(fields[place]?.key ?? '')) this.compare(column, slots);
    // Where a child is in its parent is a part of the parent's shape.
    for (const column of [world.x, world.y, world.angle]) this.compare(column, childSlots);
  }

  hasChanged(node: GameNode): boolean {
    for (let above = node.parent; above; above = above.parent) if (this.changed[above.slot] === 1) return true;
    return this.hasFamilyChanged(node);
  }

  private readonly hasFamilyChanged = ({ slot, children }: GameNode): boolean =>
    this.changed[slot] === 1 || children.some(this.hasFamilyChanged);

  private compareIdentity(node: GameNode): void {
    const { slot, layout, parent, children } = node;
    const seen = this.identities[slot];
    if (seen && seen[0] === node && seen[1] === layout && seen[2] === parent && seen[3] === children) return;
    this.identities[slot] = [node, layout, parent, children];
    this.changed[slot] = 1;
  }

  private compare(column: Column, slots: readonly number[]): void {
    const { data } = column;
    if (data instanceof Float64Array) {
      let seen = this.numbers.get(column);
      if (seen?.length !== data.length) this.numbers.set(column, (seen = new Float64Array(data.length).fill(NaN)));
      compareNumbers(data, seen, slots, this.changed);
    } else {
      let seen = this.values.get(column);
      if (!seen) this.values.set(column, (seen = []));
      while (seen.length < data.length) seen.push(undefined);
      compareValues(data, seen, slots, this.changed);
    }
  }
}

// These two stay apart, since one loop over both kinds of array would allocate for each number that it reads.

function compareNumbers(data: Float64Array, seen: Float64Array, slots: readonly number[], changed: Uint8Array): void {
  for (let at = 0; at < slots.length; at++) {
    const slot = slots[at] ?? 0;
    if (data[slot] === seen[slot]) continue;
    seen[slot] = data[slot] ?? 0;
    changed[slot] = 1;
  }
}

function compareValues(data: readonly unknown[], seen: unknown[], slots: readonly number[], changed: Uint8Array): void {
  for (let at = 0; at < slots.length; at++) {
    const slot = slots[at] ?? 0;
    if (data[slot] === seen[slot]) continue;
    seen[slot] = data[slot];
    changed[slot] = 1;
  }
}
