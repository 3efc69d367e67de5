/** What other providers may use of this one. It needs none of its state. */
export { isUnder, isUnderPointer, topmost } from './pointing.ts';
