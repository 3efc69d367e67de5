import { Download, FolderOpen, Plus, Table as TableIcon } from 'lucide-react';
import { isTable } from '../../../providers/tables/section.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import { printText } from '../../../sheets/lines/print.ts';
import { fromPointer } from '../../../sheets/pointer.ts';
import { useChecked } from '../../core/document/checked.ts';
import type { TabProps } from '../../core/shell/feature.ts';
import { Button } from '../../ui/button.tsx';
import { clamp } from '../../ui/clamp.ts';
import { EmptyState } from '../../ui/empty-state.tsx';
import { CellGrid, type GridColumn } from '../cell-grid/cell-grid.tsx';
import type { Spot } from '../cell-grid/selection.ts';
import { addColumn, columnMenu, rowMenu, TYPE_LABELS, writeTexts } from './actions.ts';
import { chooseTableFile, downloadCsv, replaceTable, tryReading } from './files.ts';

/** A column is as wide as its first rows need. */
const MEASURED_ROWS = 50;

function spotOf(path: string): Spot | undefined {
  const [, , part, first, second = 0] = fromPointer(path);
  if (first === undefined) return undefined;
  return part === 'rows' ? { row: Number(first), column: Number(second) } : { row: 0, column: Number(first) };
}

export function TableView({ name, pointer }: TabProps) {
  const { project, diagnostics } = useChecked();
  const table = entryOf(project.tables, name);
  if (!isTable(table)) {
    return (
      <EmptyState icon={TableIcon} title="This is not a table">
        The project keeps something else here, which is left as it is.
      </EmptyState>
    );
  }
  const open = { name, table };
  const problems = new Map(diagnostics.map((each) => [each.path, each]));
  const columns = table.columns.map(({ name: title, type }, place): GridColumn => {
    const lengths = table.rows.slice(0, MEASURED_ROWS).map((row) => String(row[place] ?? '').length);
    return {
      title,
      note: type ? TYPE_LABELS[type] : '',
      width: clamp(Math.max(title.length + 15, ...lengths) * 7.5 + 20, 130, 360),
      isNumeric: type === 'number',
      menu: () => columnMenu(open, place),
    };
  });

  /** A block that is pasted into an empty table brings its own columns. */
  function onPaste(text: string): boolean {
    const isWhole = open.table.rows.length === 0 && /[\r\n]/.test(text.trim());
    if (isWhole) tryReading('What was pasted', () => replaceTable(open, text));
    return isWhole;
  }

  return (
    <div className="cell-view">
      <div className="cell-tools">
        <Button variant="quiet" icon={Plus} onClick={() => void addColumn(open)}>
          Add column
        </Button>
        <Button
          variant="quiet"
          icon={FolderOpen}
          onClick={() => chooseTableFile((content) => replaceTable(open, content))}
        >
          Open CSV…
        </Button>
        <Button
          variant="quiet"
          icon={Download}
          onClick={() => downloadCsv(name, [table.columns.map((column) => column.name), ...table.rows])}
        >
          Save as CSV
        </Button>
        <p className="muted">
          Events read it as <code>table({printText(name)})</code>
        </p>
      </div>
      <CellGrid
        label={name}
        tab={pointer}
        columns={columns}
        rowCount={table.rows.length}
        prompt="Type or paste"
        valueAt={({ row, column }) => table.rows[row]?.[column]}
        problemAt={({ row, column }) => problems.get(`${pointer}/rows/${row}/${column}`)}
        spotOf={spotOf}
        onWrite={(corner, texts) => void writeTexts(open, corner, texts)}
        onPaste={onPaste}
        rowMenu={(range) => rowMenu(open, range)}
      />
    </div>
  );
}
