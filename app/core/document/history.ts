import type { Project } from '../../../sheets/project.ts';

/** What one step did, apart from changing the document. */
export interface Change {
  /** Completes "Undo …", such as "Delete event". */
  label: string;
  /** The tab in which it was made, which undoing it shows again. */
  tab?: string;
  /** The pointers before and after, when the step renamed something that a tab or the inspector may be showing. */
  moved?: { from: string; to: string };
}

interface Step extends Change {
  /** The document that undoing or redoing this step brings back. */
  project: Project;
}

/** Documents are immutable and share what did not change, so a step costs only what it touched. */
export interface History {
  project: Project;
  past: readonly Step[];
  future: readonly Step[];
  /** The key under which the last step is still open to further edits. */
  coalescing: string | undefined;
}

export const MOST_STEPS = 1000;

export function startHistory(project: Project): History {
  return { project, past: [], future: [], coalescing: undefined };
}

export function record(history: History, project: Project, change: Change, coalesce?: string): History {
  if (project === history.project) return history;
  if (coalesce !== undefined && coalesce === history.coalescing) return { ...history, project };
  const past = [...history.past, { ...change, project: history.project }].slice(-MOST_STEPS);
  return { project, past, future: [], coalescing: coalesce };
}

export function stepBack(history: History): History {
  const step = history.past.at(-1);
  if (!step) return history;
  const future = [...history.future, { ...step, project: history.project }];
  return { project: step.project, past: history.past.slice(0, -1), future, coalescing: undefined };
}

export function stepForward(history: History): History {
  const step = history.future.at(-1);
  if (!step) return history;
  const past = [...history.past, { ...step, project: history.project }];
  return { project: step.project, past, future: history.future.slice(0, -1), coalescing: undefined };
}
