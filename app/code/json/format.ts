import type { CheckedProject } from '../../../engine/check/checked-project.ts';
import type { Path } from '../../../sheets/pointer.ts';
import type { LineContext } from '../language/context.ts';

/** How the entries of one part of a project are edited as JSON. Paths lead from the entry. */
export interface JsonFormat {
  /** Such as "sheet". */
  readonly noun: string;
  /** For completion and help outside lines. */
  readonly schema: object;
  readonly print: (entry: unknown) => string;
  /** The entry that a parsed text stands for. Throws a `ProjectError` if it has the wrong shape. */
  readonly read: (json: unknown) => unknown;
  /** For a string that is a line: where it stands. */
  readonly contextOf: (checked: CheckedProject, name: string, path: Path) => LineContext | undefined;
  /** What to write in place of a JSON comment, which a project does not keep. */
  readonly commentAdvice: string;
}
