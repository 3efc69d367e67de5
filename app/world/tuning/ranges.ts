import { entriesOf, entryOf } from '../../../sheets/dictionary.ts';
import type { Project } from '../../../sheets/project.ts';
import type { Tunable } from '../../../sheets/tunables.ts';

const powerOfTenUpTo = (number: number): number => Number(`1e${Math.floor(Math.log10(number))}`);

export function stepOf({ min, max, step }: Tunable): number {
  return step ?? powerOfTenUpTo((max - min) / 100);
}

/** From nothing to about twice the value, with a round end. */
export function rangeAround(value: number): Tunable {
  if (value === 0) return { min: 0, max: 100 };
  const end = Number((Math.abs(value) * 2).toPrecision(1));
  return value > 0 ? { min: 0, max: end } : { min: -end, max: 0 };
}

/** Those that can be shown. The checker tells of the others. */
export function slidersOf({ tunables, variables }: Pick<Project, 'tunables' | 'variables'>) {
  return entriesOf(tunables).flatMap(([name, range]) => {
    const value = entryOf(variables, name);
    return typeof value === 'number' && range.min < range.max ? [{ name, range, value }] : [];
  });
}
