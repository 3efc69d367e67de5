import type { CheckedProject } from '../../../../engine/index.ts';
import type { Path } from '../../../../sheets/pointer.ts';
import type { Completion } from '../language/complete.ts';
import type { LineContext } from '../language/context.ts';
import type { JsonString } from './strings.ts';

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
  /** For a string that is no line: the tint of the name that it is, if that has one. */
  readonly tintOf?: (checked: CheckedProject, name: string, string: JsonString) => number | undefined;
  /** What can be written at an offset outside lines, where the schema cannot tell. */
  readonly complete?: (
    checked: CheckedProject,
    name: string,
    text: string,
    offset: number,
  ) => Omit<Completion, 'isExpected'>;
  /** What to write in place of a JSON comment, which a project does not keep. */
  readonly commentAdvice: string;
}
