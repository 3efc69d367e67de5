import { useId, useState } from 'react';
import { LANGUAGE_CODE, languagesOf } from '../../../providers/translations/section.ts';
import { getChecked } from '../../core/document/checked.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { FieldBox, FieldRow } from '../../ui/fields.tsx';
import { FormDialog } from '../../ui/form-dialog.tsx';
import { ownNameOf, withCollected, withLanguage } from './edits.ts';

const COMMON =
  'en es fr de it pt-BR pt ru uk pl cs nl sv da no fi tr el hu ro ar he hi id vi th ja ko zh-Hans zh-Hant'.split(' ');

function namesOfLanguage(code: string): string[] {
  return [new Intl.DisplayNames(['en'], { type: 'language' }).of(code) ?? code, ownNameOf(code)];
}

/** A language may be typed by its name or by its code. */
function codeOf(typed: string): string | undefined {
  const text = typed.trim();
  const named = COMMON.find((code) => namesOfLanguage(code).some((name) => name.toLowerCase() === text.toLowerCase()));
  return named ?? (LANGUAGE_CODE.test(text) ? text : undefined);
}

function LanguageDialog({ onClose }: { onClose: () => void }) {
  const list = useId();
  const [known] = useState(() => languagesOf(getProject()));
  const [source, setSource] = useState(known[0] ?? 'English');
  const [typed, setTyped] = useState('');
  const [first, code] = [known[0] ?? codeOf(source), codeOf(typed)];
  const unknown = 'Choose one, or type a code such as fr or pt-BR.';
  const problem =
    code === undefined ? unknown : [first, ...known].includes(code) ? 'The game has this language already.' : undefined;

  function add(): void {
    onClose();
    if (first === undefined || code === undefined) return;
    const collected = known.length === 0 ? withCollected(getChecked()) : getProject();
    edit('Add language', () => withLanguage(withLanguage(collected, first), code));
    reveal({ path: '/translations' });
  }

  return (
    <FormDialog
      title="Add language"
      description="Players get the language that their browser asks for, if the game has it."
      action="Add"
      isReady={problem === undefined && first !== undefined}
      onAccept={add}
      onClose={onClose}
    >
      <FieldRow label="Language">
        <FieldBox
          label="Language"
          list={list}
          autoComplete="off"
          value={typed}
          problem={typed === '' ? undefined : problem}
          onChange={(event) => setTyped(event.target.value)}
        />
      </FieldRow>
      {known.length === 0 && (
        <FieldRow label="Written in" help="The language of the texts that the game has now.">
          <FieldBox
            label="Written in"
            list={list}
            autoComplete="off"
            value={source}
            problem={first === undefined ? unknown : undefined}
            onChange={(event) => setSource(event.target.value)}
          />
        </FieldRow>
      )}
      <datalist id={list}>
        {COMMON.map((each) => (
          <option key={each} value={namesOfLanguage(each)[0]}>
            {ownNameOf(each)}
          </option>
        ))}
      </datalist>
    </FormDialog>
  );
}

export function showLanguageDialog(): void {
  showDialog((close) => <LanguageDialog onClose={close} />);
}
