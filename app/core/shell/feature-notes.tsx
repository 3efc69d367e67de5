import { fromFeatures, type NoteProps } from './feature.ts';

/** What the features show about one tab, line, block, rule or variable. */
export function FeatureNotes({
  kind,
  pointer,
}: NoteProps & { kind: 'tabTools' | 'lineNotes' | 'blockMarks' | 'blockNotes' | 'ruleNotes' | 'variableSections' }) {
  return fromFeatures((feature) => feature[kind]).map((Note, place) => <Note key={place} pointer={pointer} />);
}
