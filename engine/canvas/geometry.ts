import type { NodeProperties } from '../../sheets/project.ts';
import type { Area } from '../camera.ts';
import type { Point } from '../values/value.ts';

export const RADIANS_PER_DEGREE = Math.PI / 180;
/** The most that a letter can be wide, as a multiple of the text size. */
const WIDEST_LETTER = 1.5;

export interface Pose {
  x: number;
  y: number;
  angle: number;
}

export interface Size {
  width: number;
  height: number;
}

/**
 * A figure is a node as it is drawn. Its pose, size, flips, opacity and layer are those in the scene, with its scale and
 * its parents' applied. Its `x` and `y` are the centre of its box, wherever its pivot is.
 */
export interface Figure extends NodeProperties {
  /** The y of its bottom edge, by which a layer with `sortByY` orders it. */
  footing: number;
  /** While the node flashes, this colour replaces all its others. */
  flash?: string;
  parent?: Figure | undefined;
  /** These two are as `Depth` has them. */
  id?: number;
  group?: Figure | undefined;
}

/** How the scene lies on a canvas, in CSS pixels: the point `p` is drawn at `p × scale + (x, y)`. */
export interface View {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

/**
 * The largest centred view that shows all of a screen. One that has `grown` may lose the pixel that it was rounded up by.
 * Given the canvas's density, a unit of the screen covers a whole number of device pixels, if there is room for one.
 */
export function letterbox(screen: Size, canvas: Size, grown = screen, density?: number): View {
  const scaleFor = (side: keyof Size): number => canvas[side] / Math.max(screen[side], grown[side] - 2);
  const most = Math.min(scaleFor('width'), scaleFor('height'));
  const scale = (density && Math.floor(most * density + 1e-6) / density) || most;
  return { scale, x: (canvas.width - screen.width * scale) / 2, y: (canvas.height - screen.height * scale) / 2 };
}

export function toScene(view: View, { x, y }: Point): Point {
  return { x: (x - view.x) / view.scale, y: (y - view.y) / view.scale };
}

/** Converts a point from a pose's local coordinates to the scene's. */
export function outOf(pose: Pose, { x, y }: Point): Point {
  if (pose.angle === 0) return { x: pose.x + x, y: pose.y + y };
  const cos = Math.cos(pose.angle * RADIANS_PER_DEGREE);
  const sin = Math.sin(pose.angle * RADIANS_PER_DEGREE);
  return { x: pose.x + x * cos - y * sin, y: pose.y + x * sin + y * cos };
}

/** Converts a point from the scene's coordinates to a pose's local ones. */
export function into(pose: Pose, { x, y }: Point): Point {
  return outOf({ x: 0, y: 0, angle: -pose.angle }, { x: x - pose.x, y: y - pose.y });
}

/** -1 along each axis that a figure is mirrored on, and otherwise 1. */
export function mirrorOf({ flipX, flipY, width, height }: Figure): Point {
  return { x: flipX !== width < 0 ? -1 : 1, y: flipY !== height < 0 ? -1 : 1 };
}

/** Where a point of a figure's picture lies. The point is given as shares of the unflipped box, from its top left. */
export function pointOn(figure: Figure, { x, y }: Point): Point {
  const { width, height, flipX, flipY } = figure;
  return outOf(figure, { x: (x - 0.5) * (flipX ? -width : width), y: (y - 0.5) * (flipY ? -height : height) });
}

export function pivotOf(figure: Figure): Point {
  const { pivotX = 0.5, pivotY = 0.5 } = figure;
  return pivotX === 0.5 && pivotY === 0.5 ? figure : pointOn(figure, { x: pivotX, y: pivotY });
}

/** The coordinates that a child's own `x` and `y` are given in. Each is multiplied by its `stretch` first. */
export function spaceOf(child: Partial<NodeProperties>, parent: Figure): Pose & { stretch: Point } {
  const { scale = 1 } = parent;
  const { x, y } = pivotOf(parent);
  const mirror = child.flipWithParent ? mirrorOf(parent) : { x: 1, y: 1 };
  const angle = child.orbits === false ? 0 : parent.angle;
  return { x, y, angle, stretch: { x: scale * mirror.x, y: scale * mirror.y } };
}

/** Turns a node's own values into its figure in the scene. It is to drawing what `GameNode`'s getters are to the game. */
export function placeFigure(figure: Figure, parent: Figure | undefined): void {
  if (parent) attach(figure, parent);
  const { scale = 1, pivotX = 0.5, pivotY = 0.5 } = figure;
  figure.width *= scale;
  figure.height *= scale;
  if (pivotX !== 0.5 || pivotY !== 0.5)
    ({ x: figure.x, y: figure.y } = pointOn(figure, { x: 1 - pivotX, y: 1 - pivotY }));
  figure.group = parent?.layer === figure.layer ? (parent.sortsAsOne ? parent : parent.group) : undefined;
  figure.footing = parent && figure.layer === parent.layer ? parent.footing : footingOf(figure);
}

/** Applies a parent's pose, scale, flips, opacity, visibility and layer to its child's figure. */
function attach(figure: Figure, parent: Figure): void {
  const space = spaceOf(figure, parent);
  ({ x: figure.x, y: figure.y } = outOf(space, { x: figure.x * space.stretch.x, y: figure.y * space.stretch.y }));
  if (figure.flipWithParent) {
    const mirror = mirrorOf(parent);
    figure.flipX = figure.flipX !== mirror.x < 0;
    figure.flipY = figure.flipY !== mirror.y < 0;
    figure.angle *= mirror.x * mirror.y;
  }
  if (!figure.upright) figure.angle += parent.angle;
  figure.scale = (figure.scale ?? 1) * (parent.scale ?? 1);
  figure.parent = parent;
  figure.opacity *= parent.opacity;
  figure.visible &&= parent.visible;
  figure.layer ||= parent.layer;
  figure.flash ||= parent.flash;
}

function footingOf({ y, height }: Pose & Size): number {
  return y + Math.abs(height) / 2;
}

/** How far from its centre a figure's shape and text can reach, at any angle. */
export function reachOf({
  width,
  height,
  text,
  textSize,
}: Pick<Figure, 'width' | 'height' | 'text' | 'textSize'>): number {
  return (Math.abs(width) + Math.abs(height)) / 2 + text.length * textSize * WIDEST_LETTER;
}

export function areaAround(points: readonly Point[]): Area {
  const area = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    area.left = Math.min(area.left, x);
    area.top = Math.min(area.top, y);
    area.right = Math.max(area.right, x);
    area.bottom = Math.max(area.bottom, y);
  }
  return area;
}

