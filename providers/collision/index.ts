/** `playsheet/collision`: the provider, and its tests of shapes. */
export * from './service.ts';
