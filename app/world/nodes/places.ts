import { entriesOf, entryOf } from '../../../sheets/dictionary.ts';
import { entryNameAt, fromPointer, toPointer } from '../../../sheets/pointer.ts';
import type { Dictionary, Project, SceneNode } from '../../../sheets/project.ts';

// A place is the JSON pointer of a type, of a node in a scene, or of a child of either.

const PLACE = /^(?:\/types\/[^/]*|\/scenes\/[^/]*\/nodes\/\d+)(?:\/children\/\d+)*(?=\/|$)/;

export function nodeAt(project: Project, place: string): SceneNode | undefined {
  if (PLACE.exec(place)?.[0] !== place) return undefined;
  const [section, name = '', ...steps] = fromPointer(place);
  let node: SceneNode | undefined =
    section === 'types' ? entryOf(project.types, name) : { children: entryOf(project.scenes, name)?.nodes };
  for (let at = 1; at < steps.length; at += 2) node = node?.children?.[Number(steps[at])];
  return node;
}

/** The node or type that a pointer leads into. */
export function placeOf(pointer: string, project: Project): string | undefined {
  const place = PLACE.exec(pointer)?.[0];
  return place !== undefined && nodeAt(project, place) ? place : undefined;
}

/** The type's name, if the place is a type itself. */
export function typeNameAt(place: string): string | undefined {
  return entryNameAt(place, 'types');
}

export function parentOf(place: string): string | undefined {
  // A type or a scene may itself be called "children".
  return /^(\/[^/]+\/.*)\/children\/\d+$/s.exec(place)?.[1];
}

export function ancestorsOf(place: string): string[] {
  const parent = parentOf(place);
  return parent === undefined ? [] : [parent, ...ancestorsOf(parent)];
}

/** Without those that lie within another of them, so that a child goes along once, with its parent. */
export function outermost(places: readonly string[]): string[] {
  const all = new Set(places);
  return [...all].filter((place) => !ancestorsOf(place).some((ancestor) => all.has(ancestor)));
}

export type PlacedNode = [place: string, node: SceneNode];

/** Nodes and all their children, depth first. */
export function nodesWithin(list: string, nodes: readonly SceneNode[] = []): PlacedNode[] {
  return nodes.flatMap((node, index): PlacedNode[] => [
    [`${list}/${index}`, node],
    ...nodesWithin(`${list}/${index}/children`, node.children),
  ]);
}

export function nodesOfScene(project: Project, scene: string): PlacedNode[] {
  return nodesWithin(toPointer(['scenes', scene, 'nodes']), entryOf(project.scenes, scene)?.nodes);
}

/** Every type, every placed node, and all their children. */
export function everyNode(project: Project): PlacedNode[] {
  const types = entriesOf(project.types).flatMap(([name, type]): PlacedNode[] => [
    [toPointer(['types', name]), type],
    ...nodesWithin(toPointer(['types', name, 'children']), type.children),
  ]);
  return [...types, ...entriesOf(project.scenes).flatMap(([name]) => nodesOfScene(project, name))];
}

export function placesWhere(project: Project, test: (node: SceneNode) => boolean): string[] {
  return everyNode(project).flatMap(([place, node]) => (test(node) ? [place] : []));
}

export function withChildren(node: SceneNode, children: SceneNode[]): SceneNode {
  const { children: _, ...childless } = node;
  return children.length > 0 ? { ...node, children } : childless;
}

/** Gives what takes a node's place: itself, another, several or none. */
export type NodeChange = (node: SceneNode, place: string) => SceneNode | SceneNode[];

function mapEntries<Entry>(entries: Dictionary<Entry>, change: (entry: Entry, name: string) => Entry[]) {
  const before = entriesOf(entries);
  const after = before.flatMap(([name, entry]) => change(entry, name).map((changed) => [name, changed] as const));
  const isSame = after.length === before.length && after.every(([, entry], at) => entry === before[at]?.[1]);
  return isSame ? entries : Object.fromEntries(after);
}

/** Changes any number of nodes in one pass, children before their parents. Places are those before the change. */
export function changeNodes(project: Project, places: Iterable<string>, change: NodeChange): Project {
  const wanted = new Set(places);
  const above = new Set([...wanted].flatMap(ancestorsOf));
  const roots = new Set(Array.from(wanted, (place) => place.split('/', 3).join('/')));

  function changeOne(node: SceneNode, place: string): SceneNode[] {
    const children = node.children && above.has(place) ? changeList(node.children, `${place}/children`) : undefined;
    const inner = children && children !== node.children ? withChildren(node, children) : node;
    return wanted.has(place) ? [change(inner, place)].flat() : [inner];
  }
  function changeList(nodes: SceneNode[], list: string): SceneNode[] {
    const changed = nodes.flatMap((node, index) => changeOne(node, `${list}/${index}`));
    return changed.length === nodes.length && changed.every((node, at) => node === nodes[at]) ? nodes : changed;
  }

  const types = project.types && mapEntries(project.types, (type, name) => changeOne(type, toPointer(['types', name])));
  const scenes =
    project.scenes &&
    mapEntries(project.scenes, (scene, name) => {
      const pointer = toPointer(['scenes', name]);
      const nodes = scene.nodes && roots.has(pointer) ? changeList(scene.nodes, `${pointer}/nodes`) : scene.nodes;
      return [nodes === scene.nodes ? scene : { ...scene, nodes }];
    });
  if (types === project.types && scenes === project.scenes) return project;
  return { ...project, ...(types && { types }), ...(scenes && { scenes }) };
}

export function removeNodes(project: Project, places: Iterable<string>): Project {
  return changeNodes(project, places, () => []);
}
