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

/** Upgrades a map, a tileset or a part of one to Tiled's current JSON format. */
export function inTodaysForm(part: unknown): unknown {
  if (!isObject(part)) return part;
  const today = { ...part };
  if (isObject(part.properties)) {
    const typeOf = (name: string) => entryOf(objectOr(part.propertytypes), name);
    today.properties = entriesOf(part.properties).map(([name, value]) => ({ name, type: typeOf(name), value }));
  }
  if (!isArray(part.tiles) && (isObject(part.tiles) || isObject(part.tileproperties))) today.tiles = tilesOf(part);
  if (isObject(part.objectgroup)) today.objectgroup = inTodaysForm(part.objectgroup);
  for (const key of LISTS_OF_PARTS) {
    const parts = today[key];
    if (isArray(parts)) today[key] = parts.map(inTodaysForm);
  }
  return today;
}
