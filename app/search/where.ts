import { entryOf } from '../../sheets/dictionary.ts';
import { toPointer, type Path } from '../../sheets/pointer.ts';
import type { Project, Sheet } from '../../sheets/project.ts';
import { rowsOf } from '../events/sheet/rows.ts';
import { describePlace } from '../problems/problems.ts';

const numbersBySheet = new WeakMap<Sheet, Map<string, number | undefined>>();

function eventNumberAt(sheet: Sheet, path: Path): number | undefined {
  const numbers =
    numbersBySheet.get(sheet) ?? new Map(rowsOf(sheet, () => false).map((row) => [row.pointer, row.number]));
  numbersBySheet.set(sheet, numbers);
  const outwards = path.map((_, index) => numbers.get(toPointer(path.slice(0, path.length - index))));
  return outwards.find((number) => number !== undefined);
}

/** Such as "sheet Main, event 4". */
export function whereIs(project: Project, path: Path): string {
  const [section, name, ...within] = path;
  const sheet = section === 'sheets' ? entryOf(project.sheets, String(name)) : undefined;
  const number = sheet && eventNumberAt(sheet, within);
  return describePlace(toPointer(path)) + (number === undefined ? '' : `, event ${number}`);
}
