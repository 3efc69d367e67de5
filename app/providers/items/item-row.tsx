import { CircleAlert, Ellipsis, TriangleAlert } from 'lucide-react';
import { memo, type KeyboardEvent } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Diagnostic } from '../../../sheets/diagnostic.ts';
import { entriesOf } from '../../../sheets/dictionary.ts';
import { ITEM_DEFAULTS, type Item } from '../../../providers/inventory/section.ts';
import type { Project } from '../../../sheets/project.ts';
import { commandForKey } from '../../core/commands/command.ts';
import { getChecked } from '../../core/document/checked.ts';
import { edit, useProject } from '../../core/document/store.ts';
import { askRename, nameMenuOf } from '../../core/shell/names.ts';
import { AssetTools } from '../../core/shell/asset-tools.tsx';
import { ColorField } from '../../ui/color-field.tsx';
import { FieldRow, FieldSection, TextField } from '../../ui/fields.tsx';
import { ContextMenu, Menu } from '../../ui/menu.tsx';
import { Popover } from '../../ui/popover.tsx';
import { Select } from '../../ui/select.tsx';
import { itemMenuOf, pointerOf } from './commands.ts';
import { addPickupType, pickupTypesOf } from './edits.ts';
import { CountField, editField, NameField } from './item-fields.tsx';
import { ItemIcon } from './item-icon.tsx';
import { TraitCell } from './trait-cell.tsx';

interface CellProps {
  name: string;
  item: Item;
}

const imagesOf = ({ assets }: Project) =>
  entriesOf(assets).flatMap(([name, { kind }]) => (kind === 'image' ? [name] : []));

function Look({ name, item }: CellProps) {
  const trigger = (
    <button
      type="button"
      className="icon-button"
      data-field="image"
      title="Colour and image"
      aria-label={`Look of ${name}`}
    >
      <ItemIcon item={item} size={20} />
    </button>
  );
  return (
    <Popover label={`Look of ${name}`} className="items-form" trigger={trigger}>
      <FieldSection title="Look">
        <FieldRow label="Colour">
          <ColorField
            label="Colour"
            value={item.color ?? ITEM_DEFAULTS.color}
            onCommit={(color, coalesce) => editField(name, ['color'], color, coalesce)}
          />
        </FieldRow>
        <FieldRow label="Image">
          <NameField name={name} field={['image']} label="Image" value={item.image} namesIn={imagesOf} none="None" />
          <AssetTools
            label="Image"
            kind="image"
            value={item.image ?? ''}
            newImage={{ name }}
            onChoose={(image, coalesce) => editField(name, ['image'], image, coalesce)}
          />
        </FieldRow>
      </FieldSection>
    </Popover>
  );
}

/** No type can have this for a name, since names are trimmed. */
const NEW_TYPE = ' new ';

function DropAs({ name, item }: CellProps) {
  const types = useProject(useShallow(pickupTypesOf));
  return (
    <Select
      label={`${name} drops as`}
      value={item.dropAs ?? ''}
      options={[{ value: '', label: 'Never' }, ...types, { value: NEW_TYPE, label: 'A new type' }]}
      onCommit={(type) =>
        type === NEW_TYPE
          ? edit('Add a pick-up type', (project) => addPickupType(project, name, getChecked().symbols.names.keys()))
          : editField(name, ['dropAs'], type)
      }
    />
  );
}

const menuOf = (name: string) => [...nameMenuOf({ path: pointerOf(name) }), ...itemMenuOf(pointerOf(name))];

function Name({ name }: { name: string }) {
  const menu = () => menuOf(name);
  function onKeyDown(event: KeyboardEvent): void {
    const command = commandForKey(menu(), event.nativeEvent);
    if (!command) return;
    event.preventDefault();
    void command.run();
  }
  return (
    <ContextMenu entries={menu}>
      <button
        type="button"
        className="items-name truncated"
        title="Rename"
        onClick={() => askRename({ path: pointerOf(name) })}
        onKeyDown={onKeyDown}
      >
        {name}
      </button>
    </ContextMenu>
  );
}

export const ItemRow = memo(function ItemRow({ name, item }: CellProps) {
  const isCharged = Boolean(item.wieldable?.charge);
  const text = (field: 'title' | 'description', label: string, placeholder?: string) => (
    <td data-field={field}>
      <TextField
        label={`${label} of ${name}`}
        value={item[field] ?? ''}
        placeholder={placeholder}
        onCommit={(value) => editField(name, [field], value.trim())}
      />
    </td>
  );
  return (
    <tr data-item={name}>
      <td>
        <Look name={name} item={item} />
      </td>
      <th scope="row">
        <Name name={name} />
      </th>
      {text('title', 'Title', name)}
      {text('description', 'Description')}
      <td data-field="stack" title={isCharged ? 'An item that holds a charge does not stack.' : undefined}>
        <CountField
          name={name}
          field={['stack']}
          label={`Stack size of ${name}`}
          value={item.stack ?? (isCharged ? 1 : ITEM_DEFAULTS.stack)}
          min={1}
          disabled={isCharged && (item.stack ?? 1) === 1}
        />
      </td>
      <td data-field="dropAs">
        <DropAs name={name} item={item} />
      </td>
      <td>
        <TraitCell name={name} item={item} />
      </td>
      <td>
        <Menu entries={() => menuOf(name)}>
          <button type="button" className="icon-button" aria-label={`More for ${name}`}>
            <Ellipsis aria-hidden />
          </button>
        </Menu>
      </td>
    </tr>
  );
});

export function ProblemRow({ problem: { severity, message }, columns }: { problem: Diagnostic; columns: number }) {
  const Icon = severity === 'error' ? CircleAlert : TriangleAlert;
  return (
    <tr>
      <td colSpan={columns}>
        <p className="items-problem" data-severity={severity}>
          <Icon role="img" aria-label={severity} />
          {message}
        </p>
      </td>
    </tr>
  );
}
