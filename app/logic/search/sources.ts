import type { CheckedProject } from '../../../engine/index.ts';
import { entriesOf } from '../../../sheets/dictionary.ts';
import { namesInItems } from '../../../sheets/items.ts';
import type { Mention } from '../../../sheets/refactor/mention.ts';
import { outlineMentions } from '../../../sheets/refactor/outline-mentions.ts';
import { graphMentions, withGraphTie } from '../graphs/search/graph-mentions.ts';
import { graphPassages } from '../graphs/search/graph-passages.ts';
import { ruleMentions } from '../rules/search/rule-mentions.ts';
import { rulePassages } from '../rules/search/rule-passages.ts';
import { testMentions } from '../../debug/tests/search/test-mentions.ts';
import { outlinePassages } from './find/outline-passages.ts';
import type { Passage } from './find/passage.ts';
import { sheetPassages } from './find/sheet-passages.ts';
import { bindingMentions, bindingPassages } from './names/binding-mentions.ts';
import { referredTo } from './names/line-mentions.ts';
import { sheetMentions } from './names/sheet-mentions.ts';

/** A part of the project, as finding and renaming see it. */
export interface SearchSource {
  /** Every place in it that has this name, whatever it means there. */
  readonly mentions: (checked: CheckedProject, name: string) => Iterable<Mention>;
  /** All in it that can be searched. */
  readonly passages: (checked: CheckedProject) => Iterable<Passage>;
}

const outline: SearchSource = {
  mentions: ({ project, vocabulary }, name) =>
    Array.from(
      outlineMentions(
        project,
        name,
        (behavior, setting) =>
          vocabulary.behaviors.get(behavior)?.settings.find((each) => each.name === setting)?.refers,
      ),
      (mention) => withGraphTie(project, vocabulary, mention),
    ),
  passages: outlinePassages,
};

const items: SearchSource = {
  mentions: ({ project, symbols }, name) =>
    namesInItems(project)
      .filter((each) => each.name === name)
      .map(({ path, refers }) => ({ ...referredTo(symbols, refers, name), path, form: 'value' })),
  passages: ({ project }) =>
    entriesOf(project.items).flatMap(([name, item]) =>
      (['title', 'description'] as const).map((field) => ({
        path: ['items', name, field],
        text: item[field] ?? '',
        note: field,
      })),
    ),
};

/** Results are listed in this order. */
export const SOURCES: readonly SearchSource[] = [
  { mentions: sheetMentions, passages: sheetPassages },
  { mentions: ruleMentions, passages: rulePassages },
  { mentions: graphMentions, passages: graphPassages },
  { mentions: bindingMentions, passages: bindingPassages },
  outline,
  items,
  { mentions: testMentions, passages: () => [] },
];
