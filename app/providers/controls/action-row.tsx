import { X } from 'lucide-react';
import type { KeyboardEvent, MouseEvent } from 'react';
import { isPadKey, keyNamed } from '../../../engine/index.ts';
import {
  DEFAULT_DEAD_ZONE,
  LARGEST_DEAD_ZONE,
  PLAYER_FIELDS,
  type InputAction,
} from '../../../providers/controls/section.ts';
import { namesOf } from '../../../sheets/dictionary.ts';
import type { Project } from '../../../sheets/project.ts';
import { commandForKey } from '../../core/commands/command.ts';
import { edit } from '../../core/document/store.ts';
import { MoreMenu } from '../../world/fields/parts.tsx';
import { askRename } from '../../core/shell/names.ts';
import { NumberField } from '../../ui/fields.tsx';
import { Menu, type MenuItem } from '../../ui/menu.tsx';
import { menuOfAction, pointerOfAction } from './commands.ts';
import { changeAction, rivalsOf, toggleSet, withKey, withoutKey, type PlayerField } from './edits.ts';
import { KeyCatcher } from './key-catcher.tsx';

interface RowProps {
  project: Project;
  name: string;
  action: InputAction;
  field: PlayerField;
}

const isOnPad = (key: string): boolean => isPadKey(keyNamed(key) ?? key);

function change(label: string, name: string, how: (action: InputAction) => InputAction, coalesce?: string): void {
  edit(label, (project) => changeAction(project, name, how), { coalesce });
}

function Keys({ project, name, action, field, isForPad }: RowProps & { isForPad: boolean }) {
  const ofKind = (keys: readonly string[] = []) => [...new Set(keys)].filter((key) => isOnPad(key) === isForPad);
  const own = ofKind(action[field]);
  const inherited = isForPad && own.length === 0 ? ofKind(action.keys) : [];
  function remove(event: MouseEvent<HTMLElement>, key: string): void {
    event.currentTarget.closest('td')?.querySelector<HTMLElement>('[data-add-key]')?.focus();
    change('Remove a key', name, (now) => withoutKey(now, field, key));
  }
  return (
    <div className="input-map-keys">
      {own.map((key) => {
        // Players share the keyboard, but each has a pad of their own.
        const rivals = rivalsOf(project, name, key, isForPad ? [field] : PLAYER_FIELDS);
        return (
          <span key={key} className="inspector-chip" data-shared={rivals.length > 0 || undefined}>
            {key}
            {rivals.length > 0 && <span className="input-map-rivals">also {rivals.join(', ')}</span>}
            <button type="button" aria-label={`Remove ${key} from ${name}`} onClick={(event) => remove(event, key)}>
              <X aria-hidden />
            </button>
          </span>
        );
      })}
      {inherited.length > 0 && <span className="muted">{inherited.join(', ')}, as player 1</span>}
      <KeyCatcher
        label={`Add a ${isForPad ? 'gamepad control' : 'key'} to ${name}`}
        isForPad={isForPad}
        onKey={(key) => change('Add a key', name, (now) => withKey(now, field, key))}
      />
    </div>
  );
}

function Sets({ project, name, action: { sets = [] } }: RowProps) {
  const entries = [...new Set([...namesOf(project.inputSets), ...sets])].map((set): MenuItem => ({
    label: set,
    isChecked: () => sets.includes(set),
    run: () => change('Change the sets of an action', name, (now) => toggleSet(now, set)),
  }));
  const text = sets.length > 0 ? sets.join(', ') : 'Every set';
  return (
    <Menu entries={entries}>
      <button type="button" className="input-map-cell truncated" aria-label={`${name} works in ${text}`}>
        {text}
      </button>
    </Menu>
  );
}

export function ActionRow({ showsSets, ...props }: RowProps & { showsSets: boolean }) {
  const { name, action } = props;
  function onKeyDown(event: KeyboardEvent): void {
    const command = commandForKey(menuOfAction(name), event.nativeEvent);
    if (!command) return;
    event.preventDefault();
    void command.run();
  }
  return (
    <tr data-action={name}>
      <th scope="row">
        <button
          type="button"
          className="input-map-cell truncated"
          title="Rename"
          onClick={() => askRename({ path: pointerOfAction(name) })}
          onKeyDown={onKeyDown}
        >
          {name}
        </button>
      </th>
      <td>
        <Keys {...props} isForPad={false} />
      </td>
      <td>
        <Keys {...props} isForPad />
      </td>
      {showsSets && (
        <td>
          <Sets {...props} />
        </td>
      )}
      <td>
        <NumberField
          label={`Dead zone of ${name}`}
          min={0}
          max={LARGEST_DEAD_ZONE}
          step={0.05}
          value={action.deadZone ?? DEFAULT_DEAD_ZONE}
          onCommit={(deadZone, coalesce) =>
            change('Change a dead zone', name, (now) => ({ ...now, deadZone }), coalesce)
          }
        />
      </td>
      <td>
        <MoreMenu label={`More for ${name}`} entries={() => menuOfAction(name)} />
      </td>
    </tr>
  );
}
