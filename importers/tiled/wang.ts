/** Tiled's Wang sets as terrains: one for each of a set's colours. */
import { withEntry } from '../../sheets/dictionary.ts';
import type { Dictionary } from '../../sheets/project.ts';
import { NO_TILE, partsText, type Terrain } from '../../providers/tiles/section.ts';
import { uniqueNamer } from '../names.ts';
import type { LeaveOut } from '../omissions.ts';
import { flipped } from '../tiles.ts';
import { DIAGONAL, flipsOf, HORIZONTAL, VERTICAL, type Catalog } from './catalog.ts';
import type { TiledTileset } from './format.ts';
import type { Projection } from './projection.ts';
import type { Solidity } from './properties.ts';
import type { LoadedTileset } from './sources.ts';

type WangSet = TiledTileset['wangsets'][number];
/** The number of the colour in each of a tile's nine parts, or 0. */
type Colors = readonly number[];

/** Tiled lists eight parts clockwise from the top. This is the place in that list of each of ours. */
const CLOCKWISE = [7, 0, 1, 6, -1, 2, 5, 4, 3];
const MIDDLE = 4;
const UNSTATED: Solidity = {};
const TURNS = [DIAGONAL | HORIZONTAL, HORIZONTAL | VERTICAL, DIAGONAL | VERTICAL];

/** Tiled gives no colour to a tile's middle. It is that of the figure, and not that of the ground round it. */
function colorsByTile({ wangtiles }: WangSet): Map<number, Colors> {
  const tiles = wangtiles.map(({ tileid, wangid }) => [tileid, CLOCKWISE.map((at) => wangid[at] ?? 0)] as const);
  if (tiles.every(([, colors]) => colors.every((color, part) => part % 2 === 0 || color === 0))) return new Map(tiles);
  // Only the ground is ever in a corner without being in both sides next to it.
  const isAlone = (colors: Colors, corner: number) =>
    colors[corner] !== colors[corner < 3 ? 1 : 7] || colors[corner] !== colors[3 + (corner % 3)];
  const grounds = new Set(
    tiles.flatMap(([, colors]) => [0, 2, 6, 8].filter((at) => isAlone(colors, at)).map((at) => colors[at])),
  );
  const middleOf = (colors: Colors) =>
    Math.max(...colors.filter((color) => !grounds.has(color)), 0) || Math.max(...colors);
  return new Map(tiles.map(([id, colors]) => [id, colors.with(MIDDLE, middleOf(colors))]));
}

function turned(colors: Colors, flags: number, isDiamond: boolean): Colors {
  const moved = [...colors];
  for (const [part, color] of colors.entries()) {
    const [column, row] = [(part % 3) - 1, Math.floor(part / 3) - 1];
    const { x, y } = flipped(isDiamond ? { x: column - row, y: column + row } : { x: column, y: row }, flipsOf(flags));
    const [across, down] = isDiamond ? [(x + y) / 2, (y - x) / 2] : [x, y];
    moved[Math.round(down + 1) * 3 + Math.round(across + 1)] = color;
  }
  return moved;
}

/** The ways in which the tileset lets Tiled flip and turn its tiles. */
function allowedFlags({ transformations: { hflip, vflip, rotate } }: LoadedTileset): number[] {
  if (rotate)
    return hflip || vflip ? [...TURNS, HORIZONTAL, VERTICAL, DIAGONAL, DIAGONAL | HORIZONTAL | VERTICAL] : TURNS;
  return [hflip && HORIZONTAL, vflip && VERTICAL, hflip && vflip && HORIZONTAL | VERTICAL].filter(
    (each) => each !== false,
  );
}

/** The symbols of a Wang set's tiles as a layer of some solidity has them, with their colours. */
function symbolsOf(
  set: LoadedTileset,
  wang: WangSet,
  solidity: Solidity,
  catalog: Catalog,
  { cell, lattice }: Projection,
) {
  const byTile = colorsByTile(wang);
  const found = new Map<string, Colors>();
  const patterns = new Set<string>();
  function add(id: number, flags: number, isNeeded: boolean): void {
    const own = byTile.get(id);
    const colors = own && turned(own, flags, lattice.kind !== 'square');
    if (!colors || (!isNeeded && patterns.has(colors.join()))) return;
    patterns.add(colors.join());
    found.set(catalog.symbolOf({ set, id, flags }, { cell, solidity }), colors);
  }
  for (const id of byTile.keys()) add(id, 0, true);
  for (const { use, placing } of catalog.uses.filter((each) => each.use.set === set && each.placing.cell))
    if (JSON.stringify(placing.solidity) === JSON.stringify(solidity)) add(use.id, use.flags, true);
  for (const flags of allowedFlags(set)) for (const id of byTile.keys()) add(id, flags, false);
  found.delete(NO_TILE);
  return found;
}

/** Adds the sets' tiles to the catalog. A set that both solid and open layers use comes twice, so that painting keeps to one. */
export function terrainsOf(
  sets: readonly LoadedTileset[],
  catalog: Catalog,
  projection: Projection,
  leaveOut: LeaveOut,
): Dictionary<Terrain> | undefined {
  const [freeName, freeSetName] = [uniqueNamer([]), uniqueNamer([])];
  let terrains: Dictionary<Terrain> | undefined;
  for (const set of sets) {
    const used = catalog.uses.filter(({ use, placing }) => use.set === set && placing.cell);
    const ways = new Map(used.map(({ placing: { solidity } }) => [JSON.stringify(solidity), solidity]));
    for (const wang of set.wangsets) {
      if (projection.lattice.kind === 'hexagonal' || wang.colors.length === 0) {
        leaveOut('Terrain sets of hexagons, or in the form of Tiled before 1.5', wang.name);
        continue;
      }
      for (const solidity of ways.size > 0 ? ways.values() : [UNSTATED]) {
        const symbols = [...symbolsOf(set, wang, solidity, catalog, projection)];
        const suffix = ways.size > 1 && solidity.solid ? ', solid' : '';
        const setName = freeSetName((wang.name || set.name || 'Terrains') + suffix);
        for (const [at, { name }] of wang.colors.entries()) {
          const tiles = symbols
            .filter(([, colors]) => colors.includes(at + 1))
            .map(([symbol, colors]) => [symbol, partsText(colors.map((color) => color === at + 1))] as const);
          if (tiles.length > 0)
            terrains = withEntry(terrains, freeName(name ? name + suffix : setName), {
              set: setName,
              tiles: Object.fromEntries(tiles),
            });
        }
      }
    }
  }
  return terrains;
}
