/**
 * Lays a map over what an earlier import made of it. Scenes, nodes and tilesets note in their field `imported` what came
 * from the map. That is replaced, and all that was added in the editor stays.
 */
import { entriesOf, isArray, isObject, namesOf, withEntry } from '../../sheets/dictionary.ts';
import { fromPointer, toPointer, withValueAt } from '../../sheets/pointer.ts';
import type { Dictionary, SceneNode } from '../../sheets/project.ts';
import { laidOver } from '../../sheets/types.ts';
import type { Terrain, Tile, Tileset } from '../../providers/tiles/section.ts';
import { symbolDealer } from '../../providers/tiles/symbols.ts';
import { noteOf, textsIn, type Marked } from '../marks.ts';
import { uniqueNamer } from '../names.ts';

/** A node's note lists the key of its object or layer, and then pointers to what that set. */
function marksOf({ imported }: Marked<SceneNode>): string[] {
  return isArray(imported) ? imported.filter((each) => typeof each === 'string') : [];
}

const PLACE = ['x', 'y', 'width', 'height', 'angle'];

function marksFor(node: SceneNode): string[] {
  const { name, groups = [], behaviors, variables, ...plain } = node;
  const parts = {
    name: name === undefined ? [] : [name],
    groups,
    behaviors: namesOf(behaviors),
    variables: namesOf(variables),
  };
  return [
    ...Object.keys(plain)
      .filter((key) => !PLACE.includes(key))
      .map((key) => toPointer([key])),
    ...Object.entries(parts).flatMap(([key, names]) => names.map((each) => toPointer([key, each]))),
  ];
}

/** What is left of a node without all that its object set. */
function additionsTo(node: SceneNode): SceneNode {
  let rest = node;
  for (const [key = '', name] of [...PLACE.map((each) => [each]), ...marksOf(node).slice(1).map(fromPointer)]) {
    if (key === 'groups') rest = { ...rest, groups: rest.groups?.filter((group) => group !== name) ?? [] };
    else if (key !== 'behaviors' && key !== 'variables') rest = withValueAt(rest, [key], undefined);
    else if (name !== undefined && rest[key]) rest = withValueAt(rest, [key, name], undefined);
  }
  for (const key of ['groups', 'behaviors', 'variables'] as const)
    if (namesOf(rest[key]).length === 0) rest = withValueAt(rest, [key], undefined);
  return rest;
}

/** The nodes of a scene as an earlier import and the editor have left them. */
export class EarlierNodes {
  readonly #byKey = new Map<string, SceneNode>();
  /** The nodes that were added in the editor, under the key of the imported node that they follow. */
  readonly #added = new Map<string | undefined, SceneNode[]>();

  constructor(nodes: readonly SceneNode[], keys: ReadonlySet<string>) {
    let last: string | undefined;
    const seen = new Set<string>();
    for (const node of nodes) {
      const [key] = marksOf(node);
      // A copy of an imported node has its note too, but is the user's.
      if (key === undefined || seen.has(key)) {
        this.#added.set(last, [...(this.#added.get(last) ?? []), withValueAt(node, ['imported'], undefined)]);
        continue;
      }
      seen.add(key);
      if (keys.has(key)) this.#byKey.set((last = key), node);
    }
  }

  /** The name that a node has now, which it keeps unless its object was given another in Tiled. */
  keptName(key: string, inTiled: string | undefined): string | undefined {
    const node = this.#byKey.get(key);
    const before = node && marksOf(node).find((mark) => mark.startsWith('/name/'));
    return before === (inTiled === undefined ? undefined : toPointer(['name', inTiled])) ? node?.name : undefined;
  }

