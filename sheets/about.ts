/** What a project says of itself. */
import type { Project } from './project.ts';

export function nameOf(project: Project): string {
  return project.name?.trim() || 'Untitled';
}

/**
 * The game's own version. It is empty if the project has none, or one that is neither text nor a number.
 *
 * @example
 * gameVersionOf({ playsheet: 1, version: '1.2.0' }); // '1.2.0'
 */
export function versionOf({ version }: Project): string {
  return typeof version === 'string' || typeof version === 'number' ? String(version) : '';
}

export function saveIdOf({ saveId }: Project): string {
  return typeof saveId === 'string' ? saveId : '';
}
