/** A holder is an entry of the project that has a list of events: a sheet, a behavior or a type. */
import { behaviorsOf, isListOfBlocks } from './behaviors.ts';
import { entryOf, namesOf } from './dictionary.ts';
import { fromPointer, toPointer } from './pointer.ts';
import type { Block, Project, Sheet } from './project.ts';
import { typesInRunningOrder } from './types.ts';

export const HOLDER_SECTIONS = ['sheets', 'behaviors', 'types'] as const;

export interface Holder {
  readonly section: (typeof HOLDER_SECTIONS)[number];
  readonly name: string;
}

/** A bare name is that of a sheet. */
export function toHolder(holder: string | Holder): Holder {
  return typeof holder === 'string' ? { section: 'sheets', name: holder } : holder;
}

export function pointerOfHolder({ section, name }: Holder): string {
  return toPointer([section, name]);
}

/** The holder that a pointer leads to or into, whether or not the project has it. */
export function holderAt(pointer: string): Holder | undefined {
  const [first, name] = fromPointer(pointer);
  const section = HOLDER_SECTIONS.find((each) => each === first);
  return section && name !== undefined ? { section, name } : undefined;
}

/** Whether a pointer leads into the events of a holder. */
export function isAmongEvents(pointer: string): boolean {
  return /^\/(?:sheets|behaviors|types)\/[^/]*\/events\//.test(pointer);
}

/** The holder's own entry, which can be read and edited as a sheet. */
export function sheetOf(project: Project, { section, name }: Holder): Sheet | undefined {
  if (section === 'behaviors') return entryOf(behaviorsOf(project), name);
  const entry = entryOf<Sheet>(project[section], name);
  return section === 'sheets' || isListOfBlocks(entry?.events ?? []) ? entry : undefined;
}

export function eventsOf(project: Project, holder: Holder): readonly Block[] {
  return sheetOf(project, holder)?.events ?? [];
}

/** The holders whose events are about `self`: the behaviors and then the types, in the order in which they run. */
export function ownersOf(project: Project): Holder[] {
  return [
    ...namesOf(behaviorsOf(project)).map((name): Holder => ({ section: 'behaviors', name })),
    ...typesInRunningOrder(project).map((name): Holder => ({ section: 'types', name })),
  ].filter((owner) => eventsOf(project, owner).length > 0);
}

/** The sheets, and the behaviors and types that have events. */
export function holdersOf(project: Project): Holder[] {
  return [...namesOf(project.sheets).map((name): Holder => ({ section: 'sheets', name })), ...ownersOf(project)];
}
