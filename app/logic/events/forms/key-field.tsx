import { Keyboard } from 'lucide-react';
import { useState, type KeyboardEvent } from 'react';
import { KEY_NAMES, keyNamed } from '../../../../engine/index.ts';
import { printText } from '../../../../sheets/lines/print.ts';
import { Select } from '../../../ui/select.tsx';
import { spelledBy } from './block-recipes.ts';
import type { ControlProps } from './choice-field.tsx';

/** These work the form, so they are chosen from the list. */
const FORM_KEYS = new Set(['Tab', 'Enter', 'Escape']);
const MODIFIERS = new Set(['Shift', 'Control', 'Alt', 'Meta']);

/** Takes whichever key is pressed while it has the focus. */
export function KeyField({ label, value, onChange, autoFocus }: ControlProps) {
  const key = spelledBy(value, 'text') ?? '';
  // A modifier counts when it is let go with nothing pressed meanwhile, so that Shift+Tab changes nothing.
  const [loneModifier, setLoneModifier] = useState<string>();

  function take({ code }: KeyboardEvent): void {
    const name = keyNamed(code);
    if (name !== undefined) onChange(printText(name), true);
  }

  function press(event: KeyboardEvent): void {
    setLoneModifier(MODIFIERS.has(event.key) ? event.key : undefined);
    if (FORM_KEYS.has(event.key) || MODIFIERS.has(event.key) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    take(event);
  }

  return (
    <div className="field">
      <div className="choice-field-boxes">
        <div className="input field-box key-field">
          <Keyboard aria-hidden />
          <input
            aria-label={label}
            readOnly
            autoFocus={autoFocus}
            value={key}
            onKeyDown={press}
            onKeyUp={(event) => event.key === loneModifier && take(event)}
          />
          <span className="key-field-prompt">Press a key</span>
        </div>
        <Select
          label={`${label} from a list`}
          value={key}
          options={KEY_NAMES}
          onCommit={(name) => onChange(printText(name), true)}
        />
      </div>
    </div>
  );
}
