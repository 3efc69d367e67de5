/** What other providers may use of this one. In a game without it, the camera rests. */
export { placeOnScreen, pointerFor, pointerInScene, visibleArea } from './view.ts';
