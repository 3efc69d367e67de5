/** The shadows that solids cast from a light, as polygons in the scene. */
import { hypot, type Area, type Point, type Stage, type StagedNode } from '../../engine/index.ts';
import {
  hullOf,
  outlineOfHull,
  previewedSolids,
  shapeContains,
  shapeOf,
  solidsIn,
  type Shape,
} from '../collision/service.ts';

const TOLERANCE = 1e-6;

/** Joins upright boxes that stand exactly on each other, as rows of tiles do, so that a wall does not shade itself. */
export function stacked(shapes: readonly Shape[]): Shape[] {
  const isPlain = ({ shape, angle }: Shape): boolean => shape === 'box' && angle === 0;
  const joined: Shape[] = [];
  for (const box of shapes
    .filter(isPlain)
    .sort((one, other) => one.x - other.x || one.width - other.width || one.y - other.y)) {
    const above = joined.at(-1);
    if (
      above?.x !== box.x ||
      above.width !== box.width ||
      Math.abs(box.y - above.y - (above.height + box.height) / 2) > TOLERANCE
    )
      joined.push(box);
    else joined[joined.length - 1] = { ...above, y: above.y + box.height / 2, height: above.height + box.height };
  }
  return [...joined, ...shapes.filter((shape) => !isPlain(shape))];
}

function solidsNear(stage: Stage, area: Area): Shape[] {
  if (stage.live) return solidsIn(stage.live.game, area).map((collider) => shapeOf(collider));
  return stage.nodes.flatMap((node) => {
    const behaviors = stage.behaviorsOf(node);
    if (behaviors.length === 0) return [];
    return previewedSolids(
      behaviors,
      { ...node, project: stage.project, get: (setting) => stage.get(node, setting) },
      area,
    );
  });
}

/**
 * A shadow starts at the sides that face away from the light, so the solid itself is lit. The outline must be convex and
 * clockwise. All the polygons wind the same way, so they can be filled as one path.
 */
export function shadowsBehind(outline: readonly Point[], source: Point, radius: number): Point[][] {
  const beyond = (x: number, y: number, length: number): Point => {
    const stretch = length / (hypot(x, y) || 1);
    return { x: source.x + x * stretch, y: source.y + y * stretch };
  };
  return outline.flatMap((from, place) => {
    const to = outline[(place + 1) % outline.length] ?? from;
    const [ax, ay, bx, by] = [from.x - source.x, from.y - source.y, to.x - source.x, to.y - source.y];
    if (ax * by - ay * bx <= 0) return [];
    const [first, second] = [hypot(ax, ay), hypot(bx, by)];
    const far = 2 * Math.max(radius, first, second);
    // Without the middle point, the shadow of a side that is very near would end within the light's reach.
    const middle = beyond(ax / first + bx / second, ay / first + by / second, far);
    return [[from, to, beyond(bx, by, far), middle, beyond(ax, ay, far)]];
  });
}

/** A solid that the light is within casts none, so that a solid crate can carry a lamp. */
export function shadowsOf(stage: Stage, { x, y }: StagedNode, radius: number): Point[][] {
  const solids = solidsNear(stage, { left: x - radius, top: y - radius, right: x + radius, bottom: y + radius });
  return stacked(solids.filter((solid) => !shapeContains(solid, { x, y }))).flatMap((solid) =>
    shadowsBehind(outlineOfHull(hullOf(solid)), { x, y }, radius),
  );
}
