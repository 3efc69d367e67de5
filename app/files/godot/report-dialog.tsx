import { Download, FileText, FileX } from 'lucide-react';
import type { ImportNote } from '../../../importers/godot/types.ts';
import { describeNote } from '../../../importers/godot/report.ts';
import { download } from '../../core/files/download.ts';
import { Button } from '../../ui/button.tsx';
import { classNames } from '../../ui/class-names.ts';
import { countOf } from '../../ui/count-of.ts';
import { Dialog } from '../../ui/dialog.tsx';
import './report.css';

const MOST_SHOWN = 500;

interface ReportProps {
  title: string;
  description: string;
  notes: readonly ImportNote[];
  /** The files that cannot be read. */
  refusals: readonly ImportNote[];
  onClose: () => void;
}

function FileNotes({ file, notes, isRefused }: { file: string; notes: readonly ImportNote[]; isRefused: boolean }) {
  return (
    <section className={classNames(isRefused && 'import-refused')}>
      <h3>
        {isRefused ? <FileX aria-hidden /> : <FileText aria-hidden />}
        {isRefused ? `${file} cannot be read` : file}
      </h3>
      <ul>
        {notes.map(({ line, message }, index) => (
          <li key={index}>
            <span>{message}</span>
            {line !== undefined && <span className="muted">line {line}</span>}
          </li>
        ))}
      </ul>
    </section>
  );
}

export function ReportDialog({ title, description, notes, refusals, onClose }: ReportProps) {
  const all = [...refusals, ...notes];
  const shown = all.slice(0, MOST_SHOWN);
  const files = [...new Set(shown.map(({ file }) => file))];
  const save = () => download('Import report.txt', all.map((note) => `${describeNote(note)}\n`).join(''), 'text/plain');
  const footer = (
    <>
      <Button icon={Download} onClick={save}>
        Download the report
      </Button>
      <Button variant="primary" onClick={onClose} autoFocus>
        OK
      </Button>
    </>
  );
  return (
    <Dialog title={title} description={description} width={720} onClose={onClose} footer={footer}>
      <div className="import-report" role="region" aria-label="Report" tabIndex={0}>
        {files.map((file) => (
          <FileNotes
            key={file}
            file={file}
            notes={shown.filter((note) => note.file === file)}
            isRefused={refusals.some((refusal) => refusal.file === file)}
          />
        ))}
        {all.length > shown.length && (
          <p className="muted">The download has {countOf(all.length - shown.length, 'more note')}.</p>
        )}
      </div>
    </Dialog>
  );
}
