/**
 * Goes between a project as the engine and the editor hold it, with every asset a `data:` URL, and the same project as a
 * folder, whose file names the others.
 */
import { toPointer, valueAt } from '../pointer.ts';
import type { Project } from '../project.ts';
import { bytesIn } from './data-url.ts';
import { endingFor, isAssetPath, isFolderPath, pathKey, suits } from './paths.ts';
import { dataPlaces, filePlaces, mapData, withContents, type DataPlace } from './places.ts';

export const USUAL_FOLDER = 'assets';
/** The field of a project's file that makes it a folder, even while it has no asset. */
const FOLDER_FIELD = 'assetFolder';
const LONGEST_STEM = 48;

/** One use of a file. Two assets may share a file. */
export interface AssetFile {
  /** Of the `data` that it is for. */
  readonly pointer: string;
  readonly path: string;
  /** Its content as a `data:` URL, or the path again if it could not be read. */
  readonly data: string;
}

/** Which file holds each asset of a folder. */
export interface Layout {
  /** Where new files go. */
  readonly folder: string;
  readonly files: readonly AssetFile[];
  /** Files whose assets are gone. One that comes back, as by undoing, gets its old name. */
  readonly former?: readonly AssetFile[];
}

/** A file that saving must write. */
export interface FileWrite {
  readonly path: string;
  readonly data: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Whether it is an edit of a file of the layout. If not, no file of other content may be overwritten. */
  readonly replaces: boolean;
}

export interface SavePlan {
  /** What the project's own file is to hold. */
  readonly written: Project;
  readonly writes: readonly FileWrite[];
  readonly layout: Layout;
}

const folderOf = (path: string) => path.replace(/^\.\//, '').replace(/\/?[^/]*$/, '') || '.';

/** Puts the content of files into a project as it was read. A file that `contents` lacks stays a path. */
export function joinFiles(
  written: Project,
  contents: ReadonlyMap<string, string>,
): { project: Project; layout: Layout | undefined } {
  const files = filePlaces(written).map(({ path, data }) => ({
    pointer: toPointer(path),
    path: data,
    data: contents.get(data) ?? data,
  }));
  const named = valueAt(written, [FOLDER_FIELD]);
  const folder = isFolderPath(named) ? named : files[0] && folderOf(files[0].path);
  if (folder === undefined) return { project: written, layout: undefined };
  const project = { ...withContents(written, contents) };
  if (named === folder) Reflect.deleteProperty(project, FOLDER_FIELD);
  return { project, layout: { folder, files } };
}

/** Marks what a project's file is to hold as a folder's. A field of the project's own by that name wins. */
export function inFolder(written: Project, folder: string): Project {
  const mark = { [FOLDER_FIELD]: folder };
  return { ...mark, ...written };
}

/** For a copy of a project: its files keep their paths, and any that is there already with the same content is shared. */
export function layoutForCopy({ folder, files, former = [] }: Layout): Layout {
  return { folder, files: [], former: [...files, ...former] };
}

/** A name that every file system takes. */
function stemOf({ name, kind, holder }: DataPlace): string {
  const plain = Array.from(name.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}<>:"/\\|?*]+/gu, '-'))
    .slice(0, LONGEST_STEM)
    .join('')
    .replace(/^[\s.]+|[\s.]+$/g, '');
  const styles = ['bold', 'italic'].filter((style) => kind === 'font' && holder[style] === true);
  const stem = [plain || kind, ...styles].join('-');
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem) ? `_${stem}` : stem;
}

/** For each place, the use of a file that it carries on: unchanged, or else renamed, or else edited. */
function earlierFiles(places: readonly DataPlace[], files: readonly AssetFile[]): Map<DataPlace, AssetFile> {
  const free = new Map(files.map((file) => [file.pointer, file]));
  const found = new Map<DataPlace, AssetFile>();
  const inPlace = ({ path }: DataPlace) => free.get(toPointer(path));
  const searches = [
    (place: DataPlace) => (inPlace(place)?.data === place.data ? inPlace(place) : undefined),
    (place: DataPlace) => [...free.values()].find(({ data }) => data === place.data),
    inPlace,
  ];
  for (const search of searches) {
    for (const place of places) {
      const file = found.has(place) ? undefined : search(place);
      if (!file) continue;
      found.set(place, file);
      free.delete(file.pointer);
    }
  }
  return found;
}

/**
 * Says how to save a project as a folder that was laid out as `before`. A file keeps its name when its asset is renamed
 * or edited, and none is ever deleted. `isTaken` tells whether a file that the layout does not know stands in the way.
 * What is damaged, or of an unknown type, stays in the project's own file.
 */
export function planSave(
  project: Project,
  before: Layout,
  isTaken: (path: string, bytes: Uint8Array) => boolean = () => false,
): SavePlan {
  const places = dataPlaces(project);
  const earlier = earlierFiles(places, before.files);
  const paths = new Map<DataPlace, string>();
  for (const place of places) {
    const file = earlier.get(place);
    if (isAssetPath(place.data)) paths.set(place, place.data);
    else if (file?.data === place.data) paths.set(place, file.path);
  }
  const used = new Set(Array.from(paths.values(), pathKey));
  const reserved = new Set(Array.from(earlier.values(), ({ path }) => pathKey(path)));
  const carriedOn = new Set(earlier.values());
  const former = [...before.files.filter((file) => !carriedOn.has(file)), ...(before.former ?? [])];

  function newPath(place: DataPlace, ending: string, bytes: Uint8Array): string {
    const isFree = (path: string) => !used.has(pathKey(path)) && !reserved.has(pathKey(path)) && !isTaken(path, bytes);
    const old = former.find(({ path, data }) => data === place.data && isFree(path));
    if (old) return old.path;
    const start = `${before.folder === '.' ? '' : `${before.folder}/`}${stemOf(place)}`;
    for (let count = 1; ; count++) {
      const path = `${start}${count > 1 ? `-${count}` : ''}.${ending}`;
      if (isFree(path)) return path;
    }
  }

  const writes: FileWrite[] = [];
  for (const place of places) {
    const { data } = place;
    const ending = paths.has(place) ? undefined : endingFor(data);
    const bytes = ending === undefined ? undefined : bytesIn(data);
    if (ending === undefined || !bytes) continue;
    const own = earlier.get(place)?.path;
    const replaces = own !== undefined && suits(own, data) && !used.has(pathKey(own));
    const path = replaces ? own : newPath(place, ending, bytes);
    paths.set(place, path);
    used.add(pathKey(path));
    writes.push({ path, data, bytes, replaces });
  }

  const files = places.flatMap((place) => {
    const path = paths.get(place);
    return path === undefined ? [] : [{ pointer: toPointer(place.path), path, data: place.data }];
  });
  const byPointer = new Map(files.map(({ pointer, path }) => [pointer, path]));
  const written = mapData(project, ({ path, data }) => byPointer.get(toPointer(path)) ?? data);
  return {
    written: inFolder(written, before.folder),
    writes,
    layout: { folder: before.folder, files, former: former.filter(({ path }) => !used.has(pathKey(path))) },
  };
}
