import { keyNamed } from '../../../engine/index.ts';
import {
  canWorkTogether,
  inputActionsOf,
  PLAYER_FIELDS,
  type InputAction,
} from '../../../providers/controls/section.ts';
import { entriesOf, entryOf, withEntry, withoutEntry } from '../../../sheets/dictionary.ts';
import type { Project } from '../../../sheets/project.ts';

export type PlayerField = (typeof PLAYER_FIELDS)[number];

/** The first edit writes the default actions into the project. */
export function withAction(project: Project, name: string, action: InputAction | undefined): Project {
  const actions = inputActionsOf(project);
  return { ...project, inputActions: action ? withEntry(actions, name, action) : withoutEntry(actions, name) };
}

export function changeAction(project: Project, name: string, change: (action: InputAction) => InputAction): Project {
  const action = entryOf(inputActionsOf(project), name);
  const changed = action && change(action);
  return changed === action ? project : withAction(project, name, changed);
}

export function withKey(action: InputAction, field: PlayerField, key: string): InputAction {
  const keys = action[field] ?? [];
  return keys.some((each) => keyNamed(each) === key) ? action : { ...action, [field]: [...keys, key] };
}

export function withoutKey(action: InputAction, field: PlayerField, key: string): InputAction {
  return { ...action, [field]: action[field]?.filter((each) => each !== key) };
}

export function toggleSet(action: InputAction, set: string): InputAction {
  const { sets = [] } = action;
  return { ...action, sets: sets.includes(set) ? sets.filter((each) => each !== set) : [...sets, set] };
}

export function withSetFirst(project: Project, name: string): Project {
  return { ...project, inputSets: { [name]: {}, ...project.inputSets } };
}

export function withoutSet(project: Project, name: string): Project {
  const members = entriesOf(project.inputActions).filter(([, { sets }]) => sets?.includes(name));
  const without: Project = { ...project, inputSets: withoutEntry(project.inputSets, name) };
  return members.reduce((rest, [action]) => changeAction(rest, action, (own) => toggleSet(own, name)), without);
}

/** The other actions that a key of this one also presses. */
export function rivalsOf(project: Project, name: string, key: string, fields: readonly PlayerField[]): string[] {
  const actions = inputActionsOf(project);
  const sets = entryOf(actions, name)?.sets ?? [];
  return entriesOf(actions).flatMap(([other, action]) => {
    const hasKey = fields.some((field) => action[field]?.some((each) => keyNamed(each) === keyNamed(key)));
    return other !== name && hasKey && canWorkTogether(sets, action.sets ?? []) ? [other] : [];
  });
}
