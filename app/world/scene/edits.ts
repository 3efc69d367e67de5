import type { Point } from '../../../engine/index.ts';
import { into, mirrorOf, pivotOf, spaceOf, type Figure, type Pose, type Size } from '../../../engine/internal.ts';
import { entryOf } from '../../../sheets/dictionary.ts';
import type { Project, SceneNode } from '../../../sheets/project.ts';
import { freeName } from '../../core/document/names.ts';
import { withValueAt } from '../../core/document/update.ts';
import { namesInUse } from '../nodes/names.ts';
import { changeNodes, nodesOfScene, outermost } from '../nodes/places.ts';
import { propertiesOf, withMoreChildren, withProperties } from '../nodes/values.ts';
import { withAnchorsFollowed } from './arranging.ts';
import { ORIGIN, placesOf, type Placed } from './layout.ts';

/** A changed project, and the places of the nodes to select in it. */
export interface SceneEdit {
  project: Project;
  places: readonly string[];
}

export type Relation = 'before' | 'after' | 'inside';

/** Rounds a number, so that floating-point errors from turning do not end up in files. */
export function tidy(number: number): number {
  return Number(number.toFixed(2)) + 0;
}

/** Rounds a share of a size, which needs more digits than a length in pixels. */
export function tidyShare(number: number): number {
  return Number(number.toFixed(4)) + 0;
}

/** Rounds an angle and wraps it to above -180 and up to 180. */
export function tidyAngle(degrees: number): number {
  return tidy(degrees - 360 * Math.ceil((degrees - 180) / 360));
}

export function rootsOf(nodes: readonly Placed[]): Placed[] {
  const roots = new Set(outermost(placesOf(nodes)));
  return nodes.filter(({ place }) => roots.has(place));
}

const UNSTRETCHED = { x: 1, y: 1 };

/**
 * The node, with its box given a pose and a size in the scene, as the child of `parent`. This undoes `placeFigure`. Only
 * what changes is written.
 */
function posed(project: Project, { node, figure }: Placed, to: Pose & Partial<Size>, parent: Figure | undefined) {
  const own = propertiesOf(project, node);
  const { stretch, ...space } = parent ? spaceOf(own, parent) : { ...ORIGIN, stretch: UNSTRETCHED };
  const mirror = parent && own.flipWithParent ? mirrorOf(parent) : UNSTRETCHED;
  const { width = figure.width, height = figure.height } = to;
  const flips = { flipX: own.flipX !== mirror.x < 0, flipY: own.flipY !== mirror.y < 0 };
  const { x, y } = into(space, pivotOf({ ...figure, ...flips, x: to.x, y: to.y, angle: to.angle, width, height }));
  const angle = (to.angle - (own.upright ? 0 : (parent?.angle ?? 0))) * mirror.x * mirror.y;
  const { scale: sceneScale = 1 } = figure;
  const scale = sceneScale / (parent?.scale ?? 1);
  return withProperties(project, node, {
    ...(stretch.x !== 0 && { x: tidy(x / stretch.x), y: tidy(y / stretch.y) }),
    ...(Math.abs(angle - own.angle) > 1e-9 && { angle: tidyAngle(angle) }),
    ...(sceneScale > 0 && width !== figure.width && { width: tidy(width / sceneScale) }),
    ...(sceneScale > 0 && height !== figure.height && { height: tidy(height / sceneScale) }),
    ...(sceneScale > 0 && Number.isFinite(scale) && Math.abs(scale - own.scale) > 1e-9 && { scale: tidyShare(scale) }),
  });
}

/** Gives nodes new poses and sizes in the scene. Children go along with their parents, and only once. */
export function transformNodes(
  project: Project,
  nodes: readonly Placed[],
  change: (figure: Pose & Size) => Pose & Size,
): Project {
  const changed = new Map(
    rootsOf(nodes).map((placed) => [
      placed.place,
      withAnchorsFollowed(
        project,
        placed.node,
        posed(project, placed, change(placed.figure), placed.parent?.figure),
        tidy,
      ),
    ]),
  );
  return changeNodes(project, changed.keys(), (node, place) => changed.get(place) ?? node);
}

export function moveNodes(project: Project, nodes: readonly Placed[], by: Point): Project {
  return transformNodes(project, nodes, ({ x, y, angle, width, height }) => ({
    x: x + by.x,
    y: y + by.y,
    angle,
    width,
    height,
  }));
}

