/** Asking for help, from any panel. app/help/ finds the place in the manual and shows it, and loads only then. */
import { BookOpen, CircleQuestionMark, GraduationCap } from 'lucide-react';
import { create } from 'zustand';
import { fromPointer } from '../../../sheets/pointer.ts';
import { IconButton } from '../../ui/button.tsx';
import { preferences } from '../../ui/preferences.ts';
import type { Command } from '../commands/command.ts';
import { activePanel, type PanelId } from '../commands/registry.ts';
import { useView } from '../document/view.ts';
import { fromFeatures } from './feature.ts';
import { setGameEnlarged, showPanel, togglePanel, usePanels } from './panels.ts';
import { getTabs } from './tabs.ts';

export type HelpTopic =
  /** A bottom panel by its title, a tab or an inspector by its section of the project, or another name that app/help/places.ts has. */
  | { readonly panel: string }
  | { readonly behavior: string }
  /** A line, a block or a part of a rule, by its pointer. */
  | { readonly line: string }
  /** Such as `docs/sheets.md#waits`. Empty for the contents. */
  | { readonly address: string };

export const LAST_READ = 'help-address';

export const useHelp = create<{ topic: HelpTopic }>(() => ({
  topic: { address: preferences.getItem(LAST_READ) ?? '' },
}));

export function showHelp(topic: HelpTopic): void {
  useHelp.setState({ topic: { ...topic } });
  setGameEnlarged(false);
  showPanel('help');
}

/** What a panel is showing now. */
export function topicOfPanel(panel: PanelId): HelpTopic {
  if (panel === 'tab') return { panel: `${getTabs().active?.kind.section ?? 'editor'} tab` };
  if (panel === 'inspector') {
    const [section = 'project', , part] = fromPointer(useView.getState().inspected[0] ?? '');
    return { panel: part === 'nodes' || part === 'variables' ? part : section };
  }
  if (panel !== 'bottom') return { panel };
  return { panel: usePanels.getState().bottomTitle ?? fromFeatures((each) => each.bottomPanels)[0]?.title ?? '' };
}

export function HelpButton({ topic, about }: { topic: HelpTopic | (() => HelpTopic); about: string }) {
  return (
    <IconButton
      icon={CircleQuestionMark}
      className="muted"
      label="Help"
      aria-description={`On ${about}`}
      onClick={() => showHelp(typeof topic === 'function' ? topic() : topic)}
    />
  );
}

export const helpCommand = {
  label: 'Show or hide the manual',
  group: 'Help',
  icon: BookOpen,
  keywords: ['help', 'documentation', 'docs', 'guide', 'reference'],
  run: () => togglePanel('help'),
} satisfies Command;

export const tutorialCommand = {
  label: 'Follow the tutorial',
  group: 'Help',
  icon: GraduationCap,
  keywords: ['help', 'first game', 'learn', 'getting started'],
  run: () => showHelp({ panel: 'tutorial' }),
} satisfies Command;

export const helpCommands: readonly Command[] = [
  {
    label: 'Help on this panel',
    group: 'Help',
    icon: CircleQuestionMark,
    keys: ['F1'],
    inFields: 'always',
    run: () => showHelp(topicOfPanel(activePanel())),
  },
  helpCommand,
  tutorialCommand,
];
