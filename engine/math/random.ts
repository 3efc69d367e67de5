import { Hash } from './hash.ts';

const WARM_UP_DRAWS = 12;

/** Seeded random numbers, by the SFC32 ("small fast counting") generator. */
export class Random {
  private readonly words = new Int32Array(4);

  constructor(seed: number | string) {
    this.words.set([...new Hash().add(String(seed)).words(), 0, 1]);
    for (let draw = 0; draw < WARM_UP_DRAWS; draw++) this.next();
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    const { words } = this;
    const second = words[1] ?? 0;
    const third = words[2] ?? 0;
    const counter = words[3] ?? 0;
    const result = ((words[0] ?? 0) + second + counter) | 0;
    words[0] = second ^ (second >>> 9);
    words[1] = third + (third << 3);
    words[2] = ((third << 21) | (third >>> 11)) + result;
    words[3] = counter + 1;
    return (result >>> 0) / 0x1_0000_0000;
  }

  between(low: number, high: number): number {
    return low + this.next() * (high - low);
  }

  /** A whole number from 0 up to, but not including, `count`. */
  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  save(): number[] {
    return [...this.words];
  }

  load(words: readonly number[]): void {
    this.words.set(words);
  }
}
