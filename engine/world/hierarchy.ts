import { Fault, finite, tooLarge } from '../fault.ts';
import { LIMITS } from '../limits.ts';
import type { Prefab } from './kinds.ts';
import { byId, GameNode } from '../values/node.ts';
import type { World } from './world.ts';

function sizeOf(prefab: Prefab): number {
  let size = 1;
  for (const child of prefab.children) size += sizeOf(child);
  return size;
}

function makeTree(world: World, prefab: Prefab, parent: GameNode | undefined): GameNode {
  const { kind, values, children } = prefab;
  const layout = world.layoutOf(kind);
  const node = new GameNode(world, world.nextId++, layout);
  world.admit(node);
  const { columns } = layout;
  for (let at = 0; at < columns.length; at++) columns[at]?.set(node.slot, values[at] ?? null);
  node.parent = parent;
  world.enter(node);
  if (children.length > 0) node.children = children.map((child) => makeTree(world, child, node));
  return node;
}

/** Instantiates a prefab with its children, depth first. If they would pass the limit on nodes, none is made. */
export function build(world: World, prefab: Prefab): GameNode {
  world.checkRoomFor(sizeOf(prefab));
  return makeTree(world, prefab, undefined);
}

export function buildAll(world: World, prefabs: readonly Prefab[]): GameNode[] {
  world.checkRoomFor(prefabs.reduce((total, prefab) => total + sizeOf(prefab), 0));
  return prefabs.map((prefab) => makeTree(world, prefab, undefined));
}

function leaveParent(node: GameNode): void {
  if (node.parent) node.parent.children = node.parent.children.filter((child) => child !== node);
}

/**
 * Destroys a node and then its children, calling `destroyed` for each. They keep their parents, so their last positions
 * can be read.
 */
export function destroyTree(node: GameNode, destroyed: (node: GameNode) => void): void {
  if (!node.alive) return;
  if (node.parent?.alive) leaveParent(node);
  const { children, world } = node;
  node.children = world.nothing.children;
  world.leave(node);
  destroyed(node);
  for (const child of children) destroyTree(child, destroyed);
}

function heightOf(node: GameNode): number {
  return node.children.reduce((most, child) => Math.max(most, heightOf(child)), 0) + 1;
}

/**
 * Gives a node a new parent, or none, without moving, turning or resizing it in the scene.
 * @example reparent(sword, hero);
 */
export function reparent(node: GameNode, parent: GameNode | undefined): void {
  if (!node.alive || parent?.alive === false || node.parent === parent) return;
  let depth = heightOf(node);
  for (let above = parent; above; above = above.parent, depth++) {
    if (above === node) throw new Fault('A node cannot become a child of itself or of its own children.');
  }
  if (depth > LIMITS.hierarchyDepth) throw tooLarge(`Nodes can nest at most ${LIMITS.hierarchyDepth} deep.`);

  const { x, y, angle, scale } = node;
  leaveParent(node);
  node.parent = parent;
  for (const set of node.layout.sets) set.hasChildNodes = true;
  if (parent) parent.children = [...parent.children, node].toSorted(byId);
  const inherited = parent?.scale ?? 1;
  if (inherited > 0 && scale > 0) node.world.scale.set(node.slot, finite(scale / inherited));
  node.moveTo(x, y);
  node.turnTo(angle);
}

/** Lists a node and its descendants, depth first. */
export function familyOf(node: GameNode): GameNode[] {
  return [node, ...node.children.flatMap(familyOf)];
}
