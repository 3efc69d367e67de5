/** What other providers and the editor may use of this one. */
export { findPoint, NAMED_POINTS, namedPointsBehavior, points } from './named-points.ts';
export { pinBehavior, pinnedPoint } from './pin.ts';
