const name = (text) => [text.length, ...Array.from(text, (letter: string) => letter.charCodeAt(0))];
const section = (id, content) => [id, content.length, ...content];

const [I32, LOCAL, LOAD, STORE, ADD, END] = [0x7f, 0x20, [0x28, 2, 0], [0x36, 2, 0], 0x6a, 0x0b];
const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const BODY = [0, LOCAL, 0, LOCAL, 0, ...LOAD, LOCAL, 1, ADD, ...STORE, LOCAL, 0, ...LOAD, END];

/** A module with one page of `memory`, and `add(address, amount)`, which adds to a 32-bit number there and gives the sum. */
export const BANK_WASM = new Uint8Array([
  ...HEADER,
  ...section(1, [1, 0x60, 2, I32, I32, 1, I32]),
  ...section(3, [1, 0]),
  ...section(5, [1, 0, 1]),
  ...section(7, [2, ...name('add'), 0, 0, ...name('memory'), 2, 0]),
  ...section(10, [1, BODY.length, ...BODY]),
]);

export default new WebAssembly.Module(BANK_WASM);
