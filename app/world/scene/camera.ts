import type { Point } from '../../../engine/index.ts';
import { toScene, type Size, type View } from '../../../engine/internal.ts';
import { clamp } from '../../ui/clamp.ts';
import { centerOf, type Box } from './layout.ts';

const LEAST_SCALE = 0.02;
const MOST_SCALE = 16;
const MOST_FITTED_SCALE = 2;
const MARGIN = 24;

const bounded = (scale: number) => clamp(scale, LEAST_SCALE, MOST_SCALE);

export function toStage(view: View, { x, y }: Point): Point {
  return { x: x * view.scale + view.x, y: y * view.scale + view.y };
}

export function middleOf({ width, height }: Size): Point {
  return { x: width / 2, y: height / 2 };
}

/** The view in which a point of the scene lies at a point of the stage. */
export function pinned(inScene: Point, onStage: Point, scale: number): View {
  return { scale, x: onStage.x - inScene.x * scale, y: onStage.y - inScene.y * scale };
}

export function fitting(box: Box, stage: Size): View {
  const across = (stage.width - 2 * MARGIN) / Math.max(1, box.right - box.left);
  const down = (stage.height - 2 * MARGIN) / Math.max(1, box.bottom - box.top);
  return pinned(centerOf(box), middleOf(stage), bounded(Math.min(across, down, MOST_FITTED_SCALE)));
}

/** What is at the given point of the stage stays there. */
export function zoomed(view: View, factor: number, about: Point): View {
  return pinned(toScene(view, about), about, bounded(view.scale * factor));
}

export function panned(view: View, by: Point): View {
  return { ...view, x: view.x + by.x, y: view.y + by.y };
}

/** The part of the scene that is in view. */
export function visibleBox(view: View, { width, height }: Size): Box {
  const { x: left, y: top } = toScene(view, { x: 0, y: 0 });
  return { left, top, right: left + width / view.scale, bottom: top + height / view.scale };
}
