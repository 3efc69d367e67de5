import { Fragment } from 'react';
import type { Span } from '../../../sheets/lines/syntax.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { getProject } from '../../core/document/store.ts';
import { placeNameOf } from '../../core/document/problems.ts';
import { countOf } from '../../ui/count-of.ts';
import type { Result } from './find.ts';
import './search.css';

/** How many characters stay in front of a match that would be out of sight. */
const LEAD = 36;
const MOST_PREVIEWED = 6;

function Marked({ text, spans }: { text: string; spans: readonly Span[] }) {
  const start = Math.max(0, (spans[0]?.start ?? 0) - LEAD);
  return (
    <>
      {start > 0 && '…'}
      {spans.map((span, index) => (
        <Fragment key={span.start}>
          {text.slice(spans[index - 1]?.end ?? start, span.start)}
          <mark>{text.slice(span.start, span.end)}</mark>
        </Fragment>
      ))}
      {text.slice(spans.at(-1)?.end ?? 0)}
    </>
  );
}

/** `showsText` adds the line as it is stored, which is what a replacement changes. */
export function ResultContent({ result, showsText = false }: { result: Result; showsText?: boolean }) {
  const { passage, shown, inShown, inText } = result;
  const hasText = shown !== passage.text && inText.length > 0 && (showsText || inShown.length === 0);
  const note = showsText && inText.length === 0 ? 'fixed words, not replaced' : passage.note;
  return (
    <>
      <span className="search-shown truncated">
        <Marked text={shown} spans={inShown} />
      </span>
      {hasText && (
        <code className="search-text truncated">
          <Marked text={passage.text} spans={inText} />
        </code>
      )}
      {note && <span className="search-note">{showsText && passage.isName ? `${note}, not replaced` : note}</span>}
      <span className="search-place truncated">{placeNameOf(toPointer(passage.path), getProject())}</span>
    </>
  );
}

/** The first few results, for a dialog. */
export function ResultPreview({ results }: { results: readonly Result[] }) {
  const more = results.length - MOST_PREVIEWED;
  return (
    <ul className="search-preview">
      {results.slice(0, MOST_PREVIEWED).map((result, index) => (
        <li key={index} className="search-row">
          <ResultContent result={result} />
        </li>
      ))}
      {more > 0 && <li className="search-row muted">…and {countOf(more, 'more place')}</li>}
    </ul>
  );
}
