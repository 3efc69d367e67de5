import { Braces, Gamepad2, ListChecks, Pencil, Play, Repeat, Trash2 } from 'lucide-react';
import { ticksOf } from '../../../engine/internal.ts';
import { entryOf, namesOf, withEntry, withEntryRenamed, withoutEntry } from '../../../sheets/dictionary.ts';
import { toPointer, withValueAt } from '../../../sheets/pointer.ts';
import type { GameTest } from '../../../sheets/tests.ts';
import { freeName } from '../../core/document/names.ts';
import { edit, getProject } from '../../core/document/store.ts';
import { resizePanel, showBottomPanel, sizeOf, usePanels } from '../../core/shell/panels.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { askName } from '../../ui/ask-name.tsx';
import type { MenuEntry, MenuItem } from '../../ui/menu.tsx';
import { watchTest } from '../replay/playing.ts';
import { runTests, useTests } from './running.ts';

/** In pixels: a few expectations, and the field that adds one. */
const ROOM_FOR_RESULTS = 250;

export const pointerOfTest = (name: string): string => toPointer(['tests', name]);
export const freeTestName = (base: string): string => freeName(base, namesOf(getProject().tests));

export function whyNameIsTaken(name: string): string | undefined {
  return entryOf(getProject().tests, name) && `There is already a test or example called “${name}”.`;
}

export function showTests(selected = useTests.getState().selected): void {
  useTests.setState({ selected });
  showBottomPanel('Tests');
  if (sizeOf('bottom', usePanels.getState()) < ROOM_FOR_RESULTS) resizePanel('bottom', ROOM_FOR_RESULTS);
}

export function putTest(label: string, name: string, test: GameTest): void {
  edit(label, (project) => ({ ...project, tests: withEntry(project.tests, name, test) }));
}

export function runAllTests(): void {
  showTests();
  void runTests();
}

function writeTest(): void {
  const name = freeTestName('Test');
  putTest('Add test', name, { steps: [{ press: ['Space'], ticks: 60, expect: { tick: 60 } }] });
  showTests(name);
  reveal({ path: pointerOfTest(name) });
}

export const writeTestCommand = { label: 'Write a test as JSON', icon: Braces, run: writeTest } satisfies MenuItem;

async function renameTest(old: string): Promise<void> {
  const validate = (name: string) => (name === old ? undefined : whyNameIsTaken(name));
  const name = await askName({ title: `Rename “${old}”`, initial: old, action: 'Rename', validate });
  if (name === undefined || name === old) return;
  edit('Rename test', (project) => ({ ...project, tests: withEntryRenamed(project.tests, old, name) }), {
    moved: { from: pointerOfTest(old), to: pointerOfTest(name) },
  });
  useTests.setState({ selected: name });
}

function deleteTest(name: string): void {
  edit('Delete test', (project) => {
    const rest = withoutEntry(project.tests, name);
    return withValueAt(project, ['tests'], namesOf(rest).length > 0 ? rest : undefined);
  });
}

export function watchItem(name: string, test: GameTest) {
  const label = ticksOf(test.steps) > 0 ? 'Watch it in the game' : 'Restore it in the game';
  return { label, icon: Play, run: () => watchTest(name) } satisfies MenuItem;
}

export function menuOfTest(name: string, test: GameTest): MenuEntry[] {
  const isEnabled = () => ticksOf(test.steps) > 0;
  return [
    { label: 'Run', icon: ListChecks, run: () => runTests([name]) },
    watchItem(name, test),
    { label: 'Loop it while I edit', icon: Repeat, isEnabled, run: () => watchTest(name, { loops: true }) },
    { label: 'Play its input from here', icon: Gamepad2, isEnabled, run: () => watchTest(name, { isFromHere: true }) },
    'separator',
    { label: 'Edit as JSON', icon: Braces, run: () => reveal({ path: pointerOfTest(name) }) },
    { label: 'Rename', icon: Pencil, keys: ['F2'], run: () => renameTest(name) },
    { label: 'Delete', icon: Trash2, keys: ['Delete'], danger: true, run: () => deleteTest(name) },
  ];
}
