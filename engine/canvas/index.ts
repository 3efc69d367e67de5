export { mount, type MountOptions, type Player } from './player.ts';
