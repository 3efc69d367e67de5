const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789#=~+*%&@$!?^<>/|:;-_';
/** Latin and Cyrillic letters, which are as wide as the plain ones, and then Chinese characters, which are many. */
const RANGES = [
  [0xd8, 0xf6],
  [0x100, 0x17f],
  [0x410, 0x44f],
  [0x4e00, 0x9fa5],
] as const;

function* allSymbols(): Generator<string> {
  yield* PLAIN;
  for (const [first, last] of RANGES) for (let code = first; code <= last; code++) yield String.fromCharCode(code);
}

/** Gives a function that hands out one free symbol after another, and throws when there are no more. */
export function symbolDealer(taken: Iterable<string>): () => string {
  const used = new Set(taken);
  const symbols = allSymbols();
  return () => {
    for (let next = symbols.next(); !next.done; next = symbols.next()) if (!used.has(next.value)) return next.value;
    throw new Error('A tileset cannot have this many different tiles.');
  };
}
