import { useState } from 'react';
import { ProjectError } from '../../../../sheets/diagnostic.ts';
import { parseJsonText } from '../../../../sheets/json-text.ts';
import { writeMatch } from '../../../../sheets/rules.ts';
import { useChecked } from '../../../core/document/checked.ts';
import { CORE_TEMPLATES } from '../json/templates.ts';
import { SeveralField, variableChoices, type MemberScope } from './controls.tsx';
import { FormFrame, reviewOf, type FormProps } from './form-frame.tsx';
import type { DistinctDraft } from './item-draft.ts';

export function DistinctForm({
  setting,
  initial,
  ...props
}: FormProps & { setting: MemberScope; initial: DistinctDraft }) {
  const { checked } = setting;
  const { request } = props;
  const [names, setNames] = useState<readonly string[]>(initial.names.map((name) => `?${name}`));
  const [isInverted, setInverted] = useState(initial.isInverted);
  const core = ['DistinctVariables', names.map((name) => name.slice(1))];
  const json = isInverted ? ['NOT', core] : core;
  const choices = variableChoices(setting, ({ type }) => type === 'node');
  const field = {
    id: 'names',
    label: 'Wildcards',
    hint: choices.length < 2 ? 'It takes two earlier conditions that each search for nodes.' : undefined,
    gap: names.length < 2 ? 'Tick two or more.' : undefined,
    control: <SeveralField autoFocus label="Wildcards" choices={choices} value={names} onChange={setNames} />,
  };
  return (
    <FormFrame
      {...props}
      checked={checked}
      heading={{ ...CORE_TEMPLATES.DistinctVariables, icon: 'equal-not' }}
      review={reviewOf(checked, request, json)}
      fields={[field]}
      fieldOf={() => field.id}
      inversion={{ value: isInverted, onCommit: setInverted }}
      onSubmit={() => request.onDone(request.place(request.list, json))}
    />
  );
}

function read(text: string): { json?: unknown; gap?: string; hint?: string } {
  try {
    const { value, hasComments } = parseJsonText(text);
    return { json: value, hint: hasComments ? 'JSON comments are not saved, and will be dropped.' : undefined };
  } catch (error) {
    if (!(error instanceof ProjectError)) throw error;
    return { gap: error.diagnostics[0]?.message ?? error.message };
  }
}

/** For any item, and the only form for one that is malformed. */
export function JsonForm({ initial, ...props }: FormProps & { initial: unknown }) {
  const { request } = props;
  const checked = useChecked();
  const [text, setText] = useState(initial === undefined ? '' : writeMatch(initial));
  const { json, gap, hint } = read(text);
  const control = (
    <textarea
      autoFocus
      className="input item-json"
      aria-label="JSON"
      spellCheck={false}
      value={text}
      onChange={(event) => setText(event.target.value)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
        event.preventDefault();
        event.currentTarget.form?.requestSubmit();
      }}
    />
  );
  return (
    <FormFrame
      {...props}
      checked={checked}
      heading={{
        title: `${request.title} as JSON`,
        help: 'As it is stored. Shift+Enter starts a new line.',
        icon: 'text-cursor-input',
      }}
      review={gap === undefined ? reviewOf(checked, request, json) : { row: undefined, diagnostics: [] }}
      fields={[{ id: 'json', label: 'JSON', control, gap, hint }]}
      fieldOf={() => 'json'}
      onSubmit={() => request.onDone(request.place(request.list, json))}
    />
  );
}
