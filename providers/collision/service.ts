/** What other providers may use of this one. */
export { madeOfParts, type Collider } from './part-sources.ts';
export { hasAnySolids, isOrIsWithin, nodesOverlap, partsIn, partsOf, solidsIn } from './parts.ts';
export { collision } from './provider.ts';
export { boxAround, radiusOf, shapeContains, shapeOf, shapesOverlap, type Box, type Shape } from './shapes.ts';
export { enabled as solidEnabled, isSolid, oneWay, solidBehavior } from './solid.ts';
export { noteTouch, touchesOf } from './touches.ts';
