/** What other providers may use of this one. */
export { shapeContains, shapesOverlap, type Shape } from './shapes.ts';
export { isSolid, solidBehavior } from './solid.ts';
