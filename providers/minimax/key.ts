import { GameNode, Vec, type Value } from '../../engine/index.ts';

const float = new Float64Array(1);
const words = new Int32Array(float.buffer);

/**
 * A hash of 53 bits for the table of positions. It is far shorter in snapshots than a position's text, and the chance
 * that two of 20,000 positions share one is about 1 in 50 million.
 */
export function keyOf(position: Value): number {
  let low = 0x811c9dc5;
  let high = 0x2545f491;
  function mix(word: number): void {
    low = Math.imul(low ^ word, 0x85ebca6b);
    low ^= low >>> 15;
    high = Math.imul(high + word + low, 0xc2b2ae35);
    high ^= high >>> 13;
  }
  // Each part starts with a number for its type, and with its length, so that no two values give the same words.
  function add(value: Value): void {
    if (typeof value === 'number') {
      float[0] = value + 0;
      mix(1);
      mix(words[0] ?? 0);
      mix(words[1] ?? 0);
    } else if (typeof value === 'string') {
      mix(2 + 8 * value.length);
      for (let at = 0; at < value.length; at++) mix(value.charCodeAt(at));
    } else if (Array.isArray(value)) {
      mix(3 + 8 * value.length);
      for (const item of value) add(item);
    } else if (value instanceof Map) {
      mix(4 + 8 * value.size);
      for (const [name, field] of value) {
        add(name);
        add(field);
      }
    } else if (value instanceof Vec) {
      mix(5);
      add(value.x);
      add(value.y);
    } else if (value instanceof GameNode) mix(6 + 8 * value.id);
    else mix(value === null ? 7 : value ? 15 : 23);
  }
  add(position);
  return (high >>> 11) * 0x1_0000_0000 + (low >>> 0);
}
