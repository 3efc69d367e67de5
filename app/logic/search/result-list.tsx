import { useVirtualizer } from '@tanstack/react-virtual';
import { useDeferredValue, useEffect, useRef, type KeyboardEvent } from 'react';
import type { CheckedProject } from '../../../engine/index.ts';
import type { Named } from '../../../sheets/refactor/mention.ts';
import { useChecked } from '../../core/document/checked.ts';
import { Button } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { askToRename, currentResults, moveChoice, thingNamed, visitChosen } from './actions.tsx';
import { nounOf } from './names/uses.ts';
import { ResultContent } from './result-row.tsx';
import { RESULTS_ID, useSearch } from './store.ts';

const ROW_HEIGHT = 26;

function summaryOf(checked: CheckedProject, count: number, text: string, thing: Named | undefined): string {
  if (thing) return `The ${nounOf(checked, thing)} “${thing.name}” is named in ${countOf(count, 'place')}.`;
  if (text.trim() === '')
    return 'Type to search every sheet, in its sentences and its text, and all names and comments.';
  return count === 0 ? `Nothing holds “${text}”. Try a shorter word.` : countOf(count, 'result');
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented) return;
  if (event.key === 'ArrowDown' || event.key === 'ArrowUp') moveChoice(event.key === 'ArrowDown' ? 1 : -1);
  else if (event.key === 'Enter') visitChosen();
  else return;
  event.preventDefault();
}

export function ResultList() {
  const checked = useDeferredValue(useChecked());
  const state = useSearch();
  const { query, usesOf, replacement, focusing } = state;
  const results = currentResults(checked, state);
  const chosen = Math.min(state.chosen, results.length - 1);
  const list = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: results.length,
    getScrollElement: () => list.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });
  useEffect(() => {
    rows.scrollToIndex(Math.max(chosen, 0));
  }, [rows, chosen, query, usesOf]);
  useEffect(() => {
    if (focusing !== 'results') return;
    list.current?.focus();
    useSearch.setState({ focusing: undefined });
  }, [focusing]);

  const isReplacing = !usesOf && replacement !== '';
  const renamable = results.length === 0 ? undefined : (usesOf ?? (isReplacing ? thingNamed(query.text) : undefined));
  const items = rows.getVirtualItems();
  return (
    <>
      <div className="search-summary">
        <p role="status" className="muted truncated">
          {summaryOf(checked, results.length, query.text, usesOf)}
          {renamable &&
            !usesOf &&
            `. “${query.text}” is a name: renaming changes it and all its uses, and nothing else.`}
        </p>
        {renamable && (
          <Button variant="quiet" className="search-rename" onClick={() => askToRename(renamable)}>
            Rename…
          </Button>
        )}
      </div>
      <div
        ref={list}
        id={RESULTS_ID}
        className="search-results"
        role="listbox"
        aria-label="Results"
        aria-activedescendant={items.some(({ index }) => index === chosen) ? `${RESULTS_ID}-${chosen}` : undefined}
        tabIndex={0}
        hidden={results.length === 0}
        onKeyDown={onKeyDown}
      >
        <div style={{ height: rows.getTotalSize(), paddingTop: items[0]?.start }}>
          {items.map(({ index }) => {
            const result = results[index];
            return (
              <div
                key={index}
                id={`${RESULTS_ID}-${index}`}
                className="search-row"
                role="option"
                tabIndex={-1}
                aria-selected={index === chosen}
                aria-setsize={results.length}
                aria-posinset={index + 1}
                onKeyDown={onKeyDown}
                onClick={() => {
                  useSearch.setState({ chosen: index });
                  visitChosen();
                }}
              >
                {result && <ResultContent result={result} showsText={isReplacing} />}
              </div>
            );
          })}
        </div>
      </div>
    </>
  );
}
