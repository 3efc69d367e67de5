import { ChevronDown } from 'lucide-react';
import { useEffect } from 'react';
import { nameOf } from '../../sheets/about.ts';
import { useProject } from '../core/document/store.ts';
import { openFileCommand } from './transfer/feature.ts';
import { formCommand, openFolderCommand } from './folders/feature.ts';
import { importSpritesCommand, importTiledFolderCommand } from './art/feature.ts';
import { importFolderCommand } from './godot/command.ts';
import { keepVersionCommand, newProjectCommand, versionsCommand } from './saving/commands.tsx';
import { examplesCommand, projectListCommand, startPageCommand } from './start/commands.ts';
import { helpCommand, tutorialCommand } from '../core/shell/help.tsx';
import { keyListCommand, themeCommands } from '../core/shell/shell-commands.tsx';
import { Menu, type MenuEntry } from '../ui/menu.tsx';
import { renameProjectCommand, settingsCommand } from '../world/project/feature.ts';

const entries = (): MenuEntry[] => [
  startPageCommand,
  newProjectCommand,
  examplesCommand,
  projectListCommand,
  openFileCommand,
  openFolderCommand,
  importFolderCommand,
  importTiledFolderCommand,
  importSpritesCommand,
  'separator',
  renameProjectCommand,
  settingsCommand,
  keepVersionCommand,
  versionsCommand,
  formCommand(),
  'separator',
  ...themeCommands,
  'separator',
  helpCommand,
  tutorialCommand,
  keyListCommand,
];

export function ProjectMenu() {
  const name = useProject(nameOf);
  useEffect(() => {
    document.title = `${name} – Playsheet`;
  }, [name]);
  return (
    <Menu entries={entries}>
      <button type="button" className="button top-bar-project" aria-label={`${name}, project menu`}>
        <span className="truncated">{name}</span>
        <ChevronDown aria-hidden />
      </button>
    </Menu>
  );
}
