/** Makes assets of the images that a map uses. */
import { fromBase64 } from '../../engine/index.ts';
import { entriesOf, entryOf, namesOf, withEntry, withoutEntry } from '../../sheets/dictionary.ts';
import { ASSET_LIMITS } from '../../sheets/limits.ts';
import type { Asset, Dictionary } from '../../sheets/project.ts';
import { sizeProblemOf } from '../asset-size.ts';
import { pngUrlOf, readPng } from '../bitmap.ts';
import { dataUrlOf, mediaOf } from '../media.ts';
import { uniqueNamer } from '../names.ts';
import type { LeaveOut } from '../omissions.ts';
import { bytesOf, fileNameOf, importedFrom, pathFrom, stemOf, type FindFile } from '../paths.ts';

export interface Image {
  /** The name of its asset, which may be missing. */
  readonly asset: string;
  /** Known if the image is at hand. */
  readonly size: { readonly width: number; readonly height: number } | undefined;
}

/** A tileset, a tile or a layer. */
interface Pictured {
  readonly name?: string;
  readonly image?: string | undefined;
  readonly transparentcolor?: string | undefined;
}

function bytesInUrl(url: string): Uint8Array {
  const [head = '', text = ''] = url.split(/,(.*)/s);
  try {
    return head.endsWith(';base64') ? fromBase64(text.replaceAll(/\s/g, '')) : bytesOf(decodeURIComponent(text));
  } catch {
    return new Uint8Array();
  }
}

/** Older art has no alpha, and names one colour that is not drawn. */
function withColorCleared(bytes: Uint8Array, color: string): string | undefined {
  const bitmap = readPng(bytes);
  const cleared = Number.parseInt(color.slice(-6), 16);
  if (!bitmap || Number.isNaN(cleared)) return undefined;
  const view = new DataView(bitmap.data.buffer);
  for (let at = 0; at < view.byteLength; at += 4) if (view.getUint32(at) >>> 8 === cleared) view.setUint32(at, 0);
  return pngUrlOf(bitmap);
}

export class Images {
  assets: Dictionary<Asset> | undefined;
  /** The asset for each file, so that a later import can update it. */
  readonly byFile = new Map<string, string>();
  readonly #known = new Map<string, Image>();
  readonly #earlier: [path: string, asset: string][];
  readonly #find: FindFile;
  readonly #leaveOut: LeaveOut;

  /** `earlier` is the `byFile` of the last import of this map. */
  constructor(assets: Images['assets'], earlier: [string, string][], find: FindFile, leaveOut: LeaveOut) {
    this.assets = assets;
    this.#earlier = earlier.filter(([, name]) => entryOf(assets, name)?.kind === 'image');
    this.#find = find;
    this.#leaveOut = leaveOut;
  }

  /** `holder` is the path of the file that names the image. */
  of({ name = '', image = '', transparentcolor }: Pictured, holder: string): Image {
    const path = pathFrom(holder, image);
    const isEmbedded = path.startsWith('data:');
    const key = transparentcolor === undefined ? path : `${path} without ${transparentcolor}`;
    let known = this.#known.get(key);
    if (!known) {
      const content = isEmbedded ? bytesInUrl(path) : this.#find(path)?.content;
      const shown = isEmbedded ? `${name || 'image'}.png` : path;
      const before = isEmbedded ? undefined : importedFrom(key, this.#earlier);
      const read = content === undefined ? undefined : this.#read(bytesOf(content), shown, transparentcolor);
      known = read ? { ...read, asset: this.#add(read.data, shown, before) } : this.#lacking(shown, before, !content);
      this.#known.set(key, known);
      if (!isEmbedded) this.byFile.set(key, known.asset);
    }
    return known;
  }

  #isClaimed(name: string): boolean {
    return [...this.#known.values()].some(({ asset }) => asset === name);
  }

  /** Files of one name are told apart by their folders. */
  #freeName(path: string): string {
    const taken = [...namesOf(this.assets), ...Array.from(this.#known.values(), ({ asset }) => asset)];
    const [stem, folder = '.'] = [stemOf(path).trim() || 'image', path.split(/[/\\]/).at(-2)];
    return uniqueNamer(taken)(taken.includes(stem) && !folder.startsWith('.') ? `${folder} ${stem}` : stem);
  }

  #read(bytes: Uint8Array, path: string, cleared: string | undefined) {
    const { type, size } = mediaOf(bytes) ?? {};
    if (type === undefined || !size) {
      this.#leaveOut('Images that are damaged, or not PNG, JPEG, WebP, GIF, BMP or SVG', fileNameOf(path));
      return undefined;
    }
    if (Math.max(size.width, size.height) > ASSET_LIMITS.imageSide) {
      this.#leaveOut(`Images with a side of more than ${ASSET_LIMITS.imageSide} pixels`, fileNameOf(path));
      return undefined;
    }
    const keyed = cleared === undefined ? undefined : withColorCleared(bytes, cleared);
    if (cleared !== undefined && !keyed)
      this.#leaveOut('Transparent colours of images that are not PNG', fileNameOf(path));
    return { size, data: keyed ?? dataUrlOf(type, bytes) };
  }

  #add(data: string, path: string, before: string | undefined): string {
    const own = before === undefined || this.#isClaimed(before) ? undefined : before;
    const [same] = entriesOf(this.assets).find(([, asset]) => asset.data === data) ?? [];
    if (own === undefined && same !== undefined) return same;
    const name = own ?? this.#freeName(path);
    const asset = entryOf(this.assets, name);
    if (asset?.data === data) return name;
    const problem = sizeProblemOf(data, withoutEntry(this.assets, name));
    if (problem) this.#leaveOut(`Images that do not fit, since ${problem}`, fileNameOf(path));
    else this.assets = withEntry(this.assets, name, { ...asset, kind: 'image', data });
    return name;
  }

  /** An image that did not come along may be in the project already. */
  #lacking(path: string, before: string | undefined, isMissing: boolean): Image {
    const wanted = before ?? stemOf(path);
    const isFree = wanted !== '' && !this.#isClaimed(wanted) && entryOf(this.assets, wanted)?.kind !== 'sound';
    const asset = isFree ? wanted : this.#freeName(path);
    const data = entryOf(this.assets, asset)?.data;
    if (data === undefined && isMissing) {
      const shown = asset === stemOf(path) ? fileNameOf(path) : path;
      this.#leaveOut('Images that did not come with the map. Import its whole folder to get them', shown);
    }
    return { asset, size: data === undefined ? undefined : mediaOf(bytesInUrl(data))?.size };
  }
}
