/** What can be dragged over a node's picture, and what each drag makes of the project. */
import type { Point } from '../../../engine/index.ts';
import { into, outOf, pivotOf, pointOn, spaceOf, type Figure } from '../../../engine/internal.ts';
import { cornerAt, hullOf, isSimple, MOST_CORNERS, outlineOfHull } from '../../../providers/collision/service.ts';
import type { Project, SceneNode } from '../../../sheets/project.ts';
import { changeNodes, nodeAt } from '../../world/nodes/places.ts';
import { labelOf, propertiesOf, withProperties } from '../../world/nodes/values.ts';
import { tidy } from '../../world/scene/edits.ts';
import {
  boxThrough,
  cornersOf,
  hitboxIn,
  namedPointsIn,
  tidyPoint,
  withHitbox,
  withNamedPoint,
  withPivot,
  type Hitbox,
} from './edits.ts';
import { frameOf, type ShapeOptions } from './state.ts';

/** A type or node that is being edited, and the figure over which that is done. */
export interface Model {
  readonly project: Project;
  readonly place: string;
  readonly figure: Figure;
}

export interface Grip {
  readonly name: string;
  readonly kind: 'corner' | 'adds' | 'middle' | 'pivot' | 'point' | 'child';
  readonly caption?: string;
  /** In the scene. */
  readonly at: Point;
  /** The project with the grip at a point of the scene, or nothing if it cannot go there. `isFree` turns snapping off. */
  readonly movedTo: (point: Point, isFree: boolean) => Project | undefined;
  readonly removed?: () => Project | undefined;
}

const CORNER_NAMES = ['top left', 'top right', 'bottom right', 'bottom left'];
const SIDE_NAMES = ['top', 'right', 'bottom', 'left'];

const nodeOf = ({ project, place }: Model): SceneNode => nodeAt(project, place) ?? {};
const middleOf = (one: Point, other: Point): Point => ({ x: (one.x + other.x) / 2, y: (one.y + other.y) / 2 });

function changed({ project, place }: Model, change: (node: SceneNode) => SceneNode): Project {
  return changeNodes(project, [place], change);
}

/** The place on the picture that lies at a point of the scene. It snaps to whole pixels of the node, and to its middle. */
function shareAt({ figure }: Model, point: Point, isFree: boolean): Point {
  const { x, y } = into(figure, point);
  const along = (offset: number, size: number, isFlipped: boolean): number => {
    const share = 0.5 + (isFlipped ? -offset : offset) / (size || 1);
    const pixels = size / (figure.scale || 1) || 1;
    if (isFree) return share;
    return Math.abs(share - 0.5) * pixels <= 0.5 ? 0.5 : Math.round(share * pixels) / pixels;
  };
  return tidyPoint({ x: along(x, figure.width, figure.flipX), y: along(y, figure.height, figure.flipY) });
}

function gripOn(
  model: Model,
  name: string,
  kind: Grip['kind'],
  share: Point,
  move: (share: Point) => Project | undefined,
): Grip {
  return {
    name,
    kind,
    at: pointOn(model.figure, share),
    movedTo: (point, isFree) => move(shareAt(model, point, isFree)),
  };
}

/** The edge of a hitbox in the scene. */
export function hitboxOutline(hitbox: Hitbox, figure: Figure): Point[] {
  const { shape } = hitbox;
  if (shape === 'none') return [];
  if (shape === 'polygon') return cornersOf(hitbox).map((corner) => pointOn(figure, corner));
  const size = { width: figure.width * hitbox.width, height: figure.height * hitbox.height };
  return outlineOfHull(hullOf({ ...pointOn(figure, hitbox), ...size, angle: figure.angle, shape }));
}

