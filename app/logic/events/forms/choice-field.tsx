import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { fold } from '../../../core/commands/search-commands.ts';
import { NodeIcon } from '../../../core/pictures/node-icon.tsx';
import { FieldBox } from '../../../ui/fields.tsx';
import type { Choice } from './choices.ts';

const MOST_SHOWN = 24;

export interface ControlProps {
  label: string;
  /** Source text. */
  value: string;
  /** `isFinal` says that the user chose it outright, rather than being on the way to something else. */
  onChange: (value: string, isFinal?: boolean) => void;
  autoFocus: boolean;
  placeholder?: string;
}

interface ChoiceFieldProps extends ControlProps {
  choices: readonly Choice[];
  /** Lets in names that are not among the choices, by turning them into source text and back. */
  open?: { write: (typed: string) => string; read: (value: string) => string };
  /** Shown when there is nothing to choose from. */
  whenEmpty?: string;
  before?: ReactNode;
}

function matching(choices: readonly Choice[], typed: string): Choice[] {
  const wanted = fold(typed.trim());
  const rank = ({ label }: Choice): number => {
    if (label === typed.trim()) return 0;
    const at = fold(label).indexOf(wanted);
    return at < 0 ? -1 : at > 0 ? 3 : fold(label) === wanted ? 1 : 2;
  };
  return choices.filter((choice) => rank(choice) >= 0).toSorted((one, other) => rank(one) - rank(other));
}

/** A box to type a name in, with the names that fit laid out beneath it. */
export function ChoiceField({ choices, open, whenEmpty, before, value, onChange, ...box }: ChoiceFieldProps) {
  const listId = useId();
  const [typed, setTyped] = useState<string>();
  const [filter, setFilter] = useState('');
  const found = matching(choices, filter);
  const chosen = choices.find((choice) => choice.value === value);
  const at = chosen ? found.indexOf(chosen) : -1;
  const from = Math.max(0, at - (at % MOST_SHOWN));
  const shown = found.slice(from, from + MOST_SHOWN);

  function type(text: string): void {
    setTyped(text);
    setFilter(text);
    if (text.trim() === '') onChange('');
    else onChange(open ? open.write(text.trim()) : (matching(choices, text)[0]?.value ?? ''));
  }

  function choose(choice: Choice | undefined, isFinal: boolean): void {
    if (!choice) return;
    setTyped(undefined);
    onChange(choice.value, isFinal);
  }

  function step(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    choose(found.at(event.key === 'ArrowDown' ? (at + 1) % found.length : Math.max(at, 0) - 1), false);
  }

  return (
    <div className="field choice-field">
      <div className="choice-field-boxes">
        {before}
        <FieldBox
          {...box}
          problem={undefined}
          role="combobox"
          aria-expanded={shown.length > 0}
          aria-controls={listId}
          aria-activedescendant={at < 0 ? undefined : `${listId}-${at}`}
          autoComplete="off"
          spellCheck={false}
          value={typed ?? chosen?.label ?? open?.read(value) ?? ''}
          onChange={(event) => type(event.target.value)}
          onKeyDown={step}
          onFocus={(event) => event.target.select()}
          onBlur={() => chosen && setTyped(undefined)}
        />
      </div>
      <div
        id={listId}
        className="choices"
        role="listbox"
        aria-label={`Choices for ${box.label}`}
        hidden={shown.length === 0}
      >
        {shown.map((choice, place) => (
          <button
            key={choice.value}
            id={`${listId}-${from + place}`}
            type="button"
            role="option"
            tabIndex={-1}
            aria-selected={choice === chosen}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => choose(choice, true)}
          >
            {choice.looks && <NodeIcon looks={choice.looks} />}
            <span className="truncated">{choice.label}</span>
          </button>
        ))}
      </div>
      {found.length > shown.length && (
        <p className="form-hint">Type to find the other {found.length - shown.length}.</p>
      )}
      {found.length === 0 && (choices.length === 0 || !open) && (
        <p className="form-hint">{choices.length === 0 ? whenEmpty : `Nothing here is called “${filter}”.`}</p>
      )}
    </div>
  );
}