function selecting(project: Project, scene: string, nodes: Iterable<SceneNode>): SceneEdit {
  const wanted = new Set(nodes);
  return {
    project,
    places: nodesOfScene(project, scene).flatMap(([place, node]) => (wanted.has(node) ? [place] : [])),
  };
}

export function addNodes(project: Project, scene: string, nodes: readonly SceneNode[]): SceneEdit {
  const added = nodes.map((node) => ({ ...node }));
  const all = [...(entryOf(project.scenes, scene)?.nodes ?? []), ...added];
  return selecting(withValueAt(project, ['scenes', scene, 'nodes'], all), scene, added);
}

/** Copies of nodes as they would stand with no parent. */
export function detached(project: Project, nodes: readonly Placed[]): SceneNode[] {
  return rootsOf(nodes).map((placed) => ({ ...posed(project, placed, placed.figure, undefined) }));
}

/** Gives a copy a name of its own if its scene has that name already, so that events about the original stay so. */
export function copyNamer(project: Project, scene: string): (node: SceneNode) => SceneNode {
  const inScene = new Set(nodesOfScene(project, scene).map(([, { name }]) => name));
  const taken = namesInUse(project);
  return (node) => {
    if (node.name === undefined) return node;
    if (!inScene.has(node.name) && (taken.get(node.name) ?? 'node') === 'node') return node;
    const name = freeName(node.name, taken.keys());
    taken.set(name, 'node');
    return { ...node, name };
  };
}

/** Each copy follows its original in the tree. */
export function duplicateNodes(project: Project, scene: string, nodes: readonly Placed[], by: Point): SceneEdit {
  const rename = copyNamer(project, scene);
  const copyOf = (placed: Placed) => {
    const { x, y, angle } = placed.figure;
    return { ...rename(posed(project, placed, { x: x + by.x, y: y + by.y, angle }, placed.parent?.figure)) };
  };
  const copies = new Map(rootsOf(nodes).map((placed) => [placed.place, copyOf(placed)]));
  const changed = changeNodes(project, copies.keys(), (node, place) => [node, copies.get(place) ?? node]);
  return selecting(changed, scene, copies.values());
}

/** Whether the anchor is none of the nodes, and lies within none of them. */
export function canMoveTo(nodes: readonly Placed[], anchor: Placed): boolean {
  const places = new Set(placesOf(nodes));
  for (let above: Placed | undefined = anchor; above; above = above.parent) if (places.has(above.place)) return false;
  return true;
}

/** Moves nodes within the tree. They stay where they are in the scene. */
export function moveInTree(
  project: Project,
  scene: string,
  nodes: readonly Placed[],
  anchor: Placed,
  relation: Relation,
): SceneEdit {
  if (nodes.length === 0 || !canMoveTo(nodes, anchor)) return { project, places: placesOf(nodes) };
  const parent = relation === 'inside' ? anchor : anchor.parent;
  const roots = rootsOf(nodes);
  const moved = roots.map((placed) => ({
    ...(placed.parent === parent ? placed.node : posed(project, placed, placed.figure, parent?.figure)),
  }));
  const changed = changeNodes(project, [...placesOf(roots), anchor.place], (node, place) => {
    if (place !== anchor.place) return [];
    if (relation === 'inside') return withMoreChildren(project, node, moved);
    return relation === 'before' ? [...moved, node] : [node, ...moved];
  });
  return selecting(changed, scene, moved);
}

export type TreeMove = 'earlier' | 'later' | 'first' | 'last' | 'in' | 'out';

/** Where a key takes nodes in the tree, going by the siblings of the first of them. Nowhere, if they are there already. */
export function targetOf(
  all: readonly Placed[],
  nodes: readonly Placed[],
  move: TreeMove,
): [Placed, Relation] | undefined {
  const [first] = nodes;
  if (!first) return undefined;
  const chosen = new Set(nodes);
  const siblings = all.filter(({ parent }) => parent === first.parent);
  const others = (list: Placed[]) => list.filter((placed) => !chosen.has(placed));
  const end = siblings.findLastIndex((placed) => chosen.has(placed));
  const previous = siblings[siblings.indexOf(first) - 1];
  const targets: Record<TreeMove, [Placed | undefined, Relation]> = {
    earlier: [previous, 'before'],
    later: [siblings[end + 1], 'after'],
    first: [others(siblings.slice(0, end))[0], 'before'],
    last: [others(siblings.slice(siblings.indexOf(first))).at(-1), 'after'],
    in: [previous, 'inside'],
    out: [first.parent, 'after'],
  };
  const [anchor, relation] = targets[move];
  return anchor && [anchor, relation];
}
