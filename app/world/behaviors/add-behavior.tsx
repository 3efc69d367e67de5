import { Plus, Search, Star } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import '../../core/commands/commands.css';
import { search } from '../../core/commands/search.ts';
import { fetchHeavyProviders, getChecked, unloadedHeavy, useChecked } from '../../core/document/checked.ts';
import { FetchingNote } from '../../core/document/fetching-note.tsx';
import { edit } from '../../core/document/store.ts';
import { withValueAt } from '../../core/document/update.ts';
import { Button } from '../../ui/button.tsx';
import { NamedIcon } from '../../ui/named-icon.tsx';
import { Popover } from '../../ui/popover.tsx';
import { focusUnlessTouch } from '../../ui/touch/device.ts';
import type { Selection } from '../fields/subject.ts';
import { changeNodes } from '../nodes/places.ts';
import { namesIn } from '../nodes/values.ts';
import './add-behavior.css';
import { withReadyMade } from './edits.ts';
import { GROUPS } from './groups.ts';
import { behaviorOffers, byGroup, commonFirst, type BehaviorOffer, type OfferSection } from './offers.ts';

const ALL = 'All';

function OfferIcon({ icon: Icon }: Pick<BehaviorOffer, 'icon'>) {
  return typeof Icon === 'string' ? <NamedIcon name={Icon} /> : <Icon aria-hidden />;
}

function sectionsOf(offers: readonly BehaviorOffer[], group: string, query: string): OfferSection[] {
  if (query.trim() === '')
    return group === ALL ? commonFirst(offers) : byGroup(offers).filter(([title]) => title === group);
  const found = search(offers, query, (offer) => ({ ...offer, keywords: [offer.id, offer.group] }), {
    isLenient: true,
  });
  return found.length > 0 ? [['Best matches', found]] : [];
}

/** The arrows go from the search box down the list, and back. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, .behavior-offer')];
  const at = stops.findIndex((stop) => stop === event.target);
  if (at < 0 || (event.key !== 'ArrowDown' && event.key !== 'ArrowUp')) return;
  event.preventDefault();
  stops[at + (event.key === 'ArrowDown' ? 1 : -1)]?.focus();
}

function Choices({ present, onAdd }: { present: readonly string[]; onAdd: (offer: BehaviorOffer) => void }) {
  const offers = behaviorOffers(useChecked()).filter(({ id }) => !present.includes(id));
  const [query, setQuery] = useState('');
  const [group, setGroup] = useState(ALL);
  const sections = sectionsOf(offers, group, query);
  useEffect(() => {
    // Heavy providers' behaviors join the list as they arrive. Fetching them any earlier would reload the game unasked.
    void fetchHeavyProviders(unloadedHeavy());
  }, []);

  function addBest(event: KeyboardEvent): void {
    const best = sections[0]?.[1][0];
    if (event.key !== 'Enter' || query.trim() === '' || !best) return;
    event.preventDefault();
    onAdd(best);
  }
  function narrow(title: string): void {
    setQuery('');
    setGroup(title);
  }
  // A tab's value becomes part of an id, which may hold no space.
  const shown = encodeURIComponent(query.trim() === '' ? group : ALL);
  return (
    <Tabs.Root
      className="behavior-choices"
      orientation="vertical"
      value={shown}
      onValueChange={(value) => narrow(decodeURIComponent(value))}
      onKeyDown={moveFocus}
    >
      <search className="palette-search">
        <Search aria-hidden />
        <input
          type="search"
          aria-label="Search behaviors"
          placeholder="Search behaviors"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={addBest}
        />
      </search>
      <Tabs.List className="behavior-groups" aria-label="Groups of behaviors">
        <Tabs.Trigger className="menu-item" value={ALL}>
          <Star aria-hidden /> {ALL}
        </Tabs.Trigger>
        {byGroup(offers).map(([title, [first]]) => (
          <Tabs.Trigger key={title} className="menu-item" value={encodeURIComponent(title)}>
            <OfferIcon icon={GROUPS.find((each) => each.title === title)?.icon ?? first?.icon ?? ''} />
            <span className="truncated">{title}</span>
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      <Tabs.Content key={`${shown} ${query}`} className="behavior-offers" value={shown} tabIndex={-1}>
        {sections.map(([title, members]) => (
          <div key={title} role="group" aria-label={title}>
            <p className="caption" aria-hidden>
              {title}
            </p>
            {members.map((offer) => (
              <button key={offer.id} type="button" className="behavior-offer" onClick={() => onAdd(offer)}>
                <span className="behavior-icon">
                  <OfferIcon icon={offer.icon} />
                </span>
                <span className="bar-title">{offer.title}</span> <span className="inspector-note">{offer.help}</span>
              </button>
            ))}
          </div>
        ))}
        {sections.length === 0 && <p className="palette-empty muted">No behavior matches.</p>}
      </Tabs.Content>
      <FetchingNote />
    </Tabs.Root>
  );
}

export function AddBehavior({ selection }: { selection: Selection }) {
  const [isOpen, setIsOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);

  function add({ id, title }: BehaviorOffer): void {
    const isDeclared = getChecked().vocabulary.behaviors.has(id);
    flushSync(() => {
      setIsOpen(false);
      edit(`Add ${title}`, (project) =>
        changeNodes(isDeclared ? project : withReadyMade(project, id), selection.places, (node) =>
          namesIn(project, node, 'behaviors').includes(id) ? node : withValueAt(node, ['behaviors', id], {}),
        ),
      );
    });
    const sections = button.current?.closest('.region')?.querySelectorAll('.field-section') ?? [];
    [...sections].find(({ ariaLabel }) => ariaLabel === title || ariaLabel === id)?.scrollIntoView({ block: 'start' });
  }
  return (
    <Popover
      label="Behaviors"
      className="behavior-popover"
      side={innerWidth > 900 ? 'left' : 'top'}
      align="end"
      trigger={
        <Button ref={button} icon={Plus}>
          Add behavior
        </Button>
      }
      open={isOpen}
      onOpenChange={setIsOpen}
      onOpenAutoFocus={focusUnlessTouch}
    >
      <Choices present={selection.shared('behaviors')} onAdd={add} />
    </Popover>
  );
}
