/** What other providers may use of this one. In a game without it, the screen has the project's size. */
export { grownSize, growthLimit, safeArea, screenArea } from './area.ts';
