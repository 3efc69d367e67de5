/** What other providers may use of this one. */
export { withColliders, type Collider } from './collider-sources.ts';
export { hasAnySolids, isOrIsWithin, nodesOverlap, collidersIn, collidersOf, solidsIn } from './colliders.ts';
export { collision } from './provider.ts';
export { boxAround, radiusOf, shapeContains, shapeOf, shapesOverlap, type Box, type Shape } from './shapes.ts';
export { enabled as solidEnabled, isSolid, oneWay, solidBehavior } from './solid.ts';
export { noteTouch, touchesOf } from './touches.ts';
