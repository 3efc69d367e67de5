import { Search } from 'lucide-react';
import { Fragment, useDeferredValue, useEffect, useId, useMemo, useState, type KeyboardEvent } from 'react';
import '../../../core/commands/commands.css';
import { NodeIcon } from '../../../core/pictures/node-icon.tsx';
import { getChecked } from '../../../core/document/checked.ts';
import { FetchingNote } from '../../../core/document/fetching-note.tsx';
import { Kbd } from '../../../ui/kbd.tsx';
import { NamedIcon } from '../../../ui/named-icon.tsx';
import { outlineOf, type Entry } from './entries.ts';
import { HeavyTargets, useHeavyProvidersFor } from './heavy-targets.tsx';
import './picker.css';
import { EVERYTHING, sectionsOf, targetsOf, type PickerContent, type Section, type Target } from './sections.ts';

const IN_SIGHT = 14;

interface PickerProps {
  title: string;
  offer: PickerContent;
  onPick: (entry: Entry) => void;
}

function useInSight(id: string, changes?: unknown): void {
  useEffect(() => {
    document.getElementById(id)?.scrollIntoView({ block: 'nearest' });
  }, [id, changes]);
}

function captionBefore(target: Target, previous: Target | undefined): string | undefined {
  if (target.node) return previous?.node ? undefined : 'Nodes';
  return target.group !== undefined && previous?.group === undefined ? 'General' : undefined;
}

/** Targets on the left, and what applies to the chosen one on the right. The focus stays in the search box. */
export function Picker({ title, offer, onPick }: PickerProps) {
  const id = useId();
  const targets = useMemo(() => targetsOf(offer), [offer]);
  const [chosen, setTarget] = useState(EVERYTHING);
  // The targets are made anew when a heavy provider arrives.
  const target = targets.find(({ label, group }) => label === chosen.label && group === chosen.group) ?? EVERYTHING;
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const all = useMemo(() => sectionsOf(offer, target, query), [offer, target, query]);
  // The first frame has only what is in sight, so that the picker opens at once.
  const isComplete = useDeferredValue(true, false);
  const sections = isComplete
    ? all
    : all.slice(0, 2).map(([heading, members]): Section => [heading, members.slice(0, IN_SIGHT)]);
  const entries = sections.flatMap(([, members]) => members);
  const firsts = sections.map((_, at) => sections.slice(0, at).reduce((sum, [, members]) => sum + members.length, 0));
  const current = entries[active];
  useHeavyProvidersFor(query, all.length === 0);
  useInSight(`${id}-entry-${active}`, all);
  useInSight(`${id}-target-${targets.indexOf(target)}`);

  function narrow(next: Target | undefined): void {
    setTarget(next ?? EVERYTHING);
    setActive(0);
  }

  function narrowToProvider(provider: string): void {
    const group = getChecked().vocabulary.providers.find((each) => each.id === provider)?.title ?? '';
    narrow({ label: group, group });
  }

  function navigate(event: KeyboardEvent): void {
    const { key } = event;
    if (event.nativeEvent.isComposing) return;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      setActive((active + (key === 'ArrowDown' ? 1 : entries.length - 1)) % Math.max(1, entries.length));
    } else if ((key === 'ArrowRight' || key === 'ArrowLeft') && query === '') {
      narrow(targets.at((targets.indexOf(target) + (key === 'ArrowRight' ? 1 : -1)) % targets.length));
    } else if (key === 'Enter') {
      if (current) onPick(current);
    } else {
      return;
    }
    event.preventDefault();
  }

  return (
    <div className="picker">
      <div className="palette-search">
        <Search aria-hidden />
        <input
          autoFocus
          role="combobox"
          aria-label="Search"
          aria-expanded={entries.length > 0}
          aria-controls={`${id}-entries`}
          aria-activedescendant={current && `${id}-entry-${active}`}
          placeholder={`${title}: search, or type a line`}
          autoComplete="off"
          spellCheck={false}
          value={query}
          onChange={(event) => {
            setQuery(event.target.value);
            setActive(0);
          }}
          onKeyDown={navigate}
        />
      </div>
      <div className="picker-columns" role="presentation" onMouseDown={(event) => event.preventDefault()}>
        <div className="picker-targets" role="group" aria-label="Targets">
          {targets.map((each, place) => {
            const caption = captionBefore(each, targets[place - 1]);
            return (
              <Fragment key={place}>
                {caption && <p className="caption">{caption}</p>}
                <button
                  id={`${id}-target-${place}`}
                  type="button"
                  className="menu-item"
                  tabIndex={each === target ? 0 : -1}
                  aria-pressed={each === target}
                  data-selected={each === target}
                  onClick={() => narrow(each)}
                >
                  {each.node?.looks && <NodeIcon looks={each.node.looks} />}
                  <span className="truncated">{each.label}</span>
                </button>
              </Fragment>
            );
          })}
          <HeavyTargets onChoose={narrowToProvider} />
        </div>
        <div id={`${id}-entries`} className="picker-entries" role="listbox" aria-label={title} hidden={!current}>
          {sections.map(([heading, members], at) => (
            <div key={heading} role="group" aria-label={heading}>
              <p className="caption" aria-hidden>
                {heading}
              </p>
              {members.map((entry, index) => {
                const place = (firsts[at] ?? 0) + index;
                return (
                  <button
                    key={place}
                    id={`${id}-entry-${place}`}
                    type="button"
                    role="option"
                    className="menu-item"
                    tabIndex={-1}
                    aria-selected={place === active}
                    data-selected={place === active}
                    onPointerMove={() => setActive(place)}
                    onClick={() => onPick(entry)}
                  >
                    <NamedIcon name={entry.recipe.icon} />
                    <span className="picker-title truncated">{entry.recipe.title}</span>{' '}
                    <span className="picker-outline truncated">{outlineOf(entry)}</span>
                  </button>
                );
              })}
            </div>
          ))}
        </div>
        {!current && (
          <p className="picker-empty muted" role="status">
            Nothing here fits “{query}”. Try another word{target === EVERYTHING ? '' : ', or look under Everything'}.
          </p>
        )}
      </div>
      <FetchingNote />
      <div className="picker-footer muted">
        <p>{current?.recipe.help}</p>
        <span className="picker-keys">
          <Kbd shortcut="ArrowLeft" />
          <Kbd shortcut="ArrowRight" /> target
        </span>
      </div>
    </div>
  );
}
