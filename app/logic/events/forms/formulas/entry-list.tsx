import { Search } from 'lucide-react';
import { useEffect, useId, useMemo, useState, type KeyboardEvent } from 'react';
import '../../../../core/commands/commands.css';
import { NodeIcon } from '../../../../core/pictures/node-icon.tsx';
import { searchFormulaEntries, type FormulaEntry, type Subject } from './entries.ts';
import { useLiveTexts } from './live-texts.ts';

interface EntryListProps {
  subjects: readonly Subject[];
  /** What suits the selected blank. It is shown until another subject is chosen. */
  suiting: readonly FormulaEntry[];
  onPick: (entry: FormulaEntry) => void;
  /** Enter, with nothing searched for or chosen by the keys. */
  onDone: () => void;
}

/** Subjects on the left, and their values on the right, each with what it is in the running game. */
export function EntryList({ subjects, suiting, onPick, onDone }: EntryListProps) {
  const id = useId();
  const [chosen, setChosen] = useState(subjects[0]);
  const [passedOver, setPassedOver] = useState<readonly FormulaEntry[]>();
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(-1);
  const isSearching = query.trim() !== '';
  const showsSuiting = suiting.length > 0 && passedOver !== suiting;
  const entries = useMemo(
    () => (isSearching ? searchFormulaEntries(subjects, query) : showsSuiting ? suiting : (chosen?.entries() ?? [])),
    [subjects, query, isSearching, showsSuiting, suiting, chosen],
  );
  const live = useLiveTexts(entries.map(({ source }) => source));
  const current = entries[active];
  useEffect(() => {
    document.getElementById(`${id}-${Math.max(active, 0)}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, active, entries]);
  useEffect(() => {
    document.getElementById(`${id}-subject`)?.scrollIntoView({ block: 'nearest' });
  }, [id, chosen, showsSuiting]);

  function show(subject: Subject | undefined): void {
    if (subject) setChosen(subject);
    setPassedOver(subject && suiting);
    setQuery('');
    setActive(-1);
  }
  function pick(entry: FormulaEntry): void {
    setQuery('');
    setActive(-1);
    onPick(entry);
  }
  function navigate(event: KeyboardEvent): void {
    const { key } = event;
    if (event.nativeEvent.isComposing) return;
    if (key === 'ArrowDown') setActive(Math.min(active + 1, entries.length - 1));
    else if (key === 'ArrowUp') setActive(Math.max(active - 1, 0));
    else if ((key === 'ArrowRight' || key === 'ArrowLeft') && query === '')
      show(subjects.at(((chosen ? subjects.indexOf(chosen) : 0) + (key === 'ArrowRight' ? 1 : -1)) % subjects.length));
    else if (key !== 'Enter') return;
    else if (current) pick(current);
    else onDone();
    event.preventDefault();
  }
  const subjectButton = (subject: Subject | undefined, key: number) => {
    const isShown = !isSearching && (subject ? !showsSuiting && subject === chosen : showsSuiting);
    return (
      <button
        key={key}
        id={isShown ? `${id}-subject` : undefined}
        type="button"
        className="menu-item"
        tabIndex={isShown ? 0 : -1}
        aria-pressed={isShown}
        data-selected={isShown}
        onClick={() => show(subject)}
      >
        {subject?.looks && <NodeIcon looks={subject.looks} />}
        <span className="truncated">{subject?.label ?? 'Fits here'}</span>
      </button>
    );
  };

  return (
    <>
      <div className="palette-search">
        <Search aria-hidden />
        <input
          autoFocus
          role="combobox"
          aria-label="Search values"
          aria-expanded={entries.length > 0}
          aria-controls={id}
          aria-activedescendant={current && `${id}-${active}`}
          placeholder="Search, or type a number or a text"
          autoComplete="off"
          spellCheck={false}
          value={query}
          onChange={(event) => {
            setQuery(event.target.value);
            setActive(event.target.value.trim() === '' ? -1 : 0);
          }}
          onKeyDown={navigate}
        />
      </div>
      <div className="formula-columns" role="presentation" onMouseDown={(event) => event.preventDefault()}>
        <div className="formula-subjects" role="group" aria-label="Subjects">
          {suiting.length > 0 && subjectButton(undefined, -1)}
          {subjects.map(subjectButton)}
        </div>
        <div
          id={id}
          className="formula-entries"
          role="listbox"
          aria-label="Values"
          tabIndex={0}
          hidden={entries.length === 0}
        >
          {entries.map((entry, place) => (
            <button
              key={place}
              id={`${id}-${place}`}
              type="button"
              role="option"
              className="menu-item"
              tabIndex={-1}
              aria-selected={place === active}
              data-selected={place === active}
              onPointerMove={() => setActive(place)}
              onClick={() => pick(entry)}
            >
              <span className="formula-title truncated">{entry.title}</span>{' '}
              <span className="formula-outline truncated">{entry.outline}</span>{' '}
              {live.has(entry.source) && <span className="formula-live truncated">{live.get(entry.source)}</span>}
            </button>
          ))}
        </div>
        {entries.length === 0 && (
          <p className="formula-empty muted">There are no variables yet. Add one with the + beside Variables.</p>
        )}
      </div>
      <p className="formula-help muted">
        {current?.help ?? 'Choose a value, then a sign, then the next value. Click a part of the formula to change it.'}
      </p>
    </>
  );
}
