import { CaseSensitive, WholeWord } from 'lucide-react';
import { lazy, Suspense, useLayoutEffect, useRef, type KeyboardEvent } from 'react';
import { Button, IconButton } from '../../ui/button.tsx';
import '../../ui/field.css';
import { loadActions } from './entry-points.ts';
import './search.css';
import { changeQuery, RESULTS_ID, useSearch } from './store.ts';

// The fields are not lazy, so that what is typed straight after Ctrl+F lands in them.
const ResultList = lazy(() => import('./result-list.tsx'));

type Actions = Awaited<ReturnType<typeof loadActions>>;

const run = (action: (actions: Actions) => void) => void loadActions().then(action);

function keysOf(onEnter: (actions: Actions) => void) {
  return (event: KeyboardEvent): void => {
    const { key, nativeEvent, ctrlKey, metaKey } = event;
    if (nativeEvent.isComposing || ctrlKey || metaKey) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') run(({ moveChoice }) => moveChoice(key === 'ArrowDown' ? 1 : -1));
    else if (key === 'Enter') run(onEnter);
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
          onKeyDown={keysOf(({ visitChosen }) => visitChosen())}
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
          onKeyDown={keysOf(({ replaceChosen }) => replaceChosen())}
        />
        <Button disabled={cannotReplace} onClick={() => run(({ replaceChosen }) => replaceChosen())}>
          Replace
        </Button>
        <Button disabled={cannotReplace} onClick={() => run(({ replaceAll }) => replaceAll())}>
          Replace all
        </Button>
      </div>
      <Suspense>
        <ResultList />
      </Suspense>
    </div>
  );
}
