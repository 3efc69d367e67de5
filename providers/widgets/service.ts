/** What other providers may use of this one. In a game without it, no widget has the focus. */
export { blockerAt, blockersAt, frontmost, isWithin, takenPointers } from './blocking.ts';
export { menuFocus } from './focus.ts';
export { isUnder, placeOn, topmost } from './pointing.ts';
