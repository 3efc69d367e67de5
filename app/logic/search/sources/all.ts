import type { CheckedProject } from '../../../../engine/index.ts';
import type { Mention } from '../../../../sheets/refactor/mention.ts';
import { outlineMentions } from '../../../../sheets/refactor/outline-mentions.ts';
import { withFunctionTies } from './function-ties.ts';
import { graphMentions, withGraphTie } from './graph-mentions.ts';
import { graphPassages } from './graph-passages.ts';
import { ruleMentions } from '../../rules/rule-mentions.ts';
import { rulePassages } from './rule-passages.ts';
import { testMentions } from './test-mentions.ts';
import { markupMentions } from './markup-mentions.ts';
import { outlinePassages } from './outline-passages.ts';
import type { Passage } from './passage.ts';
import { sheetPassages } from './sheet-passages.ts';
import { bindingMentions, bindingPassages } from './binding-mentions.ts';
import { pointMentions } from './point-mentions.ts';
import { sheetMentions } from './sheet-mentions.ts';
import { withSectionDefaults } from '../../../../sheets/sections.ts';
import { sectionMentions, sectionPassages } from './section-mentions.ts';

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
        withSectionDefaults(project, vocabulary.sections),
        name,
        (behavior, setting) =>
          vocabulary.behaviors.get(behavior)?.settings.find((each) => each.name === setting)?.refers,
      ),
      (mention) => withFunctionTies(project, withGraphTie(project, vocabulary, mention)),
    ),
  passages: outlinePassages,
};

/** Results are listed in this order. */
export const SOURCES: readonly SearchSource[] = [
  { mentions: sheetMentions, passages: sheetPassages },
  { mentions: ruleMentions, passages: rulePassages },
  { mentions: graphMentions, passages: graphPassages },
  { mentions: bindingMentions, passages: bindingPassages },
  outline,
  { mentions: sectionMentions, passages: sectionPassages },
  { mentions: markupMentions, passages: () => [] },
  { mentions: pointMentions, passages: () => [] },
  { mentions: testMentions, passages: () => [] },
];
