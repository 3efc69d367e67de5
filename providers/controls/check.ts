import {
  didYouMean,
  entriesOf,
  KEY_NAMES,
  keyNamed,
  toPointer,
  type Diagnostic,
  type Project,
  type ProjectPath,
} from '../../engine/index.ts';
import { PLAYER_FIELDS } from './section.ts';

export function checkActions(project: Project): Diagnostic[] {
  return entriesOf(project.inputActions).flatMap(([name, action]) => {
    const error = (path: ProjectPath, message: string): Diagnostic[] => [
      { severity: 'error', message, path: toPointer(['inputActions', name, ...path]) },
    ];
    return PLAYER_FIELDS.flatMap((field) =>
      (action[field] ?? []).flatMap((key, place) =>
        keyNamed(key) ? [] : error([field, place], `There is no key "${key}".${didYouMean(key, KEY_NAMES)}`),
      ),
    );
  });
}
