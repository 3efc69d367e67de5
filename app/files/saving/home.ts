import type { Project } from '../../../sheets/project.ts';

/** The revision of a project that is not stored, or no longer. */
export const NO_REVISION = 'none';

/** What a store holds now. Its `revision` changes whenever its content does. */
export type Stored = { revision: string } & (
  | { project: Project; /** What a save would lose, which the user must first agree to. */ loss?: string }
  | { project?: undefined; /** Why there is no project, as a sentence. */ problem: string }
);

/** Where the open project is kept: in the browser, or in a file. Its methods reject with a message for the user. */
export interface ProjectStore {
  /** Names this project's earlier versions and its unsaved edits. */
  key: string;
  /** Completes "Saved …". */
  where: string;
  /** Completes "This project was changed …". */
  elsewhere: string;
  /** Only where assets can be files beside the project. Setting `wantsFolder` changes what the next write makes. */
  assets?: { readonly isFolder: boolean; wantsFolder: boolean | undefined };
  read(): Promise<Stored>;
  /** Writes only over the revision `base`. Gives the new revision, or `undefined` if another stands there. */
  write(project: Project, base: string): Promise<string | undefined>;
  /** Calls back when someone else may have written. Returns what stops it. */
  watch(onChange: () => void): () => void;
}
