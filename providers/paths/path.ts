import { cos, defineBehavior, Fault, isArray, isObject, setting, sin, Vec } from '../../engine/index.ts';
import type { Brush, GameNode, List, Point } from '../../engine/index.ts';
import { pointsIn } from '../collision/service.ts';
import { Track } from './track.ts';

export const PATH_COLOR = '#38bdf8';
const ARROW = 7;

const points = setting.list('points', {
  default: [],
  control: 'path',
  relative: true,
  help: "Relative to the node's centre. The path moves, turns and grows with its node.",
  check(given, report) {
    for (const [place, point] of isArray(given) ? given.entries() : []) {
      if (!isObject(point) || typeof point.x !== 'number' || typeof point.y !== 'number')
        report('Expected a point, such as { "x": 0, "y": 0 }.', [place]);
    }
  },
});
const closed = setting.boolean('closed', { default: false, help: 'Joins the last point to the first.' });
const smooth = setting.boolean('smooth', { default: false, help: 'Runs through the points in a curve.' });

/** Lists never change, so each is measured once for each way of joining its points. */
const tracks = new WeakMap<Readonly<List>, Track[]>();

function trackThrough(list: Readonly<List>, isClosed: boolean, isSmooth: boolean): Track {
  let known = tracks.get(list);
  if (!known) tracks.set(list, (known = []));
  return (known[Number(isClosed) * 2 + Number(isSmooth)] ??= new Track(pointsIn(list), isClosed, isSmooth));
}

function drawTrack(brush: Brush, track: Track): void {
  if (track.length === 0) return;
  brush.stroke(track.points, 2, PATH_COLOR);
  for (const share of [0.2, 0.45, 0.7, 0.95]) {
    const { x, y, angle } = track.at(track.length * share);
    const barb = (turn: number): Point => ({ x: x + cos(angle + turn) * ARROW, y: y + sin(angle + turn) * ARROW });
    brush.stroke([barb(140), { x, y }, barb(-140)], 2, PATH_COLOR);
  }
}

export const pathBehavior = defineBehavior({
  id: 'path',
  title: 'Path',
  help: 'A route through the scene that any node can follow. It shows only in the editor.',
  settings: [closed, smooth, points],
  drawsOutsideBox: true,
  drawsOnlyInEditor: true,
  draw(brush, look) {
    brush.node();
    drawTrack(brush, trackThrough(look.get(points), look.get(closed), look.get(smooth)));
  },
});

/** Goes by a setting and not by the id, since a project's own provider may have a behavior called `path`. */
export function isPath(node: GameNode): boolean {
  return node.layout.fields.includes(points);
}

/** A path node's track, in its own coordinates. */
export function trackOf(path: GameNode): Track {
  if (!isPath(path)) throw new Fault(`${path.label} is not a path.`);
  return trackThrough(points.get(path), closed.get(path), smooth.get(path));
}

/** Takes a point of a path's track to the scene. */
export function inScene(path: GameNode, { x, y }: Point): Vec {
  const { center, angle, scale } = path;
  return new Vec(
    center.x + (x * cos(angle) - y * sin(angle)) * scale,
    center.y + (x * sin(angle) + y * cos(angle)) * scale,
  );
}
