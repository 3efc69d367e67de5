import { FolderDown, FolderOpen, FolderTree } from 'lucide-react';
import { dataPlaces } from '../../../sheets/assets/places.ts';
import { DOCUMENT_LIMITS } from '../../../sheets/limits.ts';
import type { Command } from '../../core/commands/command.ts';
import { getProject } from '../../core/document/store.ts';
import { downloadFolder, fitsOneFile } from '../../core/files/download.ts';
import { refuseFile } from '../../core/files/open-files.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { askForFiles } from '../../ui/ask-for-files.ts';
import { toast } from '../../ui/toasts.tsx';
import type { ProjectStore } from '../saving/home.ts';
import type { Saver } from '../saving/saver.ts';
import { useSession } from '../saving/session.ts';

const KEYWORDS = ['assets', 'files', 'folder', 'images', 'sounds', 'git', 'convert', 'pack', 'unpack', 'one file'];

const isProjectFile = ({ name }: File) => /\.playsheet\.jsonc?$/i.test(name);
const isInFolder = (file: File) => file.webkitRelativePath !== '';
const opener = () => import('./open-folder.ts');

async function switchForm(saver: Saver, assets: NonNullable<ProjectStore['assets']>): Promise<void> {
  const toFolder = !assets.isFolder;
  if (!toFolder && !fitsOneFile(getProject())) {
    const limit = `${DOCUMENT_LIMITS.fileBytes / 2 ** 20} MB`;
    return toast(`The assets stay files, since one file holds at most ${limit}.`, { tone: 'error' });
  }
  assets.wantsFolder = toFolder;
  await saver.rewrite();
  // Otherwise the strip under the top bar says what stands in the way.
  if (assets.wantsFolder !== undefined) return;
  const leftOver = dataPlaces(getProject()).length > 0 ? ' Their files are still there, and are no longer read.' : '';
  toast(
    toFolder
      ? 'Images, sounds and fonts are now files beside the project. Change one in another program, and the editor follows.'
      : `The project is one file again, which holds its assets.${leftOver}`,
  );
}

/** Goes between one file and a folder. A project in the browser is neither, so it is downloaded as a folder. */
export function formCommand(): Command {
  const { saver } = useSession.getState();
  const assets = saver?.home.assets;
  const common = { group: 'Project', keywords: KEYWORDS };
  if (!saver || !assets)
    return {
      ...common,
      label: 'Download as a folder (.zip)',
      icon: FolderDown,
      run: () => downloadFolder(getProject()),
    };
  const run = () => switchForm(saver, assets);
  return { ...common, label: 'Keep assets as files', icon: FolderTree, isChecked: () => assets.isFolder, run };
}

async function openChosenFolder(files: readonly File[]): Promise<void> {
  const depthOf = (file: File) => file.webkitRelativePath.split('/').length;
  const [file] = files.filter(isProjectFile).toSorted((one, other) => depthOf(one) - depthOf(other));
  if (!file) return toast('That folder has no project: no file’s name ends in .playsheet.json.', { tone: 'error' });
  await opener()
    .then(({ openFolder }) => openFolder(file, files))
    .catch((error: unknown) => refuseFile(file, error));
}

export const openFolderCommand: Command = {
  label: 'Open a project folder…',
  group: 'Project',
  icon: FolderOpen,
  keywords: KEYWORDS,
  run: () => askForFiles({ webkitdirectory: true }, openChosenFolder),
};

export const foldersFeature: Feature = {
  fileReaders: [
    {
      takes: (file) => isProjectFile(file) && isInFolder(file),
      comesWith: isInFolder,
      read: (file, companions) => openChosenFolder([file, ...companions]),
      // A project's folder may hold maps and the like, which are not to be imported beside it.
      async readTogether(files) {
        if (!files.every(isInFolder) || !files.some(isProjectFile)) return files;
        await openChosenFolder(files);
        return [];
      },
    },
    {
      takes: ({ name }) => /\.zip$/i.test(name),
      read: async (file) => openChosenFolder(await (await opener()).filesInZip(file)),
    },
  ],
  commands: () => [openFolderCommand, formCommand()],
};
