/** Godot's TileSet resources as tilesets. */
import { withEntry } from '../../sheets/dictionary.ts';
import type { Dictionary, Project } from '../../sheets/project.ts';
import { NO_TILE, partsText, type Terrain, type Tile, type Tileset } from '../../providers/tiles/section.ts';
import { symbolDealer } from '../../providers/tiles/symbols.ts';
import { uniqueNamer } from '../names.ts';
import { boxField, flipped, flipsFor, shapeFields } from '../tiles.ts';
import { evenlyTimed } from '../timing.ts';
import type { Assets } from './assets.ts';
import type { GivenFiles } from './given.ts';
import { gridOf, type Grid } from './tile-grid.ts';
import type { Point, TreeNode } from './tree-node.ts';
import {
  listOf,
  numberOf,
  pointOf,
  quoteValue,
  stemOf,
  textOf,
  type GodotResource,
  type GodotValue,
} from './values.ts';
import { words } from './words.ts';

type User = Pick<TreeNode, 'note'>;
type Fields = Map<string, GodotValue>;

/** What a cell holds. */
export interface CellTile {
  readonly source: number;
  /** Its column and row in the source's image. */
  readonly atlas: Point;
  /** The number of a variant, whose higher bits flip it. */
  readonly alternative: number;
}

interface Atlas {
  readonly resource: GodotResource;
  /** By keys such as `3:1` for a picture, and `3:1/0` for each of its variants. */
  readonly fields: ReadonlyMap<string, Fields>;
  readonly image: string;
  /** Where the texture lies in that image. */
  readonly corner: Point;
}

const [FLIP_H, FLIP_V, TRANSPOSE] = [1 << 12, 1 << 13, 1 << 14];
const ZERO = { x: 0, y: 0 };
const ONE = { x: 1, y: 1 };
const USUAL_SIZE = { x: 16, y: 16 };
const MOST_FRAMES = 256;
/** Fewer than there are symbols. */
const MOST_TILES = 20_000;
const READ_FIELD =
  /^(flip_[hv]|transpose|texture_origin|probability|terrain|terrain_set|terrains_peering_bit\/.*|script|physics_layer_\d+\/(polygon_\d+\/.*|polygons_count))$/;
/** Godot writes these for every tile, though they are nearly always zero. */
const STILL_FIELD = /^physics_layer_\d+\/(linear|angular)_velocity$/;

/** Godot's names for the nine parts of a tile. A dash stands for the middle, and for those that a hexagon lacks. */
const PARTS = {
  square: words(
    'top_left_corner top_side top_right_corner left_side - right_side bottom_left_corner bottom_side bottom_right_corner',
  ),
  diamond: words(
    'top_corner top_right_side right_corner top_left_side - bottom_right_side left_corner bottom_left_side bottom_corner',
  ),
  hexagon: words(
    'top_left_side top_side top_right_side left_side - right_side bottom_left_side bottom_side bottom_right_side',
  ),
};

function fieldsByTile({ properties }: GodotResource): Map<string, Fields> {
  const byTile = new Map<string, Fields>();
  for (const [key, value] of properties) {
    const [, tile, field = ''] = /^(\d+:\d+(?:\/\d+)?)(?:\/(.+))?$/.exec(key) ?? [];
    if (tile !== undefined) byTile.set(tile, (byTile.get(tile) ?? new Map<string, GodotValue>()).set(field, value));
  }
  return byTile;
}

/** The part of the texture that a tile shows, in the frame that is this many places on. */
function regionOf(
  { resource, fields, corner }: Omit<Atlas, 'image'>,
  { x, y }: Point,
  frame = 0,
): NonNullable<Tile['source']> {
  const own = fields.get(`${x}:${y}`);
  const point = (key: string, fallback: Point) => pointOf(resource.properties.get(key)) ?? fallback;
  const [margins, gap, size] = [
    point('margins', ZERO),
    point('separation', ZERO),
    point('texture_region_size', USUAL_SIZE),
  ];
  const [span, skipped] = [
    pointOf(own?.get('size_in_atlas')) ?? ONE,
    pointOf(own?.get('animation_separation')) ?? ZERO,
  ];
  const columns = numberOf(own?.get('animation_columns')) ?? 0;
  const place = columns >= 1 ? { x: frame % columns, y: Math.floor(frame / columns) } : { x: frame, y: 0 };
  const bounded = (value: number) => Math.max(0, Math.min(value || 0, 2 ** 16));
  const start = (axis: 'x' | 'y', cell: number) =>
    bounded(
      corner[axis] + margins[axis] + (cell + (span[axis] + skipped[axis]) * place[axis]) * (size[axis] + gap[axis]),
    );
  const length = (axis: 'x' | 'y') => bounded(size[axis] * span[axis] + gap[axis] * (span[axis] - 1)) || 1;
  return [start('x', x), start('y', y), length('x'), length('y')];
}

function placesIn(fields: Atlas['fields']): { atlas: Point; alternative: number }[] {
  return [...fields.keys()].flatMap((key) => {
    const [x = 0, y = 0, alternative] = key.split(/[:/]/).map(Number);
    return alternative === undefined ? [] : [{ atlas: { x, y }, alternative }];
  });
}

