function avalanche(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** A 64-bit hash of a sequence of texts. It is for telling things apart, not for security. */
export class Hash {
  private first = 0x011c9dc5;
  private second = 0x1e3779b9;

  add(text: string): this {
    let first = this.first;
    let second = this.second ^ text.length;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      first = Math.imul(first ^ code, 0x01000193);
      second = (Math.imul(((second << 13) | (second >>> 19)) ^ code, 0x5bd1e995) + first) | 0;
    }
    this.first = first;
    this.second = second;
    return this;
  }

  words(): [number, number] {
    return [avalanche(this.first ^ avalanche(this.second)), avalanche(this.second + avalanche(this.first))];
  }

  /** Sixteen hexadecimal digits. */
  hex(): string {
    const [high, low] = this.words();
    return high.toString(16).padStart(8, '0') + low.toString(16).padStart(8, '0');
  }
}
