import { Plus, Trash2 } from 'lucide-react';
import { useRef, useState } from 'react';
import type { Item, Trait } from '../../../providers/inventory/section.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { FieldSection } from '../../ui/fields.tsx';
import { Menu } from '../../ui/menu.tsx';
import { Popover } from '../../ui/popover.tsx';
import { editField } from './item-fields.tsx';
import { TRAITS } from './traits.tsx';

/** A chip for each trait that the item has, which opens its form, and a menu of the others. */
export function TraitCell({ name, item }: { name: string; item: Item }) {
  const [opened, setOpened] = useState<Trait>();
  const cell = useRef<HTMLDivElement>(null);
  const lacking = TRAITS.filter(({ trait }) => !item[trait]).map(({ trait, title, icon }) => ({
    label: title,
    icon,
    run() {
      editField(name, [trait], {});
      setOpened(trait);
    },
  }));

  function remove(trait: Trait): void {
    setOpened(undefined);
    editField(name, [trait], undefined);
    requestAnimationFrame(() => cell.current?.querySelector<HTMLElement>('.icon-button')?.focus());
  }

  return (
    <div className="items-traits" ref={cell}>
      {TRAITS.filter(({ trait }) => item[trait]).map(({ trait, title, help, icon: Icon, summaryOf, Form }) => (
        <Popover
          key={trait}
          label={`${title}: ${name}`}
          className="items-form"
          open={opened === trait}
          onOpenChange={(isOpen) => setOpened((now) => (isOpen ? trait : now === trait ? undefined : now))}
          trigger={
            <button
              type="button"
              className="items-trait"
              data-field={trait}
              title={`${title}: ${summaryOf(item)}`}
              aria-label={`${title}: ${summaryOf(item)}`}
            >
              <Icon aria-hidden />
              <span className="truncated">{summaryOf(item)}</span>
            </button>
          }
        >
          <FieldSection title={title}>
            <p className="muted">{help}</p>
            <Form name={name} item={item} />
            <Button variant="quiet" icon={Trash2} onClick={() => remove(trait)}>
              Remove trait
            </Button>
          </FieldSection>
        </Popover>
      ))}
      {lacking.length > 0 && (
        <Menu entries={lacking}>
          <IconButton icon={Plus} label={`Add a trait to ${name}`} />
        </Menu>
      )}
    </div>
  );
}
