/** What can be done to a table's cells, rows and columns. */
import { ArrowDownAZ, ArrowLeft, ArrowRight, ArrowUpZA, Pencil, Plus, Trash2 } from 'lucide-react';
import { excerpt } from '../../../importers/csv/questions.ts';
import { formattedNumberIn, type DecimalMark } from '../../../importers/csv/values.ts';
import { COLUMN_TYPES, type ColumnType, type Table } from '../../../providers/tables/section.ts';
import { editAt, getProject } from '../../core/document/store.ts';
import { askNewName } from '../../core/shell/named-things.ts';
import { askName } from '../../ui/ask-name.tsx';
import { countOf } from '../../ui/count-of.ts';
import { ask } from '../../ui/dialogs.tsx';
import type { MenuEntry } from '../../ui/menu.tsx';
import { toast } from '../../ui/toasts.tsx';
import type { Range, Spot } from '../cell-grid/selection.ts';
import { sortedBy, withColumn, withColumnsSwapped, withColumnType, withoutColumn, withTexts } from './edits.ts';

export const TYPE_LABELS: Record<ColumnType, string> = { text: 'text', number: 'numbers', boolean: 'true or false' };

export interface OpenTable {
  readonly name: string;
  readonly table: Table;
}

const save = (label: string, name: string, table: Table): void => editAt(label, ['tables', name], table);

export async function writeTexts(
  { name, table }: OpenTable,
  corner: Spot,
  texts: readonly (readonly string[])[],
  mark?: DecimalMark,
): Promise<void> {
  if (texts.length === 0) return;
  const result = withTexts(table, corner, texts, mark);
  if ('table' in result) return save('Change cells', name, result.table);
  if ('ambiguous' in result) {
    const answers = (['.', ','] as const).map((value) => ({
      value,
      label: String(formattedNumberIn(result.ambiguous, value)),
    }));
    const answer = await ask({
      title: `Which number is ${excerpt(result.ambiguous)}?`,
      description: 'Its mark may stand between thousands, or before decimals.',
      answers,
    });
    return answer && writeTexts({ name, table }, corner, texts, answer);
  }
  const column = table.columns[result.column];
  const answer = await ask({
    title: `${excerpt(result.misfit)} does not suit the column “${column?.name}”`,
    description: `That column holds ${TYPE_LABELS[column?.type ?? 'text']}.`,
    answers: [{ value: 'text', label: 'Make it a column of text' }],
  });
  return answer && writeTexts({ name, table: withColumnType(table, result.column, answer).table }, corner, texts, mark);
}

export async function addColumn({ name, table }: OpenTable, place = table.columns.length): Promise<void> {
  const taken = table.columns.map((column) => column.name);
  const added = await askNewName({
    noun: 'column',
    description: 'Events read it as a field of each row, as in row.price.',
    suggested: 'price',
    taken,
  });
  if (added !== undefined) save('Add column', name, withColumn(table, place, added));
}

async function renameColumn({ name, table }: OpenTable, place: number, old: string): Promise<void> {
  const validate = (text: string) =>
    text !== old && table.columns.some((column) => column.name === text)
      ? `There is already a column called “${text}”.`
      : undefined;
  const renamed = await askName({ title: 'Rename column', initial: old, action: 'Rename', validate });
  if (renamed === undefined || renamed === old) return;
  editAt('Rename column', ['tables', name, 'columns', place, 'name'], renamed);
  // Which record a line reads is known only as the game runs, so no line can be rewritten with certainty.
  const logic = JSON.stringify({ ...getProject(), assets: {}, tables: {} });
  if (table.rows.length > 0 && [`.${old}`, `'${old}'`, `\`${old}\``].some((use) => logic.includes(use)))
    toast(`Lines that read the column as “${old}” keep that name. Find and replace can change them.`);
}

async function changeType({ name, table }: OpenTable, place: number, type: ColumnType): Promise<void> {
  const { table: changed, lost } = withColumnType(table, place, type);
  const question = {
    title: `Empty ${countOf(lost.length, 'cell')}?`,
    description: `A column of ${TYPE_LABELS[type]} cannot hold ${excerpt(lost[0] ?? '')}.`,
    answers: [{ value: 'empty', label: 'Empty them', variant: 'danger' }] as const,
  };
  if (lost.length === 0 || (await ask(question))) save('Change column type', name, changed);
}

export function columnMenu(open: OpenTable, place: number): MenuEntry[] {
  const { name, table } = open;
  const { name: title = '', type: own = 'text' } = table.columns[place] ?? {};
  const move = (label: string, step: number) => ({
    label,
    icon: step < 0 ? ArrowLeft : ArrowRight,
    isEnabled: () => table.columns[place + step] !== undefined,
    run: () => save('Move column', name, withColumnsSwapped(table, place, place + step)),
  });
  return [
    { label: 'Rename…', icon: Pencil, run: () => renameColumn(open, place, title) },
    'separator',
    ...COLUMN_TYPES.map((type) => ({
      label: `Holds ${TYPE_LABELS[type]}`,
      isChecked: () => type === own,
      run: () => changeType(open, place, type),
    })),
    'separator',
    {
      label: 'Sort rows, lowest first',
      icon: ArrowDownAZ,
      run: () => save('Sort rows', name, sortedBy(table, place, 1)),
    },
    {
      label: 'Sort rows, highest first',
      icon: ArrowUpZA,
      run: () => save('Sort rows', name, sortedBy(table, place, -1)),
    },
    move('Move left', -1),
    move('Move right', 1),
    { label: 'Add column to the left…', icon: Plus, run: () => addColumn(open, place) },
    'separator',
    {
      label: 'Delete column',
      icon: Trash2,
      danger: true,
      isEnabled: () => table.columns.length > 1,
      run: () => save('Delete column', name, withoutColumn(table, place)),
    },
  ];
}

export function rowMenu({ name, table }: OpenTable, { top, height }: Range): MenuEntry[] {
  const { rows } = table;
  const chosen = rows.slice(top, top + height);
  const noun = height > 1 ? 'rows' : 'row';
  const change = (label: string, next: Table['rows'], isPossible = height > 0) => ({
    label,
    isEnabled: () => isPossible,
    run: () => save(label, name, { ...table, rows: next }),
  });
  const others = rows.toSpliced(top, height);
  const putAt = (place: number) => [...others.slice(0, place), ...chosen, ...others.slice(place)];
  return [
    change('Add row above', rows.toSpliced(top, 0, []), true),
    change(`Duplicate ${noun}`, [...rows.slice(0, top), ...chosen, ...rows.slice(top)]),
    change(`Move ${noun} up`, putAt(top - 1), height > 0 && top > 0),
    change(`Move ${noun} down`, putAt(top + 1), top + height < rows.length),
    { ...change(`Delete ${noun}`, others), icon: Trash2, danger: true },
  ];
}
