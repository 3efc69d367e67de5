import type { Point } from '../../../engine/index.ts';
import type { JointKind } from '../../../providers/physics/joint.ts';
import type { Project, SceneNode } from '../../../sheets/project.ts';
import { titleFrom } from '../../../sheets/title.ts';
import { freeName } from '../../core/document/names.ts';
import { namesInUse } from '../../world/nodes/names.ts';
import { namesIn } from '../../world/nodes/values.ts';
import { addNodes, tidy, tidyAngle, type SceneEdit } from '../../world/scene/edits.ts';
import { layOut, nodesUnder, type Placed } from '../../world/scene/layout.ts';
import { bearing, snapped } from '../../world/scene/transform.ts';
import { TURN_STEP } from '../../world/scene/gestures.ts';

/** As the provider's own starters, so that both ways of adding a joint give the same. */
const LOOK = { width: 12, height: 12, shape: 'none', color: '#e2e8f0' } as const;

/** The bodies and solids under a point, from the front. A child that is a piece of a body stands for that body. */
export function bodiesUnder(project: Project, scene: string, point: Point): Placed[] {
  const has = ({ node }: Placed, id: string) => namesIn(project, node, 'behaviors').includes(id);
  const bodyOf = (placed: Placed | undefined): Placed | undefined =>
    placed && (has(placed, 'physics') ? placed : bodyOf(placed.parent));
  const under = nodesUnder(layOut(project, scene), point, 0);
  return [...new Set(under.flatMap((placed) => bodyOf(placed) ?? (has(placed, 'solid') ? placed : [])))];
}

/** A point near a body's pivot is drawn to it, since a wheel that is a pixel off its axle wobbles. */
export function anchorNear(project: Project, scene: string, point: Point, reach: number): Point {
  const pivots = bodiesUnder(project, scene, point).map(({ figure }) => figure);
  const pivot = pivots.find(({ x, y }) => Math.hypot(x - point.x, y - point.y) <= reach);
  return pivot ? { x: tidy(pivot.x), y: tidy(pivot.y) } : { x: snapped(point.x, 1), y: snapped(point.y, 1) };
}

function partsOf(kind: JointKind, from: Point, to: Point, keepsStraight: boolean): SceneNode {
  const way = { x: tidy(to.x - from.x), y: tidy(to.y - from.y) };
  const length = Math.round(Math.hypot(way.x, way.y));
  const behaviors = (settings = {}) => ({ behaviors: { [`${kind}Joint`]: settings } });
  if (kind === 'hinge' || kind === 'weld' || length === 0) return { ...to, ...behaviors() };
  if (kind !== 'slider') return { ...from, ...behaviors({ to: way }) };
  const angle = tidyAngle(snapped(bearing(from, to), keepsStraight ? TURN_STEP : 1));
  return { ...from, ...(angle !== 0 && { angle }), ...behaviors({ limited: true, min: 0, max: length }) };
}

/** Adds the joint that a drag between two points stands for, in front of the bodies that it joins. */
export function addJoint(
  project: Project,
  scene: string,
  kind: JointKind,
  { from, to, keepsStraight = false }: { from: Point; to: Point; keepsStraight?: boolean },
): SceneEdit {
  const name = freeName(titleFrom(kind), namesInUse(project).keys());
  const joined = [from, to].flatMap((end) => bodiesUnder(project, scene, end));
  const z = Math.max(0, ...joined.map(({ figure }) => figure.z)) + 1;
  const layer = joined[0]?.figure.layer;
  return addNodes(project, scene, [
    { name, ...LOOK, z, ...(layer && { layer }), ...partsOf(kind, from, to, keepsStraight) },
  ]);
}
