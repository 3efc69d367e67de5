import type { Asset } from '../../engine/index.ts';

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
/** A WAV file has a handful of chunks before its samples. */
const MAX_CHUNKS = 64;

/** Reads single bytes out of a base64 `data:` URL, without decoding megabytes. */
class Bytes {
  readonly length: number;
  private readonly data: string;
  private readonly start: number;

  constructor(data: string) {
    this.data = data;
    this.start = data.indexOf(',') + 1;
    const padding = data.endsWith('==') ? 2 : Number(data.endsWith('='));
    this.length = Math.floor(((data.length - this.start - padding) * 3) / 4);
  }

  at(place: number): number {
    const digit = this.start + Math.floor((place * 4) / 3);
    const pair = (BASE64.indexOf(this.data.charAt(digit)) << 6) | BASE64.indexOf(this.data.charAt(digit + 1));
    return (pair >> (4 - 2 * (place % 3))) & 0xff;
  }

  tag(place: number): string {
    return String.fromCodePoint(...[0, 1, 2, 3].map((offset) => this.at(place + offset)));
  }

  count(place: number): number {
    return [3, 2, 1, 0].reduce((total, offset) => total * 256 + this.at(place + offset), 0);
  }
}

function lengthOfWav(data: string): number | undefined {
  const bytes = new Bytes(data);
  if (bytes.tag(0) !== 'RIFF' || bytes.tag(8) !== 'WAVE') return undefined;
  let bytesPerSecond = 0;
  for (let at = 12, chunks = 0; at + 8 <= bytes.length && chunks < MAX_CHUNKS; chunks++) {
    const size = bytes.count(at + 4);
    if (bytes.tag(at) === 'fmt ') bytesPerSecond = bytes.count(at + 16);
    if (bytes.tag(at) === 'data')
      return bytesPerSecond > 0 ? Math.min(size, bytes.length - at - 8) / bytesPerSecond : undefined;
    at += 8 + size + (size % 2);
  }
  return undefined;
}

const lengthsOfWavs = new WeakMap<Asset, number | undefined>();

/** Returns a sound's length in seconds. It is read from the project and not decoded, so that all hosts agree. */
export function lengthOf(asset: Asset): number | undefined {
  if (asset.seconds !== undefined) return asset.seconds;
  if (!lengthsOfWavs.has(asset)) lengthsOfWavs.set(asset, lengthOfWav(asset.data));
  return lengthsOfWavs.get(asset);
}
