/** `playsheet/browser`: the runtime, the canvas and links in one file, for a page without a bundler. */
export * from './index.ts';
export * from './engine/canvas/index.ts';
export * from './engine/link/index.ts';
