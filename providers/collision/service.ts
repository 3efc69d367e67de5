/** What other providers may use of this one. */
export { withColliders, type Collider } from './collider-sources.ts';
export { hasAnySolids, isOrIsWithin, nodesOverlap, collidersIn, collidersOf, solidsIn } from './colliders.ts';
export { hasHitbox, hasOtherShape, hasShape, hitbox, hitboxBehavior, hitboxOf } from './hitbox.ts';
export { MOST_CORNERS, pictureOf, pointsIn } from './hitbox.ts';
export { distanceToHull, hullOf, outlineOfHull, type Hull } from './hulls.ts';
export { areaOf, convexHull, convexParts, cornerAt, isSimple, nearestOnSegment } from './polygons.ts';
export { previewedSolids } from './preview.ts';
export { collision } from './provider.ts';
export {
  boxAround,
  needsHull,
  outlinesOf,
  radiusOf,
  shapeContains,
  shapeOf,
  shapesOverlap,
  type Box,
  type Shape,
} from './shapes.ts';
export { enabled as solidEnabled, isSolid, oneWay, pushable, pushSpeed, solidBehavior } from './solid.ts';
export { notePassing, noteTouch, renewTouch, touchesOf } from './touches.ts';
export { isInTheWay, setsOfSolids } from './colliders.ts';
export { ladderCellsIn } from './colliders.ts';
export { setsWatchedWith } from './contacts.ts';
export { colliderSourceOf } from './collider-sources.ts';
export { rigidBodiesOf, withRigidBodies } from './rigid-bodies.ts';
export { allTouchesOf } from './touches.ts';
