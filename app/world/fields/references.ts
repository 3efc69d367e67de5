import { entryNames } from '../../../engine/internal.ts';
import { entriesOf } from '../../../sheets/dictionary.ts';
import type { Project } from '../../../sheets/project.ts';
import { getChecked } from '../../core/document/checked.ts';

/** The names that a text which `refers` to a part of the project can hold. `images` are the assets of that kind. */
export function namesReferredTo(project: Project, refers: string, graphKind?: string): string[] {
  if (refers === 'images')
    return entriesOf(project.assets).flatMap(([name, { kind }]) => (kind === 'image' ? [name] : []));
  return entryNames(project, refers, getChecked().vocabulary, graphKind);
}