/** One TileSet, with all the tiles that it declares and those that cells make by flipping them. */
export class TileSet {
  readonly name: string;
  readonly grid: Grid;
  readonly tileset: Tileset;
  readonly #tiles: Dictionary<Tile> = {};
  readonly #atlases = new Map<number, Atlas>();
  readonly #symbols = new Map<string, string>();
  readonly #nextSymbol = symbolDealer([]);
  readonly #freeName = uniqueNamer([]);
  readonly #user: User;
  #count = 0;

  constructor(name: string, resource: GodotResource, user: User, assets: Assets, given: GivenFiles) {
    this.name = name;
    this.#user = user;
    this.grid = gridOf(resource);
    for (const [key, value] of resource.properties) {
      const id = /^sources\/(\d+)$/.exec(key)?.[1];
      const source = id === undefined ? undefined : given.resource(value);
      if (source?.type === 'TileSetAtlasSource') this.#addAtlas(Number(id), source, assets);
      else if (id !== undefined)
        user.note(`has tiles from ${quoteValue(value)}, which is no image. Their cells are empty.`);
    }
    if (resource.properties.has('physics_layer_1/collision_layer'))
      user.note('has tiles on several physics layers. Here the shapes of all of them stop every body.');
    const cells = [...this.#atlases].flatMap(([source, { fields }]) =>
      placesIn(fields).map((place) => ({ source, ...place })),
    );
    for (const cell of cells) this.symbolOf(cell);
    const terrains = this.#terrainsOf(resource, cells);
    this.tileset = { ...this.grid.layout, tiles: this.#tiles, ...(terrains && { terrains }) };
  }

  /** An empty cell's if the set has no such tile. */
  symbolOf(cell: CellTile): string {
    const key = `${cell.source} ${cell.atlas.x} ${cell.atlas.y} ${cell.alternative}`;
    const symbol = this.#symbols.get(key) ?? this.#add(cell);
    this.#symbols.set(key, symbol);
    return symbol;
  }

  #fieldsOf({ source, atlas, alternative }: CellTile): Fields | undefined {
    return this.#atlases.get(source)?.fields.get(`${atlas.x}:${atlas.y}/${alternative % FLIP_H}`);
  }

