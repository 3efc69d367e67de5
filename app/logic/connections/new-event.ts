import { entryOf, namesOf } from '../../../sheets/dictionary.ts';
import { printName } from '../../../sheets/lines/print.ts';
import { withValueAt, type Path } from '../../../sheets/pointer.ts';
import { startSceneOf, type Project } from '../../../sheets/project.ts';

/** Adds "When A collides with B" to the end of a scene's sheet, by default the start scene's. */
export function withEventBetween(
  project: Project,
  [from, to]: readonly [string, string],
  scene = startSceneOf(project),
): { project: Project; path: Path } {
  const sheet = entryOf(project.scenes, scene ?? '')?.sheet ?? scene ?? namesOf(project.sheets)[0] ?? 'Main';
  const events = entryOf(project.sheets, sheet)?.events ?? [];
  const other = from === to ? `${printName(to)} as ${printName(`Other${to}`)}` : printName(to);
  const event = { on: `${printName(from)}.collides(${other})` };
  const list = ['sheets', sheet, 'events'];
  return { project: withValueAt(project, list, [...events, event]), path: [...list, events.length] };
}