  get addedNames(): string[] {
    const within = (node: SceneNode): string[] => [node.name ?? [], ...(node.children ?? []).map(within)].flat();
    const children = [...this.#byKey.values()].flatMap((node) => node.children ?? []);
    return [...[...this.#added.values()].flat(), ...children].flatMap(within);
  }

  /** Each fresh node still has its name in Tiled, and `name` is the one that it gets here. */
  merged(fresh: readonly { key: string; node: SceneNode; name: string | undefined }[]): Marked<SceneNode>[] {
    const nodes = fresh.flatMap(({ key, node, name }) => {
      const before = this.#byKey.get(key);
      const own = before ? laidOver(additionsTo(before), node) : node;
      return [
        { ...own, ...(name !== undefined && { name }), imported: [key, ...marksFor(node)] },
        ...(this.#added.get(key) ?? []),
      ];
    });
    return [...(this.#added.get(undefined) ?? []), ...nodes];
  }
}

/** The fields of a tile that can be set in Tiled and in the painter alike. */
const RULES = ['solid', 'oneWay', 'hitbox', 'polygons', 'ladder', 'frames', 'fps', 'cost', 'chance'] as const;

type Entry = [name: string, tile: Tile];

const flipsIn = ({ flipX = false, flipY = false, angle = 0 }: Tile) => [flipX, flipY, angle];
const pictureIn = (tile: Tile) => [tile.image, tile.source, flipsIn(tile)];
/** Ways to know a tile again, from the surest. */
const LIKENESSES: ((entry: Entry) => unknown)[] = [
  ([, tile]) => [pictureIn(tile), tile.box, tile.solid, tile.oneWay],
  ([, tile]) => [pictureIn(tile), tile.box],
  ([, tile]) => pictureIn(tile),
  ([name, tile]) => [name, flipsIn(tile)],
];

function pairTiles(earlier: readonly Entry[], fresh: readonly Entry[]): Map<Tile, Entry> {
  const pairs = new Map<Tile, Entry>();
  const unpaired = new Set(earlier);
  for (const likeness of LIKENESSES) {
    const alike = new Map([...unpaired].toReversed().map((entry) => [JSON.stringify(likeness(entry)), entry]));
    for (const entry of fresh) {
      const match = pairs.has(entry[1]) ? undefined : alike.get(JSON.stringify(likeness(entry)));
      if (match && unpaired.delete(match)) pairs.set(entry[1], match);
    }
  }
  return pairs;
}

export interface FreshTileset {
  readonly file: string;
  readonly layout: Tileset;
  readonly tiles: ReadonlyMap<string, Tile>;
  readonly classNames: ReadonlyMap<string, string>;
  readonly terrains: Dictionary<Terrain> | undefined;
}

/**
 * Tiles keep their names and symbols, and none is removed, since sheets and other maps may use them. `renamed` takes
 * text from the fresh symbols to the kept ones.
 */
export function mergedTileset(earlier: Marked<Tileset> = {}, fresh: FreshTileset) {
  const note = noteOf(earlier);
  const before = entriesOf(earlier.tiles);
  const pairs = pairTiles(before, [...fresh.tiles]);
  const nextSymbol = symbolDealer(before.map(([, { symbol }]) => symbol));
  const symbols = new Map(
    [...fresh.tiles.values()].map((tile) => [tile.symbol, pairs.get(tile)?.[1].symbol ?? nextSymbol()]),
  );
  const renamed = (text: string) => Array.from(text, (symbol) => symbols.get(symbol) ?? symbol).join('');
  const freeName = uniqueNamer(namesOf(earlier.tiles));
  const classes = new Map(textsIn(note.classes));
  /** For each rule, the symbols of the tiles that have it from Tiled. */
  const rules = new Map(textsIn(note.rules));
  const tiles = new Map(before);

  for (const [wanted, tile] of fresh.tiles) {
    const symbol = renamed(tile.symbol);
    const [oldName, old] = pairs.get(tile) ?? [];
    const kept: Partial<Tile> = { ...old };
    for (const field of ['flipX', 'flipY', 'angle', 'box'] as const) delete kept[field];
    for (const rule of RULES) {
      const others = rules.get(rule) ?? '';
      if (others.includes(symbol)) delete kept[rule];
      rules.set(rule, others.replace(symbol, '') + (tile[rule] === undefined ? '' : symbol));
    }
    const className = fresh.classNames.get(tile.symbol);
    const keepsName = oldName !== undefined && (oldName === wanted || classes.get(symbol) === className);
    if (oldName !== undefined && !keepsName) tiles.delete(oldName);
    tiles.set(keepsName ? oldName : freeName(wanted), {
      ...kept,
      ...tile,
      symbol,
      ...(tile.frames && { frames: renamed(tile.frames) }),
    });
    if (className === undefined) classes.delete(symbol);
    else classes.set(symbol, className);
  }

  let { terrains } = earlier;
  for (const [name, terrain] of entriesOf(fresh.terrains)) {
    const parts = entriesOf(terrain.tiles).map(([symbol, text]) => [renamed(symbol), text] as const);
    terrains = withEntry(isObject(terrains) ? terrains : {}, name, { ...terrain, tiles: Object.fromEntries(parts) });
  }
  const { grid: _grid, stagger: _stagger, hexSide: _hexSide, drawOrder: _drawOrder, ...rest } = earlier;
  const imported = {
    file: fresh.file,
    classes: Object.fromEntries(classes),
    rules: Object.fromEntries([...rules].filter(([, holders]) => holders !== '')),
  };
  const tileset: Marked<Tileset> = {
    ...rest,
    ...fresh.layout,
    tiles: Object.fromEntries(tiles),
    ...(terrains && { terrains }),
    imported,
  };
  return { tileset, renamed };
}
