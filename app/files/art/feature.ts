import { FolderInput, ImagePlus } from 'lucide-react';
import { roleOfFile } from '../../../importers/godot/roles.ts';
import { isVague, kindByContent, kindByName, type ArtKind } from '../../../importers/kinds.ts';
import type { Command } from '../../core/commands/command.ts';
import { contentOf } from '../../core/files/content.ts';
import { openFiles } from '../../core/files/open-files.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { askForFiles } from '../../ui/ask-for-files.ts';

/** The type of a .json or .xml file whose content shows it to be Tiled's or Aseprite's. */
const RECOGNIZED = 'application/x-playsheet-art';

const isFromFolder = (file: File) => file.webkitRelativePath !== '';

async function kindOf(file: File): Promise<ArtKind | undefined> {
  // A file that cannot be read is reported when it is opened.
  return isVague(file.name) ? contentOf(file).then(kindByContent, () => undefined) : kindByName(file.name);
}

async function identify(file: File): Promise<File> {
  const isOurs = isVague(file.name) && !isFromFolder(file) && (await kindOf(file)) !== undefined;
  return isOurs ? new File([file], file.name, { type: RECOGNIZED }) : file;
}

async function openArt(files: readonly File[], kinds?: readonly (ArtKind | undefined)[]): Promise<readonly File[]> {
  const { openArtFiles } = await import('./open-art-files.tsx');
  return openArtFiles(files, kinds ?? (await Promise.all(files.map(kindOf))));
}

async function openAll(files: readonly File[]): Promise<void> {
  await openArt(files);
}

async function readTogether(files: readonly File[]): Promise<readonly File[]> {
  // A Godot project's folder may hold the sources of its art, which are no part of the game.
  const isGodots = (file: File) => isFromFolder(file) && ['resource', 'settings'].includes(roleOfFile(file.name) ?? '');
  if (files.some(isGodots)) return files.filter(({ name }) => !kindByName(name));
  const kinds = await Promise.all(files.map(kindOf));
  return kinds.some(Boolean) ? openArt(files, kinds) : files;
}

export const importTiledFolderCommand: Command = {
  label: 'Import a Tiled folder…',
  group: 'Project',
  icon: FolderInput,
  keywords: ['tmx', 'map', 'level', 'open'],
  run: () => askForFiles({ webkitdirectory: true }, openAll),
};

export const importSpritesCommand: Command = {
  label: 'Import from Aseprite…',
  group: 'Project',
  icon: ImagePlus,
  keywords: ['ase', 'sprite', 'sheet', 'animation', 'open'],
  run: () => askForFiles({ accept: '.ase,.aseprite,.json,.png', multiple: true }, openFiles),
};

/** Maps from Tiled and sprites from Aseprite. */
export const artFilesFeature: Feature = {
  fileReaders: [
    {
      identify,
      takes: ({ name, type }) => kindByName(name) !== undefined || type === RECOGNIZED,
      comesWith: (file) => isFromFolder(file) || file.type.startsWith('image/') || file.type === RECOGNIZED,
      readTogether,
      read: (file, companions) => openAll([file, ...companions]),
    },
  ],
  commands: () => [importTiledFolderCommand, importSpritesCommand],
};
