import { eventNumberAt } from '../../../sheets/block-names.ts';
import { isError, type Diagnostic } from '../../../sheets/diagnostic.ts';
import { fromPointer, valueAt } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';

export interface Problem extends Omit<Diagnostic, 'severity'> {
  /** A fault is what went wrong while the game ran. */
  severity: Diagnostic['severity'] | 'fault';
}

/** The gravest first. */
export function listProblems(
  diagnostics: readonly Diagnostic[],
  faults: readonly Pick<Diagnostic, 'message' | 'path'>[],
): Problem[] {
  return [
    ...diagnostics.filter(isError),
    ...faults.map((fault): Problem => ({ ...fault, severity: 'fault' })),
    ...diagnostics.filter((diagnostic) => !isError(diagnostic)),
  ];
}

/** Such as "sheet Main" or "type Enemy". */
export function describePlace(path: string): string {
  const [section, name, part, node] = fromPointer(path);
  if (section === 'graphs' && part === 'nodes' && node !== undefined) return `graph ${name}, ${node}`;
  if (section === 'rules' && name !== undefined) return `rule list ${name}`;
  const noun = section?.slice(0, -1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return section?.endsWith('s') && name !== undefined ? `${noun} ${name}` : 'project';
}

/** Such as "sheet Main, event 5". */
export function placeNameOf(path: string, project: Project): string {
  const event = eventNumberAt(project, path);
  return event === undefined ? describePlace(path) : `${describePlace(path)}, event ${event}`;
}

const CONTEXT = 40;

/** The line at fault, as the text before the mistake, the mistake, and the text after it. */
export function quoteOf({ path, span }: Problem, project: Project): [string, string, string] | undefined {
  const line = valueAt(project, fromPointer(path));
  if (typeof line !== 'string') return undefined;
  const { start, end } = span ?? { start: 0, end: 0 };
  const before = start > CONTEXT ? `…${line.slice(start - CONTEXT, start)}` : line.slice(0, start);
  return [before, line.slice(start, end), line.slice(end, end + 3 * CONTEXT)];
}
