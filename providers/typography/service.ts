/** What other providers may use of this one. It needs no state, so they need not list it under `needs`. */
export { layOut, placeLines, writeOn, type TextLayout, type TextSpec } from './layout.ts';
export { asLiteral, plainTextOf } from './markup.ts';
