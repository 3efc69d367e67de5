/** `playsheet/collision`: the provider, and its tests of shapes. */
export {
  collision,
  hitboxBehavior,
  hitboxOf,
  isSolid,
  shapeContains,
  shapesOverlap,
  solidBehavior,
  type Shape,
} from './service.ts';
