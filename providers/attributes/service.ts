/** What hosts and other providers may use of this one. Without it, attributes are plain number variables. */
export { withinBoundsOf } from './bounds.ts';
export { changeAttribute } from './changes.ts';
