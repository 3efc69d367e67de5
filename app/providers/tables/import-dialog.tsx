import { useMemo, useState } from 'react';
import { messageOf } from '../../../engine/internal.ts';
import type { Answers } from '../../../importers/csv/questions.ts';
import { readTable, type Reading, type ReadOptions } from '../../../importers/csv/read.ts';
import type { Table } from '../../../providers/tables/section.ts';
import type { FileContent } from '../../../sheets/decode.ts';
import { countOf } from '../../ui/count-of.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { FieldRow } from '../../ui/fields.tsx';
import { FormDialog } from '../../ui/form-dialog.tsx';
import { Select } from '../../ui/select.tsx';
import { TYPE_LABELS } from './actions.ts';
import './import-dialog.css';

const MOST_ROWS = 6;

interface Request extends Pick<ReadOptions, 'typeOf'> {
  readonly title: string;
  readonly action: string;
  readonly content: FileContent;
  readonly take: (table: Table) => void;
}

function Preview({ table: { columns, rows } }: { table: Table }) {
  // A wrong alphabet shows only in the rows that have other letters than ASCII's.
  const foreign = rows.slice(MOST_ROWS).find((row) => /[^\0-\x7f]/.test(row.join('')));
  return (
    <div className="import-preview" role="group" aria-label="Preview">
      <table>
        <thead>
          <tr>
            {columns.map(({ name, type = 'text' }) => (
              <th key={name} scope="col">
                {name} <span className="muted">{TYPE_LABELS[type]}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...rows.slice(0, MOST_ROWS), ...(foreign ? [foreign] : [])].map((row, place) => (
            <tr key={place}>
              {row.map((cell, across) => (
                <td key={across}>{String(cell ?? '')}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function ImportDialog({ request, first, onClose }: { request: Request; first: Reading; onClose: () => void }) {
  const { title, action, content, typeOf, take } = request;
  const [answers, setAnswers] = useState<Answers>(new Map());
  const reading = useMemo(() => {
    try {
      return answers.size === 0 ? first : readTable(content, { answers, typeOf });
    } catch (error) {
      return messageOf(error);
    }
  }, [answers, content, first, typeOf]);
  const read = typeof reading === 'string' ? undefined : reading;
  const { questions, notes, table } = read ?? first;
  return (
    <FormDialog
      title={title}
      description={`${countOf(table.rows.length, 'row')} of ${countOf(table.columns.length, 'column')}. ${notes.join(' ')}`}
      width={640}
      action={action}
      isReady={read !== undefined}
      onClose={onClose}
      onAccept={() => {
        onClose();
        take(table);
      }}
    >
      {questions.map(({ id, title: label, choices, answer, doubt }) => (
        <div key={id} className="import-question" data-doubt={doubt !== undefined || undefined}>
          {doubt && <p>{doubt}</p>}
          <FieldRow label={label}>
            <Select
              label={label}
              value={read ? answer : (answers.get(id) ?? answer)}
              options={choices}
              onCommit={(value) => setAnswers(new Map(answers).set(id, value))}
            />
          </FieldRow>
        </div>
      ))}
      {typeof reading === 'string' ? <p role="alert">{reading}</p> : <Preview table={table} />}
    </FormDialog>
  );
}

/** Shows how a file or pasted text reads, with a question for each doubt, before it is taken. Throws a `ReadError`. */
export function showImportDialog(request: Request): void {
  const first = readTable(request.content, request);
  showDialog((close) => <ImportDialog request={request} first={first} onClose={close} />);
}
