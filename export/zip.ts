import { zipSync, type Zippable } from 'fflate';

/** A zip file must name a date, from 1980 on. It holds local time, so this is the same in every zone. */
const NO_DATE = new Date(1980, 0, 2);
/** Squeezing these again takes long and gains nothing. */
const COMPRESSED = /\.(png|jpe?g|gif|webp|avif|mp3|og[ga]|opus|m4a|aac|flac|weba|woff2?)$/i;

export interface PackedFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** A text file, followed by the assets that it names. The same files give the same bytes. */
export function zipOf(name: string, text: string, assets: readonly PackedFile[]): Uint8Array<ArrayBuffer> {
  const entries: Zippable = { [name]: new TextEncoder().encode(text) };
  for (const { path, bytes } of assets) entries[path] = [bytes, { level: COMPRESSED.test(path) ? 0 : 3 }];
  return new Uint8Array(zipSync(entries, { level: 9, mtime: NO_DATE }));
}

/** itch.io plays the `index.html` at the top of an archive. */
export function zipOfPage(html: string, assets: readonly PackedFile[] = []): Uint8Array<ArrayBuffer> {
  return zipOf('index.html', html, assets);
}
