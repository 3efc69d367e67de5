// Written out because `btoa` belongs to hosts, and the engine also runs in bare JavaScript shells.

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const PADDING = 61;
/** Few enough to pass as the arguments of one call, and a multiple of four. */
const CHARACTERS_AT_ONCE = 8192;

/**
 * Bytes as Base64 text, for keeping them in a project or in a request.
 *
 * @example
 * toBase64(new Uint8Array([1, 2, 3])); // 'AQID'
 */
export function toBase64(bytes: Uint8Array): string {
  const codes = Uint8Array.from(DIGITS, (digit) => digit.charCodeAt(0));
  const pieces: string[] = [];
  let piece: number[] = [];
  for (let at = 0; at < bytes.length; at += 3) {
    const group = ((bytes[at] ?? 0) << 16) | ((bytes[at + 1] ?? 0) << 8) | (bytes[at + 2] ?? 0);
    piece.push(
      codes[group >> 18] ?? 0,
      codes[(group >> 12) & 63] ?? 0,
      at + 1 < bytes.length ? (codes[(group >> 6) & 63] ?? 0) : PADDING,
      at + 2 < bytes.length ? (codes[group & 63] ?? 0) : PADDING,
    );
    if (piece.length < CHARACTERS_AT_ONCE) continue;
    pieces.push(String.fromCharCode(...piece));
    piece = [];
  }
  return pieces.join('') + String.fromCharCode(...piece);
}

/**
 * The bytes of a Base64 text. Throws a `TypeError` if it is damaged.
 *
 * @example
 * fromBase64('AQID'); // Uint8Array [1, 2, 3]
 */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  if (text.length % 4 !== 0) throw new TypeError('Its Base64 text is cut off.');
  const values = new Int8Array(128).fill(-1);
  for (let value = 0; value < DIGITS.length; value++) values[DIGITS.charCodeAt(value)] = value;
  const padding = text.endsWith('==') ? 2 : Number(text.endsWith('='));
  const end = text.length - padding;
  const digitAt = (at: number): number => (at < end ? (values[text.charCodeAt(at)] ?? -1) : 0);
  const bytes = new Uint8Array((text.length / 4) * 3 - padding);
  for (let at = 0, to = 0; at < end; at += 4, to += 3) {
    const group = (digitAt(at) << 18) | (digitAt(at + 1) << 12) | (digitAt(at + 2) << 6) | digitAt(at + 3);
    if (group < 0) throw new TypeError(`Its Base64 text is damaged near character ${at + 1}.`);
    // A typed array ignores the writes past its end, which are those of the padding.
    bytes[to] = group >> 16;
    bytes[to + 1] = group >> 8;
    bytes[to + 2] = group;
  }
  return bytes;
}