function hitboxGrips(model: Model): Grip[] {
  const hitbox = hitboxIn(model.project, nodeOf(model));
  if (hitbox.shape === 'none') return [];
  const corners = cornersOf(hitbox);
  const set = (changes: Partial<Hitbox>) => changed(model, (node) => withHitbox(model.project, node, changes));
  const middle = boxThrough(corners);
  if (hitbox.shape !== 'polygon') {
    const sized = corners.flatMap((corner, at) => {
      const [next, opposite] = [cornerAt(corners, at + 1), cornerAt(corners, at + 2)];
      const axis = at % 2 === 0 ? 'y' : 'x';
      return [
        gripOn(model, `Hitbox ${CORNER_NAMES[at]}`, 'corner', corner, (to) => set(boxThrough([to, opposite]))),
        gripOn(model, `Hitbox ${SIDE_NAMES[at]}`, 'corner', middleOf(corner, next), (to) =>
          set(boxThrough([{ ...corner, [axis]: to[axis] }, opposite])),
        ),
      ];
    });
    return [gripOn(model, 'Move the hitbox', 'middle', middle, set), ...sized];
  }
  const setCorners = (next: readonly Point[]) =>
    next.length <= MOST_CORNERS && isSimple(next) ? set({ corners: next }) : undefined;
  const shifted = (to: Point) =>
    corners.map(({ x, y }) => tidyPoint({ x: x + to.x - middle.x, y: y + to.y - middle.y }));
  return [
    gripOn(model, 'Move the hitbox', 'middle', middle, (to) => setCorners(shifted(to))),
    ...corners.map((corner, at) =>
      gripOn(model, `Add a corner after corner ${at + 1}`, 'adds', middleOf(corner, cornerAt(corners, at + 1)), (to) =>
        setCorners(corners.toSpliced(at + 1, 0, to)),
      ),
    ),
    ...corners.map((corner, at) => ({
      ...gripOn(model, `Corner ${at + 1}`, 'corner', corner, (to) => setCorners(corners.with(at, to))),
      removed: () => setCorners(corners.toSpliced(at, 1)),
    })),
  ];
}

function pivotGrips(model: Model): Grip[] {
  const { pivotX: x, pivotY: y } = propertiesOf(model.project, nodeOf(model));
  return [gripOn(model, 'Pivot', 'pivot', { x, y }, (to) => withPivot(model.project, model.place, to))];
}

function pointGrips(model: Model, { frame: chosen, isPerFrame }: ShapeOptions): Grip[] {
  const { project } = model;
  const frame = frameOf(project, nodeOf(model), chosen);
  return namedPointsIn(project, nodeOf(model), frame).map(({ name, isOfFrame, ...share }) => ({
    ...gripOn(model, `Point ${name}`, 'point', share, (to) =>
      changed(model, (node) => withNamedPoint(project, node, name, to, isPerFrame || isOfFrame ? frame : undefined)),
    ),
    caption: name,
  }));
}

function scaleGrips(model: Model): Grip[] {
  const { project, figure } = model;
  const pivot = pivotOf(figure);
  const own = propertiesOf(project, nodeOf(model)).scale;
  const corners = cornersOf({ shape: 'box', corners: [], x: 0.5, y: 0.5, width: 1, height: 1 });
  return corners.flatMap((corner, place): Grip[] => {
    const at = pointOn(figure, corner);
    const arm = { x: at.x - pivot.x, y: at.y - pivot.y };
    const movedTo = ({ x, y }: Point, isFree: boolean): Project => {
      const factor = ((x - pivot.x) * arm.x + (y - pivot.y) * arm.y) / (arm.x * arm.x + arm.y * arm.y);
      const step = isFree ? 0.01 : 0.05;
      const scale = tidy(Math.max(1, Math.round((own * factor) / step)) * step);
      return changed(model, (node) => withProperties(project, node, { scale }));
    };
    return Math.hypot(arm.x, arm.y) < 1e-6
      ? []
      : [{ name: `Scale ${CORNER_NAMES[place]}`, kind: 'corner', at, movedTo }];
  });
}

function childGrips(model: Model): Grip[] {
  const { project, place, figure } = model;
  return (nodeOf(model).children ?? []).map((child, index) => {
    const own = propertiesOf(project, child);
    const { stretch, ...space } = spaceOf(own, figure);
    const movedTo = (point: Point, isFree: boolean): Project | undefined => {
      const { x, y } = into(space, point);
      const round = (value: number) => tidy(isFree ? value : Math.round(value));
      if (stretch.x === 0) return undefined;
      const position = { x: round(x / stretch.x), y: round(y / stretch.y) };
      return changeNodes(project, [`${place}/children/${index}`], (node) => withProperties(project, node, position));
    };
    const at = outOf(space, { x: own.x * stretch.x, y: own.y * stretch.y });
    return { name: `Child ${index + 1}`, kind: 'child', caption: labelOf(child), at, movedTo };
  });
}

const GRIPS = { Hitbox: hitboxGrips, Pivot: pivotGrips, Points: pointGrips, Scale: scaleGrips, Children: childGrips };

export function gripsOf(model: Model, options: ShapeOptions): Grip[] {
  return GRIPS[options.mode](model, options);
}

/** Follows a drag of a grip by its offset. Where the grip cannot go, it stays where it last could. */
export function dragOf(project: Project, grip: Grip): (by: Point, isFree: boolean) => Project {
  let last = project;
  return ({ x, y }, isFree) => (last = grip.movedTo({ x: grip.at.x + x, y: grip.at.y + y }, isFree) ?? last);
}
