import { Ellipsis, Plus } from 'lucide-react';
import { Children, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react';
import { commandForKey } from '../commands/command.ts';
import { useDocument } from '../document/store.ts';
import { useView } from '../document/view.ts';
import { IconButton } from '../../ui/button.tsx';
import { ContextMenu, Menu, type MenuItem } from '../../ui/menu.tsx';
import { fromFeatures } from './feature.ts';
import { menuFor } from './named-things.ts';
import { Guarded } from './region.tsx';
import { reveal } from './reveal.ts';
import './sidebar.css';

export function Sidebar() {
  const opening = useDocument((state) => state.opening);
  return (
    <div key={opening} className="sidebar region-body">
      {fromFeatures((feature) => feature.sidebarSections).map((Section, index) => (
        <Guarded key={index} name="list">
          <Section />
        </Guarded>
      ))}
    </div>
  );
}

interface SidebarSectionProps {
  title: string;
  /** Such as "Add scene". */
  addLabel: string;
  onAdd: () => void;
  /** What such things are for, shown while there are none. */
  hint?: string;
  children: ReactNode;
}

export function SidebarSection({ title, addLabel, onAdd, hint, children }: SidebarSectionProps) {
  return (
    <div className="sidebar-section" role="group" aria-label={title}>
      <div className="sidebar-section-header">
        <h2 className="caption">{title}</h2>
        <IconButton icon={Plus} label={addLabel} onClick={onAdd} />
      </div>
      {Children.count(children) > 0 ? <ul>{children}</ul> : <p className="sidebar-hint">{hint}</p>}
    </div>
  );
}

function neighbourOf(item: HTMLElement, offset: number): HTMLElement | undefined {
  const items = [...document.querySelectorAll<HTMLElement>('.sidebar-item-main')];
  return items[items.indexOf(item) + offset];
}

/** If the command removes its item, the focus goes to the next one. */
async function runKeepingFocus(command: MenuItem, item: HTMLElement): Promise<void> {
  const neighbour = neighbourOf(item, 1) ?? neighbourOf(item, -1);
  await command.run();
  requestAnimationFrame(() => document.activeElement === document.body && neighbour?.focus());
}

interface SidebarItemProps extends ComponentProps<'button'> {
  /** What a click reveals, and what the features' menus are asked about. */
  pointer: string;
  name: string;
  icon: ReactNode;
  /** Shown at the right, such as a variable's value. */
  detail?: ReactNode;
  /** False for what cannot be renamed or deleted. */
  hasMenu?: boolean;
}

/** A named thing. Further props, such as a `ref` for dragging, go to its button. */
export function SidebarItem({ pointer, name, icon, detail, hasMenu = true, ...button }: SidebarItemProps) {
  const isActiveTab = useView((view) => view.activeTab === pointer);
  const isInspected = useView((view) => view.inspected.includes(pointer));
  const menu = () => (hasMenu ? menuFor(pointer) : []);

  function onKeyDown(event: KeyboardEvent<HTMLButtonElement>): void {
    const command = commandForKey(menu(), event.nativeEvent);
    if (command) void runKeepingFocus(command, event.currentTarget);
    else if (event.key === 'ArrowDown') neighbourOf(event.currentTarget, 1)?.focus();
    else if (event.key === 'ArrowUp') neighbourOf(event.currentTarget, -1)?.focus();
    else return;
    event.preventDefault();
  }

  const main = (
    <button
      type="button"
      className="sidebar-item-main"
      aria-current={isActiveTab || isInspected}
      onClick={() => reveal({ path: pointer })}
      onKeyDown={onKeyDown}
      {...button}
    >
      <span className="sidebar-item-icon">{icon}</span>
      <span className="sidebar-item-name truncated">{name}</span>
      {detail !== undefined && <span className="sidebar-item-detail truncated">{detail}</span>}
    </button>
  );
  return (
    <li className="sidebar-item" data-active-tab={isActiveTab || undefined} data-inspected={isInspected || undefined}>
      {hasMenu ? <ContextMenu entries={menu}>{main}</ContextMenu> : main}
      {hasMenu && (
        <Menu entries={menu}>
          <button type="button" className="icon-button sidebar-item-more" aria-label={`More for ${name}`}>
            <Ellipsis aria-hidden />
          </button>
        </Menu>
      )}
    </li>
  );
}
