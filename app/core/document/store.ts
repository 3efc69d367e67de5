import { create } from 'zustand';
import { withoutDeletedMembers } from '../../../sheets/folders.ts';
import type { Path } from '../../../sheets/pointer.ts';
import { FORMAT_VERSION, type Project } from '../../../sheets/project.ts';
import { record, startHistory, stepBack, stepForward, type Change, type History } from './history.ts';
import { withValueAt } from './update.ts';
import { followMove, openTab, resetView, useView } from './view.ts';

interface DocumentState extends History {
  /** Counts the projects that have been opened, which tells an edit from a change of project. */
  opening: number;
}

/** Read it freely. Change it only through this file's functions. */
export const useDocument = create<DocumentState>(() => ({
  ...startHistory({ playsheet: FORMAT_VERSION }),
  opening: 0,
}));

/** Tells one stored project from another, for what the editor remembers about each, such as its breakpoints. */
export const useProjectKey = create<{ key: string | undefined }>(() => ({ key: undefined }));

export function getProject(): Project {
  return useDocument.getState().project;
}

/** A part of the document. `select` must return something that the document holds, or a plain value. */
export function useProject<Part>(select: (project: Project) => Part): Part {
  return useDocument((state) => select(state.project));
}

export interface EditOptions extends Pick<Change, 'moved'> {
  /**
   * Edits in a row with the same key are one step of the history, as those of a drag are. The step ends at any other
   * edit, when a pointer goes down, when the focus moves, or by `endStep`.
   */
  coalesce?: string;
}

/** The one way to change the document. `change` leaves its input alone, and returns it if there is nothing to do. */
export function edit(
  label: string,
  change: (project: Project) => Project,
  { coalesce, moved }: EditOptions = {},
): void {
  const before = useDocument.getState();
  const changed = change(before.project);
  if (changed === before.project) return;
  const project = withoutDeletedMembers(before.project, changed);
  const tab = useView.getState().activeTab;
  if (moved) followMove(moved.from, moved.to);
  useDocument.setState(record(before, project, { label, tab, moved }, coalesce));
}

/** Sets one value, or removes it if it is `undefined`. */
export function editAt(label: string, path: Path, value: unknown, options?: EditOptions): void {
  edit(label, (project) => withValueAt(project, path, value), options);
}

export function endStep(): void {
  if (useDocument.getState().coalescing !== undefined) useDocument.setState({ coalescing: undefined });
}

/** Takes back the open step with this key and leaves no trace of it, as Escape does to a drag. */
export function cancelStep(coalesce: string): void {
  const state = useDocument.getState();
  if (state.coalescing === coalesce) useDocument.setState({ ...stepBack(state), future: [] });
}

export function undo(): void {
  const step = useDocument.getState().past.at(-1);
  if (step?.moved) followMove(step.moved.to, step.moved.from);
  if (step?.tab !== undefined) openTab(step.tab);
  useDocument.setState(stepBack);
}

export function redo(): void {
  const step = useDocument.getState().future.at(-1);
  if (step?.tab !== undefined) openTab(step.tab);
  if (step?.moved) followMove(step.moved.from, step.moved.to);
  useDocument.setState(stepForward);
}

/** Puts another project in the editor, with a history and a view of its own. */
export function openDocument(project: Project): void {
  resetView(project);
  useDocument.setState(({ opening }) => ({ ...startHistory(project), opening: opening + 1 }));
}
