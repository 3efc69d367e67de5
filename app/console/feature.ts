import type { Feature } from '../shell/feature.ts';
import { ConsolePanel, ConsoleTools } from './console-panel.tsx';
import { collectPrinted } from './printed.ts';

export const consoleFeature: Feature = {
  start: collectPrinted,
  bottomPanels: [{ title: 'Console', Tools: ConsoleTools, View: ConsolePanel }],
};
