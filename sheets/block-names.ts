/** What people call the blocks of a project: the numbers that the editor shows, in place of JSON pointers. */
import { kindOf, stepListsOf } from './blocks.ts';
import { eventsOf, holderAt, pointerOfHolder, sheetOf, toHolder, type Holder } from './holders.ts';
import { fromPointer, toPointer } from './pointer.ts';
import type { Project, Sheet, Step } from './project.ts';

function numberedIn(steps: readonly Step[], list: string): string[] {
  return steps.flatMap((step, place) => {
    if (typeof step === 'string') return [];
    const [kind, own] = [kindOf(step), `${list}/${place}`];
    const inner = stepListsOf(step).flatMap(([field, each]) => numberedIn(each, `${own}/${field}`));
    return kind === 'group' || kind === 'comment' || kind === 'include' ? inner : [own, ...inner];
  });
}

/** Pointers to a holder's events, loops and functions in reading order. The first is number 1. */
export function numberedBlocksOf(project: Project, sheet: string | Holder): string[] {
  const holder = toHolder(sheet);
  return numberedIn(eventsOf(project, holder), `${pointerOfHolder(holder)}/events`);
}

const numbersBySheet = new WeakMap<Sheet, Map<string, number>>();

/** The number that a sheet shows beside the innermost block at or round a pointer, if there is one. */
export function eventNumberAt(project: Project, pointer: string): number | undefined {
  const within = fromPointer(pointer).slice(2);
  const holder = holderAt(pointer);
  const sheet = holder && sheetOf(project, holder);
  if (!sheet) return undefined;
  const numbers =
    numbersBySheet.get(sheet) ??
    new Map(numberedIn(sheet.events ?? [], '/events').map((block, place) => [block, place + 1]));
  numbersBySheet.set(sheet, numbers);
  const outwards = within.map((_, cut) => numbers.get(toPointer(within.slice(0, within.length - cut))));
  return outwards.find((number) => number !== undefined);
}

/** Such as "event 7 of Main", for the innermost block at or round a pointer. Nothing if there is none. */
export function describeBlock(project: Project, pointer: string): string | undefined {
  const [section, name = '', ...rest] = fromPointer(pointer);
  const part = rest.at(-1) === 'else' ? 'the else of ' : '';
  if (section === 'rules' && rest.length >= 2) return `rule ${Number(rest[1]) + 1} of ${name}`;
  if (section === 'graphs' && rest.length >= 4) {
    const within = rest.length > 4 ? 'a part of ' : '';
    return `${within}block ${Number(rest[3]) + 1} of ${rest[1]} in ${name}`;
  }
  const number = eventNumberAt(project, pointer);
  return number === undefined ? undefined : `${part}event ${number} of ${name}`;
}
