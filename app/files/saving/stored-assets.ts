/**
 * IndexedDB holds the content of each asset once, under its hash, and the texts of projects and versions name it. A text,
 * its list of assets and the assets themselves change in one transaction. A writer always brings whatever is missing, so
 * content can go as soon as no text names it, whatever other tabs have in their undo histories.
 */
import { assertProject } from '../../../providers/sections.ts';
import { dataPlaces, mapData, type DataPlace } from '../../../sheets/assets/places.ts';
import { isObject } from '../../../sheets/dictionary.ts';
import { parseJsonText } from '../../../sheets/json-text.ts';
import type { Project } from '../../../sheets/project.ts';
import type { Database } from './database.ts';
import { newId } from './new-id.ts';

/** Part of the stored format. An older editor refuses such a text, and so cannot save it back without its assets. */
const PREFIX = 'stored:';

type Holder = DataPlace['holder'];

/** Documents share the assets that an edit leaves alone, so each is hashed once and fetched once. */
const ids = new WeakMap<Holder, string | Promise<string>>();
const holders = new Map<string, WeakRef<Holder>>();

function remember(holder: Holder, id: string): void {
  ids.set(holder, id);
  if (!holders.get(id)?.deref()) holders.set(id, new WeakRef(holder));
}

async function hashOf(data: string): Promise<string> {
  // A page that is served over plain HTTP cannot hash. Versions still share an asset there, but projects do not.
  if (typeof crypto.subtle === 'undefined') return newId();
  const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(data)));
  return Array.from(hash, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** A project as it is stored. */
export interface Packed {
  readonly text: string;
  /** The `data:` URLs that the text names, by their ids. */
  readonly assets: ReadonlyMap<string, string>;
}

/** Not for use inside a transaction, which would end while it waits. */
export async function pack(project: object): Promise<Packed> {
  const found = new Map<Holder, string>();
  const assets = new Map<string, string>();
  for (const { holder, data } of dataPlaces(project)) {
    if (!data.startsWith('data:')) continue;
    const known = ids.get(holder) ?? hashOf(data);
    ids.set(holder, known);
    const id = typeof known === 'string' ? known : await known;
    remember(holder, id);
    found.set(holder, PREFIX + id);
    assets.set(id, data);
  }
  return { text: JSON.stringify(mapData(project, ({ holder, data }) => found.get(holder) ?? data)), assets };
}

/** The tables that a transaction needs for the functions below. */
export const textTables = ({ texts, uses, assets }: Database) => [texts, uses, assets];

async function dropIfUnused(database: Database, candidates: Iterable<string>): Promise<void> {
  const all = [...new Set(candidates)];
  const counts = await Promise.all(all.map((id) => database.uses.where('assets').equals(id).count()));
  await database.assets.bulkDelete(all.filter((_, place) => counts[place] === 0));
}

export async function putText(database: Database, id: string, { text, assets }: Packed): Promise<void> {
  const before = await database.uses.get(id);
  await database.texts.put({ id, text });
  const had = new Set(before?.assets);
  const added = [...assets.keys()].filter((asset) => !had.has(asset));
  const removed = [...had].filter((asset) => !assets.has(asset));
  if (before && added.length + removed.length === 0) return;
  const present = new Set(await database.assets.where('id').anyOf(added).primaryKeys());
  const missing = added.filter((asset) => !present.has(asset));
  await database.assets.bulkPut(missing.map((asset) => ({ id: asset, data: assets.get(asset) ?? '' })));
  await database.uses.put({ id, assets: [...assets.keys()] });
  await dropIfUnused(database, removed);
}

export async function dropTexts(database: Database, textIds: string[]): Promise<void> {
  const used = (await database.uses.bulkGet(textIds)).flatMap((use) => use?.assets ?? []);
  await database.texts.bulkDelete(textIds);
  await database.uses.bulkDelete(textIds);
  await dropIfUnused(database, used);
}

export async function getText(database: Database, id: string): Promise<Packed> {
  const text = (await database.texts.get(id))?.text ?? '';
  const assets = new Map<string, string>();
  const wanted = ((await database.uses.get(id))?.assets ?? []).filter((asset) => {
    const data = holders.get(asset)?.deref()?.data;
    if (typeof data === 'string') assets.set(asset, data);
    return !assets.has(asset);
  });
  for (const record of await database.assets.bulkGet(wanted)) if (record) assets.set(record.id, record.data);
  return { text, assets };
}

/** Throws if what was stored is damaged. */
export function unpack({ text, assets }: Packed): Project {
  const { value } = parseJsonText(text);
  const found: (string | undefined)[] = [];
  const project = !isObject(value)
    ? value
    : mapData(value, ({ data }) => {
        const id = data.startsWith(PREFIX) ? data.slice(PREFIX.length) : '';
        found.push(assets.has(id) ? id : undefined);
        return assets.get(id) ?? data;
      });
  assertProject(project);
  for (const [place, { holder }] of dataPlaces(project).entries()) {
    const id = found[place];
    if (id !== undefined) remember(holder, id);
  }
  return project;
}

/** A text that cannot be read, with its assets back in it, for someone to mend. */
export function wholeText({ text, assets }: Packed): string {
  return text.replace(new RegExp(`"${PREFIX}(\\w+)"`, 'g'), (same, id: string) =>
    assets.has(id) ? JSON.stringify(assets.get(id)) : same,
  );
}

function readable(text: string): object | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Takes the assets out of the texts that earlier releases stored. Each text has a transaction of its own, and one that is
 * left as it was, for lack of room say, still opens.
 */
export async function separateAssets(database: Database): Promise<void> {
  const done = new Set(await database.uses.toCollection().primaryKeys());
  for (const id of await database.texts.toCollection().primaryKeys()) {
    const text = done.has(id) ? undefined : (await database.texts.get(id))?.text;
    if (text === undefined) continue;
    const project = readable(text);
    const packed = project ? await pack(project) : { text, assets: new Map<string, string>() };
    await database.transaction('rw', [database.versions, ...textTables(database)], async () => {
      if ((await database.texts.get(id))?.text !== text) return;
      await putText(database, id, packed);
      await database.versions.update(id, { size: packed.text.length });
    });
  }
}
