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

/** A figure is a node as it is drawn. Its pose, opacity and layer are those in the scene, with its parents' applied. */
export interface Figure extends NodeProperties {
  /** The y of its bottom edge, by which a layer with `sortByY` orders it. */
  footing: number;
  /** While the node flashes, this colour replaces all its others. */
  flash?: string;
  parent?: Figure | undefined;
}

/** How the scene lies on a canvas, in CSS pixels: the point `p` is drawn at `p × scale + (x, y)`. */
export interface View {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

/** The largest centred view that shows all of a screen. */
export function letterbox(screen: Size, canvas: Size): View {
  const scale = Math.min(canvas.width / screen.width, canvas.height / screen.height);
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

/** Applies a parent's pose, opacity, visibility and layer to its child's figure. */
export function attach(figure: Figure, parent: Figure): void {
  ({ x: figure.x, y: figure.y } = outOf(parent, figure));
  figure.angle += parent.angle;
  figure.parent = parent;
  figure.opacity *= parent.opacity;
  figure.visible &&= parent.visible;
  figure.layer ||= parent.layer;
  figure.flash ||= parent.flash;
  figure.footing = figure.layer === parent.layer ? parent.footing : footingOf(figure);
}

export function footingOf({ y, height }: Pose & Size): number {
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
