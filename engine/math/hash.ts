function avalanche(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** Two well-mixed 32-bit words. For telling states apart, not for security. */
export function hashWords(text: string): [number, number] {
  let first = 0x811c9dc5;
  let second = 0x9e3779b9 ^ text.length;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    first = Math.imul(first ^ code, 0x01000193);
    second = Math.imul(((second << 13) | (second >>> 19)) ^ code, 0x5bd1e995) + first;
  }
  return [avalanche(first ^ avalanche(second)), avalanche(second + avalanche(first))];
}

/** Sixteen hexadecimal digits. */
export function hashText(text: string): string {
  return hashWords(text)
    .map((word) => word.toString(16).padStart(8, '0'))
    .join('');
}
