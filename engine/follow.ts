/**
 * A project object may carry a function under `Symbol.for(FOLLOW_KEY)`, which is called with each game that is made
 * from it. That is how a dev server finds the games that it must reload.
 */
export const FOLLOW_KEY = 'playsheet.follow';
