import type { CheckedProject } from '../../../../engine/index.ts';
import type { BlockNotes, Environment, LineNotes } from '../../../../engine/internal.ts';
import type { LineRole } from '../../../../sheets/blocks.ts';
import type { Diagnostic } from '../../../../sheets/diagnostic.ts';
import { toPointer, type Path } from '../../../../sheets/pointer.ts';
import type { Block } from '../../../../sheets/project.ts';
import { withValueAt } from '../../../core/document/update.ts';
import type { Completion } from './complete.ts';
import { toHolder, type Holder } from '../../../../sheets/holders.ts';

/** Where a line stands, which decides what it can say. */
export interface LineContext {
  readonly role: LineRole;
  readonly environment: Environment;
  /** Names that have a colour of their own, as a rule's wildcards do. */
  readonly tints?: ReadonlyMap<string, number>;
  /** What the checker would make of a text in this place. */
  readonly notesOf: (line: string) => { notes: LineNotes | undefined; diagnostics: readonly Diagnostic[] };
  /** For a field that takes more than a line of one role, as the console's does. It is asked after a space too. */
  readonly complete?: (line: string, offset: number, namesInUse: (section: string) => readonly string[]) => Completion;
  /** When only a part of the line is being edited, such as one input in a form: the rest of it. */
  readonly around?: { readonly before: string; readonly after: string };
}

/** `path` leads from a top-level block of the sheet to the line. Neither of them has to exist yet. */
export function lineInBlock(
  checked: CheckedProject,
  sheet: string | Holder,
  block: Block,
  path: Path,
  role: LineRole,
): LineContext {
  const holder = toHolder(sheet);
  const inspect = (line: string) => checked.inspectIn(holder, withValueAt(block, path, line));
  return lineAmong(checked.environmentIn(holder), inspect, path, role);
}

/** `inspect` gives the notes of a whole block, with a text at `path`. */
export function lineAmong(
  environment: Environment,
  inspect: (line: string) => BlockNotes,
  path: Path,
  role: LineRole,
): LineContext {
  const pointer = toPointer(path);
  return {
    role,
    environment,
    notesOf(line) {
      const { lines, diagnostics } = inspect(line);
      return { notes: lines.get(pointer), diagnostics: diagnostics.filter((each) => each.path === pointer) };
    },
  };
}

/** The checker's findings about the part of the line that is being edited, with spans that point into that part. */
export function problemsOf(text: string, { notesOf, around }: LineContext): Diagnostic[] {
  const { before = '', after = '' } = around ?? {};
  return notesOf(before + text + after).diagnostics.flatMap((diagnostic) => {
    const { span = { start: before.length, end: before.length + text.length } } = diagnostic;
    const [start, end] = [span.start - before.length, span.end - before.length];
    if (end < 0 || start > text.length) return [];
    return [{ ...diagnostic, span: { start: Math.max(start, 0), end: Math.min(end, text.length) } }];
  });
}
