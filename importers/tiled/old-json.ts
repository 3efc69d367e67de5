/** Before version 1.2, Tiled wrote properties and tiles as objects by name, with their types in objects beside them. */
import { entriesOf, entryOf, isArray, isObject, namesOf } from '../../sheets/dictionary.ts';
import type { Dictionary } from '../../sheets/project.ts';

const LISTS_OF_PARTS = ['layers', 'objects', 'tilesets', 'tiles'];

const objectOr = (value: unknown) => (isObject(value) ? value : undefined);

function tilesOf({ tiles, tileproperties, tilepropertytypes }: Dictionary<unknown>): unknown[] {
  const ids = new Set([...namesOf(objectOr(tiles)), ...namesOf(objectOr(tileproperties))]);
  return Array.from(ids, (id) => ({
    ...objectOr(entryOf(objectOr(tiles), id)),
    id: Number(id),
    properties: entryOf(objectOr(tileproperties), id),
    propertytypes: entryOf(objectOr(tilepropertytypes), id),
  }));
}

/** Before version 1.5, a tile listed the terrains in its top left, top right, bottom left and bottom right corners. */
export function wangSetOf(terrains: readonly unknown[], tiles: unknown): unknown {
  const wangtiles = (isArray(tiles) ? tiles : []).flatMap((tile) => {
    if (!isObject(tile) || !isArray(tile.terrain)) return [];
    const [topLeft, topRight, bottomLeft, bottomRight] = tile.terrain.map((at) =>
      typeof at === 'number' ? at + 1 : 0,
    );
    return [
      { tileid: tile.id, wangid: [topRight, bottomRight, bottomLeft, topLeft].flatMap((color = 0) => [0, color]) },
    ];
  });
  return { name: 'Terrains', colors: terrains, wangtiles };
}

/** Upgrades a map, a tileset or a part of one to Tiled's current JSON format. */
export function inTodaysForm(part: unknown): unknown {
  if (!isObject(part)) return part;
  const today = { ...part };
  if (isObject(part.properties)) {
    const typeOf = (name: string) => entryOf(objectOr(part.propertytypes), name);
    today.properties = entriesOf(part.properties).map(([name, value]) => ({ name, type: typeOf(name), value }));
  }
  if (!isArray(part.tiles) && (isObject(part.tiles) || isObject(part.tileproperties))) today.tiles = tilesOf(part);
  if (isObject(part.object)) today.object = inTodaysForm(part.object);
  if (isObject(part.objectgroup)) today.objectgroup = inTodaysForm(part.objectgroup);
  for (const key of LISTS_OF_PARTS) {
    const parts = today[key];
    if (isArray(parts)) today[key] = parts.map(inTodaysForm);
  }
  if (isArray(part.terrains) && part.wangsets === undefined) today.wangsets = [wangSetOf(part.terrains, today.tiles)];
  return today;
}
