import type { Point } from '../../../engine/index.ts';
import { into, outOf } from '../../../engine/internal.ts';
import { isArray, isObject } from '../../../sheets/dictionary.ts';
import type { Project, SceneNode } from '../../../sheets/project.ts';
import { freeName } from '../../core/document/names.ts';
import { namesInUse } from '../../world/nodes/names.ts';
import { changeNodes } from '../../world/nodes/places.ts';
import { effectiveValue, namesIn, withOwnValue } from '../../world/nodes/values.ts';
import { addNodes, tidy, type SceneEdit } from '../../world/scene/edits.ts';
import type { Placed } from '../../world/scene/layout.ts';

const POINTS = ['behaviors', 'path', 'points'];

export function isPathNode(project: Project, node: SceneNode): boolean {
  return namesIn(project, node, 'behaviors').includes('path');
}

function ownPointsOf(project: Project, { node }: Placed): Point[] {
  const points = effectiveValue(project, node, POINTS);
  return (isArray(points) ? points : []).flatMap((point) =>
    isObject(point) && typeof point.x === 'number' && typeof point.y === 'number' ? [{ x: point.x, y: point.y }] : [],
  );
}

/** A path's points in the scene. */
export function pathPointsOf(project: Project, placed: Placed): Point[] {
  const { scale = 1 } = placed.figure;
  return ownPointsOf(project, placed).map(({ x, y }) => outOf(placed.figure, { x: x * scale, y: y * scale }));
}

/** Adds a path node at a point, which is its first. */
export function addPath(project: Project, scene: string, { x, y }: Point): SceneEdit {
  const name = freeName('Path', namesInUse(project).keys());
  return addNodes(project, scene, [{ name, x, y, shape: 'none', behaviors: { path: { points: [{ x: 0, y: 0 }] } } }]);
}

/** Adds a point of the scene at the end of a path. */
export function withPathPoint(project: Project, placed: Placed, point: Point): Project {
  const scale = placed.figure.scale || 1;
  const { x, y } = into(placed.figure, point);
  const points = [...ownPointsOf(project, placed), { x: tidy(x / scale), y: tidy(y / scale) }];
  return changeNodes(project, [placed.place], (node) => withOwnValue(project, node, POINTS, points));
}

export function closedPath(project: Project, { place }: Placed): Project {
  return changeNodes(project, [place], (node) =>
    withOwnValue(project, node, ['behaviors', 'path', 'closed'], true, false),
  );
}
