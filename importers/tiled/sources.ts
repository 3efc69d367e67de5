/** The files that a map names: its tilesets and templates, and the project with its classes. */
import { messageOf } from '../../engine/internal.ts';
import { isObject } from '../../sheets/dictionary.ts';
import type { LeaveOut } from '../omissions.ts';
import { fileNameOf, pathFrom, type FindFile, type GivenFile } from '../paths.ts';
import { readAs } from '../read-as.ts';
import {
  objectSchema,
  projectSchema,
  templateSchema,
  tilesetSchema,
  objectTypesSchema,
  type TiledObject,
  type TiledProperties,
  type TiledTile,
  type TiledTileset,
  type TilesetEntry,
} from './format.ts';
import { parseTiledFile } from './read.ts';

export interface LoadedTileset extends TiledTileset {
  /** The path of the file that it stands in, from which its images are found. */
  readonly file: string;
  readonly byId: ReadonlyMap<number, TiledTile & { readonly shapes: readonly TiledObject[] }>;
}

/** A tile as a cell or an object shows it. */
export interface TileUse {
  readonly set: LoadedTileset;
  readonly id: number;
  /** The highest four bits of its number in the map, which say how it is flipped. */
  readonly flags: number;
}

export interface FullObject extends TiledObject {
  readonly tile: TileUse | undefined;
}

/** The members of each class that a Tiled project defines, with their defaults. */
export type Classes = ReadonlyMap<string, TiledProperties>;

const NUMBER = 0x0fffffff;

export const isEmptyCell = (gid: number): boolean => (gid & NUMBER) === 0;

/** Reads a file that came with the map, and names it if that fails. */
function readCompanion<Result>(file: GivenFile, read: (value: unknown, where: string) => Result): Result {
  const where = `“${fileNameOf(file.name)}”`;
  try {
    return read(parseTiledFile(file.content), where);
  } catch (error) {
    throw new Error(`${where}, which came with it, cannot be read. ${messageOf(error)}`, { cause: error });
  }
}

/** Reads a `.tiled-project`, and the file of object types that versions before 1.9 kept beside it. */
export function classesOf(project: GivenFile | undefined, find: FindFile): Classes {
  if (!project) return new Map();
  const { propertyTypes, objectTypesFile } = readCompanion(project, (value, where) =>
    readAs(projectSchema, value, where),
  );
  const file = objectTypesFile ? find(pathFrom(project.name, objectTypesFile)) : undefined;
  const older = file ? readCompanion(file, (value, where) => readAs(objectTypesSchema, value, where)) : [];
  return new Map([
    ...older.map(({ name, properties }) => [name, properties] as const),
    ...propertyTypes.map(({ name, members }) => [name, members] as const),
  ]);
}

export class Sources {
  readonly #path: string;
  readonly #find: FindFile;
  readonly #leaveOut: LeaveOut;
  readonly #entries: readonly TilesetEntry[];
  readonly #tilesets = new Map<string | TilesetEntry, LoadedTileset | undefined>();
  readonly #templates = new Map<string, ReturnType<typeof readTemplate> | undefined>();

  constructor(path: string, entries: readonly TilesetEntry[], find: FindFile, leaveOut: LeaveOut) {
    this.#path = path;
    this.#find = find;
    this.#leaveOut = leaveOut;
    this.#entries = entries.toSorted((first, second) => first.firstgid - second.firstgid);
  }

  /** The map's tilesets that can be had. */
  get tilesets(): LoadedTileset[] {
    return this.#entries.flatMap((entry) => this.#tilesetOf(entry, this.#path) ?? []);
  }

  /** Throws if the tile's tileset did not come along, since the map would be empty without it. */
  tileOf(gid: number): TileUse | undefined {
    const entry = this.#entries.findLast(({ firstgid }) => firstgid <= (gid & NUMBER));
    const use = entry && this.#tileIn(entry, this.#path, gid);
    if (use) return use;
    const source = entry?.source;
    if (source !== undefined && !source.startsWith(':'))
      throw new Error(
        `Its tileset is in another file, “${fileNameOf(source)}”. Give the map, that file and its image together.`,
      );
    if (source === undefined) this.#leaveOut('Tiles that no tileset has', String(gid & NUMBER));
    else this.#leaveOut('Tiles that are built into Tiled', source);
    return undefined;
  }

  /** An object with what it takes over from its template, and the tile that it shows. */
  objectOf(stored: unknown, where: string): FullObject {
    const { object, borrowed } = this.#withTemplate(stored, this.#path, where);
    const { gid = 0 } = object;
    if (isEmptyCell(gid)) return { ...object, tile: undefined };
    if (!borrowed) return { ...object, tile: this.tileOf(gid) };
    const { tileset, path } = borrowed;
    const tile = tileset && this.#tileIn(tileset, path, gid);
    if (!tile)
      this.#leaveOut('Tilesets of templates that did not come with the map', fileNameOf(tileset?.source ?? path));
    return { ...object, tile };
  }

  /** If the object's tile is its template's, that counts its tiles by a tileset of its own, which is then `borrowed`. */
  #withTemplate(stored: unknown, holder: string, where: string) {
    const own = readAs(objectSchema, stored, where);
    const path = own.template === undefined ? undefined : pathFrom(holder, own.template);
    const template = path === undefined ? undefined : this.#templateAt(path);
    if (path === undefined || !template || !isObject(stored)) return { object: own };
    const inherited = readAs(objectSchema, template.object, `“${fileNameOf(path)}”`);
    const given = Object.entries(stored).filter(([, value]) => value !== undefined);
    const merged = readAs(objectSchema, { ...template.object, ...Object.fromEntries(given) }, where);
    const object = { ...merged, properties: [...inherited.properties, ...own.properties] };
    return { object, borrowed: own.gid === undefined ? { tileset: template.tileset, path } : undefined };
  }

  #templateAt(path: string): ReturnType<typeof readTemplate> | undefined {
    if (!this.#templates.has(path)) {
      const file = this.#find(path);
      if (!file)
        this.#leaveOut('Templates that did not come with the map, whose objects are plain nodes', fileNameOf(path));
      this.#templates.set(path, file && readCompanion(file, readTemplate));
    }
    return this.#templates.get(path);
  }

  #tileIn(entry: TilesetEntry, holder: string, gid: number): TileUse | undefined {
    const set = this.#tilesetOf(entry, holder);
    return set && { set, id: (gid & NUMBER) - entry.firstgid, flags: gid >>> 28 };
  }

  #tilesetOf(entry: TilesetEntry, holder: string): LoadedTileset | undefined {
    const key = entry.source === undefined ? entry : pathFrom(holder, entry.source);
    if (this.#tilesets.has(key)) return this.#tilesets.get(key);
    const file = typeof key === 'string' ? this.#find(key) : undefined;
    const set =
      typeof key === 'string'
        ? file && readCompanion(file, (value, where) => readAs(tilesetSchema, value, where))
        : readAs(tilesetSchema, entry, `tileset ${this.#entries.indexOf(entry) + 1}`);
    const path = typeof key === 'string' ? key : holder;
    const shapesOf = ({ id, objectgroup }: TiledTile) =>
      (objectgroup?.objects ?? []).map(
        (shape) => this.#withTemplate(shape, path, `a shape of tile ${id} in “${set?.name}”`).object,
      );
    const byId = new Map(set?.tiles.map((tile) => [tile.id, { ...tile, shapes: shapesOf(tile) }]));
    this.#tilesets.set(key, set && { ...set, file: path, byId });
    return this.#tilesets.get(key);
  }
}

function readTemplate(value: unknown, where: string) {
  return readAs(templateSchema, value, where);
}
