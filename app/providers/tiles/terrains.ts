/** A tileset's terrains, as the painter reads and changes them. */
import type { Legend } from '../../../providers/tiles/grid.ts';
import { partsText, TERRAIN_PARTS, type Terrain, type Tile } from '../../../providers/tiles/section.ts';
import { entriesOf, isObject } from '../../../sheets/dictionary.ts';

/** For each of a tile's nine parts, row by row, whether it shows a terrain. */
export type Parts = readonly boolean[];

export const MIDDLE = 4;
export const NO_PARTS: Parts = Array.from({ length: 9 }, () => false);

export interface ReadTerrain {
  readonly set: string;
  /** By the tiles' symbols. */
  readonly tiles: ReadonlyMap<string, Parts>;
}

const read = new WeakMap<Legend, ReadonlyMap<string, ReadTerrain>>();

/** What makes no sense is left out. The checker warns of it. */
export function terrainsOf(legend: Legend): ReadonlyMap<string, ReadTerrain> {
  const known = read.get(legend);
  if (known) return known;
  const terrains = new Map<string, ReadTerrain>();
  const stored: unknown = legend.tileset.terrains;
  for (const [name, terrain] of entriesOf(isObject(stored) ? stored : {})) {
    if (!isObject(terrain)) continue;
    const tiles = new Map<string, Parts>();
    for (const [symbol, text] of entriesOf(isObject(terrain.tiles) ? terrain.tiles : {})) {
      const isSound = typeof text === 'string' && TERRAIN_PARTS.test(text) && legend.has(symbol);
      if (isSound && text.includes('#'))
        tiles.set(
          symbol,
          Array.from(text.replaceAll('/', ''), (each) => each === '#'),
        );
    }
    terrains.set(name, { set: typeof terrain.set === 'string' ? terrain.set : '', tiles });
  }
  read.set(legend, terrains);
  return terrains;
}

export function storedTerrain({ set, tiles }: ReadTerrain): Terrain {
  const marked = [...tiles].filter(([, parts]) => parts.includes(true));
  return {
    ...(set && { set }),
    tiles: Object.fromEntries(marked.map(([symbol, parts]) => [symbol, partsText(parts)])),
  };
}

export function chanceOf(tile: Tile | undefined): number {
  const chance = tile?.chance;
  return typeof chance === 'number' && chance >= 0 ? chance : 1;
}

/** The symbol of the tile that shows a terrain best: the likeliest of those that have most of it. */
export function emblemOf({ tiles }: ReadTerrain, legend: Legend): string | undefined {
  const count = (parts: Parts) => parts.filter(Boolean).length;
  const [best] = [...tiles].toSorted(
    ([one, ofOne], [other, ofOther]) =>
      count(ofOther) - count(ofOne) || chanceOf(legend.get(other)) - chanceOf(legend.get(one)),
  );
  return best?.[0];
}

/** The parts of the tile in a row and a column of a block of three by three, which together show one patch. */
export function partsInBlock(column: number, row: number): Parts {
  const isWithin = (tile: number, part: number) => tile === 1 || part !== tile;
  return NO_PARTS.map((_, at) => isWithin(column, at % 3) && isWithin(row, Math.floor(at / 3)));
}
