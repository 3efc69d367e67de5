import type { CheckedProject } from '../../../../engine/index.ts';
import { isError } from '../../../../sheets/diagnostic.ts';
import { entriesOf, entryOf, namesOf } from '../../../../sheets/dictionary.ts';
import { printText } from '../../../../sheets/lines/print.ts';
import type { Path } from '../../../../sheets/pointer.ts';
import type { Json } from '../../../../sheets/project.ts';
import { EVERYWHERE, type Mention } from '../../../../sheets/refactor/mention.ts';
import { mentionsInLine } from '../../mentions/line-mentions.ts';
import { hasRecordField } from '../../mentions/record-fields.ts';
import { firstSceneOf, lineInScene, type TestLineRole } from './test-lines.ts';
import { momentMentions } from './moment-mentions.ts';

interface TestLine {
  readonly text: string;
  readonly path: Path;
  readonly role: TestLineRole;
  /** The test's own first scene first. */
  readonly scenes: readonly (string | undefined)[];
}

/** Only playing a test tells which scene a line runs in, so it is read in the first that it fits. */
function mentionsIn(checked: CheckedProject, { text, path, role, scenes }: TestLine, name: string): Mention[] {
  if (!text.includes(name) && !text.includes('\\')) return [];
  const readIn = (scene: string | undefined) => lineInScene(checked, scene, role).notesOf(text);
  const scene = scenes.find((each) => !readIn(each).diagnostics.some(isError)) ?? scenes[0];
  const { notes } = readIn(scene);
  if (!notes) return [];
  const own = scene === undefined ? [] : [scene];
  return mentionsInLine({ text, path, notes }, name, {
    environment: checked.logicOf(scene).environment,
    reach: { scenes: own, sheets: own.map((each) => entryOf(checked.project.scenes, each)?.sheet ?? each) },
    tiesOfLocal: () => [],
    isRecordField: () => hasRecordField(checked.project, name),
  });
}

/** An expectation reads as a comparison, which tells what the text in `"scene": "End"` names. */
function mentionsInExpectation(checked: CheckedProject, line: TestLine, value: Json, name: string): Mention[] {
  const text = value === name ? `${line.text} == ${printText(name)}` : line.text;
  return mentionsIn(checked, { ...line, text }, name).flatMap((mention): Mention[] => {
    const { form } = mention;
    if (typeof form !== 'object') return [];
    return [{ ...mention, form: form.span.start < line.text.length ? { ...form, isInKey: true } : 'value' }];
  });
}

export function* testMentions(checked: CheckedProject, name: string): Generator<Mention> {
  const { project } = checked;
  for (const [title, test] of entriesOf(project.tests)) {
    const scenes = [...new Set([firstSceneOf(project, test), ...namesOf(project.scenes)])];
    if (test.scene === name)
      yield { kind: 'scenes', name, ties: EVERYWHERE, path: ['tests', title, 'scene'], form: 'value' };
    for (const [place, { run = [], expect }] of (test.steps ?? []).entries()) {
      const step = ['tests', title, 'steps', place];
      for (const [index, text] of run.entries())
        yield* mentionsIn(checked, { text, path: [...step, 'run', index], role: 'action', scenes }, name);
      for (const [text, value] of entriesOf(expect)) {
        const line = { text, path: [...step, 'expect', text], role: 'expression', scenes } as const;
        yield* mentionsInExpectation(checked, line, value, name);
      }
    }
    // A saved moment restores even if things in it were deleted, so its mentions do not count against deleting them.
    for (const mention of momentMentions(checked, test.moment, name))
      yield { ...mention, path: ['tests', title, 'moment', ...mention.path], goesWithIt: true };
  }
}
