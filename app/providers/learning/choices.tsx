/** What a brain may choose, and the keys for a person who takes its place. */
import { Plus, X } from 'lucide-react';
import { inputActionsOf } from '../../../providers/controls/section.ts';
import { keysOf, type ChoiceKeys } from '../../../providers/learning/agents/keys.ts';
import { isRange, type Brain, type Choice } from '../../../providers/learning/agents/section.ts';
import { entriesOf, namesOf, withoutEntry } from '../../../sheets/dictionary.ts';
import { printValue } from '../../../sheets/lines/print.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import type { Json } from '../../../sheets/project.ts';
import { parseLiteral } from '../../core/document/literal.ts';
import { useProject } from '../../core/document/store.ts';
import { askNewName } from '../../core/shell/named-things.ts';
import { renameAt } from '../../core/shell/names.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { FieldRow, FieldSection, NumberField, TextField } from '../../ui/fields.tsx';
import { Menu } from '../../ui/menu.tsx';
import { Select } from '../../ui/select.tsx';
import { toast } from '../../ui/toasts.tsx';
import { ProblemsAt } from '../../world/fields/parts.tsx';
import { editBrain, editBrainAt, type BrainProps } from './edits.ts';

const KINDS: readonly { label: string; suggested: string; choice: Choice }[] = [
  { label: 'Back, still or forth…', suggested: 'move', choice: [-1, 0, 1] },
  { label: 'Yes or no…', suggested: 'jump', choice: [false, true] },
  { label: 'One of some words…', suggested: 'way', choice: ['left', 'right', 'up', 'down'] },
  { label: 'Any number in a range…', suggested: 'steer', choice: { from: -1, to: 1 } },
];

/** Reads `-1, 0, 1`, and also `left, right` without quotes. */
function parseValues(text: string): Json[] | undefined {
  const whole = parseLiteral(`[${text}]`);
  if (Array.isArray(whole)) return whole;
  const parts = text.split(',').map((part) => (part.trim() === '' ? undefined : parseLiteral(part.trim())));
  return parts.every((part) => part !== undefined) ? parts : undefined;
}

const withoutKeys = ({ keys, ...brain }: Brain, choice: string): Brain => {
  const rest = withoutEntry(keys, choice);
  return namesOf(rest).length > 0 ? { ...brain, keys: rest } : brain;
};

function setChoice(name: string, choice: string, offers: Choice): void {
  editBrain('Change choice', name, (brain) => {
    const fitsKeys = entriesOf(brain.keys).some(
      ([each, keys]) => each === choice && keys.length === (isRange(offers) ? 2 : offers.length),
    );
    return { ...(fitsKeys ? brain : withoutKeys(brain, choice)), choose: { ...brain.choose, [choice]: offers } };
  });
}

async function addChoice({ name, brain }: BrainProps, { suggested, choice }: (typeof KINDS)[number]): Promise<void> {
  const description = 'Events read what was chosen by this name.';
  const added = await askNewName({ noun: 'choice', description, suggested, taken: namesOf(brain.choose) });
  if (added !== undefined) setChoice(name, added, choice);
}

function Offers({ name, choice, offers }: { name: string; choice: string; offers: Choice }) {
  if (!isRange(offers)) {
    return (
      <TextField
        label={`Values of ${choice}`}
        value={offers.map((value) => printValue(value)).join(', ')}
        validate={(text) =>
          parseValues(text)?.length ? undefined : 'Type values with commas between them, such as -1, 0, 1.'
        }
        onCommit={(text) => setChoice(name, choice, parseValues(text) ?? offers)}
      />
    );
  }
  return (['from', 'to'] as const).map((end) => (
    <NumberField
      key={end}
      label={`${choice} ${end}`}
      before={<span className="muted">{end}</span>}
      value={offers[end]}
      onCommit={(value) => setChoice(name, choice, { ...offers, [end]: value })}
    />
  ));
}

export function Choices({ name, brain }: BrainProps) {
  const choices = entriesOf(brain.choose);
  return (
    <FieldSection title="May choose">
      {choices.map(([choice, offers], place) => (
        <div key={place} className="brain-row">
          <div className="brain-choice-name">
            <TextField
              label={`Name of choice ${place + 1}`}
              value={choice}
              validate={(text) => (text.trim() === '' ? 'Type a name.' : undefined)}
              onCommit={(text) => {
                const refusal = renameAt({ path: toPointer(['brains', name, 'choose', choice]) }, text.trim());
                if (refusal) toast(refusal, { tone: 'error' });
              }}
            />
          </div>
          <Offers name={name} choice={choice} offers={offers} />
          <IconButton
            icon={X}
            label={`Remove the choice ${choice}`}
            onClick={() =>
              editBrain('Remove choice', name, (old) => ({
                ...withoutKeys(old, choice),
                choose: withoutEntry(old.choose, choice),
              }))
            }
          />
        </div>
      ))}
      <ProblemsAt place={toPointer(['brains', name, 'choose'])} />
      <Menu entries={KINDS.map((kind) => ({ label: kind.label, run: () => addChoice({ name, brain }, kind) }))}>
        <Button variant="quiet" className="inspector-add" icon={Plus}>
          Add choice
        </Button>
      </Menu>
    </FieldSection>
  );
}

export interface KeyedChoice {
  choice: string;
  /** What each key stands for. */
  values: string[];
  keys: ChoiceKeys;
}

export function useKeyedChoices(brain: Brain): { actions: string[]; keyed: KeyedChoice[] } {
  const actions = namesOf(useProject(inputActionsOf));
  const all = keysOf(brain, actions);
  const keyed = entriesOf(brain.choose).map(([choice, offers], place) => {
    const values = (isRange(offers) ? [offers.from, offers.to] : offers).map((value) => printValue(value));
    return { choice, values, keys: values.map((_, at) => all[place]?.[at] ?? null) };
  });
  return { actions, keyed };
}

export function Keys({ name, brain }: BrainProps) {
  const { actions, keyed } = useKeyedChoices(brain);
  const options = [{ value: '', label: 'No key' }, ...actions];
  return (
    <details className="brain-more">
      <summary>Keys for a person</summary>
      <ProblemsAt place={toPointer(['brains', name, 'keys'])} />
      {keyed.flatMap(({ choice, values, keys }) =>
        values.map((value, at) => (
          <FieldRow key={`${choice} ${at}`} label={`${choice} ${value}`}>
            <Select
              label={`Input action for ${choice} ${value}`}
              value={keys[at] ?? ''}
              options={options}
              onCommit={(action) => editBrainAt('Change keys', name, ['keys', choice], keys.with(at, action || null))}
            />
          </FieldRow>
        )),
      )}
    </details>
  );
}
