import { backToFront, type Point } from '../../../engine/index.ts';
import {
  areaAround,
  covers,
  meantAmong,
  outlineOf,
  placeFigure,
  type Figure,
  type Pose,
} from '../../../engine/internal.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import { toPointer } from '../../../sheets/pointer.ts';
import type { Project, SceneNode } from '../../../sheets/project.ts';
import { propertiesOf, typeOf } from '../nodes/values.ts';
import { arranged, type SceneBox } from './arranging.ts';

export const ORIGIN: Pose = { x: 0, y: 0, angle: 0 };
/** A type that holds itself is an error, and one that holds many others may be huge. Neither may hang the editor. */
const MOST_INHERITED_PARTS = 200;

/** A node of the scene, where it stands. */
export interface Placed {
  readonly place: string;
  readonly node: SceneNode;
  readonly figure: Figure;
  readonly parent: Placed | undefined;
  readonly depth: number;
}

export interface SceneFigure extends Figure {
  readonly node: SceneNode;
}

/** A figure to draw. The children that a node has from its type belong to that node. */
interface DrawItem {
  readonly figure: Figure;
  readonly node: SceneNode;
  readonly owner: Placed;
}

export interface Layout {
  /** Depth first. */
  readonly nodes: readonly Placed[];
  readonly byPlace: ReadonlyMap<string, Placed>;
  /** Back to front. */
  readonly parts: readonly DrawItem[];
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

interface Family {
  types: Project['types'];
  place: string;
  nodes: Placed[];
  parts: DrawItem[];
}

function figureOf(project: Project, node: SceneNode, parent: Figure | undefined, box?: SceneBox): SceneFigure {
  const figure = { ...propertiesOf(project, node), ...box?.placement, footing: 0, node };
  placeFigure(figure, parent);
  return figure;
}

function inheritedParts(project: Project, owner: Placed, ownerBox: SceneBox | undefined): DrawItem[] {
  const parts: DrawItem[] = [];
  function add(children: readonly SceneNode[] | undefined, parent: Figure, boxes?: readonly SceneBox[]): void {
    for (const [index, child] of (children ?? []).entries()) {
      if (parts.length === MOST_INHERITED_PARTS) return;
      const box = boxes?.[index];
      const figure = figureOf(project, child, parent, box);
      parts.push({ figure, node: child, owner });
      add(typeOf(project, child)?.children, figure, box?.inherited);
      add(child.children, figure, box?.own);
    }
  }
  add(typeOf(project, owner.node)?.children, owner.figure, ownerBox?.inherited);
  return parts;
}

/** Nodes are immutable, so a drag lays out only those that it moves. */
const families = new WeakMap<SceneNode, Family>();

function familyOf(project: Project, root: SceneNode, rootPlace: string): Family {
  const known = families.get(root);
  if (known?.place === rootPlace && known.types === project.types) return known;
  const family: Family = { types: project.types, place: rootPlace, nodes: [], parts: [] };
  function add(node: SceneNode, place: string, parent: Placed | undefined, box: SceneBox | undefined): void {
    const owner = {
      place,
      node,
      parent,
      figure: figureOf(project, node, parent?.figure, box),
      depth: parent ? parent.depth + 1 : 0,
    };
    family.nodes.push(owner);
    family.parts.push({ figure: owner.figure, node, owner }, ...inheritedParts(project, owner, box));
    node.children?.forEach((child, index) => add(child, `${place}/children/${index}`, owner, box?.own[index]));
  }
  add(root, rootPlace, undefined, arranged(project, root));
  families.set(root, family);
  return family;
}

function freshLayout(project: Project, scene: string): Layout {
  const list = toPointer(['scenes', scene, 'nodes']);
  const nodes: Placed[] = [];
  const parts: DrawItem[] = [];
  entryOf(project.scenes, scene)?.nodes?.forEach((node, index) => {
    const family = familyOf(project, node, `${list}/${index}`);
    for (const placed of family.nodes) nodes.push(placed);
    for (const part of family.parts) parts.push(part);
  });
  for (const [id, { figure }] of parts.entries()) figure.id = id;
  const compare = backToFront(project.layers);
  parts.sort((one, other) => compare(one.figure, other.figure));
  return { nodes, parts, byPlace: new Map(nodes.map((placed) => [placed.place, placed])) };
}

/** Two are kept: the document's, and that of a drag. */
let last: (Pick<Project, 'types' | 'layers'> & { nodes: SceneNode[] | undefined; scene: string; layout: Layout })[] =
  [];

/** The same layout until the scene's nodes, the types or the layers change. */
export function layOut(project: Project, scene: string): Layout {
  const { types, layers } = project;
  const nodes = entryOf(project.scenes, scene)?.nodes;
  const known = last.find(
    (each) => each.types === types && each.layers === layers && each.nodes === nodes && each.scene === scene,
  );
  const entry = known ?? { types, layers, nodes, scene, layout: freshLayout(project, scene) };
  last = [entry, ...last.filter((each) => each !== entry)].slice(0, 2);
  return entry.layout;
}

/** The nodes at these places, in the scene's order. */
export function placedAt(layout: Layout, places: readonly string[]): Placed[] {
  const wanted = new Set(places);
  return layout.nodes.filter(({ place }) => wanted.has(place));
}

export function placesOf(nodes: readonly Placed[]): string[] {
  return nodes.map(({ place }) => place);
}

/** The nodes under a point: the one that a click there is meant for, and then the others, topmost first. */
export function nodesUnder(layout: Layout, point: Point, slack: number): Placed[] {
  const hits = layout.parts.filter(({ figure }) => covers(figure, point, slack));
  const meant = meantAmong(hits.map(({ figure }) => figure));
  const ordered = [...hits.filter(({ figure }) => figure === meant), ...hits.toReversed()];
  return [...new Set(ordered.map(({ owner }) => owner))];
}

export function boxOf(nodes: readonly Placed[]): Box {
  return areaAround(nodes.flatMap(({ figure }) => outlineOf(figure)));
}

export function centerOf({ left, top, right, bottom }: Box): Point {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

export function isInside({ x, y }: Point, box: Box): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

/** The nodes that lie wholly within a box. */
export function nodesInside(layout: Layout, box: Box): Placed[] {
  return layout.nodes.filter(
    ({ figure }) => isInside(figure, box) && outlineOf(figure).every((corner) => isInside(corner, box)),
  );
}
