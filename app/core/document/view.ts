import { create } from 'zustand';
import { entryOf, namesOf } from '../../../sheets/dictionary.ts';
import type { Span } from '../../../sheets/lines/syntax.ts';
import { isWithin, toPointer } from '../../../sheets/pointer.ts';
import { startSceneOf, type Project } from '../../../sheets/project.ts';

/** A place in the document: a JSON pointer, and optionally a range of characters in the line that it points to. */
export interface Place {
  path: string;
  span?: Span;
  /** Showing it leaves the focus where it is. */
  keepsFocus?: boolean;
}

/** What the editor is showing. None of it is saved with the project or undone. Places are JSON pointers. */
export interface ViewState {
  /** Such as `/sheets/Main`. One whose target is gone is kept but not shown, so that undoing brings it back. */
  tabs: readonly string[];
  activeTab: string | undefined;
  /** The label of the view that each tab was switched to, such as "JSON". */
  tabViews: ReadonlyMap<string, string>;
  /** What the inspector shows, such as `/types/Enemy`. Several places when several are selected. */
  inspected: readonly string[];
  /** A place that its tab has yet to select and scroll to. */
  revealing: Place | undefined;
}

const EMPTY_VIEW: ViewState = {
  tabs: [],
  activeTab: undefined,
  tabViews: new Map(),
  inspected: [],
  revealing: undefined,
};

export const useView = create<ViewState>(() => EMPTY_VIEW);

/** A project opens on its first sheet, with its start scene beside it. */
export function resetView(project: Project): void {
  const sceneName = startSceneOf(project) ?? '';
  const scene = entryOf(project.scenes, sceneName);
  const [sheet] = namesOf(project.sheets);
  const tabs = [
    ...(sheet === undefined ? [] : [toPointer(['sheets', sheet])]),
    ...(scene ? [toPointer(['scenes', sceneName])] : []),
  ];
  useView.setState({ ...EMPTY_VIEW, tabs, activeTab: tabs[0] });
}

export function openTab(tab: string): void {
  useView.setState(({ tabs }) => ({ tabs: tabs.includes(tab) ? tabs : [...tabs, tab], activeTab: tab }));
}

export function switchTabView(tab: string, label: string): void {
  useView.setState(({ tabViews }) => ({ tabViews: new Map(tabViews).set(tab, label) }));
}

/** With no place, the inspector shows the project's own settings. */
export function inspect(...places: string[]): void {
  useView.setState({ inspected: places });
}

export function followMove(from: string, to: string): void {
  const follow = (pointer: string) => (isWithin(pointer, from) ? to + pointer.slice(from.length) : pointer);
  useView.setState(({ tabs, activeTab, tabViews, inspected }) => ({
    tabs: [...new Set(tabs.map(follow))],
    activeTab: activeTab && follow(activeTab),
    tabViews: new Map(Array.from(tabViews, ([tab, label]) => [follow(tab), label])),
    inspected: inspected.map(follow),
  }));
}
