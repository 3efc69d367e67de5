import { fromFeatures, type NoteProps } from './feature.ts';

/** What the features show about one tab, line or block. */
export function FeatureNotes({
  kind,
  pointer,
}: NoteProps & { kind: 'tabTools' | 'lineNotes' | 'blockMarks' | 'blockNotes' }) {
  return fromFeatures((feature) => feature[kind]).map((Note, place) => <Note key={place} pointer={pointer} />);
}
