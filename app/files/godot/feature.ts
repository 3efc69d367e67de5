import { roleOfFile } from '../../../importers/godot/roles.ts';
import type { Feature } from '../../core/shell/feature.ts';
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
