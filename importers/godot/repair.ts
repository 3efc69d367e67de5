/** Makes an imported project pass the checker, by disabling whatever has errors and reporting it. */
import { isError, type Diagnostic } from '../../sheets/diagnostic.ts';
import { isObject } from '../../sheets/dictionary.ts';
import { fromPointer, toPointer, valueAt, withValueAt, type Path } from '../../sheets/pointer.ts';
import type { Project } from '../../sheets/project.ts';
import type { ImportNote, Report } from './types.ts';

/** The signature of `checkProject`. The caller passes it in, with the providers that it has loaded. */
export type Check = (project: Project) => readonly Diagnostic[];

interface Fix {
  path: Path;
  /** The replacement. If it is absent, the value is removed. */
  value?: unknown;
  outcome: string;
}

const MAX_QUOTED = 120;
const PROVIDER_HINT = 'It may belong to a provider that is not loaded.';
const SCRIPT_HINT = "If it is a script's method, write it as a function of the sheet.";
const STEP_LISTS = ['events', 'do', 'else'];

function quoted(value: unknown): string {
  const text = typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
  return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
}

function remedyInSheet(project: Project, path: readonly string[]): Fix | undefined {
  const list = path.findLastIndex((key, depth) => depth >= 2 && depth < path.length - 1 && STEP_LISTS.includes(key));
  const stepPath = path.slice(0, list + 2);
  const step = list === -1 ? undefined : valueAt(project, stepPath);
  if (typeof step === 'string' && !step.startsWith('//')) {
    return { path: stepPath, value: `// ${step}`, outcome: `The line \`${quoted(step)}\` is switched off.` };
  }
  if (!isObject(step) || step.disabled) return undefined;
  return {
    path: [...stepPath, 'disabled'],
    value: true,
    outcome: `The event with \`${quoted(valueAt(project, path))}\` is disabled.`,
  };
}

function remedyInRules(project: Project, path: readonly string[]): Fix | undefined {
  const rulePath = path.slice(0, 4);
  const rule = rulePath.length === 4 ? valueAt(project, rulePath) : undefined;
  if (!isObject(rule) || rule.disabled) return undefined;
  return { path: [...rulePath, 'disabled'], value: true, outcome: 'This rule is disabled.' };
}

/** Removes a setting, a variable or anything else that cannot be disabled. */
function removal(project: Project, path: Path): Fix {
  const value = valueAt(project, path);
  if (value === undefined && path.length > 1) return removal(project, path.slice(0, -1));
  const names = path.flatMap((_, depth) => (depth > 3 && valueAt(project, [...path.slice(0, depth), 'name'])) || []);
  const owner = names.length > 0 ? ` of "${quoted(names.at(-1))}"` : '';
  return { path, outcome: `The "${path.at(-1)}"${owner}, which was ${quoted(value)}, was left out.` };
}

function remedyFor(project: Project, path: readonly string[]): Fix {
  const fix =
    path[0] === 'sheets'
      ? remedyInSheet(project, path)
      : path[0] === 'rules'
        ? remedyInRules(project, path)
        : undefined;
  return fix ?? removal(project, path);
}

/** Repairs in several rounds, since a fix can cause new errors, as when a disabled line had declared a local. */
export function repairProject(
  imported: Project,
  check: Check,
  originOf: (path: Path) => Omit<ImportNote, 'message'>,
  report: Report,
): Project {
  let project = imported;
  for (let errors = check(project).filter(isError); errors.length > 0; errors = check(project).filter(isError)) {
    const before = project;
    const fixes = new Map<string, Fix>();
    for (const { path, message } of errors) {
      const fix = remedyFor(before, fromPointer(path));
      fixes.set(toPointer(fix.path), fix);
      report({ ...originOf(fix.path), message: `${message.replace(PROVIDER_HINT, SCRIPT_HINT)} ${fix.outcome}` });
    }
    // Fixes are applied last to first, so that removing a list item does not shift those still to be fixed.
    const ordered = [...fixes].toSorted(([one], [other]) => other.localeCompare(one, 'en', { numeric: true }));
    for (const [, { path, value }] of ordered) project = withValueAt(project, path, value);
    if (project === before) throw new Error(`The imported project cannot be made to check: ${errors[0]?.message}`);
  }
  return project;
}
