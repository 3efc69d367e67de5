/** What other providers may use of this one. */
export { setVelocity } from './bodies/velocity.ts';
export { velocityOf } from './bodies/velocity.ts';
export { draggableBehavior, isDragged } from './controllers/dragging.ts';
export { catchUpWithBodies, charactersOf, gravityOf, hasController, isCharacter } from './move.ts';
export { movement } from './index.ts';
