import { Folder, Replace, Search, SquareFunction } from 'lucide-react';
import { parseSignature } from '../../../sheets/lines/parse.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import { topBlocksOf } from '../../../sheets/refactor/walk.ts';
import type { Command } from '../../core/commands/command.ts';
import { getProject } from '../../core/document/store.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { nameMenuOf } from '../../core/shell/names.ts';
import { askRename, confirmDelete, findUses, moveChoice, renameAt, renamed, visitChosen } from './actions.tsx';
import { FindPanel } from './find-panel.tsx';
import { FIND_TITLE, openFindPanel, useSearch } from './store.ts';

function stepCommand(label: string, keys: string, by: number): Command {
  return {
    label,
    group: 'Edit',
    keys: [keys],
    keysOnly: true,
    inFields: 'always',
    isEnabled: () => useSearch.getState().query.text !== '' || useSearch.getState().usesOf !== undefined,
    run() {
      moveChoice(by);
      visitChosen();
    },
  };
}

const FIND_COMMANDS: readonly Command[] = [
  {
    label: 'Find in the project',
    group: 'Edit',
    icon: Search,
    keys: ['Mod+F', 'Mod+Shift+F'],
    keywords: ['search'],
    inFields: 'always',
    run: () => openFindPanel({ usesOf: undefined, focusing: 'find' }),
  },
  {
    label: 'Replace in the project',
    group: 'Edit',
    icon: Replace,
    keys: ['Mod+H'],
    inFields: 'always',
    run: () => openFindPanel({ usesOf: undefined, focusing: useSearch.getState().query.text ? 'replace' : 'find' }),
  },
  stepCommand('Go to the next result', 'F3', 1),
  stepCommand('Go to the previous result', 'Shift+F3', -1),
];

function goToCommands(): Command[] {
  const commands: Command[] = [];
  for (const { holder, block, path } of topBlocksOf(getProject())) {
    const goTo = (what: string, icon: Command['icon']) =>
      commands.push({
        label: `${what} in ${holder.name}`,
        group: 'Go to',
        icon,
        run: () => reveal({ path: toPointer(path) }),
      });
    const signature = 'function' in block ? parseSignature(block.function) : undefined;
    if (signature?.ok) goTo(`${signature.syntax.name.name} function`, SquareFunction);
    if ('group' in block) goTo(`${block.group} group`, Folder);
  }
  return commands;
}

export const searchFeature: Feature = {
  names: { askRename, renameAt, renamed, findUses },
  bottomPanels: [{ title: FIND_TITLE, View: FindPanel }],
  commands: () => [...FIND_COMMANDS, ...goToCommands()],
  menuOf: (path) => nameMenuOf({ path }),
  confirmDelete,
};
