/** Where a project holds the content of files: in its assets, and in the faces of its fonts. */
import { entriesOf, isArray, isObject } from '../dictionary.ts';
import { valueAt, type Path } from '../pointer.ts';
import { isAssetPath } from './paths.ts';

export interface DataPlace {
  /** Leads to the `data` field. */
  readonly path: Path;
  /** The name of the asset or the font. */
  readonly name: string;
  readonly kind: string;
  /** The asset or the face, which an edit replaces whenever it changes `data`. */
  readonly holder: Readonly<Record<string, unknown>>;
  readonly data: string;
}

function mapEntries(table: unknown, change: (entry: unknown, name: string) => unknown): unknown {
  if (!isObject(table)) return table;
  const entries = entriesOf(table).map(([name, entry]) => [name, change(entry, name)] as const);
  return entries.every(([name, entry]) => entry === table[name]) ? table : Object.fromEntries(entries);
}

/** A copy with other `data`, which shares all else. It takes any shape, since a project may not have been checked yet. */
export function mapData<Document extends object>(project: Document, change: (place: DataPlace) => string): Document {
  function changed(holder: unknown, path: Path, name: string, kind: unknown): unknown {
    if (!isObject(holder) || typeof holder.data !== 'string') return holder;
    const data = change({ path: [...path, 'data'], name, kind: String(kind), holder, data: holder.data });
    return data === holder.data ? holder : { ...holder, data };
  }
  const before = { assets: valueAt(project, ['assets']), fonts: valueAt(project, ['fonts']) };
  const assets = mapEntries(before.assets, (asset, name) =>
    changed(asset, ['assets', name], name, valueAt(asset, ['kind'])),
  );
  const fonts = mapEntries(before.fonts, (font, name) => {
    const old = valueAt(font, ['faces']);
    if (!isObject(font) || !isArray(old)) return font;
    const faces = old.map((face, index) => changed(face, ['fonts', name, 'faces', index], name, 'font'));
    return faces.every((face, index) => face === old[index]) ? font : { ...font, faces };
  });
  if (assets === before.assets && fonts === before.fonts) return project;
  return { ...project, ...(assets !== before.assets && { assets }), ...(fonts !== before.fonts && { fonts }) };
}

export function dataPlaces(project: object): DataPlace[] {
  const places: DataPlace[] = [];
  mapData(project, (place) => {
    places.push(place);
    return place.data;
  });
  return places;
}

/** The places that name a file. In a project whose files have been read, those are the missing ones. */
export function filePlaces(project: object): DataPlace[] {
  return dataPlaces(project).filter(({ data }) => isAssetPath(data));
}

/** The files that a project names, each once. */
export function filesOf(project: object): string[] {
  return [...new Set(filePlaces(project).map(({ data }) => data))];
}

/** Puts the content of files, as `data:` URLs by their paths, in the place of those paths. */
export function withContents<Document extends object>(
  project: Document,
  contents: ReadonlyMap<string, string>,
): Document {
  return mapData(project, ({ data }) => (isAssetPath(data) && contents.get(data)) || data);
}

export function describeMissingFile({ data, kind, name }: DataPlace, cause = 'it is missing'): string {
  return `The file "${data}" of the ${kind} "${name}" cannot be read: ${cause}.`;
}

/**
 * Swaps the content of files for short stand-ins and back, so that projects can be written as text and compared at a cost
 * that does not grow with their assets. Equal content gets the same stand-in.
 */
export class StandIns {
  private readonly byData = new Map<string, string>();
  private readonly originals = new Map<string, string>();

  hide<Document extends object>(project: Document): Document {
    return mapData(project, ({ data }) => {
      const standIn = this.byData.get(data) ?? `data:,${this.byData.size}`;
      this.byData.set(data, standIn);
      this.originals.set(standIn, data);
      return standIn;
    });
  }

  reveal<Document extends object>(project: Document): Document {
    return mapData(project, ({ data }) => this.originals.get(data) ?? data);
  }
}
