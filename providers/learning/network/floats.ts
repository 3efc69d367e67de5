/** Arrays of 32-bit floats: as text, and as buffers that are used again. */
import { fromBase64, log, toBase64, type Random } from '../../../engine/index.ts';

/** A network, a file or an example that does not fit. Its message is meant for the person who made it. */
export class NetworkError extends Error {
  override readonly name = 'NetworkError';
}

/**
 * Writes floats as Base64 of their little-endian bytes, which keeps every bit.
 * @example floatsToText(Float32Array.of(1)); // 'AACAPw=='
 */
export function floatsToText(floats: Float32Array): string {
  return toBase64(new Uint8Array(floats.buffer, floats.byteOffset, floats.byteLength));
}

export function bytesFromText(text: string): Uint8Array<ArrayBuffer> {
  try {
    return fromBase64(text);
  } catch (error) {
    throw new NetworkError('The saved numbers are damaged.', { cause: error });
  }
}

/**
 * Reads what `floatsToText` wrote. With a `length`, any other number of floats is an error.
 * @example floatsFromText('AACAPw=='); // Float32Array [1]
 */
export function floatsFromText(text: string, length?: number): Float32Array {
  const bytes = bytesFromText(text);
  if (bytes.length % 4 !== 0) throw new NetworkError('The saved numbers are cut off.');
  const floats = new Float32Array(bytes.buffer);
  if (length !== undefined && floats.length !== length) {
    throw new NetworkError(`${floats.length} numbers were saved, but the network's layers need ${length}.`);
  }
  return floats;
}

/** An array that grows to the longest that was asked of it, so that a loop over batches allocates nothing. */
export class Scratch {
  private whole = new Float32Array(0);
  private latest = this.whole;
  private earlier = this.whole;

  /** It holds whatever its last user left. */
  of(length: number): Float32Array {
    if (this.latest.length === length) return this.latest;
    // Learners alternate between two sizes, one for acting and one for training, so two views are kept.
    let view = this.earlier;
    if (length > this.whole.length) this.latest = view = this.whole = new Float32Array(length);
    else if (view.length !== length) view = this.whole.subarray(0, length);
    this.earlier = this.latest;
    this.latest = view;
    return view;
  }
}

/**
 * Draws from the standard normal distribution, by Marsaglia's polar method.
 * @example gaussian(new Random(1));
 */
export function gaussian(random: Random): number {
  for (;;) {
    const x = random.between(-1, 1);
    const y = random.between(-1, 1);
    const square = x * x + y * y;
    if (square > 0 && square < 1) return x * Math.sqrt((-2 * log(square)) / square);
  }
}
