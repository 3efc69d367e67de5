/** The types and placed nodes that run rule lists. */
import { entryOf } from '../../../../sheets/dictionary.ts';
import { withValueAt, type Path } from '../../../../sheets/pointer.ts';
import type { Dictionary, Json, Project } from '../../../../sheets/project.ts';
import { nodesOf } from '../../../../sheets/refactor/walk.ts';
import { resolvedType } from '../../../../sheets/types.ts';

export interface Holder {
  readonly path: Path;
  /** Such as "Guard" or "Boss in Cellar". */
  readonly label: string;
  /** Its name or type. */
  readonly set: string | undefined;
  readonly isNamed: boolean;
  /** The settings of the behavior that it gives itself, and those together with its type's. */
  readonly own: Dictionary<Json> | undefined;
  readonly settings: Dictionary<Json>;
}

export function holdersOf(project: Project, behavior = 'rules'): Holder[] {
  return Array.from(nodesOf(project), ({ node, path, type, isType }) => {
    const own = entryOf(node.behaviors, behavior);
    const inherited = entryOf(resolvedType(project, isType ? node.extends : type)?.behaviors, behavior);
    const set = isType ? type : (node.name ?? type);
    const label = isType ? String(type) : `${node.name ?? `A ${type ?? 'node'}`} in ${path[1]}`;
    return { path, label, set, isNamed: isType || node.name !== undefined, own, settings: { ...inherited, ...own } };
  });
}

/** A placed node that only does as its type does is left to the type. */
export function runnersOf(project: Project, list: string): Holder[] {
  return holdersOf(project).filter(({ own, settings }) => own && settings.list === list);
}

export const behaviorPathOf = ({ path }: Holder): Path => [...path, 'behaviors', 'rules'];

/** A node that ran no list gets to decide on every tick, as a sheet does. */
export function withListGiven(project: Project, holder: Holder, list: string): Project {
  const pace =
    holder.settings.list === undefined && holder.settings.update === undefined ? { update: 'everyTick' } : {};
  return withValueAt(project, behaviorPathOf(holder), { ...holder.own, list, ...pace });
}

export function withListTaken(project: Project, holder: Holder): Project {
  const without = withValueAt(project, behaviorPathOf(holder), undefined);
  const same = holdersOf(without).find(({ path }) => JSON.stringify(path) === JSON.stringify(holder.path));
  // Its type would go on giving it the list.
  return same?.settings.list === holder.settings.list
    ? withValueAt(project, behaviorPathOf(holder), { list: '' })
    : without;
}
