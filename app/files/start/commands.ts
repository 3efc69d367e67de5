import { FolderOpen, Gamepad2, House } from 'lucide-react';
import type { Command } from '../../core/commands/command.ts';
import { showStartPage } from './showing.tsx';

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
