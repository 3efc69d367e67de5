import { FlaskConical, ListChecks, Play } from 'lucide-react';
import { lazy } from 'react';
import { namesOf } from '../../../sheets/dictionary.ts';
import type { Command } from '../../core/commands/command.ts';
import { getProject } from '../../core/document/store.ts';
import type { Feature } from '../../core/shell/feature.ts';
import { runAllTests, writeTestCommand } from './actions.ts';
import { watchTest } from '../replay/playing.ts';
import { TestsPanel } from './tests-panel.tsx';
import { TestsTools } from './tests-tools.tsx';

function testCommands(): Command[] {
  const group = 'Tests';
  const names = namesOf(getProject().tests);
  return [
    { group, label: 'Run all tests', icon: ListChecks, isEnabled: () => names.length > 0, run: runAllTests },
    { group, ...writeTestCommand },
    ...names.map((name) => ({
      group,
      label: `Play “${name}”`,
      icon: Play,
      keywords: ['restore', 'watch', 'example'],
      run: () => watchTest(name),
    })),
  ];
}

export const testsFeature: Feature = {
  bottomPanels: [{ title: 'Tests', View: TestsPanel, Tools: TestsTools }],
  tabKinds: [{ section: 'tests', noun: 'test', icon: FlaskConical }],
  tabViews: [{ section: 'tests', label: 'JSON', View: lazy(() => import('./test-json.tsx')) }],
  commands: testCommands,
};
