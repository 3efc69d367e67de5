/** What other providers may use of this one. */
export { collision } from './provider.ts';
export { shapeContains, shapesOverlap, type Shape } from './shapes.ts';
export { isSolid, solidBehavior } from './solid.ts';
