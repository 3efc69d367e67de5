import type { Diagnostic } from '../../../sheets/diagnostic.ts';
import { fromPointer, valueAt } from '../../../sheets/pointer.ts';
import { edit, getProject } from './store.ts';
import { withValueAt } from './update.ts';

type Fixable = Pick<Diagnostic, 'path' | 'span' | 'fix'>;

/** A line with what a diagnostic offers written into it. */
export function withFix(line: string, { span, fix }: Omit<Fixable, 'path'>): string {
  return span && fix ? line.slice(0, span.start) + fix.text + line.slice(span.end) : line;
}

/** Whether a diagnostic offers a fix for a line that is in the project. */
export function canFix({ path, span, fix }: Fixable): boolean {
  return span !== undefined && fix !== undefined && typeof valueAt(getProject(), fromPointer(path)) === 'string';
}

/** Writes what one of the project's diagnostics offers into its line. */
export function applyFix(diagnostic: Fixable): void {
  const path = fromPointer(diagnostic.path);
  edit(diagnostic.fix?.label ?? '', (project) => {
    const line = valueAt(project, path);
    return typeof line === 'string' ? withValueAt(project, path, withFix(line, diagnostic)) : project;
  });
}
