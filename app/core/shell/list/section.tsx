import { ChevronRight, ChevronsDownUp, FolderPlus, ListChecks, Plus } from 'lucide-react';
import { Children, isValidElement, useState, type DragEvent, type ReactNode } from 'react';
import { foldersOf } from '../../../../sheets/folders.ts';
import { fromPointer } from '../../../../sheets/pointer.ts';
import { Button, IconButton } from '../../../ui/button.tsx';
import type { MenuItem } from '../../../ui/menu.tsx';
import { fold } from '../../commands/search-commands.ts';
import { SYNONYMS } from '../../commands/other-names.ts';
import { useProject } from '../../document/store.ts';
import { useView } from '../../document/view.ts';
import { arrange, matching, type ListRow, type Thing } from './arrange.ts';
import { addFolder, canMoveTo, moveTo } from './folder-commands.tsx';
import { carriedBy, FolderRow, MoreButton, offerMenu, pressOnRow, RowPlace } from './rows.tsx';
import { mark, setOpen, useList } from './state.ts';

interface SidebarSectionProps {
  title: string;
  /** Such as "Add scene". */
  addLabel: string;
  onAdd: () => void;
  /** What such things are for, shown while there are none. */
  hint?: string;
  /** Its key among the project's folders. By default the field of the project that its things stand in. */
  section?: string;
  /** Elements with a `pointer` and a `name`, as `SidebarItem` has, are filtered and put in folders. Others follow them. */
  children: ReactNode;
}

type Listed = Thing & { readonly element: ReactNode };

function thingOf(element: ReactNode): Listed[] {
  const { pointer, name } = isValidElement<Partial<Thing>>(element) ? element.props : {};
  return pointer === undefined || name === undefined ? [] : [{ pointer, name, element }];
}

/** "types" and "objects" list the whole section. "type" and "object" may well be the start of a name, so they do not. */
function isWordFor(title: string, word: string): boolean {
  const noun = fold(title).replace(/s$/, '');
  const others = SYNONYMS.find((line) => line.startsWith(`${noun} `))?.split(' ') ?? [noun];
  return others.some((each) => word === `${each}s`);
}

/** A drop on a folder, or on anything in it, goes in that folder. Anywhere else in the section it goes in none. */
function useDropping(section: string | undefined) {
  const [target, setTarget] = useState<string>();
  function aimOf(event: DragEvent) {
    const load = carriedBy(event);
    const row = event.target instanceof Element ? event.target.closest<HTMLElement>('[data-folder]') : null;
    const folder = row?.dataset.folder ?? '';
    return load && load.section === section && canMoveTo(load, folder) ? { load, folder } : undefined;
  }
  const handlers = {
    onDragOver(event: DragEvent) {
      const aim = aimOf(event);
      if (aim) event.preventDefault();
      setTarget(aim?.folder);
    },
    onDragLeave: () => setTarget(undefined),
    onDrop(event: DragEvent) {
      const aim = aimOf(event);
      setTarget(undefined);
      if (!aim) return;
      event.preventDefault();
      moveTo(aim.load, aim.folder);
    },
  };
  return { target, handlers };
}

export function SidebarSection({ title, addLabel, onAdd, hint, section: given, children }: SidebarSectionProps) {
  const elements = Children.toArray(children);
  const things = elements.flatMap(thingOf);
  const [field, entry] = fromPointer(things[0]?.pointer ?? '');
  const section = given ?? (entry === undefined ? undefined : field);
  const key = section ?? title;
  const written = useProject((project) => project.folders);
  const folders = foldersOf({ folders: written }, key);
  const filter = useList((list) => list.filter);
  const opened = useList((list) => list.opened);
  const current = useView(({ activeTab, inspected }) =>
    things.flatMap(({ pointer }) => (pointer === activeTab || pointer === inspected[0] ? pointer : [])).join('\n'),
  );
  const [unfolded, setUnfolded] = useState<readonly string[]>([]);
  const { target, handlers } = useDropping(section);

  const isFiltered = filter.trim() !== '';
  const found = isFiltered ? matching(things, folders, filter, (word) => isWordFor(title, word)) : things;
  if (isFiltered && found.length === 0) return null;
  const isOpen = isFiltered || (opened.get(key) ?? true);
  const rows = arrange(found, folders, {
    isOpen: (folder) => opened.get(folder === '' ? key : `${key}/${folder}`),
    showsAll: (folder) => unfolded.includes(folder),
    isCurrent: (pointer) => current.split('\n').includes(pointer),
    isFiltered,
  });
  const others = isOpen && !isFiltered ? elements.filter((element) => thingOf(element).length === 0) : [];

  const markAll = () => mark(found.map(({ pointer }) => pointer));
  const menu = (): MenuItem[] =>
    section === undefined
      ? []
      : [
          { label: 'New folder…', icon: FolderPlus, keys: ['Mod+G'], run: () => addFolder(section, '') },
          {
            label: isFiltered ? `Mark all ${found.length} found` : 'Mark all',
            icon: ListChecks,
            keys: ['Mod+A'],
            run: markAll,
          },
          {
            label: 'Close all folders',
            icon: ChevronsDownUp,
            isEnabled: () => folders.size > 0,
            run: () =>
              setOpen(
                Array.from(folders.keys(), (path) => `${key}/${path}`),
                false,
              ),
          },
        ];

  function contentOf(row: ListRow<Listed>): ReactNode {
    if (row.kind === 'thing') return row.thing.element;
    if (row.kind === 'folder')
      return <FolderRow isOpen={row.isOpen} count={row.count} isTarget={row.folder === target} />;
    const showsAll = unfolded.includes(row.folder);
    const toggle = () =>
      setUnfolded(showsAll ? unfolded.filter((each) => each !== row.folder) : [...unfolded, row.folder]);
    return (
      <li data-folder={row.folder}>
        <Button
          variant="quiet"
          data-row=""
          data-depth={row.depth}
          onClick={toggle}
          onKeyDown={(event) => pressOnRow(event, [])}
        >
          {showsAll ? 'Show fewer' : `Show all ${row.count}`}
        </Button>
      </li>
    );
  }

  return (
    <div
      className="sidebar-section"
      role="group"
      aria-label={title}
      data-drop={target === '' || undefined}
      {...handlers}
    >
      <div className="sidebar-section-header" title={hint}>
        <h2 className="caption">
          <button
            type="button"
            aria-expanded={isOpen}
            data-row={key}
            data-depth={-1}
            onContextMenu={(event) => offerMenu(event, menu())}
            onClick={() => setOpen([key], !isOpen)}
            onKeyDown={(event) => pressOnRow(event, menu(), { key, isOpen })}
          >
            <ChevronRight className="sidebar-fold" aria-hidden />
            <span className="truncated">{title}</span>
            {(!isOpen || isFiltered) && found.length > 0 && <span className="sidebar-count"> {found.length}</span>}
          </button>
        </h2>
        {section !== undefined && things.length > 0 && <MoreButton label={`Folders of ${title}`} menu={menu} />}
        <IconButton icon={Plus} label={addLabel} onClick={onAdd} />
      </div>
      {elements.length === 0 && isOpen && <p className="sidebar-hint">{hint}</p>}
      {rows.length + others.length > 0 && (
        <ul>
          {rows.map((row) => (
            <RowPlace
              key={row.kind === 'thing' ? row.thing.pointer : `${row.kind} ${row.folder}`}
              value={{ section, folder: row.folder, depth: row.depth, markAll }}
            >
              {contentOf(row)}
            </RowPlace>
          ))}
          {others}
        </ul>
      )}
    </div>
  );
}
