/** Reads the size or length of an image or a sound from its bytes, because the CLI has no browser to decode it. */

interface Size {
  width: number;
  height: number;
}

export interface Media {
  type: string;
  size?: Size;
  seconds?: number;
}

const CHUNK = 1 << 13;

function latin(bytes: Uint8Array, start = 0, end = bytes.length): string {
  let text = '';
  for (let at = start; at < end; at += CHUNK)
    text += String.fromCharCode(...bytes.subarray(at, Math.min(end, at + CHUNK)));
  return text;
}

export function dataUrlOf(type: string, bytes: Uint8Array): string {
  return `data:${type};base64,${btoa(latin(bytes))}`;
}

function jpegSize(view: DataView): Size {
  for (let at = 2; ; at += 2 + view.getUint16(at + 2)) {
    const marker = view.getUint8(at + 1);
    const isFrame = marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (isFrame) return { width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
  }
}

function webpSize(view: DataView, form: string): Size {
  if (form === 'VP8X')
    return { width: (view.getUint32(23, true) >>> 8) + 1, height: (view.getUint32(26, true) >>> 8) + 1 };
  if (form !== 'VP8L') return { width: view.getUint16(26, true) & 0x3fff, height: view.getUint16(28, true) & 0x3fff };
  const bits = view.getUint32(21, true);
  return { width: (bits & 0x3fff) + 1, height: ((bits >>> 14) & 0x3fff) + 1 };
}

function svgSize(root: string): Size {
  const viewBox =
    /\sviewBox\s*=\s*["']([^"']*)/
      .exec(root)?.[1]
      ?.trim()
      .split(/[\s,]+/) ?? [];
  const side = (name: string, place: number) =>
    Number(new RegExp(String.raw`\s${name}\s*=\s*["']([\d.]+)(px)?["']`).exec(root)?.[1] ?? viewBox[place]);
  return { width: side('width', 2), height: side('height', 3) };
}

/** The last page holds the number of samples, and the first their rate. */
function oggSeconds(view: DataView, text: string): number {
  const rate = view.getUint32(text.indexOf('\u0001vorbis') + 12, true);
  return view.getUint32(text.lastIndexOf('OggS') + 6, true) / rate;
}

const MP3_RATES = [44_100, 48_000, 32_000];
const MPEG_1_KILOBITS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG_2_KILOBITS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];

/** Adds up the frames, since each may have a bit rate of its own. */
function mp3Seconds(view: DataView, hasTag: boolean): number {
  let at = hasTag ? 10 + [6, 7, 8, 9].reduce((size, place) => size * 128 + view.getUint8(place), 0) : 0;
  let seconds = 0;
  while (at + 4 <= view.byteLength) {
    const header = view.getUint32(at);
    const version = (header >>> 19) & 3;
    const rate = (MP3_RATES[(header >>> 10) & 3] ?? 0) / (version === 3 ? 1 : version === 2 ? 2 : 4);
    const kilobits = (version === 3 ? MPEG_1_KILOBITS : MPEG_2_KILOBITS)[(header >>> 12) & 15] ?? 0;
    if (header >>> 21 !== 0x7ff || rate === 0 || kilobits === 0) {
      at++;
      continue;
    }
    const samples = version === 3 ? 1152 : 576;
    seconds += samples / rate;
    at += Math.floor((samples * kilobits * 125) / rate) + ((header >>> 9) & 1);
  }
  return seconds;
}

function sniff(bytes: Uint8Array): Media | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = latin(bytes, 0, Math.min(bytes.length, 4096));
  const form = start.startsWith('RIFF') ? start.slice(8, 12) : '';
  const svg = /<svg\s[^>]*>/.exec(start)?.[0];
  if (start.startsWith('\u0089PNG'))
    return { type: 'image/png', size: { width: view.getUint32(16), height: view.getUint32(20) } };
  if (start.startsWith('ÿØ')) return { type: 'image/jpeg', size: jpegSize(view) };
  if (start.startsWith('GIF8'))
    return { type: 'image/gif', size: { width: view.getUint16(6, true), height: view.getUint16(8, true) } };
  // A bitmap whose height is negative is stored from the top down.
  if (start.startsWith('BM'))
    return { type: 'image/bmp', size: { width: view.getInt32(18, true), height: Math.abs(view.getInt32(22, true)) } };
  if (form === 'WEBP') return { type: 'image/webp', size: webpSize(view, start.slice(12, 16)) };
  if (form === 'WAVE') return { type: 'audio/wav' };
  if (start.startsWith('OggS')) return { type: 'audio/ogg', seconds: oggSeconds(view, latin(bytes)) };
  if (/^(ID3|ÿ[à-û])/.test(start)) return { type: 'audio/mpeg', seconds: mp3Seconds(view, start.startsWith('ID3')) };
  return svg === undefined ? undefined : { type: 'image/svg+xml', size: svgSize(svg) };
}

/** Returns undefined if the file is damaged, or is not PNG, JPEG, WebP, GIF, BMP, SVG, WAV, Ogg Vorbis or MP3. */
export function mediaOf(bytes: Uint8Array): Media | undefined {
  try {
    const media = sniff(bytes);
    const measures = [media?.size?.width, media?.size?.height, media?.seconds];
    return measures.every((each) => each === undefined || (each > 0 && each < Infinity)) ? media : undefined;
  } catch (error) {
    // The file ends in the middle of its header.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
