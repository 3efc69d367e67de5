/** A nearness test never looks at pairs that are far apart. These pick some of them, so that there is something to tell. */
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

/** The closest pair, if one side has a single node. Otherwise a close one. */
export function bindClosePair(sides: readonly Side[]): void {
  const [fewest] = sides.toSorted((one, other) => one.set.count - other.set.count);
  const anchor = fewest?.set.first();
  if (anchor) bindNearestTo(sides, anchor, fewest);
}
