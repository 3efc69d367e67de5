/** In a project's file, an asset's `data` may be the path of a file beside it, in place of a `data:` URL. */

/** By the ending of a file's name: the type that it is read as, and then other names for that type. */
const MEDIA_TYPES: Readonly<Record<string, readonly string[]>> = {
  png: ['image/png', 'image/apng'],
  jpg: ['image/jpeg', 'image/jpg'],
  jpeg: ['image/jpeg'],
  gif: ['image/gif'],
  webp: ['image/webp'],
  avif: ['image/avif'],
  svg: ['image/svg+xml'],
  bmp: ['image/bmp', 'image/x-ms-bmp'],
  ico: ['image/x-icon', 'image/vnd.microsoft.icon'],
  wav: ['audio/wav', 'audio/x-wav', 'audio/wave', 'audio/vnd.wave'],
  mp3: ['audio/mpeg', 'audio/mp3'],
  ogg: ['audio/ogg', 'application/ogg', 'video/ogg'],
  oga: ['audio/ogg'],
  opus: ['audio/ogg', 'audio/opus'],
  m4a: ['audio/mp4', 'audio/x-m4a'],
  aac: ['audio/aac'],
  flac: ['audio/flac', 'audio/x-flac'],
  weba: ['audio/webm'],
  ttf: ['font/ttf'],
  otf: ['font/otf'],
  woff: ['font/woff'],
  woff2: ['font/woff2'],
};

const ENDINGS = Object.keys(MEDIA_TYPES);

/** The name of a file or a folder that is not hidden, holds nothing that Windows forbids, and is not `..`. */
const NAME = String.raw`(?!\.)[^/\\:*?"<>|\x00-\x1f]*[^/\\:*?"<>|\x00-\x20.]`;
/** A JSON Schema's patterns have no flags. */
const inAnyCase = (word: string) => word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

/** Only images, sounds and fonts match, so that a project from a stranger cannot ask for any other file. */
export const ASSET_PATH = String.raw`(?=.{1,240}$)(?:\./)?(?:${NAME}/)*${NAME} *\.(?:${ENDINGS.map(inAnyCase).join('|')})$`;

const FILE = new RegExp(`^${ASSET_PATH}`);
const FOLDER = new RegExp(String.raw`^(?=.{1,120}$)(?:\.|${NAME}(?:/${NAME})*)$`);

/** Whether this is the path of an image, a sound or a font within the project's folder. */
export function isAssetPath(text: string): boolean {
  return !text.startsWith('data:') && FILE.test(text);
}

export function isFolderPath(text: unknown): text is string {
  return typeof text === 'string' && FOLDER.test(text);
}

const typesOf = (path: string) => MEDIA_TYPES[path.slice(path.lastIndexOf('.') + 1).toLowerCase()] ?? [];
const typeIn = (url: string) => /^data:([^;,]*)/.exec(url.slice(0, 100))?.[1]?.toLowerCase() ?? '';

export function mediaTypeOf(path: string): string {
  return typesOf(path)[0] ?? 'application/octet-stream';
}

/** Whether a file of this name may hold what a `data:` URL does. */
export function suits(path: string, url: string): boolean {
  return typesOf(path).includes(typeIn(url));
}

/** The ending for a file that holds what a `data:` URL does, if its type is a known one. */
export function endingFor(url: string): string | undefined {
  return ENDINGS.find((ending) => suits(ending, url));
}

/** Equal for paths that are one file on macOS or Windows. */
export function pathKey(path: string): string {
  return path.replace(/^\.\//, '').normalize().toLowerCase();
}

/** A path as part of a URL. */
export function encodePath(path: string): string {
  return path.replace(/^\.\//, '').split('/').map(encodeURIComponent).join('/');
}
