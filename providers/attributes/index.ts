/** `playsheet/attributes`: number variables with bounds. */
export { attributes } from './provider.ts';
export * from './service.ts';
