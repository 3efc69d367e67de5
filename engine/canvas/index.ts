export { mount, type MountOptions, type NodeOnCanvas, type Player } from './player.ts';
