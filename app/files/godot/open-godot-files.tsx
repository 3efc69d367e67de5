import { messageOf } from '../../../engine/internal.ts';
import type { GivenFile } from '../../../importers/godot/given.ts';
import { importGodotFiles } from '../../../importers/godot/load.ts';
import { GODOT_LIMITS } from '../../../importers/godot/limits.ts';
import { describeContents, NOTHING_TO_IMPORT } from '../../../importers/godot/report.ts';
import { roleOfFile } from '../../../importers/godot/roles.ts';
import { contentOf } from '../../core/files/content.ts';
import { openAsNew } from '../saving/opening.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { toast } from '../../ui/toasts.tsx';
import { keepReport } from './last-report.ts';
import { ReportDialog } from './report-dialog.tsx';

const pathOf = (file: File) => file.webkitRelativePath || file.name;

/** Of a whole folder, only what can matter: as in Godot, nothing hidden, and nothing beneath a `.gdignore`. */
function withoutClutter(files: readonly File[]): File[] {
  const ignored = files
    .filter(({ name }) => name === '.gdignore')
    .map((file) => pathOf(file).slice(0, -file.name.length));
  const matters = (path: string) =>
    roleOfFile(path) && !path.includes('/.') && !ignored.some((folder) => path.startsWith(folder));
  return files.filter(({ webkitRelativePath }) => !webkitRelativePath || matters(webkitRelativePath));
}

async function givenFile(file: File): Promise<GivenFile> {
  const content = roleOfFile(file.name) ? await contentOf(file, GODOT_LIMITS.fileBytes) : '';
  return { name: pathOf(file), content };
}

/** The files open as a new project, beside those in the list. */
export async function openGodotFiles(files: readonly File[]): Promise<void> {
  const given = await Promise.all(withoutClutter(files).map(givenFile));
  const { project, notes, refusals } = await importGodotFiles(
    given.toSorted((one, other) => (one.name < other.name ? -1 : 1)),
  );
  function show(title: string, description: string): void {
    const open = () =>
      showDialog((close) => <ReportDialog {...{ title, description, notes, refusals }} onClose={close} />);
    keepReport(open);
    open();
  }
  if (!project.scenes) {
    show(
      'Nothing was imported',
      `${refusals.length > 0 ? '' : `${NOTHING_TO_IMPORT} `}Your project has not been changed.`,
    );
  } else if (await openAsNew(project)) {
    const contents = `A new project with ${describeContents(project)}.`;
    if (notes.length + refusals.length === 0) toast(`Imported “${project.name}”. ${contents} Everything came over.`);
    else show(`Imported “${project.name}”`, `${contents} These parts did not come over as they were.`);
  }
}

export async function openGodotFolder(files: readonly File[]): Promise<void> {
  await openGodotFiles(files).catch((error: unknown) =>
    toast(`That folder cannot be imported. ${messageOf(error)}`, { tone: 'error' }),
  );
}
