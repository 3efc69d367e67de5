/** Every entry of the package that a user's provider module may import, from the engine that this program itself runs. */
import * as canvas from '../engine/canvas/index.ts';
import * as debug from '../engine/debug/index.ts';
import * as engine from '../engine.ts';
import * as link from '../engine/link/index.ts';
import * as playsheet from '../index.ts';

const providerEntries = import.meta.glob<object>('./*/index.ts', { eager: true });

export const LIBRARY: ReadonlyMap<string, object> = new Map([
  ['playsheet', playsheet],
  ['playsheet/engine', engine],
  ['playsheet/canvas', canvas],
  ['playsheet/debug', debug],
  ['playsheet/link', link],
  ...Object.entries(providerEntries).map(([path, entry]) => [`playsheet/${path.split('/')[1]}`, entry] as const),
]);
