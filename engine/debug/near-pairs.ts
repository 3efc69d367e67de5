/**
 * The spatial index never tests pairs that are far apart. These functions pick such a pair, so that the debugger can
 * show why it fails.
 */
import type { Cell } from '../run/frame.ts';
import type { NodeSet } from '../world/node-set.ts';
import type { GameNode } from '../values/node.ts';

/** A name that the test binds. */
export interface Side {
  readonly cell: Cell;
  readonly set: NodeSet;
}

function nearestOther(set: NodeSet, anchor: GameNode): GameNode | undefined {
  const nearest = set.index.nearest(anchor);
  if (nearest !== anchor) return nearest;
  const gapTo = ({ x, y }: GameNode): number => (x - anchor.x) * (x - anchor.x) + (y - anchor.y) * (y - anchor.y);
  const others = set.nodes().filter((node) => node !== anchor);
  return others.reduce((best, node) => (gapTo(node) < gapTo(best) ? node : best), others[0] ?? anchor);
}

/** Binds `own` to the anchor, and each other side to its node nearest to that. */
export function bindNearestTo(sides: readonly Side[], anchor: GameNode, own?: Side): void {
  for (const side of sides) side.cell.node = side === own ? anchor : (nearestOther(side.set, anchor) ?? anchor);
}

/** Binds the closest pair if one side has a single node, and otherwise some close pair. */
export function bindClosePair(sides: readonly Side[]): void {
  const [fewest] = sides.toSorted((one, other) => one.set.count - other.set.count);
  const anchor = fewest?.set.first();
  if (anchor) bindNearestTo(sides, anchor, fewest);
}
