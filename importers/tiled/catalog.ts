/** Makes one tileset of the tiles that a map uses, from all of Tiled's tilesets. */
import { GRID_LIMITS } from '../../providers/pathfinding/grid/cost-map.ts';
import { NO_TILE, type Tile } from '../../providers/tiles/section.ts';
import { symbolDealer } from '../../providers/tiles/symbols.ts';
import { uniqueNamer } from '../names.ts';
import type { LeaveOut } from '../omissions.ts';
import { boxField, flipsFor, inCell, shapeFields, type Flips } from '../tiles.ts';
import { evenlyTimed } from '../timing.ts';
import type { TiledProperties } from './format.ts';
import type { Images } from './images.ts';
import type { Projection } from './projection.ts';
import {
  asFlag,
  asNumber,
  classOf,
  isSolidity,
  propertiesOf,
  propertyOf,
  solidityOf,
  type Solidity,
} from './properties.ts';
import { polygonsOnTile } from './shapes.ts';
import type { Classes, TileUse } from './sources.ts';

export interface TileContext {
  readonly images: Images;
  readonly classes: Classes;
  readonly leaveOut: LeaveOut;
}

export interface Picture {
  readonly image: string;
  readonly source: NonNullable<Tile['source']>;
  /** Whether it is all of its image. */
  readonly isWhole: boolean;
}

/** Where a tile stands: in a layer's cell, or stretched over an object's box. */
export interface Placing {
  readonly cell: Projection['cell'] | undefined;
  /** What its layer or its object says. */
  readonly solidity: Solidity;
}

export const [HORIZONTAL, VERTICAL, DIAGONAL, THIRD_TURN] = [8, 4, 2, 1];

export function flipsOf(flags: number, isHexagonal = false): Flips {
  const has = (flag: number) => (flags & flag) !== 0;
  if (!isHexagonal) return flipsFor(has(HORIZONTAL), has(VERTICAL), has(DIAGONAL));
  const angle = (has(DIAGONAL) ? 60 : 0) + (has(THIRD_TURN) ? 120 : 0);
  return { ...flipsFor(has(HORIZONTAL), has(VERTICAL), false), ...(angle !== 0 && { angle }) };
}

/** Undefined, with a note, if the tileset has no such tile. As in Tiled, an image's real size beats what a file says. */
export function pictureOf({ set, id }: TileUse, { images, leaveOut }: TileContext): Picture | undefined {
  const own = set.byId.get(id);
  if (own?.image !== undefined) {
    const { asset, size } = images.of({ ...own, name: set.name }, set.file);
    const whole = size ?? { width: own.imagewidth || set.tilewidth, height: own.imageheight || set.tileheight };
    const source: Picture['source'] = [own.x, own.y, own.width || whole.width, own.height || whole.height];
    return { image: asset, source, isWhole: source.join() === `0,0,${whole.width},${whole.height}` };
  }
  if (set.image !== undefined && id >= 0) {
    const { asset, size } = images.of(set, set.file);
    const { tilewidth, tileheight, margin, spacing } = set;
    const fitting = (length: number, side: number) =>
      Math.max(1, Math.floor((length - margin + spacing) / (side + spacing)));
    if (id > 0 && !size && set.columns === 0 && set.imagewidth === 0)
      throw new Error(`The tileset “${set.name}” does not say how wide its image is. Give that image with the map.`);
    const columns = size ? fitting(size.width, tilewidth) : set.columns || fitting(set.imagewidth, tilewidth);
    const count = size ? columns * fitting(size.height, tileheight) : (set.tilecount ?? Infinity);
    const [left, top] = [(id % columns) * (tilewidth + spacing), Math.floor(id / columns) * (tileheight + spacing)];
    if (id < count)
      return { image: asset, source: [margin + left, margin + top, tilewidth, tileheight], isWhole: false };
  }
  leaveOut('Tiles that their tileset does not have', `${set.name} ${id}`);
  return undefined;
}

/** Tiled stands a picture on the bottom left corner of its cell, and keeps its size unless the tileset says otherwise. */
function boxOf({ set }: TileUse, { source }: Picture, flips: Flips, cell: Projection['cell']): Pick<Tile, 'box'> {
  const [, , ownWidth, ownHeight] = source;
  const room = set.tilerendersize === 'grid' ? cell : { width: ownWidth, height: ownHeight };
  const scales = [room.width / ownWidth, room.height / ownHeight] as const;
  const [across, down] = set.fillmode === 'preserve-aspect-fit' ? [Math.min(...scales), Math.min(...scales)] : scales;
  const [width, height] = [ownWidth * across, ownHeight * down];
  const [wide, high] = flips.angle === 90 ? [height, width] : [width, height];
  const left = set.tileoffset.x * across + (room.width - width) / 2;
  const bottom = cell.height + set.tileoffset.y * down - (room.height - height) / 2;
  return boxField(left / cell.width, (bottom - high) / cell.height, wide / cell.width, high / cell.height);
}

