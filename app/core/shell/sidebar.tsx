import { ListFilter, X } from 'lucide-react';
import type { KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { namesOf } from '../../../sheets/dictionary.ts';
import { IconButton } from '../../ui/button.tsx';
import { ContextMenu } from '../../ui/menu.tsx';
import type { Command } from '../commands/command.ts';
import { useDocument, useProject } from '../document/store.ts';
import { fromFeatures } from './feature.ts';
import { HelpButton } from './help.tsx';
import { allRows, offeredMenu } from './list/rows.tsx';
import { mark, useList } from './list/state.ts';
import { showPanel } from './panels.ts';
import { Guarded } from './region.tsx';
import './sidebar.css';

export { SidebarItem } from './list/rows.tsx';
export { SidebarSection } from './list/section.tsx';

/** With more types than this, the list has no room for the hints of its empty sections. */
const FEW_TYPES = 4;

function setFilter(filter: string): void {
  useList.setState({ filter });
  mark([]);
}

export const filterCommand: Command = {
  label: 'Filter the project’s list',
  group: 'View',
  icon: ListFilter,
  keys: ['Mod+P'],
  inFields: 'always',
  run() {
    flushSync(() => showPanel('sidebar'));
    const input = document.querySelector<HTMLInputElement>('.sidebar-filter input');
    input?.focus();
    input?.select();
  },
};

function onFilterKey(event: KeyboardEvent): void {
  const first = allRows().find(({ dataset }) => dataset.row?.startsWith('/'));
  if (event.key === 'ArrowDown') first?.focus();
  else if (event.key === 'Enter') first?.click();
  else if (event.key === 'Escape') setFilter('');
  else return;
  event.preventDefault();
}

function Filter() {
  const filter = useList((list) => list.filter);
  return (
    <div className="bar sidebar-filter">
      <div className="input field-box">
        <ListFilter aria-hidden />
        <input
          type="search"
          aria-label="Filter the list"
          placeholder="Filter"
          autoComplete="off"
          spellCheck={false}
          value={filter}
          onChange={(event) => setFilter(event.target.value)}
          onKeyDown={onFilterKey}
        />
      </div>
      {filter === '' ? (
        <HelpButton topic={{ panel: 'sidebar' }} about="this list" />
      ) : (
        <IconButton icon={X} label="Clear the filter" onClick={() => setFilter('')} />
      )}
    </div>
  );
}

function Sections() {
  return fromFeatures((feature) => feature.sidebarSections).map((Section, index) => (
    <Guarded key={index} name="list">
      <Section />
    </Guarded>
  ));
}

const SECTIONS = <Sections />;

export function Sidebar() {
  const opening = useDocument((state) => state.opening);
  const isFiltered = useList((list) => list.filter.trim() !== '');
  const isCrowded = useProject((project) => namesOf(project.types).length > FEW_TYPES);
  return (
    <>
      <Filter />
      <ContextMenu key={opening} entries={offeredMenu}>
        <div
          className="sidebar region-body"
          data-filtered={isFiltered || undefined}
          data-crowded={isCrowded || undefined}
          onContextMenu={(event) => {
            const isOnRow =
              event.target instanceof Element &&
              event.target.closest('.sidebar-item-main, .sidebar-item-more, h2 > button');
            if (!isOnRow) event.preventDefault();
          }}
        >
          {SECTIONS}
          {isFiltered && <p className="sidebar-hint sidebar-nothing">Nothing has that in its name.</p>}
        </div>
      </ContextMenu>
    </>
  );
}
