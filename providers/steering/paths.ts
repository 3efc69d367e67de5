import { asPoint, Fault, GameNode, type List, type Point } from '../../engine/index.ts';
import { Path } from './algorithm/index.ts';
import { settings } from './behavior.ts';

/** Lists never change, so each is turned into a path once. */
const openPaths = new WeakMap<List, Path>();
const closedPaths = new WeakMap<List, Path>();

function pointsIn(list: List): Point[] {
  return list.map((item) => {
    if (item instanceof GameNode) throw new Fault('A path holds points. To go by way of nodes, use "followPath".');
    return asPoint(item);
  });
}

/** Throws if a sheet has put something other than points there. */
export function pathOf(node: GameNode): Path | undefined {
  const list = settings.path.get(node);
  if (list.length === 0) return undefined;
  const closed = settings.closed.get(node);
  const known = closed ? closedPaths : openPaths;
  let path = known.get(list);
  if (!path) known.set(list, (path = new Path(pointsIn(list), { closed })));
  return path;
}
