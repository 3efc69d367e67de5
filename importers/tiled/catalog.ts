/** Makes one tileset of the tiles that a map uses, from all of Tiled's tilesets. */
import { uniqueNamer } from '../names.ts';
import { symbolDealer } from '../../providers/tiles/symbols.ts';
import { NO_TILE, type Tile } from '../../providers/tiles/section.ts';
import {
  fileNameOf,
  ONE_WAY_PROPERTY,
  propertyOf,
  SOLID_PROPERTIES,
  type TiledMap,
  type TiledProperties,
  type TiledTile,
  type TiledTileset,
} from './format.ts';

export interface NumberedTileset extends TiledTileset {
  readonly firstgid: number;
}

/** Reports something that the import drops, and where in the map it is. */
export type LeaveOut = (what: string, where: string) => void;

/** The highest four bits of a tile's number say how it is flipped. */
const [HORIZONTAL, VERTICAL, DIAGONAL, NUMBER] = [0x80000000, 0x40000000, 0x20000000, 0x0fffffff];
const KNOWN_PROPERTIES = new Set([...SOLID_PROPERTIES, ONE_WAY_PROPERTY, 'cost']);

/** Tiled swaps x and y first, and then flips. A tile here is flipped first, and then turned. */
export function flipsOf(gid: number): Pick<Tile, 'flipX' | 'flipY' | 'angle'> {
  const [across, down, swaps] = [(gid & HORIZONTAL) !== 0, (gid & VERTICAL) !== 0, (gid & DIAGONAL) !== 0];
  const [flipX, flipY] = swaps ? [down, !across] : [across, down];
  return { ...(flipX && { flipX }), ...(flipY && { flipY }), ...(swaps && { angle: 90 }) };
}

export function solidityOf(properties: TiledProperties): Pick<Tile, 'solid' | 'oneWay'> {
  if (propertyOf(properties, ONE_WAY_PROPERTY) === true) return { solid: true, oneWay: true };
  return propertyOf(properties, ...SOLID_PROPERTIES) === true ? { solid: true } : {};
}

function sourceOf(set: TiledTileset, id: number, own: TiledTile | undefined): NonNullable<Tile['source']> {
  if (own?.image !== undefined) return [own.x, own.y, own.width ?? own.imagewidth, own.height ?? own.imageheight];
  const { tilewidth, tileheight, margin, spacing } = set;
  if (id > 0 && set.columns === 0 && set.imagewidth === 0)
    throw new Error(
      `The tileset “${set.name}” does not say how wide its image is. Open it in Tiled and save it again.`,
    );
  const columns = set.columns || Math.max(1, Math.floor((set.imagewidth - margin + spacing) / (tilewidth + spacing)));
  const [column, row] = [id % columns, Math.floor(id / columns)];
  return [margin + column * (tilewidth + spacing), margin + row * (tileheight + spacing), tilewidth, tileheight];
}

export class Catalog {
  readonly tiles = new Map<string, Tile>();
  private readonly symbols = new Map<string, string>();
  private readonly nextSymbol = symbolDealer([]);
  private readonly freeName = uniqueNamer([]);
  private readonly map: TiledMap;
  private readonly tilesets: readonly NumberedTileset[];
  private readonly assetFor: (fileName: string) => string;
  private readonly leaveOut: LeaveOut;

  constructor(
    map: TiledMap,
    tilesets: readonly NumberedTileset[],
    assetFor: (fileName: string) => string,
    leaveOut: LeaveOut,
  ) {
    this.map = map;
    this.tilesets = tilesets.toSorted((first, second) => first.firstgid - second.firstgid);
    this.assetFor = assetFor;
    this.leaveOut = leaveOut;
  }

  /** Throws if no tileset has this tile. */
  find(gid: number): { set: TiledTileset; id: number; own: TiledTile | undefined; image: string } {
    const number = gid & NUMBER;
    const set = this.tilesets.findLast(({ firstgid }) => firstgid <= number);
    const id = number - (set?.firstgid ?? 0);
    const own = set?.tiles.find((tile) => tile.id === id);
    const image = own?.image ?? (id < (set?.tilecount ?? Infinity) ? set?.image : undefined);
    if (!set || image === undefined) throw new Error(`The map uses tile ${number}, which none of its tilesets has.`);
    return { set, id, own, image };
  }

  sizeOf(gid: number): { width: number; height: number } {
    const { set, id, own } = this.find(gid);
    const [, , width, height] = sourceOf(set, id, own);
    return { width, height };
  }

  /** Returns the map symbol for a tile number. `solidity` is the setting of the whole layer. */
  symbolOf(gid: number, solidity: Pick<Tile, 'solid' | 'oneWay'>, isStretched = false): string {
    if ((gid & NUMBER) === 0) return NO_TILE;
    const key = `${gid} ${solidity.solid} ${solidity.oneWay}`;
    const known = this.symbols.get(key);
    if (known !== undefined) return known;

    const { set, id, own, image } = this.find(gid);
    const source = sourceOf(set, id, own);
    const tile: Tile = {
      symbol: this.nextSymbol(),
      image: this.assetFor(fileNameOf(image)),
      source,
      ...flipsOf(gid),
      ...solidity,
      ...(own && this.rulesOf(set, own, source)),
    };
    if (!isStretched && (source[2] !== this.map.tilewidth || source[3] !== this.map.tileheight))
      this.leaveOut('The size of tiles that are not as large as a cell, which are fitted to it', set.name);
    if (set.tileoffset !== undefined) this.leaveOut('Drawing offsets of tilesets', set.name);
    if (set.transparentcolor !== undefined) this.leaveOut('Transparent colours of tilesets', set.name);
    this.tiles.set(this.freeName(own?.type || own?.class || `${set.name || 'tile'} ${id}`), tile);
    this.symbols.set(key, tile.symbol);
    return tile.symbol;
  }

  private rulesOf(set: TiledTileset, own: TiledTile, [, , width, height]: NonNullable<Tile['source']>): Partial<Tile> {
    const shapes = own.objectgroup?.objects ?? [];
    const fillsTile = shapes.some((shape) => !shape.ellipse && shape.width >= width && shape.height >= height);
    if (shapes.length > 0 && !fillsTile)
      this.leaveOut('Collision shapes within tiles, which are solid all over', set.name);
    if (own.animation !== undefined) this.leaveOut('Animations of tiles', set.name);
    const cost = propertyOf(own.properties, 'cost');
    const hasCost = typeof cost === 'number' && Number.isFinite(cost) && cost > 0;
    for (const { name, value } of own.properties) {
      const isRead =
        name.toLowerCase() === 'cost'
          ? hasCost
          : KNOWN_PROPERTIES.has(name.toLowerCase()) && typeof value === 'boolean';
      if (!isRead) this.leaveOut('Properties of tiles', name);
    }
    return { ...(shapes.length > 0 && { solid: true }), ...solidityOf(own.properties), ...(hasCost && { cost }) };
  }
}
