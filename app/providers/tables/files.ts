import { writeCsv } from '../../../importers/csv/records.ts';
import type { Cell, Table } from '../../../providers/tables/section.ts';
import { messageOf } from '../../../engine/internal.ts';
import type { FileContent } from '../../../sheets/decode.ts';
import { ReadError } from '../../../sheets/diagnostic.ts';
import { namesOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { freeName } from '../../core/document/names.ts';
import { editAt, getProject } from '../../core/document/store.ts';
import { download, fileNameFor } from '../../core/files/download.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { askForFiles } from '../../ui/ask-for-files.ts';
import { tell } from '../../ui/tell.tsx';
import type { OpenTable } from './actions.ts';
import { showImportDialog } from './import-dialog.tsx';

export const isTableFile = ({ name }: File): boolean => /\.(csv|tsv|tab|xlsx?|ods)$/i.test(name);

export function downloadCsv(name: string, rows: readonly (readonly Cell[])[]): void {
  download(fileNameFor(name, '.csv'), writeCsv(rows), 'text/csv');
}

/** Says why, if the content cannot be read. */
export function tryReading(what: string, read: () => void): void {
  try {
    read();
  } catch (error) {
    const reasons =
      error instanceof ReadError
        ? error.diagnostics.map(({ line, message }) => `Line ${line}: ${message}`)
        : [messageOf(error)];
    tell(`${what} cannot be read`, 'Your project has not been changed.', reasons);
  }
}

export function chooseTableFile(read: (content: FileContent, fileName: string) => void): void {
  askForFiles({ accept: '.csv,.tsv,.tab,.txt' }, async ([file]) => {
    const content = await file?.arrayBuffer().catch(() => new ArrayBuffer(0));
    if (file && content) tryReading(`“${file.name}”`, () => read(content, file.name));
  });
}

export function addTableFrom(content: FileContent, fileName: string): void {
  showImportDialog({
    title: `Add a table from “${fileName}”`,
    action: 'Add',
    content,
    take(table) {
      const name = freeName(fileName.replace(/\.\w+$/, '').trim() || 'Table', namesOf(getProject().tables));
      editAt('Add table', ['tables', name], table);
      reveal({ path: toPointer(['tables', name]) });
    },
  });
}

/** Columns that the table has already keep their types, so that a file which was saved from it comes back the same. */
export function replaceTable({ name, table }: OpenTable, content: FileContent): void {
  showImportDialog({
    title: `Fill “${name}”`,
    action: table.rows.length === 0 ? 'Fill' : 'Replace all rows',
    content,
    typeOf: (column) => table.columns.find((each) => each.name === column)?.type,
    take: (read: Table) => editAt('Fill table', ['tables', name], { ...table, ...read }),
  });
}
