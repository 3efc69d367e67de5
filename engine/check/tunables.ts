import type { Diagnostic } from '../../sheets/diagnostic.ts';
import { entriesOf, entryOf } from '../../sheets/dictionary.ts';
import { toPointer } from '../../sheets/pointer.ts';
import type { Project } from '../../sheets/project.ts';
import { noSuchEntry } from './prefabs.ts';

/** Checks the sliders. They exist only in the editor, so their mistakes are warnings and never stop a game. */
export function checkTunables({ tunables, variables }: Project): Diagnostic[] {
  return entriesOf(tunables).flatMap(([name, { min, max }]): Diagnostic[] => {
    const warning = (message: string): Diagnostic[] => [
      { severity: 'warning', message, path: toPointer(['tunables', name]) },
    ];
    const first = entryOf(variables, name);
    if (typeof first !== 'number') {
      const numbers = entriesOf(variables).flatMap(([other, value]) => (typeof value === 'number' ? [other] : []));
      return warning(noSuchEntry('number variables of the project', name, numbers));
    }
    if (min >= max) return warning(`The slider of "${name}" must end above ${min}, where it starts.`);
    return first < min || first > max ? warning(`"${name}" is ${first}, outside its range of ${min} to ${max}.`) : [];
  });
}
