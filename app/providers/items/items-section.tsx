import { entriesOf } from '../../../sheets/dictionary.ts';
import { useProject } from '../../core/document/store.ts';
import { SidebarItem, SidebarSection } from '../../core/shell/sidebar.tsx';
import { askForItem, pointerOf } from './commands.ts';
import { ItemIcon } from './item-icon.tsx';

export function ItemsSection() {
  const items = useProject((project) => project.items);
  return (
    <SidebarSection
      title="Items"
      addLabel="Add item"
      onAdd={() => void askForItem()}
      hint="Add things to carry, such as a key."
    >
      {entriesOf(items).map(([name, item]) => (
        <SidebarItem key={name} pointer={pointerOf(name)} name={name} icon={<ItemIcon item={item} />} />
      ))}
    </SidebarSection>
  );
}
