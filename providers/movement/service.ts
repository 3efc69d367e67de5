/** What other providers may use of this one. */
export { setVelocity } from './bodies/velocity.ts';