export class Catalog {
  readonly tiles = new Map<string, Tile>();
  /** By symbol, for the tiles that are named after their class. */
  readonly classNames = new Map<string, string>();
  /** Each tile that a layer or an object has asked for. */
  readonly uses: { use: TileUse; placing: Placing; symbol: string }[] = [];
  readonly #symbols = new Map<TileUse['set'], Map<string, string>>();
  readonly #solid = new Set<string>();
  readonly #nextSymbol = symbolDealer([]);
  readonly #freeName = uniqueNamer([]);
  readonly #unanimated: { tile: Tile; use: TileUse; placing: Placing }[] = [];
  readonly #grid: Projection['lattice']['kind'];
  readonly #context: TileContext;

  constructor(grid: Projection['lattice']['kind'], context: TileContext) {
    this.#grid = grid;
    this.#context = context;
  }

  symbolOf(use: TileUse, placing: Placing): string {
    const symbol = this.#add(use, placing);
    // Frames may be animated themselves, so they are added in turn and not by recursion.
    for (let next = this.#unanimated.pop(); next; next = this.#unanimated.pop()) {
      const { tile, use: animated, placing: place } = next;
      const timed = (animated.set.byId.get(animated.id)?.animation ?? []).map(({ tileid, duration }) => ({
        frame: this.#add({ ...animated, id: tileid }, place),
        milliseconds: duration,
      }));
      const { frames, fps } = evenlyTimed(timed);
      Object.assign(tile, { frames: frames.join(''), fps });
    }
    return symbol;
  }

  isSolid(symbol: string): boolean {
    return this.#solid.has(symbol);
  }

  #add(use: TileUse, placing: Placing): string {
    const { set, id, flags } = use;
    const picture = pictureOf(use, this.#context);
    if (!picture) return NO_TILE;
    const flips = flipsOf(flags, this.#grid === 'hexagonal');
    const looks = { ...flips, ...(placing.cell && boxOf(use, picture, flips, placing.cell)) };
    const own = set.byId.get(id);
    const properties = own ? propertiesOf(own, this.#context.classes) : [];
    const shapes = own?.shapes ?? [];
    // An object has the last word on its tile. A tile has the last word on its layer.
    const stated = solidityOf([...shapes.flatMap((shape) => shape.properties), ...properties]);
    const polygons = shapes.flatMap((shape) => polygonsOnTile(shape, set, picture.source[3]));
    const { solid = polygons.length > 0, oneWay } = placing.cell
      ? { ...placing.solidity, ...stated }
      : { ...stated, ...placing.solidity };
    const solidity = solid ? { solid, ...(oneWay && { oneWay }) } : {};
    const rules = this.#rulesOf(properties, placing.cell !== undefined);

    const symbols = this.#symbols.get(set) ?? new Map<string, string>();
    const key = JSON.stringify([id, looks, solidity]);
    const known = symbols.get(key);
    if (known !== undefined) return known;
    const { image, source } = picture;
    const { leaveOut } = this.#context;
    const inShares = polygons.map((corners) =>
      corners.map(({ x, y }) => inCell({ x: x / source[2], y: y / source[3] }, looks)),
    );
    if (shapes.some((shape) => polygonsOnTile(shape, set, 1).length === 0)) leaveOut('Points on tiles', set.name);
    const tile: Tile = {
      symbol: this.#nextSymbol(),
      image,
      source,
      ...looks,
      ...solidity,
      ...shapeFields(inShares, looks, this.#grid === 'square', () =>
        leaveOut('The exact form of collision shapes that cross themselves or have over 64 corners', set.name),
      ),
      ...rules,
      ...(own && own.probability !== 1 && { chance: Math.max(0, own.probability) }),
    };
    this.#symbols.set(set, symbols.set(key, tile.symbol));
    this.tiles.set(this.#freeName(classOf(own) || `${set.name || 'tile'} ${id}`), tile);
    if (classOf(own)) this.classNames.set(tile.symbol, classOf(own));
    if (solid) this.#solid.add(tile.symbol);
    this.uses.push({ use, placing, symbol: tile.symbol });
    if (own && own.animation.length > 0) this.#unanimated.push({ tile, use, placing });
    return tile.symbol;
  }

  /** An object's node gets all of its tile's properties as variables, so only a cell loses the others. */
  #rulesOf(properties: TiledProperties, isInCell: boolean): Pick<Tile, 'cost' | 'ladder'> {
    const [cost, ladder] = [asNumber(propertyOf(properties, 'cost')), asFlag(propertyOf(properties, 'ladder'))];
    const hasCost = cost !== undefined && cost > 0 && cost <= GRID_LIMITS.cost;
    const read = [hasCost && 'cost', ladder !== undefined && 'ladder'];
    for (const property of isInCell ? properties : [])
      if (!isSolidity(property) && !read.includes(property.name.toLowerCase()))
        this.#context.leaveOut('Properties of tiles', property.name);
    return { ...(ladder && { ladder }), ...(hasCost && { cost }) };
  }
}
