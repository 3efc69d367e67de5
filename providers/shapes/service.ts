/** What other providers may use of this one. */
export { drawing, drawings, type Mark } from './drawing.ts';
