import type { Project } from '../../sheets/project.ts';
import type { Assets } from './assets.ts';
import type { GivenFiles } from './given.ts';
import type { Report } from './imported.ts';

/** What all the scenes of one import share. */
export interface Importing {
  /** The project that is being built. */
  readonly project: Project;
  readonly given: GivenFiles;
  readonly assets: Assets;
  /** Known only if `project.godot` was given. */
  readonly gravity: number | undefined;
  readonly report: Report;
}
