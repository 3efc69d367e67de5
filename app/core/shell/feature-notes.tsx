import { fromFeatures, type NoteProps } from './feature.ts';

/** What the features show about one tab, line, block or variable. */
export function FeatureNotes({
  kind,
  pointer,
}: NoteProps & { kind: 'tabTools' | 'lineNotes' | 'blockMarks' | 'blockNotes' | 'variableSections' }) {
  return fromFeatures((feature) => feature[kind]).map((Note, place) => <Note key={place} pointer={pointer} />);
}
