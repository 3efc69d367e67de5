import { Terminal } from 'lucide-react';
import type { Feature } from '../../core/shell/feature.ts';
import { setGameEnlarged, showBottomPanel } from '../../core/shell/panels.ts';
import { collectTraces } from './collecting.ts';
import { usePrompt } from './prompting.ts';
import { ConsolePanel } from './console-panel.tsx';
import { ConsoleTools } from './console-tools.tsx';

function typeInConsole(): void {
  setGameEnlarged(false);
  showBottomPanel('Console');
  usePrompt.setState({ wantsFocus: true });
}

export const consoleFeature: Feature = {
  bottomPanels: [{ title: 'Console', View: ConsolePanel, Tools: ConsoleTools }],
  start: collectTraces,
  commands: () => [
    {
      label: 'Type in the console',
      group: 'Game',
      icon: Terminal,
      keys: ['Mod+`'],
      keywords: ['command', 'cheat', 'expression', 'log'],
      inFields: 'always',
      run: typeInConsole,
    },
  ],
};
