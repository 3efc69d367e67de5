import { StandIns } from '../../../sheets/assets/places.ts';
import { entryOf, isObject, namesOf } from '../../../sheets/dictionary.ts';
import type { Project } from '../../../sheets/project.ts';

export function describeTime(time: number): string {
  const date = new Date(time);
  const isToday = date.toDateString() === new Date().toDateString();
  const clock = date.toLocaleTimeString(undefined, { timeStyle: 'short' });
  return `${isToday ? 'Today' : date.toLocaleDateString(undefined, { dateStyle: 'medium' })}, ${clock}`;
}

const MOST_NAMED = 4;

const differ = (one: unknown, other: unknown) => JSON.stringify(one) !== JSON.stringify(other);

/** The parts in which two documents differ, such as "sheet Main, type Enemy, name". Empty if there are none. */
export function describeDifferences(one: Project, other: Project): string {
  const standIns = new StandIns();
  const [first, second] = [one, other].map((each) => new Map<string, unknown>(Object.entries(standIns.hide(each))));
  const parts = [...new Set([...namesOf(one), ...namesOf(other)])].flatMap((field) => {
    const [mine = {}, theirs = {}] = [first?.get(field), second?.get(field)];
    if (!field.endsWith('s') || !isObject(mine) || !isObject(theirs)) return differ(mine, theirs) ? [field] : [];
    return [...new Set([...namesOf(mine), ...namesOf(theirs)])]
      .filter((name) => differ(entryOf(mine, name), entryOf(theirs, name)))
      .map((name) => `${field.slice(0, -1)} ${name}`);
  });
  const more = parts.length - MOST_NAMED;
  return parts.slice(0, MOST_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}
