/** Finds the nodes that a running rule tests: those at a path, in some groups, or near another node. */
import { stepsOfPath } from '../../sheets/godot-literals.ts';
import type { Cell } from '../run/frame.ts';
import type { Machine } from '../run/machine.ts';
import type { Loop } from '../run/matcher.ts';
import type { NodeSet } from '../world/node-set.ts';
import { byId, type GameNode } from '../values/node.ts';
import type { World } from '../world/world.ts';
import { answersTo } from './runners.ts';

function childNamed(world: World, parent: GameNode | undefined, step: string): GameNode | undefined {
  const set = world.named(step);
  let ofType: GameNode | undefined;
  for (const node of parent ? parent.children : set.entries) {
    if (!node.alive || node.parent !== parent || !answersTo(node.kind, step)) continue;
    if (node.kind.name === step) return node;
    ofType ??= node;
    if (!set.hasNamesake) break;
  }
  return ofType;
}

/** Compiles a path. The closure returns `undefined` when no live node is there, as after that node is destroyed. */
export function compilePath(world: World, self: Cell, path: string): () => GameNode | undefined {
  const steps = stepsOfPath(path);
  if (steps.length === 0) return () => self.node;
  return () => {
    // Here `undefined` stands for the top of the scene, above all nodes.
    let node: GameNode | undefined = self.node;
    for (const step of steps) {
      if (step === '..' && !node) return undefined;
      if (step === '..' || step === '/') node = step === '..' ? node?.parent : undefined;
      else if (!(node = childNamed(world, node, step))) return undefined;
    }
    return node;
  };
}

export function afterInSets(sets: readonly NodeSet[]): Loop['after'] {
  const [only] = sets;
  if (only && sets.length === 1) return (id) => only.after(id);
  return (id) => {
    let oldest: GameNode | undefined;
    for (const set of sets) {
      const node = set.after(id);
      if (node && (!oldest || node.id < oldest.id)) oldest = node;
    }
    return oldest;
  };
}

/** Loops over a list of nodes in creation order. The list is asked for again each time the loop starts. */
export function afterInList(list: () => readonly GameNode[]): Loop['after'] {
  let nodes: readonly GameNode[] = [];
  let place = 0;
  return (id) => {
    if (id === 0) [nodes, place] = [list(), 0];
    while ((nodes[place]?.id ?? Infinity) <= id) place++;
    return nodes[place];
  };
}

/** Loops over the nodes of some sets that may be near an anchor, using the same spatial index as sheets do. */
export function afterNear(
  machine: Machine,
  sets: readonly NodeSet[],
  anchor: () => GameNode | undefined,
  reach: number,
): Loop['after'] {
  const near: GameNode[] = [];
  return afterInList(() => {
    const node = anchor();
    let count = 0;
    for (const { index } of node ? sets : []) {
      const hits = node ? index.searchNear(node, reach) : 0;
      for (let hit = 0; hit < hits; hit++) near[count++] = index.found[hit] ?? machine.world.nothing;
    }
    near.length = count;
    return near.sort(byId);
  });
}
