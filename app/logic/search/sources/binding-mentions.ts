import type { CheckedProject } from '../../../../engine/index.ts';
import { bindingsOf, checkBinding, leadOf, type BlockNotes, type PlacedBinding } from '../../../../engine/internal.ts';
import { entryOf } from '../../../../sheets/dictionary.ts';
import type { Mention } from '../../../../sheets/refactor/mention.ts';
import { variableTies } from '../../../../sheets/refactor/outline-mentions.ts';
import type { Passage } from './passage.ts';
import { mentionsInLine } from '../../mentions/line-mentions.ts';
import { hasRecordField } from '../../mentions/record-fields.ts';

/** Whether a mention in a line is the variable in `self.NAME`. */
export function isVariableOfSelf({ kind, form }: Mention, line: string): boolean {
  if (kind !== 'nodeVariables' || typeof form !== 'object') return false;
  return /(?<![\p{L}\p{N}_.])self\.$/u.test(line.slice(0, form.span.start));
}

function mentionsInBinding(checked: CheckedProject, binding: PlacedBinding, name: string): Mention[] {
  const { project } = checked;
  const { target, expression, path, owner } = binding;
  const homes = checked.homesOfBinding(binding);
  const scenes = [...checked.symbols.scenes.keys()].filter((scene) => homes.includes(checked.logicOf(scene)));
  const { environment } = homes[0] ?? checked.logicOf(undefined);
  const notes: BlockNotes = { lines: new Map(), runsFor: new Map(), diagnostics: [] };
  checkBinding(environment, binding, notes);
  const lineNotes = notes.lines.get('');
  if (!lineNotes) return [];

  const lead = leadOf(target);
  const text = lead + expression;
  const found = mentionsInLine({ text, path, notes: lineNotes }, name, {
    environment,
    reach: { scenes, sheets: scenes.map((scene) => entryOf(project.scenes, scene)?.sheet ?? scene) },
    tiesOfLocal: () => [],
    isRecordField: () => hasRecordField(project, name),
  });
  return found.flatMap((mention): Mention[] => {
    if (typeof mention.form !== 'object') return [];
    const { span, print } = mention.form;
    // Whatever name `self` is checked as, its variables are those of this very node.
    const isOwn = isVariableOfSelf(mention, text);
    const own = isOwn ? { ...mention, ties: variableTies(project, owner), unsure: false } : mention;
    if (span.start >= lead.length)
      return [{ ...own, form: { print, span: { start: span.start - lead.length, end: span.end - lead.length } } }];
    if (!isOwn) return [];
    const firstStep = { span: { start: 0, end: name.length }, print: (to: string) => to, isInKey: true };
    return [{ ...own, form: target === name ? 'key' : firstStep }];
  });
}

export function bindingMentions(checked: CheckedProject, name: string): Mention[] {
  return bindingsOf(checked.project, checked.vocabulary)
    .filter(({ target, expression }) => (target + expression).includes(name) || expression.includes('\\'))
    .flatMap((binding) => mentionsInBinding(checked, binding, name));
}

export function bindingPassages({ project, vocabulary }: CheckedProject): Passage[] {
  return bindingsOf(project, vocabulary).map(({ path, target, expression }) => ({
    path,
    text: expression,
    note: `binding of ${target}`,
  }));
}
