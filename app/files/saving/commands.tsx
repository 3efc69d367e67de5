import { FilePlus2, FolderOpen, Gamepad2, History, House, Save } from 'lucide-react';
import type { Command } from '../../core/commands/command.ts';
import { getProject } from '../../core/document/store.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { toast } from '../../ui/toasts.tsx';
import { openEmptyProject } from './opening.ts';
import { useSession } from './session.ts';
import { keepVersion } from './versions.ts';
import { showStartPage } from '../start/showing.tsx';
import { VersionList } from './version-list.tsx';

export const newProjectCommand: Command = {
  label: 'New empty project',
  group: 'Project',
  icon: FilePlus2,
  run: openEmptyProject,
};

export const startPageCommand = {
  label: 'Start page',
  group: 'Project',
  icon: House,
  keywords: ['home', 'new', 'open', 'starter', 'template'],
  run: () => showStartPage('Start'),
} satisfies Command;

export const examplesCommand = {
  label: 'Examples…',
  group: 'Project',
  icon: Gamepad2,
  keywords: ['new', 'template', 'sample'],
  run: () => showStartPage('Examples'),
} satisfies Command;

export const projectListCommand: Command = {
  label: 'Your projects…',
  group: 'Project',
  icon: FolderOpen,
  keywords: ['open', 'list', 'rename', 'duplicate', 'delete', 'switch'],
  run: () => showStartPage('Your projects'),
};

export const versionsCommand: Command = {
  label: 'Earlier versions…',
  group: 'Project',
  icon: History,
  keywords: ['restore', 'history', 'backup'],
  run: () => void showDialog((close) => <VersionList onClose={close} />),
};

export const keepVersionCommand: Command = {
  label: 'Keep this version',
  group: 'Project',
  icon: Save,
  keys: ['Mod+S'],
  keywords: ['save'],
  inFields: 'always',
  async run() {
    const { saver } = useSession.getState();
    if (!saver) return;
    await saver.flush();
    await keepVersion(saver.home.key, getProject(), 'Kept by you');
    toast(`Kept under Earlier versions.${saver.isSaved ? ` Every edit is saved ${saver.home.where} by itself.` : ''}`);
  },
};
