import { entriesOf, entryOf, namesOf, withEntry } from '../../../sheets/dictionary.ts';
import { toPointer, type Path } from '../../../sheets/pointer.ts';
import type { NodeType, Project, SceneNode } from '../../../sheets/project.ts';
import { changeNodes, everyNode, nodeAt, placesWhere, removeNodes, typeNameAt, withChildren } from '../nodes/places.ts';
import { namesIn, withoutOwnValue } from '../nodes/values.ts';
import { baseOf, laidOver, subtypesOf } from '../../../sheets/types.ts';

const COLORS = ['#3b82f6', '#eab308', '#ef4444', '#22c55e', '#a855f7', '#f97316', '#14b8a6', '#ec4899', '#64748b'];

/** A new type gets a colour that no other has, while there are any left. */
export function addType(project: Project, name: string, type?: NodeType): Project {
  const used = entriesOf(project.types).map(([, other]) => other.color);
  const color = COLORS.find((each) => !used.includes(each)) ?? COLORS[used.length % COLORS.length];
  return { ...project, types: withEntry(project.types, name, type ?? { color }) };
}

export function instancesOf(project: Project, type: string): string[] {
  return placesWhere(project, (node) => node.type === type);
}

/** Its nodes go with it. The types that extended it keep the values that they had from it. */
export function deleteType(project: Project, name: string): Project {
  const place = toPointer(['types', name]);
  const rest = removeNodes(project, instancesOf(project, name));
  const { events: _, ...deleted } = entryOf(rest.types, name) ?? {};
  const heirs = namesOf(rest.types).filter((other) => baseOf(rest, other) === name);
  const merged = changeNodes(
    rest,
    heirs.map((heir) => toPointer(['types', heir])),
    ({ extends: __, ...heir }) => {
      const isKept = (child: SceneNode) =>
        child.name === undefined || !heir.children?.some((own) => own.name === child.name);
      return withChildren(laidOver(deleted, heir), [
        ...(deleted.children ?? []).filter(isKept),
        ...(heir.children ?? []),
      ]);
    },
  );
  return removeNodes(merged, [place]);
}

/** Moves all the values of a node, apart from its name, position and angle, into a new type. That extends the type it had. */
export function extractType(project: Project, place: string, name: string): Project {
  const node = nodeAt(project, place);
  if (!node) return project;
  const { type: base, ...values } = node;
  const isOwn = ([key]: [string, unknown]) => ['name', 'x', 'y', 'angle'].includes(key);
  const entries = Object.entries(values);
  const replaced = changeNodes(project, [place], () => ({ type: name, ...Object.fromEntries(entries.filter(isOwn)) }));
  return addType(replaced, name, {
    ...(base !== undefined && { extends: base }),
    ...Object.fromEntries(entries.filter((entry) => !isOwn(entry))),
  });
}

/** Removes a variable or a behavior. What a type loses, its nodes and subtypes lose too, even those that had values of their own. */
export function removePart(project: Project, places: readonly string[], path: Path): Project {
  const instances = places.flatMap((place) => {
    const type = typeNameAt(place);
    const types = type === undefined ? [] : [type, ...subtypesOf(project, type)];
    return types.flatMap((each) => [toPointer(['types', each]), ...instancesOf(project, each)]);
  });
  return changeNodes(project, [...places, ...instances], (node) => withoutOwnValue(project, node, path));
}

let lastGroups: { of: Pick<Project, 'types' | 'scenes'>; names: string[] } | undefined;

/** A group exists by having a member. The list is the same one until types or scenes change. */
export function groupsOf(project: Project): string[] {
  if (!lastGroups || lastGroups.of.types !== project.types || lastGroups.of.scenes !== project.scenes) {
    const names = [...new Set(everyNode(project).flatMap(([, node]) => node.groups ?? []))].toSorted();
    lastGroups = { of: { types: project.types, scenes: project.scenes }, names };
  }
  return lastGroups.names;
}

export function joinGroup(project: Project, places: readonly string[], group: string): Project {
  return changeNodes(project, places, (node) =>
    namesIn(project, node, 'groups').includes(group) ? node : { ...node, groups: [...(node.groups ?? []), group] },
  );
}

export function leaveGroup(project: Project, places: readonly string[], group: string): Project {
  const leave = (node: SceneNode): SceneNode => {
    const index = node.groups?.indexOf(group) ?? -1;
    return index < 0 ? node : leave(withoutOwnValue(project, node, ['groups', index]));
  };
  return changeNodes(project, places, leave);
}

export function membersOf(project: Project, group: string): string[] {
  return placesWhere(project, (node) => node.groups?.includes(group) ?? false);
}

export function duplicateType(project: Project, name: string, copy: string): Project {
  return namesOf(project.types).includes(name) ? addType(project, copy, { ...entryOf(project.types, name) }) : project;
}
