/**
 * A node whose behavior is switched off really leaves the set that `self` stands for there. So a behavior's events need
 * not test `enabled`, and cost what the same events cost in a sheet.
 */
import type { GameNode } from '../values/node.ts';
import type { Layout } from './world.ts';

const variants = new WeakMap<Layout, Map<string, Layout>>();

/** The layout of the node's kind, without the sets of the behaviors that it has switched off. */
export function switchedLayout({ world, kind, slot }: GameNode): Layout {
  const whole = world.layoutOf(kind);
  const isOff = ({ column }: NonNullable<Layout['switches']>[number]): boolean => column.get(slot) !== true;
  if (!whole.switches?.some(isOff)) return whole;
  const key = whole.switches.map(isOff).join();
  const known = variants.get(whole) ?? new Map<string, Layout>();
  let layout = known.get(key);
  if (!layout) {
    const off = whole.switches.filter(isOff).map(({ set }) => set);
    layout = { ...whole, sets: whole.sets.filter((set) => !off.includes(set)) };
    variants.set(whole, known.set(key, layout));
  }
  return layout;
}

/** Moves a node into or out of its behaviors' sets, after an `enabled` of it has been written. */
export function followSwitches(node: GameNode): void {
  if (!node.alive) return;
  const [before, after] = [node.layout, switchedLayout(node)];
  if (after === before) return;
  for (const set of before.sets) if (!after.sets.includes(set)) set.remove(node);
  for (const set of after.sets) if (!before.sets.includes(set)) set.insert(node);
  node.layout = after;
}
