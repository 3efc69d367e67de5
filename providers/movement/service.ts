/** What other providers may use of this one. */
export { isInSight } from './bodies/rays.ts';
export { setVelocity, velocityOf } from './velocity.ts';
