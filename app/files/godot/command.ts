import { FolderInput } from 'lucide-react';
import type { Command } from '../../core/commands/command.ts';
import { askForFiles } from '../../ui/ask-for-files.ts';

async function importFolder(files: readonly File[]): Promise<void> {
  await (await import('./open-godot-files.tsx')).openGodotFolder(files);
}

export const importFolderCommand: Command = {
  label: 'Import a Godot folder…',
  group: 'Project',
  icon: FolderInput,
  keywords: ['flowkit', 'rule-based', 'tscn', 'tres', 'open'],
  run: () => askForFiles({ webkitdirectory: true }, importFolder),
};
