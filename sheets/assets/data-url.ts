import { mediaTypeOf } from './paths.ts';

/** Few enough to pass as the arguments of one call, and a multiple of three. */
const BYTES_AT_ONCE = 24_576;

function base64Of(bytes: Uint8Array): string {
  // Newer hosts have this, and it is many times as fast.
  const native: unknown = Reflect.get(bytes, 'toBase64');
  if (typeof native === 'function') return String(Reflect.apply(native, bytes, []));
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE)
    pieces.push(btoa(String(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + BYTES_AT_ONCE)))));
  return pieces.join('');
}

/** The content of a file as a `data:` URL, of the type that its name tells. */
export function dataUrlOf(path: string, bytes: Uint8Array): string {
  return `data:${mediaTypeOf(path)};base64,${base64Of(bytes)}`;
}

function bytesOfLatin(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** What a `data:` URL holds, in Base64 or in percent signs. `undefined` if it is damaged or empty. */
export function bytesIn(url: string): Uint8Array<ArrayBuffer> | undefined {
  const start = url.indexOf(',') + 1;
  if (start === 0 || start === url.length) return undefined;
  try {
    const body = url.slice(start);
    if (/;base64,$/i.test(url.slice(0, start))) return bytesOfLatin(atob(body));
    return new TextEncoder().encode(body.replace(/(%[\da-f]{2})+/gi, decodeURIComponent));
  } catch {
    return undefined;
  }
}
