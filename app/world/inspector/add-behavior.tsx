import { Plus } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { Behavior } from '../../../engine/index.ts';
import { fold } from '../../core/commands/search-commands.ts';
import { Button } from '../../ui/button.tsx';
import { Popover } from '../../ui/popover.tsx';
import { loadHeavyProviders } from '../../core/document/checked.ts';
import { toast } from '../../ui/toasts.tsx';

interface Props {
  behaviors: readonly Behavior[];
  onAdd: (behavior: Behavior) => void;
}

/** Those with every word of the query in their title, and then those that need their help for it. */
function matching(behaviors: readonly Behavior[], query: string): Behavior[] {
  const words = fold(query).split(/\s+/);
  const hasWords = (text: string): boolean => words.every((word) => fold(text).includes(word));
  const byTitle = behaviors.filter(({ title }) => hasWords(title));
  return [...new Set([...byTitle, ...behaviors.filter(({ title, help }) => hasWords(`${title} ${help}`))])];
}

function Choices({ behaviors, onAdd }: Props) {
  const [query, setQuery] = useState('');
  const found = matching(behaviors, query);
  useEffect(() => {
    // Heavy providers' behaviors join the list as they arrive. Fetching them any earlier would reload the game unasked.
    loadHeavyProviders().catch(() =>
      toast('Physics could not be loaded, so it is not in this list.', { tone: 'error' }),
    );
  }, []);
  return (
    <>
      <search>
        <input
          type="search"
          className="input"
          aria-label="Search behaviors"
          placeholder="Search behaviors"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || query.trim() === '' || !found[0]) return;
            event.preventDefault();
            onAdd(found[0]);
          }}
        />
      </search>
      <div className="inspector-choices-list">
        {found.map((behavior) => (
          <button key={behavior.id} type="button" onClick={() => onAdd(behavior)}>
            <span className="bar-title">{behavior.title}</span> <span className="inspector-note">{behavior.help}</span>
          </button>
        ))}
        {found.length === 0 && <p className="inspector-note">No behavior matches.</p>}
      </div>
    </>
  );
}

export function AddBehavior({ behaviors, onAdd }: Props) {
  const [isOpen, setIsOpen] = useState(false);
  const trigger = (
    <Button variant="quiet" className="inspector-add" icon={Plus}>
      Add behavior
    </Button>
  );
  function add(behavior: Behavior): void {
    setIsOpen(false);
    onAdd(behavior);
  }
  return (
    <div className="field-section">
      <Popover
        label="Behaviors"
        className="inspector-choices"
        side="left"
        trigger={trigger}
        open={isOpen}
        onOpenChange={setIsOpen}
      >
        <Choices behaviors={behaviors} onAdd={add} />
      </Popover>
    </div>
  );
}
