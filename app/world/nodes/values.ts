import { entryOf, namesOf } from '../../../sheets/dictionary.ts';
import { valueAt, type Path } from '../../../sheets/pointer.ts';
import {
  isForeignField,
  NODE_DEFAULTS,
  PROPERTY_DEFAULTS,
  type NodeProperties,
  type NodeType,
  type Project,
  type SceneNode,
} from '../../../sheets/project.ts';
import { withValueAt } from '../../core/document/update.ts';
import { resolvedType } from '../../../sheets/types.ts';

/** All that a node takes from its type, or a type from the one that it extends. */
export function typeOf(project: Project, node: SceneNode): NodeType | undefined {
  return resolvedType(project, node.type ?? node.extends);
}

function withoutForeignFields(node: NodeType = {}): NodeType {
  return Object.fromEntries(Object.entries(node).filter(([name, value]) => !isForeignField(name, value)));
}

export function propertiesOf(project: Project, node: SceneNode): Required<NodeProperties> {
  return { ...PROPERTY_DEFAULTS, ...withoutForeignFields(typeOf(project, node)), ...withoutForeignFields(node) };
}

export function labelOf(node: SceneNode): string {
  const given = node.name ?? node.type ?? node.image;
  if (given) return given;
  if (node.text) return 'Text';
  return { box: 'Box', circle: 'Circle', none: 'Empty node' }[node.shape ?? NODE_DEFAULTS.shape];
}

export function isSameValue(one: unknown, other: unknown): boolean {
  return one === other || (typeof one === 'object' && JSON.stringify(one) === JSON.stringify(other));
}

/**
 * What a node would have at a path, such as `['variables', 'hp']`, with no value of its own. `initial` is the default of
 * a behavior's setting.
 */
export function inheritedValue(project: Project, node: SceneNode, path: Path, initial?: unknown): unknown {
  // A variable that holds a node starts as null, which is a value like any other.
  const ofType = valueAt(typeOf(project, node), path);
  return ofType === undefined ? (valueAt(PROPERTY_DEFAULTS, path) ?? initial) : ofType;
}

export function effectiveValue(project: Project, node: SceneNode, path: Path, initial?: unknown): unknown {
  const own = valueAt(node, path);
  return own === undefined ? inheritedValue(project, node, path, initial) : own;
}

const PARTS = ['groups', 'variables', 'behaviors'] as const;

/** Takes a value away, and with it what then says nothing. */
export function withoutOwnValue(project: Project, node: SceneNode, path: Path): SceneNode {
  let result = withValueAt(node, path, undefined);
  if (result === node) return node;
  for (const id of namesOf(typeOf(project, node)?.behaviors)) {
    if (namesOf(entryOf(result.behaviors, id)).length === 0) result = withValueAt(result, ['behaviors', id], undefined);
  }
  for (const part of PARTS) if (namesOf(result[part]).length === 0) result = withValueAt(result, [part], undefined);
  return result;
}

/** A value that the node would inherit anyway is not stored, so the node goes on following its type. */
export function withOwnValue(project: Project, node: SceneNode, path: Path, value: unknown, initial?: unknown) {
  const isInherited = isSameValue(value, inheritedValue(project, node, path, initial));
  return isInherited ? withoutOwnValue(project, node, path) : withValueAt(node, path, value);
}

export function withProperties(project: Project, node: SceneNode, properties: Partial<NodeProperties>): SceneNode {
  let result = node;
  for (const [name, value] of Object.entries(properties)) result = withOwnValue(project, result, [name], value);
  return result;
}

/** Its type's groups, variables or behaviors, and then its own. */
export function namesIn(project: Project, node: SceneNode, part: (typeof PARTS)[number]): string[] {
  const namesOfOne = (one: NodeType | undefined) => (part === 'groups' ? (one?.groups ?? []) : namesOf(one?.[part]));
  return [...new Set([...namesOfOne(typeOf(project, node)), ...namesOfOne(node)])];
}

/** A node that gets its first children sorts as one with them. A family that exists already keeps its drawing order. */
export function withMoreChildren(project: Project, node: SceneNode, added: readonly SceneNode[]): SceneNode {
  const isFirst = !node.children?.length && !typeOf(project, node)?.children?.length;
  const parent = isFirst ? withProperties(project, node, { sortsAsOne: true }) : node;
  return { ...parent, children: [...(node.children ?? []), ...added] };
}
