import { CircleQuestionMark } from 'lucide-react';
import { lazy, Suspense } from 'react';
import type { Feature } from '../core/shell/feature.ts';
import { showHelp } from '../core/shell/help.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import type { MenuItem } from '../ui/menu.tsx';

const HelpView = lazy(() => import('./help-view.tsx'));

export function HelpPanel() {
  return (
    <Suspense fallback={<EmptyState title="Loading…" />}>
      <HelpView />
    </Suspense>
  );
}

function helpMenu(line: string): MenuItem[] {
  return [{ label: 'Help on this', icon: CircleQuestionMark, keys: ['F1'], run: () => showHelp({ line }) }];
}

export const helpFeature: Feature = { lineMenu: helpMenu, ruleMenu: helpMenu };
