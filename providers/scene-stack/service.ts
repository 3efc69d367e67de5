/** What other providers may use of this one. In a game without it, no scene is over another. */
export { isOverAnother } from './stack.ts';