/** Whether a point lies on a figure, or within `slack` of it. */
export function covers(figure: Figure, point: Point, slack = 0): boolean {
  const { x, y } = into(figure, point);
  const across = Math.abs(x) / (Math.abs(figure.width) / 2 + slack);
  const down = Math.abs(y) / (Math.abs(figure.height) / 2 + slack);
  return figure.shape === 'circle' && figure.image === '' ? Math.hypot(across, down) <= 1 : across <= 1 && down <= 1;
}

/** The corners of a figure's box, grown by `gap`, clockwise and back to the first. */
export function outlineOf(figure: Pose & Size, gap = 0): Point[] {
  const across = Math.abs(figure.width) / 2 + gap;
  const down = Math.abs(figure.height) / 2 + gap;
  const corner = (x: number, y: number): Point => outOf(figure, { x: x * across, y: y * down });
  return [corner(-1, -1), corner(1, -1), corner(1, 1), corner(-1, 1), corner(-1, -1)];
}

export function isMuchLarger(one: Size, other: Size): boolean {
  return Math.abs(one.width * one.height) > 2 * Math.abs(other.width * other.height);
}

/**
 * Which of the figures under a point a click is meant for; they are given back to front. It is the topmost, except that
 * one that may be seen through, such as a glow or a wide text, gives way to a much smaller one beneath.
 */
export function meantAmong<Hit extends Figure>(figures: readonly Hit[]): Hit | undefined {
  let meant = figures.at(-1);
  for (const figure of figures.toReversed()) {
    if (meant && isMuchLarger(meant, figure)) meant = figure;
    if (figure.visible && figure.opacity >= 1 && figure.shape !== 'none' && figure.image === '') break;
  }
  return meant;
}
