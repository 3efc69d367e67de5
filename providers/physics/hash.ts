const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);

function mix(hash: number, word: number): number {
  const mixed = Math.imul(hash ^ word, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

/** A key that tells lists of numbers apart, and that a snapshot can hold in place of the list. */
export function keyOf(numbers: readonly (number | boolean)[]): number {
  let hash = numbers.length;
  for (const number of numbers) {
    float[0] = Number(number) + 0;
    hash = mix(mix(hash, floatWords[0] ?? 0), floatWords[1] ?? 0);
  }
  return hash;
}

/** Finds accidental damage. Each array must begin at a multiple of four bytes in its buffer. */
export function checksumOf(...arrays: readonly ArrayBufferView[]): number {
  let hash = 0;
  for (const { buffer, byteOffset, byteLength } of arrays) {
    const words = new Int32Array(buffer, byteOffset, byteLength >> 2);
    for (let at = 0; at < words.length; at++) hash = mix(hash, words[at] ?? 0);
    for (const byte of new Uint8Array(buffer, byteOffset + words.byteLength, byteLength % 4)) hash = mix(hash, byte);
    hash = mix(hash, byteLength);
  }
  return hash;
}
