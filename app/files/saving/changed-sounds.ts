import { entriesOf, entryOf } from '../../../sheets/dictionary.ts';
import type { Project } from '../../../sheets/project.ts';
import { editAt, getProject } from '../../core/document/store.ts';
import { measureSound } from '../../world/assets/read-asset.ts';

/** The length of a sound stands in the project, where a program that rewrites the sound's file does not correct it. */
export async function measureChangedSounds(earlier: Project): Promise<void> {
  for (const [name, { kind, data, seconds }] of entriesOf(getProject().assets)) {
    const old = entryOf(earlier.assets, name);
    if (kind !== 'sound' || seconds === undefined || old?.seconds !== seconds || old.data === data) continue;
    const length = data.startsWith('data:') ? Number((await measureSound(data).catch(() => NaN)).toFixed(3)) : NaN;
    if (Number.isFinite(length) && entryOf(getProject().assets, name)?.data === data)
      editAt('Measure sound', ['assets', name, 'seconds'], length, { coalesce: 'elsewhere' });
  }
}
