import { FilePlus2, History, Save } from 'lucide-react';
import type { Command } from '../../core/commands/command.ts';
import { getProject } from '../../core/document/store.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { toast } from '../../ui/toasts.tsx';
import { openEmptyProject } from './opening.ts';
import { useSession } from './session.ts';
import { keepVersion } from './versions.ts';
import { VersionList } from './version-list.tsx';

export const newProjectCommand: Command = {
  label: 'New empty project',
  group: 'Project',
  icon: FilePlus2,
  run: openEmptyProject,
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
