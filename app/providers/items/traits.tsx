import { Combine, FlaskConical, KeyRound, Sword, type LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { carrierNumbersOf } from '../../../providers/inventory/check.ts';
import { namesOf } from '../../../sheets/dictionary.ts';
import { TRAIT_DEFAULTS, type Item, type Trait } from '../../../providers/inventory/section.ts';
import type { Project } from '../../../sheets/project.ts';
import { useProject } from '../../core/document/store.ts';
import { CheckboxField, FieldRow, NumberField, parseNumber, TextField } from '../../ui/fields.tsx';
import { CountField, editField, NameField } from './item-fields.tsx';

interface FormProps {
  name: string;
  item: Item;
}

const itemNames = (project: Project) => namesOf(project.items);

function ConsumableForm({ name, item }: FormProps) {
  const { variable, amount, limit } = { ...TRAIT_DEFAULTS.consumable, ...item.consumable };
  const numbers = useProject(useShallow(carrierNumbersOf));
  return (
    <>
      <FieldRow label="Changes">
        <NameField
          name={name}
          field={['consumable', 'variable']}
          label="Changes"
          value={variable}
          namesIn={carrierNumbersOf}
          none="No variable"
        />
      </FieldRow>
      {numbers.length === 0 && (
        <p className="muted">To choose one, give a type the Inventory behavior and a number variable, such as hp.</p>
      )}
      <FieldRow label="By">
        <NumberField
          label="By"
          value={amount}
          disabled={!variable}
          onCommit={(value, coalesce) => editField(name, ['consumable', 'amount'], value, coalesce)}
        />
      </FieldRow>
      <FieldRow label="Not past">
        <TextField
          label="Not past"
          value={String(limit)}
          disabled={!variable}
          placeholder="A number or a variable"
          list="item-limits"
          validate={(text) =>
            text.trim() === '' || numbers.includes(text.trim()) || parseNumber(text) !== undefined
              ? undefined
              : 'Type a number, or the name of a number variable.'
          }
          onCommit={(text) => editField(name, ['consumable', 'limit'], parseNumber(text) ?? text.trim())}
        />
        <datalist id="item-limits">
          {numbers.map((each) => (
            <option key={each}>{each}</option>
          ))}
        </datalist>
      </FieldRow>
    </>
  );
}

function WieldableForm({ name, item }: FormProps) {
  const { charge, ammo, chargePerAmmo } = { ...TRAIT_DEFAULTS.wieldable, ...item.wieldable };
  const others = (project: Project) => itemNames(project).filter((each) => each !== name);
  return (
    <>
      <FieldRow label="Full charge">
        <CountField name={name} field={['wieldable', 'charge']} label="Full charge" value={charge} min={0} />
      </FieldRow>
      <FieldRow label="Ammo">
        <NameField name={name} field={['wieldable', 'ammo']} label="Ammo" value={ammo} namesIn={others} none="None" />
      </FieldRow>
      <FieldRow label="Each adds">
        <CountField
          name={name}
          field={['wieldable', 'chargePerAmmo']}
          label="Each adds"
          value={chargePerAmmo}
          min={1}
          disabled={!ammo}
        />
      </FieldRow>
    </>
  );
}

function CombinableForm({ name, item }: FormProps) {
  const recipe = { ...TRAIT_DEFAULTS.combinable, ...item.combinable };
  return (
    <>
      <FieldRow label="With">
        <NameField
          name={name}
          field={['combinable', 'with']}
          label="With"
          value={recipe.with}
          namesIn={itemNames}
          none="Choose an item"
        />
      </FieldRow>
      <FieldRow label="Makes">
        <NameField
          name={name}
          field={['combinable', 'makes']}
          label="Makes"
          value={recipe.makes}
          namesIn={itemNames}
          none="Choose an item"
        />
      </FieldRow>
      <FieldRow label="How many">
        <CountField name={name} field={['combinable', 'count']} label="How many" value={recipe.count} min={1} />
      </FieldRow>
    </>
  );
}

function KeyForm({ name, item }: FormProps) {
  return (
    <CheckboxField
      label="Keep it after unlocking"
      showLabel
      value={item.key?.reusable ?? false}
      onCommit={(isKept) => editField(name, ['key', 'reusable'], isKept)}
    />
  );
}

export interface TraitView {
  readonly trait: Trait;
  readonly title: string;
  readonly help: string;
  readonly icon: LucideIcon;
  /** A few words for the table. */
  readonly summaryOf: (item: Item) => string;
  readonly Form: ComponentType<FormProps>;
}

export const TRAITS: readonly TraitView[] = [
  {
    trait: 'consumable',
    title: 'Consumable',
    help: 'Using it takes one away, and changes a variable of the node that uses it.',
    icon: FlaskConical,
    summaryOf: ({ consumable: { variable, amount = 1 } = {} }) =>
      variable ? `${variable} ${amount < 0 ? '−' : '+'}${Math.abs(amount)}` : 'Consumable',
    Form: ConsumableForm,
  },
  {
    trait: 'wieldable',
    title: 'Wieldable',
    help: 'It can be held, like a bow or a lamp. Each use spends charge; with a full charge of 0 it needs none.',
    icon: Sword,
    summaryOf: ({ wieldable: { charge, ammo } = {} }) =>
      charge ? `Holds ${charge}${ammo ? `, takes ${ammo}` : ''}` : 'Wieldable',
    Form: WieldableForm,
  },
  {
    trait: 'combinable',
    title: 'Combinable',
    help: 'One of it and one of another item turn into something new, in either order.',
    icon: Combine,
    summaryOf: ({ combinable: { with: other, makes, count = 1 } = {} }) =>
      other && makes ? `+ ${other} = ${count > 1 ? `${count} ` : ''}${makes}` : 'Combinable',
    Form: CombinableForm,
  },
  {
    trait: 'key',
    title: 'Key',
    help: 'Unlocking uses it up. Choose it in the Lock behavior of a door or a chest.',
    icon: KeyRound,
    summaryOf: ({ key }) => (key?.reusable ? 'Reusable key' : 'Key'),
    Form: KeyForm,
  },
];
