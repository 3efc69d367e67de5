/** What a type takes over from the type that it extends. */
import { entriesOf, entryOf, namesOf } from './dictionary.ts';
import type { Path } from './pointer.ts';
import type { NodeType, Project, SceneNode } from './project.ts';

type Types = Pick<Project, 'types'>;

/** The type that a type extends. An `extends` that names no type is ignored. */
export function baseOf({ types }: Types, name: string): string | undefined {
  const base = entryOf(types, name)?.extends;
  return typeof base === 'string' && entryOf(types, base) ? base : undefined;
}

/** A type, the one that it extends, the one that this extends, and so on. In a circle, each is listed once. */
export function lineageOf(project: Types, name: string): string[] {
  const lineage = new Set([name]);
  for (const each of lineage) lineage.add(baseOf(project, each) ?? each);
  return [...lineage];
}

/** The types that extend a type, directly or through others. */
export function subtypesOf(project: Types, name: string): string[] {
  return namesOf(project.types).filter((other) => other !== name && lineageOf(project, other).includes(name));
}

/** The types in the file's order, except that each waits for the one that it extends. */
export function typesInRunningOrder(project: Types): string[] {
  const ordered = new Set<string>();
  const waiting = new Map<string, string[]>();
  for (const name of namesOf(project.types)) {
    const base = baseOf(project, name);
    if (base !== undefined && !ordered.has(base)) {
      waiting.set(base, [...(waiting.get(base) ?? []), name]);
      continue;
    }
    const due = [name];
    for (let next = due.pop(); next !== undefined; next = due.pop()) {
      ordered.add(next);
      due.push(...(waiting.get(next) ?? []).toReversed());
    }
  }
  // Those in a circle are still waiting.
  return [...new Set([...ordered, ...namesOf(project.types)])];
}

/** A type's children with their places, the inherited ones first. A child replaces an inherited one of its name. */
export function childrenOfType(project: Types, name: string): { node: SceneNode; path: Path }[] {
  return lineageOf(project, name).reduceRight<{ node: SceneNode; path: Path }[]>((inherited, type) => {
    const own = entryOf(project.types, type)?.children ?? [];
    return [
      ...inherited.filter(({ node }) => node.name === undefined || !own.some((child) => child.name === node.name)),
      ...own.map((node, index) => ({ node, path: ['types', type, 'children', index] })),
    ];
  }, []);
}

/** What a type or a node says, laid over what it inherits. Children are left to the caller. */
export function laidOver(base: NodeType, own: NodeType): NodeType {
  const behaviors = entriesOf(own.behaviors).map(
    ([id, settings]) => [id, { ...entryOf(base.behaviors, id), ...settings }] as const,
  );
  return {
    ...base,
    ...own,
    ...(base.groups && { groups: [...new Set([...base.groups, ...(own.groups ?? [])])] }),
    ...(base.variables && { variables: { ...base.variables, ...own.variables } }),
    ...(base.behaviors && { behaviors: { ...base.behaviors, ...Object.fromEntries(behaviors) } }),
  };
}

/**
 * A type with the properties, groups, variables, behaviors and children that it takes over from the types that it extends.
 *
 * @example
 * const width = resolvedType(project, node.type)?.width ?? NODE_DEFAULTS.width;
 */
export function resolvedType({ types }: Pick<Project, 'types'>, name: string | undefined): NodeType | undefined {
  const own = name === undefined ? undefined : entryOf(types, name);
  if (name === undefined || own?.extends === undefined) return own;
  const lineage = lineageOf({ types }, name).map((each) => entryOf(types, each) ?? {});
  const children = childrenOfType({ types }, name).map(({ node }) => node);
  return { ...lineage.reduceRight(laidOver), events: own.events, ...(children.length > 0 && { children }) };
}
