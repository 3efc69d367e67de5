/** The types and placed nodes that run graphs. */
import type { Vocabulary } from '../../../../engine/internal.ts';
import { toPointer, withValueAt } from '../../../../sheets/pointer.ts';
import type { Project } from '../../../../sheets/project.ts';
import { holdersOf, type Holder } from '../../rules/edits/runners.ts';

/** A behavior, and its setting that names the graph. */
export interface GraphSetting {
  readonly behavior: string;
  readonly setting: string;
}

export function graphSettingOf({ behaviors }: Vocabulary, kind: string | undefined): GraphSetting | undefined {
  for (const { id, settings } of behaviors.values()) {
    const setting = settings.find(({ refers, options }) => refers === 'graphs' && options.graphKind === kind);
    if (setting) return { behavior: id, setting: setting.name };
  }
  return undefined;
}

/** A placed node that only does as its type does is left to the type. */
export function runnersOf(project: Project, { behavior, setting }: GraphSetting, graph: string): Holder[] {
  return holdersOf(project, behavior).filter(({ own, settings }) => own && settings[setting] === graph);
}

export function withGraphGiven(project: Project, { path }: Holder, { behavior, setting }: GraphSetting, graph: string) {
  // Its other settings may name nodes of the graph that it ran before.
  return withValueAt(project, [...path, 'behaviors', behavior], { [setting]: graph });
}

export function withGraphTaken(project: Project, holder: Holder, held: GraphSetting): Project {
  const without = withValueAt(project, [...holder.path, 'behaviors', held.behavior], undefined);
  const same = holdersOf(without, held.behavior).find(({ path }) => toPointer(path) === toPointer(holder.path));
  const isInherited = same?.settings[held.setting] === holder.settings[held.setting];
  return isInherited ? withGraphGiven(project, holder, held, '') : without;
}
