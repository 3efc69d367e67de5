import { behaviorsOf } from '../../../sheets/behaviors.ts';
import { entryOf, namesOf, withEntry } from '../../../sheets/dictionary.ts';
import { withValueAt } from '../../../sheets/pointer.ts';
import type { EventBehavior, EventBehaviorOptions, Json, Project } from '../../../sheets/project.ts';
import { READY_MADE } from '../../../sheets/ready-made/index.ts';
import { changeNodes, placesWhere } from '../nodes/places.ts';
import { withoutOwnValue } from '../nodes/values.ts';

/** The two lists of values that a behavior keeps for each node. */
export type Part = 'settings' | 'state';

export function addBehavior(project: Project, name: string, behavior: EventBehavior = { events: [] }): Project {
  return { ...project, behaviors: withEntry(project.behaviors, name, behavior) };
}

/** The names of the ready-made behaviors that the project has no behavior of its own for. */
export function readyMadeFor(project: Project): string[] {
  return namesOf(READY_MADE).filter((name) => entryOf(project.behaviors, name) === undefined);
}

/** Copies a ready-made behavior into the project, unless it has one of that name. */
export function withReadyMade(project: Project, name: string): Project {
  return readyMadeFor(project).includes(name) ? addBehavior(project, name, entryOf(READY_MADE, name)) : project;
}

/** The types and nodes that list a behavior themselves. */
export function placesWithBehavior(project: Project, name: string): string[] {
  return placesWhere(project, ({ behaviors }) => entryOf(behaviors, name) !== undefined);
}

function withoutInNodes(project: Project, name: string, ...keys: string[]): Project {
  return changeNodes(project, placesWithBehavior(project, name), (node) =>
    withoutOwnValue(project, node, ['behaviors', name, ...keys]),
  );
}

/** The nodes that had it lose it. */
export function deleteBehavior(project: Project, name: string): Project {
  return withValueAt(withoutInNodes(project, name), ['behaviors', name], undefined);
}

/** A dictionary that has become empty is left out. */
function withPartEntry(project: Project, name: string, part: Part | 'options', key: string, value: unknown): Project {
  const changed = withValueAt(project, ['behaviors', name, part, key], value);
  const isEmpty = namesOf(entryOf(behaviorsOf(changed), name)?.[part]).length === 0;
  return isEmpty ? withValueAt(changed, ['behaviors', name, part], undefined) : changed;
}

/** Sets some of a setting's options, and removes those given as `undefined`. Its default is moved into its new range. */
export function withOptions(project: Project, name: string, key: string, changes: EventBehaviorOptions): Project {
  const behavior = entryOf(behaviorsOf(project), name);
  const options = { ...entryOf(behavior?.options, key), ...changes };
  const given = Object.entries(options).filter(([, option]) => option !== undefined && option !== '');
  const changed = withPartEntry(
    project,
    name,
    'options',
    key,
    given.length > 0 ? Object.fromEntries(given) : undefined,
  );
  const { min = -Infinity, max = Infinity, choices } = options;
  const first = entryOf(behavior?.settings, key);
  const path = ['behaviors', name, 'settings', key];
  if (typeof first === 'number') return withValueAt(changed, path, Math.min(max, Math.max(min, first)));
  return typeof first === 'string' && choices && !choices.includes(first)
    ? withValueAt(changed, path, choices[0])
    : changed;
}

/** Gives a setting another type. The values that nodes had for it would no longer suit, so they go. */
export function withKind(
  project: Project,
  name: string,
  part: Part,
  key: string,
  first: Json,
  options: EventBehaviorOptions,
): Project {
  const none = {
    unit: undefined,
    min: undefined,
    max: undefined,
    choices: undefined,
    refers: undefined,
    control: undefined,
  };
  const changed = withPartEntry(withoutInNodes(project, name, key), name, part, key, first);
  return withOptions(changed, name, key, { ...none, ...options });
}

export function withoutSetting(project: Project, name: string, part: Part, key: string): Project {
  const rest = withPartEntry(withoutInNodes(project, name, key), name, part, key, undefined);
  return withPartEntry(rest, name, 'options', key, undefined);
}
