/** `playsheet/controls`: input actions. */
export * from './service.ts';
