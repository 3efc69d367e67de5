import {
  declaredNodesOf,
  entriesOf,
  entryOf,
  resolvedType,
  isArray,
  isObject,
  toPointer,
  type Diagnostic,
  type Project,
  type ProjectPath,
} from '../../engine/index.ts';
import { DRAW_ORDERS, GRIDS, NO_TILE, STAGGERS, TILE_MAP, TERRAIN_PARTS, type Tileset } from './section.ts';
import { costProblem } from '../pathfinding/service.ts';
import { legendOf } from './grid.ts';
import { hexSideOf } from './lattice.ts';
import { arePolygons, hitboxProblem, isBox } from './outline.ts';

type Report = (severity: Diagnostic['severity'], path: ProjectPath, message: string) => void;

/** These fields came after the first release, so a file may have its own by their names. The schema lets any value pass. */
function checkLaterFields(name: string, tileset: Tileset, report: Report): void {
  function expect(value: unknown, isSound: boolean, what: string, ...path: string[]): void {
    if (value !== undefined && !isSound)
      report('warning', ['tilesets', name, ...path], `Expected ${what}, so this is ignored.`);
  }
  const choices = { grid: GRIDS, stagger: STAGGERS, drawOrder: DRAW_ORDERS };
  for (const key of ['grid', 'stagger', 'drawOrder'] as const) {
    const isKnown = choices[key].some((each) => each === tileset[key]);
    expect(tileset[key], isKnown, `one of "${choices[key].join('", "')}"`, key);
  }
  expect(tileset.hexSide, hexSideOf(tileset) === tileset.hexSide, 'a number above 0, up to 1', 'hexSide');
  for (const [tile, { box, polygons, chance }] of entriesOf(tileset.tiles)) {
    const areSound = arePolygons(polygons) && !polygons.some(hitboxProblem);
    expect(box, isBox(box), '[left, top, width, height], in cells', 'tiles', tile, 'box');
    expect(polygons, areSound, 'lists of 3 to 64 corners, whose sides do not cross', 'tiles', tile, 'polygons');
    expect(chance, typeof chance === 'number' && chance >= 0, 'a number of 0 or more', 'tiles', tile, 'chance');
  }
  const { terrains } = tileset;
  const symbols = new Set(entriesOf(tileset.tiles).map(([, { symbol }]) => symbol));
  expect(terrains, isObject(terrains), 'terrains by name', 'terrains');
  for (const [key, terrain] of entriesOf(isObject(terrains) ? terrains : {})) {
    const tiles = isObject(terrain) ? (terrain.tiles ?? {}) : undefined;
    expect(terrain, isObject(tiles), 'a terrain, such as { "tiles": { "a": ".../.##/.##" } }', 'terrains', key);
    for (const [symbol, parts] of entriesOf(isObject(tiles) ? tiles : {})) {
      const path = ['terrains', key, 'tiles', symbol];
      expect(
        parts,
        typeof parts === 'string' && TERRAIN_PARTS.test(parts),
        'nine parts, such as ".../.##/.##"',
        ...path,
      );
      expect(parts, symbols.has(symbol), `the symbol of a tile, and not "${symbol}"`, ...path);
    }
  }
}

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
  for (const [name, tileset] of entriesOf(project.tilesets)) checkLaterFields(name, tileset, report);
  checkMaps(project, report);
  return diagnostics;
}
