/** The behaviors that come with the editor. A project gets its own copy of one, which its author can then change. */
import { behaviorsOf } from '../behaviors.ts';
import type { Dictionary, EventBehavior } from '../project.ts';
import { assertProjectWith } from '../validate.ts';
import text from './behaviors.playsheet.json?raw';

function read(): Dictionary<EventBehavior> {
  const project: unknown = JSON.parse(text);
  assertProjectWith([], project);
  return behaviorsOf(project);
}

export const READY_MADE = read();
