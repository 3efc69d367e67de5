/** What other providers may use of this one. */
export { blendColors, channelsOf } from './blend.ts';
