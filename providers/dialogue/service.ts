/** What other providers may use of this one. */
export { isTalking } from './conversation.ts';
export { textSizeOf } from './box.ts';
