import { ChartSpline, History } from 'lucide-react';
import { printName } from '../../../sheets/lines/print.ts';
import { fromPointer, valueAt } from '../../../sheets/pointer.ts';
import { getChecked } from '../../core/document/checked.ts';
import type { History as DocumentHistory } from '../../core/document/history.ts';
import { getProject, useDocument } from '../../core/document/store.ts';
import { useGame } from '../../core/game/running.ts';
import type { Feature } from '../../core/shell/feature.ts';
import type { MenuItem } from '../../ui/menu.tsx';
import { variableAt } from '../../world/variables/variables.ts';
import { showProbeDialog, showWhoChanged } from './dialogs.tsx';
import { afterRename, siteOf } from './expressions.ts';
import { GameProbes } from './game-probes.tsx';
import { LineProbes } from './line-probes.tsx';
import { isPinned, togglePinned } from './pin-button.tsx';
import { keepProbesRunning } from './readings.ts';
import { newProbe, pinProbe, useProbes } from './store.ts';
import { ProbesPanel } from './probes-panel.tsx';
import { ProbesTools } from './probes-tools.tsx';
import { isAmongEvents } from '../../../sheets/holders.ts';

/** The pointers before and after, if this change of the document did, undid or redid a rename. */
function moveBetween(before: DocumentHistory, now: DocumentHistory): readonly string[] {
  const [done, undone] = [now.past.at(-1), now.future.at(-1)];
  if (done?.moved && done.project === before.project) return [done.moved.from, done.moved.to];
  return undone?.moved && undone.project === before.project ? [undone.moved.to, undone.moved.from] : [];
}

function followRename(now: DocumentHistory, before: DocumentHistory): void {
  const [from, to] = moveBetween(before, now).map((pointer) => fromPointer(pointer).at(-1));
  if (from === undefined || to === undefined) return;
  for (const probe of useProbes.getState().pins) {
    const site = siteOf(getChecked(), useGame.getState().game?.scene, probe.path);
    const expression = afterRename(probe.expression, from, to, site);
    if (expression !== probe.expression) pinProbe({ ...probe, expression });
  }
}

function lineMenu(pointer: string): MenuItem[] {
  const isLine = isAmongEvents(pointer) && typeof valueAt(getProject(), fromPointer(pointer)) === 'string';
  const run = () => showProbeDialog(newProbe('', pointer));
  return isLine ? [{ label: 'Pin a probe here…', icon: ChartSpline, keys: ['P'], run }] : [];
}

function menuOf(pointer: string): MenuItem[] {
  const variable = variableAt(getProject(), pointer);
  if (!variable) return [];
  const expression = printName(variable.name);
  return [
    { label: 'Who changed this?', icon: History, run: () => showWhoChanged(variable) },
    {
      label: isPinned(expression) ? 'Unpin its probe' : 'Pin a probe',
      icon: ChartSpline,
      run: () => togglePinned(expression),
    },
  ];
}

export const probesFeature: Feature = {
  bottomPanels: [{ title: 'Probes', View: ProbesPanel, Tools: ProbesTools }],
  start() {
    keepProbesRunning();
    useDocument.subscribe(followRename);
  },
  gameLayers: [GameProbes],
  lineNotes: [LineProbes],
  lineMenu,
  menuOf,
  commands: () => [
    {
      label: 'Pin a probe…',
      group: 'Game',
      icon: ChartSpline,
      keywords: ['watch', 'expression', 'graph', 'value'],
      run: () => showProbeDialog(newProbe('')),
    },
  ],
};
