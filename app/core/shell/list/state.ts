/** How the project's list is being looked at. None of it is part of the project. */
import * as v from 'valibot';
import { create } from 'zustand';
import { preferences } from '../../../ui/preferences.ts';
import { useDocument, useProjectKey } from '../../document/store.ts';

interface ListState {
  filter: string;
  /** The sections and folders that were opened or closed by hand, as `types` or `types/Enemies`. */
  opened: ReadonlyMap<string, boolean>;
  /** The pointers of the rows that are marked, to be moved together. They are all of one section. */
  marked: readonly string[];
}

export const useList = create<ListState>(() => ({ filter: '', opened: new Map(), marked: [] }));

const openedSchema = v.array(v.tuple([v.string(), v.boolean()]));
const preferenceKey = () => `list:${useProjectKey.getState().key}`;

function remembered(): ListState['opened'] {
  try {
    return new Map(v.parse(openedSchema, JSON.parse(preferences.getItem(preferenceKey()) ?? '')));
  } catch {
    return new Map();
  }
}

useProjectKey.subscribe(() => useList.setState({ opened: remembered() }));
useDocument.subscribe((now, before) => now.opening === before.opening || useList.setState({ filter: '', marked: [] }));

export function setOpen(keys: readonly string[], isOpen: boolean): void {
  const opened = new Map([...useList.getState().opened, ...keys.map((key) => [key, isOpen] as const)]);
  useList.setState({ opened });
  preferences.setItem(preferenceKey(), JSON.stringify([...opened]));
}

export function mark(marked: readonly string[]): void {
  if (marked.length + useList.getState().marked.length > 0) useList.setState({ marked });
}

/** What a command or a drag on this row applies to: all that is marked if the row is, and otherwise the row alone. */
export function meantWith(pointer: string): readonly string[] {
  const { marked } = useList.getState();
  return marked.includes(pointer) ? marked : [pointer];
}
