import { roleOfFile } from '../../sheets/godot/roles.ts';
import type { Feature } from '../shell/feature.ts';
import { importFolderCommand } from './command.ts';
import { reportCommands } from './last-report.ts';

export const godotFeature: Feature = {
  fileReaders: [
    {
      takes: ({ name }) => roleOfFile(name) === 'resource' || roleOfFile(name) === 'settings',
      comesWith: () => true,
      read: async (file, companions) => (await import('./open-godot-files.tsx')).openGodotFiles([file, ...companions]),
    },
  ],
  commands: () => [importFolderCommand, ...reportCommands()],
};
