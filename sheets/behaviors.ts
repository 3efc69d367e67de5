/** The behaviors that a project makes of events, as against those that providers declare. */
import { entriesOf, isArray, isObject } from './dictionary.ts';
import type { Dictionary, EventBehavior, Project } from './project.ts';

/** The setting that every such behavior has without declaring it. */
export const ENABLED = 'enabled';

/** Whether a field is meant as a list of blocks. An older file may have a field of its own called `events`. */
export function isListOfBlocks(value: unknown): boolean {
  return isArray(value) && value.every(isObject);
}

/** Whether an entry of `behaviors` is meant as one. An older file may keep anything under that key. */
export function isMeantAsBehavior(entry: unknown): boolean {
  if (!isObject(entry)) return false;
  const { help, settings, state, events } = entry;
  if ([help, settings, state, events].every((part) => part === undefined)) return Object.keys(entry).length === 0;
  return (
    typeof (help ?? '') === 'string' &&
    isObject(settings ?? {}) &&
    isObject(state ?? {}) &&
    isListOfBlocks(events ?? [])
  );
}

/** The project's behaviors, without whatever else an older file keeps under their key. */
export function behaviorsOf({ behaviors }: Pick<Project, 'behaviors'>): Dictionary<EventBehavior> {
  if (!isObject(behaviors)) return {};
  const entries = entriesOf(behaviors);
  const meant = entries.filter(([, entry]) => isMeantAsBehavior(entry));
  return meant.length === entries.length ? behaviors : Object.fromEntries(meant);
}
