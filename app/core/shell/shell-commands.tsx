import {
  Keyboard,
  Monitor,
  Moon,
  PanelBottom,
  PanelLeft,
  PanelRight,
  Redo2,
  Search,
  Sun,
  Undo2,
  X,
} from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { redo, undo, useDocument } from '../document/store.ts';
import { switchTabView } from '../document/view.ts';
import { showDialog } from '../../ui/dialogs.tsx';
import { chooseTheme, THEME_CHOICES, useTheme } from '../../ui/theme.ts';
import { Palette } from '../commands/palette.tsx';
import { fromFeatures } from './feature.ts';
import { helpCommands } from './help.tsx';
import { showBottomPanel, togglePanel } from './panels.ts';
import { focusNextRegion } from './region.tsx';
import { reveal } from './reveal.ts';
import { filterCommand } from './sidebar.tsx';
import { viewsOf } from './tab-area.tsx';
import { closeTab, getTabs } from './tabs.ts';
import { KeyList } from '../commands/key-list.tsx';

export const undoCommand = {
  label: 'Undo',
  group: 'Edit',
  icon: Undo2,
  keys: ['Mod+Z'],
  inFields: 'settled',
  isEnabled: () => useDocument.getState().past.length > 0,
  run: undo,
} satisfies Command;

export const redoCommand = {
  label: 'Redo',
  group: 'Edit',
  icon: Redo2,
  keys: ['Mod+Shift+Z', 'Mod+Y'],
  inFields: 'settled',
  isEnabled: () => useDocument.getState().future.length > 0,
  run: redo,
} satisfies Command;

function openPalette(): void {
  showDialog((close) => <Palette onClose={close} />);
}

export const paletteCommand = {
  label: 'Search or run a command',
  group: 'View',
  icon: Search,
  keys: ['Mod+K'],
  keysOnly: true,
  inFields: 'always',
  run: openPalette,
} satisfies Command;

export const keyListCommand: Command = {
  label: 'Keyboard shortcuts',
  group: 'View',
  icon: Keyboard,
  keys: ['?'],
  keywords: ['help', 'keys'],
  run: () => void showDialog((close) => <KeyList onClose={close} />),
};

const THEME_ICONS = { system: Monitor, light: Sun, dark: Moon };

export const themeCommands = THEME_CHOICES.map((choice): Command => ({
  label: { system: 'System theme', light: 'Light theme', dark: 'Dark theme' }[choice],
  group: 'View',
  icon: THEME_ICONS[choice],
  keywords: ['mode', 'appearance'],
  isChecked: () => useTheme.getState().choice === choice,
  run: () => chooseTheme(choice),
}));

const panelCommand = { group: 'View', inFields: 'always', keywords: ['toggle', 'collapse', 'expand'] } as const;

export const panelCommands = [
  {
    ...panelCommand,
    label: 'Show or hide the project panel',
    icon: PanelLeft,
    keys: ['Mod+B'],
    run: () => togglePanel('sidebar'),
  },
  {
    ...panelCommand,
    label: 'Show or hide the bottom panel',
    icon: PanelBottom,
    keys: ['Mod+J'],
    run: () => togglePanel('bottom'),
  },
  {
    ...panelCommand,
    label: 'Show or hide the game panel',
    icon: PanelRight,
    keys: ['Mod+\\'],
    run: () => togglePanel('side'),
  },
] satisfies Command[];

function switchTab(offset: number): void {
  const { open, active } = getTabs();
  const next = active && open.at((open.indexOf(active) + offset) % open.length);
  if (next) reveal({ path: next.pointer });
}

const moveCommand = { group: 'View', keysOnly: true, inFields: 'always' } as const;

const moveCommands: Command[] = [
  { ...moveCommand, label: 'Next panel', keys: ['F6'], run: () => focusNextRegion(1) },
  { ...moveCommand, label: 'Previous panel', keys: ['Shift+F6'], run: () => focusNextRegion(-1) },
  { ...moveCommand, label: 'Next tab', keys: ['Alt+PageDown'], run: () => switchTab(1) },
  { ...moveCommand, label: 'Previous tab', keys: ['Alt+PageUp'], run: () => switchTab(-1) },
];

function activeTabCommands(): Command[] {
  const { active } = getTabs();
  if (!active) return [];
  const views = viewsOf(active);
  const switches = views.map(({ label }) => ({
    label: `Switch to the ${label} view`,
    group: 'View',
    run: () => switchTabView(active.pointer, label),
  }));
  const close = { label: 'Close tab', group: 'View', icon: X, keys: ['Alt+W'], run: () => closeTab(active.pointer) };
  return [...(views.length > 1 ? switches : []), close];
}

export function shellCommands(): Command[] {
  const bottomCommands = fromFeatures((feature) => feature.bottomPanels).map(({ title }) => ({
    label: `Show ${title}`,
    group: 'View',
    icon: PanelBottom,
    run: () => showBottomPanel(title),
  }));
  return [
    undoCommand,
    redoCommand,
    ...fromFeatures((feature) => feature.commands?.()),
    paletteCommand,
    keyListCommand,
    ...helpCommands,
    ...activeTabCommands(),
    ...panelCommands,
    filterCommand,
    ...bottomCommands,
    ...moveCommands,
    ...themeCommands,
  ];
}
