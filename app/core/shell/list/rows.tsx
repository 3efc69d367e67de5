import { Ellipsis, Folder, FolderOpen } from 'lucide-react';
import {
  createContext,
  use,
  useEffect,
  useRef,
  type ComponentProps,
  type DragEvent,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { nameOfFolder } from '../../../../sheets/folders.ts';
import type { MenuItem } from '../../../ui/menu.tsx';
import { commandForKey } from '../../commands/command.ts';
import { useView } from '../../document/view.ts';
import { menuFor } from '../named-things.ts';
import { reveal } from '../reveal.ts';
import { filingMenu, folderMenu, type Load } from './folder-commands.tsx';
import { mark, meantWith, setOpen, useList } from './state.ts';

/** Where a row stands. Without a section, it cannot go in a folder. */
export const RowPlace = createContext<{ section?: string; folder: string; depth: number; markAll?: () => void }>({
  folder: '',
  depth: 0,
});

let offered: readonly MenuItem[] = [];

/** The whole list has one menu, since one for each of a thousand rows is slow. The row that it opens on fills it. */
export const offeredMenu = () => offered;

export function offerMenu(event: MouseEvent, menu: readonly MenuItem[]): void {
  offered = menu;
  if (menu.length === 0) event.preventDefault();
}

function openMenuBeneath({ currentTarget }: MouseEvent<HTMLElement>): void {
  const { left: clientX, bottom: clientY } = currentTarget.getBoundingClientRect();
  currentTarget.dispatchEvent(
    new window.MouseEvent('contextmenu', { bubbles: true, cancelable: true, clientX, clientY }),
  );
}

export function MoreButton({ label, menu }: { label: string; menu: () => readonly MenuItem[] }) {
  return (
    <button
      type="button"
      className="icon-button sidebar-item-more"
      aria-label={label}
      aria-haspopup="menu"
      onClick={openMenuBeneath}
      onContextMenu={(event) => offerMenu(event, menu())}
    >
      <Ellipsis aria-hidden />
    </button>
  );
}

const MEDIA_TYPE = 'application/x-playsheet-list';
let carried: Load | undefined;

function carry(event: DragEvent, load: Load): void {
  carried = load;
  event.dataTransfer.setData(MEDIA_TYPE, '');
  // A type is copied into a scene, and moved into a folder.
  event.dataTransfer.effectAllowed = 'copyMove';
}

export const carriedBy = (event: DragEvent) => (event.dataTransfer.types.includes(MEDIA_TYPE) ? carried : undefined);

export const allRows = () =>
  [...document.querySelectorAll<HTMLElement>('.sidebar [data-row]')].filter((row) => row.offsetParent !== null);

function neighbourOf(row: HTMLElement, offset: number): HTMLElement | undefined {
  const rows = allRows();
  return rows[rows.indexOf(row) + offset];
}

/** If the command removes its row, the focus goes to the next thing. */
async function runKeepingFocus(command: MenuItem, row: HTMLElement): Promise<void> {
  const rows = allRows().filter((each) => each === row || each.matches('.sidebar-item-main'));
  const neighbour = rows[rows.indexOf(row) + 1] ?? rows[rows.indexOf(row) - 1];
  await command.run();
  requestAnimationFrame(() => document.activeElement === document.body && neighbour?.focus());
}

function parentRowOf(row: HTMLElement): HTMLElement | undefined {
  const rows = allRows();
  return rows.slice(0, rows.indexOf(row)).findLast(({ dataset }) => Number(dataset.depth) < Number(row.dataset.depth));
}

/** The keys that every row has: those of its menu, and the arrows. `fold` is for a row that opens and closes. */
export function pressOnRow(
  event: KeyboardEvent<HTMLElement>,
  menu: readonly MenuItem[],
  fold?: { key: string; isOpen: boolean },
): void {
  const { key, currentTarget: row } = event;
  const command = commandForKey(menu, event.nativeEvent);
  if (command) void runKeepingFocus(command, row);
  else if (key === 'ArrowDown') neighbourOf(row, 1)?.focus();
  else if (key === 'ArrowUp')
    (neighbourOf(row, -1) ?? document.querySelector<HTMLElement>('.sidebar-filter input'))?.focus();
  else if (key === 'Home' || key === 'End')
    allRows()
      .at(key === 'Home' ? 0 : -1)
      ?.focus();
  else if (key === 'ArrowRight' && fold) setOpen([fold.key], true);
  else if (key === 'ArrowLeft' && fold?.isOpen) setOpen([fold.key], false);
  else if (key === 'ArrowLeft') parentRowOf(row)?.focus();
  else if (key === 'Escape' && useList.getState().marked.length > 0) mark([]);
  else return;
  event.preventDefault();
}

const indent = (depth: number) => ({ paddingLeft: 7 + 12 * depth });

export function FolderRow({ isOpen, count, isTarget }: { isOpen: boolean; count: number; isTarget: boolean }) {
  const { section = '', folder, depth } = use(RowPlace);
  const key = `${section}/${folder}`;
  const name = nameOfFolder(folder);
  const menu = () => folderMenu(section, folder);
  return (
    <li className="sidebar-item" data-folder={folder} data-drop={isTarget || undefined}>
      <button
        type="button"
        className="sidebar-item-main"
        style={indent(depth)}
        aria-label={`${name} folder`}
        aria-expanded={isOpen}
        data-row={key}
        data-depth={depth}
        draggable
        onDragStart={(event) => carry(event, { section, folder })}
        onClick={() => setOpen([key], !isOpen)}
        onContextMenu={(event) => offerMenu(event, menu())}
        onKeyDown={(event) => pressOnRow(event, menu(), { key, isOpen })}
      >
        <span className="sidebar-item-icon">{isOpen ? <FolderOpen aria-hidden /> : <Folder aria-hidden />}</span>
        <span className="sidebar-item-name truncated">{name}</span>
        <span className="sidebar-item-detail">{count}</span>
      </button>
      <MoreButton label={`More for the folder ${name}`} menu={menu} />
    </li>
  );
}

/** The things in sight in a row's section, from the first that is marked or current to that row. */
function rangeTo(row: HTMLElement): string[] {
  const rows = [...(row.closest('.sidebar-section')?.querySelectorAll<HTMLElement>('[data-row^="/"]') ?? [])];
  const pointers = rows.map(({ dataset }) => dataset.row ?? '');
  const anchor = useList.getState().marked[0] ?? rows.find((each) => each.ariaCurrent === 'true')?.dataset.row ?? '';
  const to = rows.indexOf(row);
  const from = pointers.includes(anchor) ? pointers.indexOf(anchor) : to;
  return from <= to ? pointers.slice(from, to + 1) : pointers.slice(to, from + 1).toReversed();
}

function toggleMark(row: HTMLElement, pointer: string): void {
  const section = row.closest('.sidebar-section');
  const { marked } = useList.getState();
  const current = section?.querySelector<HTMLElement>('[aria-current="true"]')?.dataset.row;
  const others = section?.querySelector('[data-marked]') ? marked : current === undefined ? [] : [current];
  mark(others.includes(pointer) ? others.filter((each) => each !== pointer) : [...others, pointer]);
}

export interface SidebarItemProps extends ComponentProps<'button'> {
  /** What a click reveals, and what the features' menus are asked about. */
  pointer: string;
  name: string;
  icon: ReactNode;
  /** Shown at the right, such as a variable's value. */
  detail?: ReactNode;
  /** False for what cannot be renamed or deleted. */
  hasMenu?: boolean;
}

/** A named thing. Further props, such as those for dragging it into a scene, go to its button. */
export function SidebarItem({ pointer, name, icon, detail, hasMenu = true, onDragStart, ...button }: SidebarItemProps) {
  const { section, folder, depth, markAll } = use(RowPlace);
  const item = useRef<HTMLLIElement>(null);
  const isActiveTab = useView((view) => view.activeTab === pointer);
  const isInspected = useView((view) => view.inspected.includes(pointer));
  const isMarked = useList((list) => list.marked.includes(pointer));
  useEffect(() => {
    if (isInspected) item.current?.scrollIntoView({ block: 'nearest' });
  }, [isInspected]);

  function menu(): MenuItem[] {
    const pointers = meantWith(pointer);
    const own = hasMenu && pointers.length === 1 ? menuFor(pointer) : [];
    const filing = section === undefined ? [] : filingMenu(section, pointers, folder);
    return [...own.filter(({ danger }) => !danger), ...filing, ...own.filter(({ danger }) => danger)];
  }

  function onClick({ shiftKey, ctrlKey, metaKey, currentTarget }: MouseEvent<HTMLElement>): void {
    if (section !== undefined && shiftKey) return mark(rangeTo(currentTarget));
    if (section !== undefined && (ctrlKey || metaKey)) return toggleMark(currentTarget, pointer);
    mark([]);
    reveal({ path: pointer });
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const row = event.currentTarget;
    const extendsMarks = section !== undefined && event.shiftKey && /^Arrow(Up|Down)$/.test(event.key);
    if (extendsMarks && !isMarked) mark([pointer]);
    const all = section !== undefined && markAll ? [{ label: 'Mark all', keys: ['Mod+A'], run: markAll }] : [];
    pressOnRow(event, [...menu(), ...all]);
    const next = document.activeElement;
    if (
      extendsMarks &&
      next instanceof HTMLElement &&
      row.closest('ul')?.contains(next) &&
      next.dataset.row?.startsWith('/')
    )
      mark(rangeTo(next));
  }

  return (
    <li
      ref={item}
      className="sidebar-item"
      data-folder={folder}
      data-active-tab={isActiveTab || undefined}
      data-inspected={isInspected || undefined}
      data-marked={isMarked || undefined}
    >
      <button
        type="button"
        className="sidebar-item-main"
        style={indent(depth)}
        aria-current={isActiveTab || isInspected}
        aria-pressed={isMarked || undefined}
        data-row={pointer}
        data-depth={depth}
        draggable={section !== undefined}
        onDragStart={(event) => {
          onDragStart?.(event);
          if (section !== undefined) carry(event, { section, pointers: meantWith(pointer) });
        }}
        onClick={onClick}
        onContextMenu={(event) => offerMenu(event, menu())}
        onKeyDown={onKeyDown}
        {...button}
      >
        <span className="sidebar-item-icon">{icon}</span>
        <span className="sidebar-item-name truncated">{name}</span>
        {detail !== undefined && <span className="sidebar-item-detail truncated">{detail}</span>}
      </button>
      {hasMenu && <MoreButton label={`More for ${name}`} menu={menu} />}
    </li>
  );
}
