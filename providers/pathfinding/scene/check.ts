import {
  entriesOf,
  entryOf,
  NODE_DEFAULTS,
  resolvedType,
  toPointer,
  type Diagnostic,
  type Project,
} from '../../../engine/index.ts';
import { cellsAcross, frameProblem, gridBehavior } from './grid-bounds.ts';

/** Checks the size of grids that are placed in scenes. Grids created in play are checked when the game runs. */
export function checkGrids({ scenes, types }: Project): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const [scene, { nodes = [] }] of entriesOf(scenes)) {
    let isFirst = true;
    for (const [place, node] of nodes.entries()) {
      const type = resolvedType({ types }, node.type);
      const own = entryOf(node.behaviors, gridBehavior.id);
      const inherited = entryOf(type?.behaviors, gridBehavior.id);
      if (!own && !inherited) continue;

      const given = own?.cellSize ?? inherited?.cellSize;
      const size = typeof given === 'number' && given >= 1 ? given : undefined;
      const { width, height } = { ...NODE_DEFAULTS, ...type, ...node };
      const message = isFirst
        ? frameProblem(cellsAcross(width, size), cellsAcross(height, size))
        : 'Only the first navigation grid of a scene is used.';
      const path = toPointer(['scenes', scene, 'nodes', place]);
      if (message) diagnostics.push({ severity: isFirst ? 'error' : 'warning', message, path });
      isFirst = false;
    }
  }
  return diagnostics;
}
