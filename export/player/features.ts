import { FEWEST_LANES } from '../../engine/batch/batch.ts';
import type { CheckedProject } from '../../engine/index.ts';
import type { Feature } from '../../engine/optional.ts';
import { entriesOf, namesOf } from '../../sheets/dictionary.ts';
import { memberKey, tagKey } from './library.ts';
import type { Linker } from './link.ts';
import type { Usage } from './usage.ts';

/** The features that a game has, but for those named after a kind of effect, which its providers' code needs by itself. */
export function featuresOf({ project, symbols }: CheckedProject, usage: Usage, linked: Linker): Feature[] {
  const placed = Array.from(symbols.scenes.values(), ({ nodes }) => nodes.reduce((count, { size }) => count + size, 0));
  const found: [Feature, boolean][] = [
    ['window', ['title', 'cursor', 'fullscreen'].some((kind) => linked.has(tagKey(kind)))],
    ['near', [...usage.instructions].some((each) => 'near' in each)],
    ['crowds', linked.has(memberKey('create')) || placed.some((count) => count >= FEWEST_LANES)],
    ['pictures', entriesOf(project.assets).some(([, { kind }]) => kind === 'image')],
    ['brushes', usage.providers.some(({ behaviors }) => behaviors?.some((each) => 'draw' in each))],
    ['graphs', namesOf(project.graphs).length > 0],
  ];
  return found.flatMap(([feature, has]) => (has ? [feature] : []));
}
