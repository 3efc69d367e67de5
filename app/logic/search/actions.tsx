import type { CheckedProject } from '../../../engine/index.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import type { Named } from '../../../sheets/refactor/mention.ts';
import { getChecked } from '../../core/document/checked.ts';
import { edit } from '../../core/document/store.ts';
import type { Place } from '../../core/document/view.ts';
import { reveal } from '../../core/shell/reveal.ts';
import { countOf } from '../../ui/count-of.ts';
import { ask, showDialog } from '../../ui/dialogs.tsx';
import { toast } from '../../ui/toasts.tsx';
import { canReplace, find, placeOf, replaced, resultsOf, type Result } from './find.ts';
import { rename, type Renaming } from './names/rename.ts';
import { mentionAt, mentionsOf, nounOf, strandedBy, usesOf } from './names/uses.ts';
import { RenameDialog } from './rename-dialog.tsx';
import { ResultPreview } from './result-row.tsx';
import { openFindPanel, useSearch } from './store.ts';

const NOT_A_NAME = 'There is no name of your own here. Choose a type, a variable, a function or the like.';

/** Keeps the sidebar's focus on an item whose button a rename replaces. */
function refocusSidebar(name: string, section: Element | null | undefined): void {
  const items = [...(section?.querySelectorAll<HTMLElement>('.sidebar-item-main') ?? [])];
  items.find((item) => item.querySelector('.sidebar-item-name')?.textContent === name)?.focus();
}

function renameThing(thing: Named, name: string): string | undefined {
  const checked = getChecked();
  const listed = useSearch.getState().usesOf;
  const isListed = listed && usesOf(checked, listed)[0] === usesOf(checked, thing)[0];
  const renaming = rename(checked, thing, name);
  if ('refusal' in renaming) return renaming.refusal;
  edit(`Rename ${nounOf(checked, thing)}`, () => renaming.project, { moved: renaming.moved });
  if (isListed) useSearch.setState({ usesOf: { ...listed, name } });
  return undefined;
}

export function renameAt(place: Place, name: string): string | undefined {
  const thing = mentionAt(getChecked(), place);
  return thing ? renameThing(thing, name) : NOT_A_NAME;
}

export function renamed(checked: CheckedProject, place: Place, name: string): Renaming {
  const thing = mentionAt(checked, place);
  return thing ? rename(checked, thing, name) : { project: checked.project };
}

export function showUses(thing: Named): void {
  openFindPanel({ usesOf: thing, chosen: 0, focusing: 'results' });
}

export function askToRename(thing: Named): void {
  const section = document.activeElement?.closest('.sidebar-section');
  showDialog((close) => (
    <RenameDialog
      thing={thing}
      onClose={close}
      onRename={(name) => {
        const refusal = renameThing(thing, name);
        if (refusal === undefined) requestAnimationFrame(() => refocusSidebar(name, section));
        return refusal;
      }}
    />
  ));
}

function withThingAt(place: Place, act: (thing: Named) => void): void {
  const thing = mentionAt(getChecked(), place);
  if (thing) act(thing);
  else toast(NOT_A_NAME);
}

export const askRename = (place: Place) => withThingAt(place, askToRename);
export const findUses = (place: Place) => withThingAt(place, showUses);

export async function confirmDelete(pointer: string): Promise<boolean> {
  const checked = getChecked();
  const stranded = strandedBy(checked, pointer);
  if (!stranded) return true;
  const { thing, uses } = stranded;
  const results = resultsOf(checked, uses);
  const answer = await ask({
    title: `Delete the ${nounOf(checked, thing)} “${thing.name}”?`,
    description: `It is used in ${countOf(results.length, 'place')}, which may need mending afterwards. Undo brings it back.`,
    details: <ResultPreview results={results} />,
    answers: [
      { value: 'show', label: 'Show uses' },
      { value: 'delete', label: 'Delete', variant: 'danger' },
    ],
  });
  if (answer === 'show') showUses(thing);
  return answer === 'delete';
}

let last: { inputs: readonly unknown[]; results: Result[] } | undefined;

/** What the panel lists now. */
export function currentResults(checked = getChecked(), { query, usesOf: thing } = useSearch.getState()): Result[] {
  const inputs = [checked, query, thing];
  if (last && inputs.every((input, index) => input === last?.inputs[index])) return last.results;
  last = { inputs, results: thing ? resultsOf(checked, usesOf(checked, thing)) : find(checked, query) };
  return last.results;
}

const chosenIn = (results: readonly Result[]) => Math.min(useSearch.getState().chosen, results.length - 1);

/** Chooses a later or an earlier result, round the ends. */
export function moveChoice(by: number): void {
  const results = currentResults();
  if (results.length > 0) useSearch.setState({ chosen: (chosenIn(results) + by + results.length) % results.length });
}

export function visitChosen(): void {
  const results = currentResults();
  const result = results[chosenIn(results)];
  if (result) reveal(placeOf(result));
}

function replace(results: readonly Result[]): void {
  edit('Replace', (project) => replaced(project, results, useSearch.getState().replacement));
}

/** Replaces in the chosen result, and chooses the next. */
export function replaceChosen(): void {
  const results = currentResults();
  const index = chosenIn(results);
  const result = results[index];
  if (!result) return;
  if (canReplace(result)) replace([result]);
  const pointer = toPointer(result.passage.path);
  const stillListed = currentResults()[index]?.passage.path;
  if (stillListed && toPointer(stillListed) === pointer) moveChoice(1);
}

export function replaceAll(): void {
  const results = currentResults();
  const changed = results.filter(canReplace);
  replace(changed);
  const matches = changed.reduce((total, { inText }) => total + inText.length, 0);
  const left = results.length - changed.length;
  const note = left > 0 ? ` Left ${countOf(left, 'result')} in names or in the fixed words of sentences.` : '';
  toast(`Made ${countOf(matches, 'replacement')}.${note}`);
}

/**
 * The one thing that the query is the name of, if there is just one. The panel then offers to rename it, which is safer
 * than replacing.
 */
export function thingNamed(name: string): Named | undefined {
  const declared = mentionsOf(getChecked(), name).filter(({ declares }) => declares);
  const [first] = declared;
  const same = new Set(first ? usesOf(getChecked(), first) : []);
  return declared.every((mention) => same.has(mention)) ? first : undefined;
}
