import { Package, Plus } from 'lucide-react';
import { useEffect, useRef, type RefObject } from 'react';
import { entriesOf } from '../../../sheets/dictionary.ts';
import { fromPointer, isWithin } from '../../../sheets/pointer.ts';
import type { Command } from '../../core/commands/command.ts';
import { useCommands } from '../../core/commands/registry.ts';
import { useChecked } from '../../core/document/checked.ts';
import type { TabProps } from '../../core/shell/feature.ts';
import { useReveal } from '../../core/shell/reveal.ts';
import { Button } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { askForItem, pointerOf } from './commands.ts';
import { ItemRow, ProblemRow } from './item-row.tsx';
import './items.css';

const COLUMNS = [
  { id: 'look', title: 'Look', isHidden: true },
  { id: 'name', title: 'Name', help: 'What events call it' },
  { id: 'title', title: 'Title', help: 'What players read' },
  { id: 'description', title: 'Description', help: 'Shown in the inventory panel' },
  { id: 'stack', title: 'Stack', help: 'How many fit in one slot' },
  { id: 'drop', title: 'Drops as', help: 'The type of node that it becomes when it is dropped' },
  { id: 'traits', title: 'Traits', help: 'What it does: consumable, wieldable, combinable, key' },
  { id: 'more', title: 'More', isHidden: true },
];

const CONTROL = ':is(button, input, select):enabled';

function rowsIn(view: Element | null): HTMLTableRowElement[] {
  return [...(view?.querySelectorAll<HTMLTableRowElement>('tr[data-item]') ?? [])];
}

function focusIn(place: Element | null | undefined): void {
  const control = place?.matches(CONTROL) ? place : place?.querySelector(CONTROL);
  if (control instanceof HTMLElement) control.focus();
}

/** Up and down keep to a column, wherever the focused control has no use of its own for them. */
function rowCommand(label: string, key: 'ArrowUp' | 'ArrowDown', step: number): Command {
  const focusedCell = () => document.activeElement?.closest<HTMLTableCellElement>('tr[data-item] > *');
  return {
    label,
    group: 'Items',
    keys: [key],
    keysOnly: true,
    inFields: 'settled',
    isEnabled: () => Boolean(focusedCell()) && !(document.activeElement instanceof HTMLSelectElement),
    run() {
      const cell = focusedCell();
      const rows = rowsIn(cell?.closest('table') ?? null);
      if (cell) focusIn(rows[rows.findIndex((row) => row.contains(cell)) + step]?.cells[cell.cellIndex]);
    },
  };
}

const COMMANDS = [rowCommand('Previous item', 'ArrowUp', -1), rowCommand('Next item', 'ArrowDown', 1)];

/** Deleting or renaming an item removes its row, and the focus with it. The row in its place takes the focus. */
function useFocusKept(view: RefObject<HTMLElement | null>, items: unknown): void {
  const focusedRow = useRef(-1);
  useEffect(() => {
    function note(): void {
      const place = rowsIn(view.current).findIndex((row) => row.contains(document.activeElement));
      if (place >= 0 || !document.activeElement?.closest('[role="dialog"], [role="menu"]')) focusedRow.current = place;
    }
    document.addEventListener('focusin', note);
    return () => document.removeEventListener('focusin', note);
  }, [view]);
  useEffect(() => {
    // A dialog that asked first may still be handing the focus back.
    const frame = requestAnimationFrame(() => {
      if (focusedRow.current < 0 || document.activeElement !== document.body) return;
      const rows = rowsIn(view.current);
      focusIn((rows[focusedRow.current] ?? rows.at(-1))?.querySelector('th') ?? view.current);
    });
    return () => cancelAnimationFrame(frame);
  }, [view, items]);
}

export function ItemTable({ pointer }: TabProps) {
  const { project, diagnostics } = useChecked();
  const items = entriesOf(project.items);
  const view = useRef<HTMLDivElement>(null);
  useFocusKept(view, project.items);

  useCommands(COMMANDS);
  useReveal(pointer, ({ path }) => {
    const [, name, field] = fromPointer(path);
    const row = rowsIn(view.current).find((each) => each.dataset.item === name);
    const cells = [...(row?.querySelectorAll<HTMLElement>('[data-field]') ?? [])];
    focusIn(cells.find((cell) => cell.dataset.field === field) ?? row?.querySelector('th') ?? view.current);
  });

  const add = (
    <Button
      variant={items.length === 0 ? 'primary' : 'quiet'}
      icon={Plus}
      data-main-focus
      onClick={() => void askForItem()}
    >
      Add item
    </Button>
  );
  if (items.length === 0) {
    return (
      <div className="items items-none" ref={view}>
        <EmptyState icon={Package} title="No items yet" actions={add}>
          Items are what players carry: keys, potions, weapons. Add one, and give your player the Inventory behavior.
        </EmptyState>
      </div>
    );
  }
  return (
    <div className="items" ref={view}>
      <table aria-label="Items">
        <thead>
          <tr>
            {COLUMNS.map(({ id, title, help, isHidden }) => (
              <th key={id} scope="col" className={`caption items-column-${id}`} title={help}>
                <span className={isHidden ? 'visually-hidden' : undefined}>{title}</span>
              </th>
            ))}
          </tr>
        </thead>
        {items.map(([name, item]) => (
          <tbody key={name}>
            <ItemRow name={name} item={item} />
            {diagnostics
              .filter(({ path }) => isWithin(path, pointerOf(name)))
              .map((problem) => (
                <ProblemRow key={problem.path} problem={problem} columns={COLUMNS.length} />
              ))}
          </tbody>
        ))}
      </table>
      {add}
    </div>
  );
}
