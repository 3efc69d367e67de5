import { useShallow } from 'zustand/react/shallow';
import { fromPointer, toPointer, valueAt } from '../../../sheets/pointer.ts';
import type { Project } from '../../../sheets/project.ts';
import { getProject, useProject } from '../document/store.ts';
import { useView, type ViewState } from '../document/view.ts';
import { fromFeatures, type TabKind } from './feature.ts';

export interface Tab {
  pointer: string;
  name: string;
  kind: TabKind;
}

/** The tab in which a place is shown, if there is one. */
export function tabOf(pointer: string, project: Project): Tab | undefined {
  const [section = '', name] = fromPointer(pointer);
  const kind = fromFeatures((feature) => feature.tabKinds).find(
    (each) => each.section === section || each.alsoShows?.includes(section),
  );
  if (kind?.title !== undefined) return { pointer: toPointer([kind.section]), name: kind.title, kind };
  if (!kind || name === undefined || valueAt(project, [kind.section, name]) === undefined) return undefined;
  return { pointer: toPointer([kind.section, name]), name, kind };
}

function showing({ tabs, activeTab }: Pick<ViewState, 'tabs' | 'activeTab'>, project: Project) {
  const open = tabs.flatMap((pointer) => tabOf(pointer, project) ?? []);
  return { open, active: open.find(({ pointer }) => pointer === activeTab) ?? open.at(-1) };
}

export function getTabs(): { open: Tab[]; active: Tab | undefined } {
  return showing(useView.getState(), getProject());
}

/** Renders again only when the tabs change, not at every edit. */
export function useTabs(): ReturnType<typeof getTabs> {
  const view = useView(useShallow(({ tabs, activeTab }) => ({ tabs, activeTab })));
  useProject(useShallow((project: Project) => view.tabs.filter((pointer) => tabOf(pointer, project))));
  return showing(view, getProject());
}

export function closeTab(pointer: string): void {
  const { open, active } = getTabs();
  const index = open.findIndex((tab) => tab.pointer === pointer);
  const next = active?.pointer === pointer ? (open[index + 1] ?? open[index - 1]) : active;
  useView.setState(({ tabs }) => ({ tabs: tabs.filter((tab) => tab !== pointer), activeTab: next?.pointer }));
}
