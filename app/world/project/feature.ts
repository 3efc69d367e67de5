import { Pencil, Settings2 } from 'lucide-react';
import { nameOf } from '../../../sheets/about.ts';
import type { Command } from '../../core/commands/command.ts';
import { editAt, getProject } from '../../core/document/store.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { askName } from '../../ui/ask-name.tsx';
import { outlineCommands, outlineMenuOf, OUTLINES } from './outline-commands.ts';
import { ScenesSection, SheetsSection } from './outline-sections.tsx';
import { ProjectInspector } from './project-inspector.tsx';

export const renameProjectCommand: Command = {
  label: 'Rename project…',
  group: 'Project',
  icon: Pencil,
  async run() {
    const name = await askName({ title: 'Rename project', initial: nameOf(getProject()), action: 'Rename' });
    if (name !== undefined) editAt('Rename project', ['name'], name);
  },
};

export const settingsCommand: Command = {
  label: 'Project settings',
  group: 'Project',
  icon: Settings2,
  keywords: ['screen', 'size', 'background', 'start'],
  run: () => reveal({ path: '' }),
};

export const projectFeature: Feature = {
  tabKinds: OUTLINES,
  sidebarSections: [ScenesSection, SheetsSection],
  inspectors: [{ placeOf: (pointer) => (pointer === '' ? '' : undefined), View: ProjectInspector }],
  commands: () => [...outlineCommands(), renameProjectCommand, settingsCommand],
  menuOf: outlineMenuOf,
};
