/** Finding and renaming within the providers' sections, by what each of them declares. */
import type { CheckedProject } from '../../../../engine/index.ts';
import {
  checkAboutSelf,
  contextsOf,
  sectionExpressionsOf,
  type BlockNotes,
  type SectionExpression,
} from '../../../../engine/internal.ts';
import { entryOf, namesOf } from '../../../../sheets/dictionary.ts';
import type { Mention } from '../../../../sheets/refactor/mention.ts';
import { variableTies } from '../../../../sheets/refactor/outline-mentions.ts';
import { declarationsIn, referencesIn, textsIn, type NameInSection } from '../../../../sheets/sections.ts';
import type { Passage } from './passage.ts';
import { isVariableOfSelf } from './binding-mentions.ts';
import { mentionsInLine, referredTo } from '../../mentions/line-mentions.ts';
import { hasRecordField } from '../../mentions/record-fields.ts';

function mentionsInExpression(checked: CheckedProject, expression: SectionExpression, name: string): Mention[] {
  const { project } = checked;
  const { text, path, owners } = expression;
  const logics = new Map(namesOf(project.scenes).map((scene) => [scene, checked.logicOf(scene)]));
  const contexts = contextsOf(project, expression, logics, checked.logicOf(undefined));
  const scenes = [...logics].flatMap(([scene, own]) => (contexts.some(({ logic }) => logic === own) ? [scene] : []));
  const [first] = contexts;
  const notes: BlockNotes = { lines: new Map(), runsFor: new Map(), diagnostics: [] };
  if (first) checkAboutSelf(first.logic.environment, text, first.set, notes);
  const lineNotes = notes.lines.get('');
  if (!first || !lineNotes) return [];

  const found = mentionsInLine({ text, path, notes: lineNotes }, name, {
    environment: first.logic.environment,
    reach: { scenes, sheets: scenes.map((scene) => entryOf(project.scenes, scene)?.sheet ?? scene) },
    tiesOfLocal: () => [],
    isRecordField: () => hasRecordField(project, name),
  });
  // The one expression serves all of its owners, so their variables of this name have to be renamed together.
  const ties = owners.flatMap((owner) => variableTies(project, owner));
  return found.map((mention) =>
    ties.length > 0 && isVariableOfSelf(mention, text) ? { ...mention, ties, unsure: false } : mention,
  );
}

export function* sectionMentions(checked: CheckedProject, name: string): Generator<Mention> {
  const { project, vocabulary, symbols } = checked;
  const isMeant = (each: NameInSection): boolean => each.name === name;
  for (const section of vocabulary.sections) {
    for (const { path, refers } of declarationsIn(project, section).filter(isMeant))
      yield { ...referredTo(symbols, refers, name), path, form: 'key', declares: true };
    for (const { path, refers } of referencesIn(project, section).filter(isMeant))
      yield { ...referredTo(symbols, refers, name), path, form: 'value' };
  }
  for (const expression of sectionExpressionsOf(project, vocabulary)) {
    // A name may be written with escapes.
    if (expression.text.includes(name) || expression.text.includes('\\'))
      yield* mentionsInExpression(checked, expression, name);
  }
}

export function sectionPassages({ project, vocabulary }: CheckedProject): Passage[] {
  return vocabulary.sections
    .flatMap((section) => textsIn(project, section, [...(section.texts ?? []), ...(section.expressions ?? [])]))
    .map(({ path, text }) => ({ path, text, note: path.findLast((key) => typeof key === 'string') }));
}
