/** Compares and merges whole projects, at a cost that does not grow with their assets. */
import type { Diagnostic } from '../../../engine/index.ts';
import { assertProject, formatProject } from '../../../providers/sections.ts';
import { StandIns } from '../../../sheets/assets/places.ts';
import { isError, ProjectError } from '../../../sheets/diagnostic.ts';
import { mergeDocuments } from '../../../sheets/merge/merge.ts';
import type { Project } from '../../../sheets/project.ts';

export function isSame(one: Project, other: Project): boolean {
  const standIns = new StandIns();
  return formatProject(standIns.hide(one)) === formatProject(standIns.hide(other));
}

/**
 * Both sides' edits of `base`, or `undefined` if they conflict. Edits also conflict if together they make an error that
 * neither side has, as when one renames a variable and the other writes a new line with its old name.
 */
export function mergeProjects(
  base: Project,
  mine: Project,
  theirs: Project,
  check: (project: Project) => readonly Diagnostic[],
): Project | undefined {
  const standIns = new StandIns();
  const canonical = (project: Project): unknown => JSON.parse(formatProject(standIns.hide(project)));
  const hidden = mergeDocuments(canonical(base), canonical(mine), canonical(theirs));
  try {
    assertProject(hidden);
  } catch (error) {
    if (error instanceof ProjectError) return undefined;
    throw error;
  }
  const merged = standIns.reveal(hidden);
  // What follows an error's first sentence is a hint, which may change with the other side's edits.
  const errorsOf = (project: Project) =>
    check(project).flatMap((diagnostic) => (isError(diagnostic) ? diagnostic.message.split('. ', 1) : []));
  const bare = (message: string) => message.replace(/\.$/, '');
  const errors = errorsOf(merged).map(bare);
  const known = new Set(errors.length > 0 ? [mine, theirs].flatMap(errorsOf).map(bare) : []);
  return errors.every((error) => known.has(error)) ? merged : undefined;
}
