import { CaseSensitive, WholeWord } from 'lucide-react';
import { useLayoutEffect, useRef, type KeyboardEvent } from 'react';
import { Button, IconButton } from '../../ui/button.tsx';
import '../../ui/field.css';
import { moveChoice, replaceAll, replaceChosen, visitChosen } from './actions.tsx';
import './search.css';
import { changeQuery, RESULTS_ID, useSearch } from './store.ts';
import { ResultList } from './result-list.tsx';

function keysOf(onEnter: () => void) {
  return (event: KeyboardEvent): void => {
    const { key, nativeEvent, ctrlKey, metaKey } = event;
    if (nativeEvent.isComposing || ctrlKey || metaKey) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') moveChoice(key === 'ArrowDown' ? 1 : -1);
    else if (key === 'Enter') onEnter();
    else if (key === 'Escape') document.querySelector<HTMLElement>('.tab-body [data-main-focus]')?.focus();
    else return;
    event.preventDefault();
  };
}

export function FindPanel() {
  const { query, replacement, usesOf, chosen, focusing } = useSearch();
  const findField = useRef<HTMLInputElement>(null);
  const replaceField = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (focusing !== 'find' && focusing !== 'replace') return;
    const field = (focusing === 'find' ? findField : replaceField).current;
    field?.focus();
    field?.select();
    useSearch.setState({ focusing: undefined });
  }, [focusing]);

  const cannotReplace = usesOf !== undefined || query.text === '';
  const shared = { className: 'input', autoComplete: 'off', spellCheck: false };
  return (
    <div className="search-panel">
      <div className="search-fields">
        <input
          {...shared}
          ref={findField}
          type="search"
          aria-label="Find"
          aria-controls={RESULTS_ID}
          aria-activedescendant={chosen > 0 ? `${RESULTS_ID}-${chosen}` : undefined}
          placeholder="Find in the project"
          data-main-focus
          value={usesOf ? '' : query.text}
          onChange={(event) => changeQuery({ text: event.target.value })}
          onKeyDown={keysOf(visitChosen)}
        />
        <IconButton
          icon={CaseSensitive}
          label="Match case"
          aria-pressed={query.matchCase}
          onClick={() => changeQuery({ matchCase: !query.matchCase })}
        />
        <IconButton
          icon={WholeWord}
          label="Whole words"
          aria-pressed={query.wholeWords}
          onClick={() => changeQuery({ wholeWords: !query.wholeWords })}
        />
        <input
          {...shared}
          ref={replaceField}
          aria-label="Replace with"
          placeholder="Replace with"
          data-draft="none"
          disabled={usesOf !== undefined}
          value={replacement}
          onChange={(event) => useSearch.setState({ replacement: event.target.value })}
          onKeyDown={keysOf(replaceChosen)}
        />
        <Button disabled={cannotReplace} onClick={replaceChosen}>
          Replace
        </Button>
        <Button disabled={cannotReplace} onClick={replaceAll}>
          Replace all
        </Button>
      </div>

      <ResultList />
    </div>
  );
}
