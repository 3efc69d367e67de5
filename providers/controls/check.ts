import { KEY_NAMES, keyNamed, type Diagnostic, type Project } from '../../engine/index.ts';
import { PLAYER_FIELDS } from '../../sheets/controls.ts';
import { entriesOf, namesOf } from '../../sheets/dictionary.ts';
import { toPointer, type Path } from '../../sheets/pointer.ts';
import { didYouMean } from '../../sheets/suggest.ts';

export function checkActions(project: Project): Diagnostic[] {
  const sets = namesOf(project.inputSets);
  return entriesOf(project.inputActions).flatMap(([name, action]) => {
    const error = (path: Path, message: string): Diagnostic[] => [
      { severity: 'error', message, path: toPointer(['inputActions', name, ...path]) },
    ];
    const ofKeys = PLAYER_FIELDS.flatMap((field) =>
      (action[field] ?? []).flatMap((key, place) =>
        keyNamed(key) ? [] : error([field, place], `There is no key "${key}".${didYouMean(key, KEY_NAMES)}`),
      ),
    );
    const ofSets = (action.sets ?? []).flatMap((set, place) =>
      sets.includes(set)
        ? []
        : error(['sets', place], `There is no "${set}" among the input sets.${didYouMean(set, sets)}`),
    );
    return [...ofKeys, ...ofSets];
  });
}