  #addAtlas(id: number, resource: GodotResource, assets: Assets): void {
    const texture = assets.texture(resource.properties.get('texture'), this.#user);
    if (!texture) return this.#user.note('has tiles with no texture. Their cells are empty.');
    const atlas = { resource, fields: fieldsByTile(resource), corner: texture.region ?? ZERO };
    const regions = placesIn(atlas.fields).map((place) => regionOf(atlas, place.atlas));
    const end = (axis: 0 | 1) =>
      regions.reduce((most, region) => Math.max(most, region[axis] + (region[axis + 2] ?? 0)), 1);
    const [, , width, height] = regionOf(atlas, { x: -1, y: -1 });
    this.#atlases.set(id, {
      ...atlas,
      image: assets.whole(texture, { width: end(0), height: end(1) }, { width, height }),
    });
  }

  #put(name: string, tile: Omit<Tile, 'symbol'>): string {
    if (++this.#count > MOST_TILES) {
      this.#user.note(`has more than ${MOST_TILES} different tiles, and the rest were left out.`);
      return NO_TILE;
    }
    const symbol = this.#nextSymbol();
    this.#tiles[this.#freeName(name)] = { symbol, ...tile };
    return symbol;
  }

  #add(cell: CellTile): string {
    const [atlas, fields] = [this.#atlases.get(cell.source), this.#fieldsOf(cell)];
    if (atlas && !fields) this.#user.note('has cells with tiles that its tile set lacks. They are empty.');
    if (!atlas || !fields) return NO_TILE;
    const has = (flag: number) => (cell.alternative & flag) !== 0;
    const flips = (key: string, flag: number) => (fields.get(key) === true) !== has(flag);
    const turning = flipsFor(flips('flip_h', FLIP_H), flips('flip_v', FLIP_V), flips('transpose', TRANSPOSE));
    const source = regionOf(atlas, cell.atlas);
    const { width, height } = this.grid.cell;
    const [wide, high] = turning.angle ? [source[3], source[2]] : [source[2], source[3]];
    const origin = pointOf(fields.get('texture_origin')) ?? ZERO;
    const box = boxField(
      0.5 - (wide / 2 + origin.x) / width,
      0.5 - (high / 2 + origin.y) / height,
      wide / width,
      high / height,
    );
    const looks = { image: atlas.image, ...turning, ...box };

    // A variant's own flips turn only its picture. Those of a cell turn its shapes too.
    const ofCell = flipsFor(has(FLIP_H), has(FLIP_V), has(TRANSPOSE));
    const keys = [...fields.keys()].filter(
      (key) => /^physics_layer_\d+\/polygon_\d+\/points$/.test(key) && listOf(fields.get(key)).length > 2,
    );
    const shapes = keys.map((key) =>
      listOf(fields.get(key))
        .map((corner) => flipped(pointOf(corner) ?? ZERO, ofCell))
        .map(({ x, y }) => ({ x: 0.5 + x / width, y: 0.5 + y / height })),
    );
    const oneWays = keys.filter((key) => fields.get(key.replace(/points$/, 'one_way')) === true).length;
    if (oneWays > 0 && oneWays < keys.length)
      this.#user.note('has tiles of which only some shapes are one-way. They block from all sides.');
    for (const [key, value] of fields) {
      const isIdle = STILL_FIELD.test(key) && /^(0|Vector2\(0, 0\))$/.test(quoteValue(value));
      if (key !== '' && !READ_FIELD.test(key) && !isIdle)
        this.#user.note(
          `has tiles that set ${key.replaceAll(/_\d+/g, '').replace(/^(?!physics)(\w+)\/.*/, '$1')}, which has no counterpart here.`,
        );
    }
    const name = `${atlas.image} ${cell.atlas.x},${cell.atlas.y}`;
    const chance = Math.max(0, numberOf(fields.get('probability')) ?? 1);
    const noteChange = () =>
      this.#user.note('has tiles whose shapes cross themselves or have over 64 corners. They were simplified.');
    return this.#put(name, {
      ...looks,
      source,
      ...(keys.length > 0 && { solid: true, ...(oneWays === keys.length && { oneWay: true }) }),
      ...shapeFields(shapes, looks, this.grid.layout.grid === undefined, noteChange),
      ...this.#animationOf(atlas, cell.atlas, (frame, at) =>
        this.#put(`${name} frame ${at + 1}`, { ...looks, source: frame }),
      ),
      ...(chance !== 1 && { chance }),
    });
  }

  #animationOf(atlas: Atlas, place: Point, addFrame: (source: NonNullable<Tile['source']>, at: number) => string) {
    const fields = atlas.fields.get(`${place.x}:${place.y}`);
    const keys = [...(fields?.keys() ?? [])]
      .filter((key) => /^animation_frame_\d+\/duration$/.test(key))
      .slice(0, MOST_FRAMES);
    const speed = numberOf(fields?.get('animation_speed')) ?? 1;
    if (keys.length < 2 || speed <= 0) return {};
    if (fields?.has('animation_mode'))
      this.#user.note('has tiles whose animations start at random. Here they play in step.');
    const { frames, fps } = evenlyTimed(
      keys.map((key, at) => ({
        frame: addFrame(regionOf(atlas, place, at), at),
        milliseconds: Math.min(((numberOf(fields?.get(key)) ?? 1) * 1000) / speed, 1e7),
      })),
    );
    return { frames: frames.join(''), fps };
  }

  #terrainsOf({ properties }: GodotResource, cells: readonly CellTile[]): Dictionary<Terrain> | undefined {
    const { grid } = this.grid.layout;
    const parts = grid === undefined ? PARTS.square : grid === 'hexagonal' ? PARTS.hexagon : PARTS.diamond;
    const freeName = uniqueNamer([]);
    let terrains: Dictionary<Terrain> | undefined;
    for (const [key, name] of properties) {
      const [, set, terrain] = (/^terrain_set_(\d+)\/terrain_(\d+)\/name$/.exec(key) ?? []).map(Number);
      if (set === undefined) continue;
      const tiles = cells.flatMap((cell) => {
        const fields = this.#fieldsOf(cell);
        const shown = parts.map(
          (part) => fields?.get(part === '-' ? 'terrain' : `terrains_peering_bit/${part}`) === terrain,
        );
        const isOwn = fields?.get('terrain_set') === set && shown.includes(true) && this.symbolOf(cell) !== NO_TILE;
        return isOwn ? [[this.symbolOf(cell), partsText(shown)] as const] : [];
      });
      terrains = withEntry(terrains, freeName(textOf(name) || 'Terrain'), {
        set: `Set ${set}`,
        tiles: Object.fromEntries(tiles),
      });
    }
    return terrains;
  }
}

/** The tile sets of one import. Each is converted once, however many layers use it. */
export class TileSets {
  readonly #sets = new Map<GodotResource, TileSet>();
  readonly #freeName = uniqueNamer([]);
  readonly #project: Project;
  readonly #assets: Assets;
  readonly #given: GivenFiles;
  /** How many more cells the import's layers may have. A few cells that lie far apart make a large map. */
  room = 16_000_000;

  constructor(project: Project, assets: Assets, given: GivenFiles) {
    this.#project = project;
    this.#assets = assets;
    this.#given = given;
  }

  of(value: GodotValue, user: User): TileSet | undefined {
    const resource = this.#given.resource(value);
    if (resource?.type !== 'TileSet') return undefined;
    let set = this.#sets.get(resource);
    if (!set) {
      const name = this.#freeName((resource === value ? '' : stemOf(quoteValue(value))) || 'Tiles');
      this.#sets.set(resource, (set = new TileSet(name, resource, user, this.#assets, this.#given)));
      this.#project.tilesets = withEntry(this.#project.tilesets, name, set.tileset);
    }
    return set;
  }
}
