import { Plus } from 'lucide-react';
import { ENABLED } from '../../../sheets/behaviors.ts';
import { entriesOf, entryOf, namesOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import type { EventBehavior, EventBehaviorOptions, Json } from '../../../sheets/project.ts';
import { edit, editAt } from '../../core/document/store.ts';
import { askNewName, deleteMenuItem } from '../../core/shell/named-things.ts';
import { nameMenuOf, renameAt } from '../../core/shell/names.ts';
import { Button } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { parseNumber, TextField } from '../../ui/fields.tsx';
import { Select } from '../../ui/select.tsx';
import { toast } from '../../ui/toasts.tsx';
import { typeOfValue } from '../fields/field-spec.ts';
import { MoreMenu } from '../fields/parts.tsx';
import { ValueField } from '../fields/value-field.tsx';
import './behaviors.css';
import { withKind, withOptions, withoutSetting, type Part } from './edits.ts';
import { kindOf, kindsFor } from './setting-kinds.ts';

const PARTS = {
  settings: {
    noun: 'setting',
    suggested: 'speed',
    description: 'Each node that has the behavior can be given its own value.',
  },
  state: {
    noun: 'state value',
    suggested: 'timer',
    description: 'The behavior keeps it for each node. The inspector does not show it.',
  },
};

interface LimitsProps {
  field: string;
  options: EventBehaviorOptions;
  onChange: (options: EventBehaviorOptions) => void;
}

function RangeCells({ field, options, onChange }: LimitsProps) {
  const { unit = '', min = -Infinity, max = Infinity } = options;
  function problemOf(bound: 'min' | 'max', text: string): string | undefined {
    const number = parseNumber(text);
    if (number === undefined) return text.trim() === '' ? undefined : 'Type a number.';
    return (bound === 'min' ? number > max : number < min) ? 'The least must not be above the most.' : undefined;
  }
  return (
    <>
      <td>
        <TextField label={`Unit of ${field}`} value={unit} onCommit={(text) => onChange({ unit: text.trim() })} />
      </td>
      {(['min', 'max'] as const).map((bound) => (
        <td key={bound}>
          <TextField
            label={`${bound === 'min' ? 'Least' : 'Most'} ${field}`}
            value={String(options[bound] ?? '')}
            validate={(text) => problemOf(bound, text)}
            onCommit={(text) => onChange({ [bound]: parseNumber(text) })}
          />
        </td>
      ))}
    </>
  );
}

const wordsIn = (text: string): string[] => [...new Set(text.split(',').flatMap((word) => word.trim() || []))];

function ChoicesCell({ field, options: { choices }, onChange }: LimitsProps) {
  return (
    <td colSpan={3}>
      {choices && (
        <TextField
          label={`Choices of ${field}`}
          value={choices.join(', ')}
          validate={(text) => (wordsIn(text).length > 0 ? undefined : 'Type some words, with commas between them.')}
          onCommit={(text) => onChange({ choices: wordsIn(text) })}
        />
      )}
    </td>
  );
}

interface RowProps {
  name: string;
  part: Part;
  field: string;
  first: Json;
  options: EventBehaviorOptions;
}

function SettingRow({ name, part, field, first, options }: RowProps) {
  const { noun } = PARTS[part];
  const path = ['behaviors', name, part, field];
  const pointer = toPointer(path);
  const type = typeOfValue(first);
  const onChange = (changes: EventBehaviorOptions) =>
    edit(`Change ${noun}`, (project) => withOptions(project, name, field, changes));
  const Limits = type === 'number' && part === 'settings' ? RangeCells : ChoicesCell;
  const remove = () => edit(`Delete ${noun}`, (project) => withoutSetting(project, name, part, field));

  function rename(text: string): void {
    const refusal = renameAt({ path: pointer }, text.trim());
    if (refusal) toast(refusal, { tone: 'error' });
  }
  function changeKind(chosen: string): void {
    const kind = kindsFor(part).find(({ value }) => value === chosen);
    if (kind) edit(`Change ${noun}`, (project) => withKind(project, name, part, field, kind.blank, kind.options ?? {}));
  }
  return (
    <tr>
      <th scope="row">
        <TextField label={`Name of ${field}`} value={field} disabled={field === ENABLED} onCommit={rename} />
      </th>
      <td>
        <Select
          label={`What ${field} holds`}
          value={kindOf(first, options)}
          options={kindsFor(part)}
          onCommit={changeKind}
        />
      </td>
      <td>
        {first === null ? (
          <span className="inspector-text muted">None</span>
        ) : (
          <ValueField
            label={`First value of ${field}`}
            // Without both bounds there is no slider, for which a cell has no room.
            spec={{ ...options, max: undefined, unit: undefined, type }}
            value={first}
            onCommit={(value, coalesce) =>
              editAt(
                `Change ${noun}`,
                path,
                typeof value === 'number' ? Math.min(value, options.max ?? value) : value,
                { coalesce },
              )
            }
          />
        )}
      </td>
      <Limits field={field} options={options} onChange={onChange} />
      <td>
        <TextField
          label={`Help for ${field}`}
          value={options.help ?? ''}
          onCommit={(help) => onChange({ help: help.trim() })}
        />
      </td>
      <td>
        <MoreMenu
          label={`More for ${field}`}
          entries={() =>
            [...nameMenuOf({ path: pointer }), deleteMenuItem(pointer, remove)].map((item) => ({ ...item, keys: [] }))
          }
        />
      </td>
    </tr>
  );
}

const COLUMNS = ['Name', 'Holds', 'First value', 'Unit', 'Least', 'Most', 'Help'];

export function SettingsTable({ name, behavior }: { name: string; behavior: EventBehavior }) {
  const [settings, state] = [namesOf(behavior.settings), namesOf(behavior.state)];
  async function add(part: Part): Promise<void> {
    const field = await askNewName({ ...PARTS[part], taken: [...settings, ...state, ENABLED] });
    if (field !== undefined) editAt(`Add ${PARTS[part].noun}`, ['behaviors', name, part, field], 0);
  }
  const rowsOf = (part: Part) =>
    entriesOf(behavior[part]).map(([field, first]) => (
      <SettingRow key={field} {...{ name, part, field, first }} options={entryOf(behavior.options, field) ?? {}} />
    ));
  return (
    <details className="behavior-settings" open>
      <summary>
        <span className="caption">Settings</span>{' '}
        <span className="inspector-note">
          {countOf(settings.length, 'setting')}
          {state.length > 0 && `, ${countOf(state.length, 'state value')}`}
        </span>
      </summary>
      {settings.length + state.length > 0 && (
        <table aria-label={`Settings of ${name}`}>
          <thead>
            <tr>
              {COLUMNS.map((title) => (
                <th key={title} scope="col" className="inspector-note" data-column={title}>
                  {title}
                </th>
              ))}
              <th scope="col" data-column="More" aria-label="More" />
            </tr>
          </thead>
          <tbody>{rowsOf('settings')}</tbody>
          {state.length > 0 && (
            <tbody>
              <tr>
                <th scope="rowgroup" colSpan={COLUMNS.length + 1} className="inspector-note">
                  State, which the inspector does not show
                </th>
              </tr>
              {rowsOf('state')}
            </tbody>
          )}
        </table>
      )}
      <Button variant="quiet" icon={Plus} onClick={() => void add('settings')}>
        Add setting
      </Button>
      <Button variant="quiet" icon={Plus} onClick={() => void add('state')}>
        Add state
      </Button>
    </details>
  );
}
