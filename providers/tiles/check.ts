import {
  declaredNodesOf,
  entriesOf,
  entryOf,
  resolvedType,
  isArray,
  toPointer,
  type Diagnostic,
  type Project,
  type ProjectPath,
} from '../../engine/index.ts';
import { NO_TILE, TILE_MAP } from './section.ts';
import { costProblem } from '../pathfinding/service.ts';
import { legendOf } from './grid.ts';
import { hitboxProblem } from './outline.ts';

type Report = (severity: Diagnostic['severity'], path: ProjectPath, message: string) => void;

function checkTilesets(project: Project, report: Report): void {
  for (const [tileset, { tiles }] of entriesOf(project.tilesets)) {
    const owners = new Map<string, string>();
    for (const [name, { symbol, cost, costLayer = '', hitbox, frames = '' }] of entriesOf(tiles)) {
      const at = (field: string) => ['tilesets', tileset, 'tiles', name, field];
      const owner = owners.get(symbol);
      if (owner === undefined) owners.set(symbol, name);
      else report('error', at('symbol'), `"${symbol}" is the symbol of the tile "${owner}" already.`);
      const problem = cost === undefined ? undefined : costProblem(cost, costLayer);
      if (problem) report('error', at('cost'), problem);
      const shapeProblem = hitbox && hitboxProblem(hitbox);
      if (shapeProblem) report('error', at('hitbox'), shapeProblem);
      const stray = Array.from(frames).find((each) => each !== NO_TILE && !legendOf(project, tileset).has(each));
      if (stray !== undefined)
        report('warning', at('frames'), `No tile of "${tileset}" has the symbol "${stray}", so that frame is empty.`);
    }
  }
}

/** Gives each map at most one warning, at its first symbol that is not in the tileset. */
function checkMaps(project: Project, report: Report): void {
  for (const { node, path, type } of declaredNodesOf(project)) {
    const own = entryOf(node.behaviors, TILE_MAP);
    if (!own || !isArray(own.rows)) continue;
    const inherited = resolvedType(project, type)?.behaviors;
    const tileset = own.tileset ?? entryOf(inherited, TILE_MAP)?.tileset;
    if (typeof tileset !== 'string' || !entryOf(project.tilesets, tileset)) continue;
    const legend = legendOf(project, tileset);
    const strayIn = (line: unknown) =>
      typeof line === 'string'
        ? Array.from(line).find((each) => each !== NO_TILE && each !== ' ' && !legend.has(each))
        : undefined;
    const row = own.rows.findIndex((line) => strayIn(line) !== undefined);
    if (row < 0) continue;
    const message = `No tile of "${tileset}" has the symbol "${strayIn(own.rows[row])}", so those cells are empty.`;
    report('warning', [...path, 'behaviors', TILE_MAP, 'rows', row], message);
  }
}

export function checkTiles(project: Project): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (severity, path, message) => diagnostics.push({ severity, message, path: toPointer(path) });
  if (!project.tilesets) return diagnostics;
  checkTilesets(project, report);
  checkMaps(project, report);
  return diagnostics;
}
