/** What other providers may use of this one. In a game without it, every layer is shown and runs at the game's speed. */
export { dtOf, inTimeOf, isLayerShown, timeScaleOf } from './state.ts';
