export { loadAssets, type AssetSource, type LoadOptions } from './load-assets.ts';
export { mount } from './mount.ts';
export type { MountOptions, NodeOnCanvas, Player } from './player.ts';
