import type { CheckedProject } from '../../../../engine/index.ts';
import { Checker } from '../../../../engine/internal.ts';
import { parseSignature } from '../../../../sheets/lines/parse.ts';
import { fromPointer, valueAt, withValueAt } from '../../../../sheets/pointer.ts';
import { signatureOf, type FunctionHead } from '../forms/function-form.tsx';
import { renamed } from '../../../core/shell/names.ts';

/** Gives the function at `path` a new head. Where its name or an input's changes, every use follows. */
export function withHead(
  checked: CheckedProject,
  path: string,
  before: FunctionHead,
  after: FunctionHead,
): ReturnType<typeof renamed> {
  const renames = [
    ...(after.name === before.name ? [] : [{ name: after.name, was: undefined }]),
    ...after.inputs.filter(({ name, was }) => was !== undefined && name !== before.inputs[was]?.name),
  ];
  const checker = new Checker(checked.vocabulary);
  let { project } = checked;
  for (const { name, was } of renames) {
    const now = project === checked.project ? checked : checker.check(project);
    const parsed = parseSignature(String(valueAt(project, fromPointer(path))));
    const span = parsed.ok ? (was === undefined ? parsed.syntax : parsed.syntax.inputs[was])?.name : undefined;
    const renaming = span ? renamed(now, { path, span }, name) : { project };
    if ('refusal' in renaming) return renaming;
    ({ project } = renaming);
  }
  return { project: withValueAt(project, fromPointer(path), signatureOf(after)) };
}
