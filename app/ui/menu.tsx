import { Check, type LucideIcon } from 'lucide-react';
import { ContextMenu as RadixContext, DropdownMenu as RadixDropdown } from 'radix-ui';
import { useRef, type ReactElement, type ReactNode } from 'react';
import { classNames } from './class-names.ts';
import './floating.css';
import { Kbd } from './kbd.tsx';
import type { Shortcut } from './keys.ts';

/** What a menu shows and does. Every command is one. */
export interface MenuItem {
  label: string;
  icon?: LucideIcon;
  /** Takes the place of the icon, as a type's picture does. */
  picture?: ReactNode;
  /** The first is the one that is shown. */
  keys?: readonly Shortcut[];
  isEnabled?: () => boolean;
  isChecked?: () => boolean;
  danger?: boolean;
  run: () => void | Promise<void>;
}

export type MenuEntry = MenuItem | 'separator';

/** A function is called each time the menu opens. */
type Entries = readonly MenuEntry[] | (() => readonly MenuEntry[]);

export function MenuItemContent({ item }: { item: MenuItem }) {
  const Icon = item.isChecked?.() ? Check : item.icon;
  return (
    <>
      {item.picture ?? (Icon ? <Icon aria-hidden /> : <span className="menu-item-gap" />)}
      <span className="menu-item-label truncated">{item.label}</span>
      {item.keys?.[0] && <Kbd shortcut={item.keys[0]} />}
    </>
  );
}

interface ItemsProps {
  parts: typeof RadixContext | typeof RadixDropdown;
  entries: Entries;
  onChoose: (item: MenuItem) => void;
}

function Items({ parts: { Item, Separator }, entries, onChoose }: ItemsProps) {
  return (typeof entries === 'function' ? entries() : entries).map((entry, index) =>
    entry === 'separator' ? (
      <Separator key={index} className="menu-separator" />
    ) : (
      <Item
        key={index}
        className={classNames('menu-item', entry.danger && 'menu-item-danger')}
        disabled={entry.isEnabled?.() === false}
        onSelect={() => onChoose(entry)}
        {...(entry.isChecked && { role: 'menuitemcheckbox', 'aria-checked': entry.isChecked() })}
      >
        <MenuItemContent item={entry} />
      </Item>
    ),
  );
}

/** An item runs once the menu has handed focus back, so that what it opens or focuses keeps the focus. */
function useChoice() {
  const chosen = useRef<MenuItem>(undefined);
  return {
    onChoose: (item: MenuItem) => {
      chosen.current = item;
    },
    onClosed: () => {
      const item = chosen.current;
      chosen.current = undefined;
      queueMicrotask(() => void item?.run());
    },
  };
}

interface MenuProps {
  entries: Entries;
  /** The button that opens the menu, or the area that a context menu is for. */
  children: ReactElement;
}

interface DropdownProps extends MenuProps, Pick<RadixDropdown.DropdownMenuProps, 'open' | 'onOpenChange'> {
  align?: 'start' | 'end';
}

export function Menu({ entries, align = 'start', children, ...state }: DropdownProps) {
  const { onChoose, onClosed } = useChoice();
  return (
    <RadixDropdown.Root modal={false} {...state}>
      <RadixDropdown.Trigger asChild>{children}</RadixDropdown.Trigger>
      <RadixDropdown.Portal>
        <RadixDropdown.Content
          className="menu"
          align={align}
          sideOffset={6}
          collisionPadding={8}
          loop
          onCloseAutoFocus={onClosed}
        >
          <Items parts={RadixDropdown} entries={entries} onChoose={onChoose} />
        </RadixDropdown.Content>
      </RadixDropdown.Portal>
    </RadixDropdown.Root>
  );
}

export function ContextMenu({ entries, children }: MenuProps) {
  const { onChoose, onClosed } = useChoice();
  return (
    <RadixContext.Root modal={false}>
      <RadixContext.Trigger asChild data-has-menu>
        {children}
      </RadixContext.Trigger>
      <RadixContext.Portal>
        <RadixContext.Content className="menu" collisionPadding={8} loop onCloseAutoFocus={onClosed}>
          <Items parts={RadixContext} entries={entries} onChoose={onChoose} />
        </RadixContext.Content>
      </RadixContext.Portal>
    </RadixContext.Root>
  );
}
