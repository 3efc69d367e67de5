/** What the providers that compose a frame share. It is no provider itself. */
export { layerRuns } from './runs.ts';
export { withScratch, type PixelArea } from './scratch.ts';
