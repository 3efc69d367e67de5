/**
 * A project may have a function under `Symbol.for` of this, which is handed each game that is made of it. That is how a
 * dev server finds the games to reload.
 */
export const FOLLOW_KEY = 'playsheet.follow';
