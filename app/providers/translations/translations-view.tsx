import { Download, FolderOpen, Languages, Pencil, Play, Plus, ScanText, Trash2 } from 'lucide-react';
import { languagesOf } from '../../../providers/translations/section.ts';
import { nameOf } from '../../../sheets/about.ts';
import type { FileContent } from '../../../sheets/decode.ts';
import { entriesOf, entryOf } from '../../../sheets/dictionary.ts';
import { printText } from '../../../sheets/lines/print.ts';
import { fromPointer, toPointer } from '../../../sheets/pointer.ts';
import { getChecked, useChecked } from '../../core/document/checked.ts';
import { edit, editAt, getProject } from '../../core/document/store.ts';
import { changeLive } from '../../core/game/live-values.ts';
import { confirmDelete, type TabProps } from '../../core/shell/feature.ts';
import { askRename, renameAt } from '../../core/shell/names.ts';
import { askName } from '../../ui/ask-name.tsx';
import { Button } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { EmptyState } from '../../ui/empty-state.tsx';
import type { MenuEntry } from '../../ui/menu.tsx';
import { toast } from '../../ui/toasts.tsx';
import { CellGrid } from '../cell-grid/cell-grid.tsx';
import type { Spot } from '../cell-grid/selection.ts';
import { chooseTableFile, downloadCsv } from '../tables/files.ts';
import { showImportDialog } from '../tables/import-dialog.tsx';
import {
  columnLanguagesOf,
  countTexts,
  rowsForFile,
  withCollected,
  withMerged,
  withoutLanguage,
  withoutRows,
  withTexts,
} from './edits.ts';
import { showLanguageDialog } from './language-dialog.tsx';

const WIDTH = 240;

function collect(): void {
  const before = countTexts(getProject());
  edit('Collect texts', () => withCollected(getChecked()));
  const added = countTexts(getProject()) - before;
  toast(added === 0 ? 'Every text of the game has a row already.' : `Added ${countOf(added, 'text')}.`);
}

function merge(content: FileContent, fileName: string): void {
  showImportDialog({
    title: `Take translations from “${fileName}”`,
    action: 'Take',
    content,
    typeOf: () => 'text',
    take(table) {
      const { project, ignored } = withMerged(getProject(), table);
      edit('Take translations', () => project);
      if (ignored.length > 0)
        toast(`These columns name no language, and were left out: ${ignored.join(', ')}. Use codes such as fr.`);
    },
  });
}

function write(corner: Spot, texts: readonly (readonly string[])[]): void {
  const [old] = entriesOf(getProject().translations)[corner.row] ?? [];
  const [only = ''] = corner.column === 0 && texts.length === 1 && texts[0]?.length === 1 ? texts[0] : [];
  // Lines that name the text follow a change to it.
  if (old !== undefined && only !== '') {
    const refusal = renameAt({ path: toPointer(['translations', old]) }, only);
    return refusal === undefined ? undefined : toast(refusal);
  }
  const result = withTexts(getProject(), corner, texts);
  if ('refusal' in result) toast(result.refusal);
  else if (texts.length > 0) edit('Change translations', () => result.project);
}

function languageMenu(code: string, title: string): MenuEntry[] {
  const pointer = toPointer(['languages', code]);
  const languages = languagesOf(getProject());
  return [
    {
      label: 'Show in the running game',
      icon: Play,
      run: () => changeLive((watcher) => watcher.run(`setLanguage(${printText(code)})`)),
    },
    {
      label: 'Change title…',
      icon: Pencil,
      async run() {
        const typed = await askName({
          title: 'Change title',
          description: 'What players call this language.',
          initial: title,
          action: 'Change',
        });
        if (typed !== undefined) editAt('Change title', ['languages', code, 'title'], typed);
      },
    },
    { label: 'Change code…', run: () => askRename({ path: pointer }) },
    'separator',
    {
      label: 'Delete language',
      icon: Trash2,
      danger: true,
      // The texts are written in the first one, so it goes last.
      isEnabled: () => languages[0] !== code || languages.length === 1,
      async run() {
        if (await confirmDelete(pointer)) edit('Delete language', (project) => withoutLanguage(project, code));
      },
    },
  ];
}

export function TranslationsView({ pointer }: TabProps) {
  const { project, diagnostics } = useChecked();
  const languages = columnLanguagesOf(project);
  const add = (
    <Button variant={languages.length === 0 ? 'primary' : 'quiet'} icon={Plus} onClick={showLanguageDialog}>
      Add language
    </Button>
  );
  if (languages.length === 0) {
    return (
      <EmptyState icon={Languages} title="One language so far" actions={add}>
        Add another, and the game’s labels, dialogue, items and hints are listed here for you to translate.
      </EmptyState>
    );
  }
  const rows = entriesOf(project.translations);
  const problems = new Map(diagnostics.map((each) => [each.path, each]));
  const columns = languages.map((code) => {
    const title = entryOf(project.languages, code)?.title ?? code;
    const done = rows.filter(([, entry]) => entryOf(entry, code)).length;
    const note = code === languages.at(-1) ? 'only for plurals' : `${code}, ${done} of ${rows.length}`;
    return { title, note, width: WIDTH, menu: () => languageMenu(code, title) };
  });

  function spotOf(path: string): Spot | undefined {
    const [, text, code = ''] = fromPointer(path);
    const row = rows.findIndex(([key]) => key === text);
    return row < 0 ? undefined : { row, column: languages.indexOf(code) + 1 };
  }

  return (
    <div className="cell-view">
      <div className="cell-tools">
        {add}
        <Button variant="quiet" icon={ScanText} onClick={collect}>
          Collect texts
        </Button>
        <Button variant="quiet" icon={FolderOpen} onClick={() => chooseTableFile(merge)}>
          Open CSV…
        </Button>
        <Button
          variant="quiet"
          icon={Download}
          onClick={() => downloadCsv(`${nameOf(project)} translations`, rowsForFile(project))}
        >
          Save as CSV
        </Button>
      </div>
      <CellGrid
        label="Translations"
        tab={pointer}
        columns={[{ title: 'Text', note: 'as the game has it', width: WIDTH }, ...columns]}
        rowCount={rows.length}
        prompt="Such as Score: {n}"
        valueAt={({ row, column }) =>
          column === 0 ? rows[row]?.[0] : entryOf(rows[row]?.[1], languages[column - 1] ?? '')
        }
        problemAt={({ row, column }) =>
          problems.get(toPointer(['translations', rows[row]?.[0] ?? '', languages[column - 1] ?? '']))
        }
        spotOf={spotOf}
        onWrite={write}
        rowMenu={({ top, height }) => [
          {
            label: height > 1 ? 'Delete rows' : 'Delete row',
            icon: Trash2,
            danger: true,
            isEnabled: () => height > 0,
            run: () => edit('Delete texts', (now) => withoutRows(now, top, height)),
          },
        ]}
      />
    </div>
  );
}
