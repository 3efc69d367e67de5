import type { Path } from '../../../../sheets/pointer.ts';
import type { Sentence } from '../../events/sentences/sentence.ts';

/** One piece of the project that can be searched: a line, a comment, a title, a name. */
export interface Passage {
  readonly path: Path;
  /** As it is stored at `path`, unless this is a name. */
  readonly text: string;
  /** How it reads in the editor, where that differs. */
  readonly parts?: Sentence['parts'];
  /** A name is changed by renaming, which follows its uses, and never by replacing. */
  readonly isName?: boolean;
  /** Only words that the editor shows, such as "Else", with nothing stored for them. */
  readonly isWording?: boolean;
  /** What it is, such as "comment", where that is not plain to see. */
  readonly note?: string;
}
