import { defineBehavior, setting, Vec, type Area } from '../../engine/index.ts';
import { AXES, type Axis, type LayoutBox } from './box.ts';

const MARK = { color: '#f59e0b', thickness: 2, length: 12 };

const sides = {
  x: setting.text('horizontal', {
    default: 'left',
    choices: ['left', 'center', 'right', 'stretch'],
    help: 'The edge that it keeps its distance from. With stretch, it keeps both and changes its width.',
  }),
  y: setting.text('vertical', {
    default: 'top',
    choices: ['top', 'center', 'bottom', 'stretch'],
    help: 'The edge that it keeps its distance from. With stretch, it keeps both and changes its height.',
  }),
};
export const keepsSafe = setting.boolean('safeArea', {
  default: true,
  title: 'In the safe area',
  help: "Keeps clear of a phone's notch and bars. Switch it off for a background.",
});

/** The id of the parent, or 0 for the screen, and then the edges that the node was last placed by. */
const lastFrame = setting.list('frame', { default: [] });
/** By how much a stretched node would be smaller than nothing, so that it grows back to the right size. */
const shortfall = setting.point('shortfall', { default: { x: 0, y: 0 } });

const SHARES = new Map([
  ['left', 0],
  ['top', 0],
  ['right', 1],
  ['bottom', 1],
]);

export const anchor = defineBehavior({
  id: 'anchor',
  title: 'Anchor',
  help: 'Keeps its distance from an edge of its parent, or of the screen if it has none, when that changes size.',
  settings: [sides.x, sides.y, keepsSafe],
  state: [lastFrame, shortfall],
  drawsOnlyInEditor: true,
  draw(brush, look) {
    brush.node();
    for (const { at, size } of AXES) {
      const side = look.get(sides[at]);
      for (const sign of side === 'stretch' ? [-1, 1] : [2 * (SHARES.get(side) ?? 0.5) - 1]) {
        const ends = [0, MARK.length].map((out) => ({ x: 0, y: 0, [at]: sign * (Math.abs(look[size]) / 2 + out) }));
        if (sign !== 0) brush.stroke(ends, MARK.thickness, MARK.color);
      }
    }
  },
});

/** What an anchor goes by: the edges of a parent, or of the screen, whose `id` is 0. */
export interface Frame extends Area {
  readonly id: number;
}

export function frameOf({ id, width, height }: LayoutBox): Frame {
  return { id, left: -width / 2, top: -height / 2, right: width / 2, bottom: height / 2 };
}

export function lastFrameOf(box: LayoutBox): Frame | undefined {
  const [id, left = 0, top = 0, right = 0, bottom = 0] = box.get(lastFrame).map(Number);
  return id === undefined ? undefined : { id, left, top, right, bottom };
}

/** From now on, the box keeps the distances that it has from this frame. */
export function noteFrame(box: LayoutBox, { id, left, top, right, bottom }: Frame): void {
  const [edges, last] = [[id, left, top, right, bottom], box.get(lastFrame)];
  if (edges.some((edge, place) => edge !== last[place])) box.set(lastFrame, edges);
}

/** Which point of its frame a box follows, from 0 at the left or top to 1 at the right or bottom. */
function anchorShare(box: LayoutBox, { at }: Axis): number {
  return SHARES.get(box.get(sides[at])) ?? 0.5;
}

/**
 * Which point of a box stays where it is when the box changes its own size. Until an anchor has a frame that is the pivot,
 * so that the box starts where the scene editor shows it.
 */
export function fixedShare(box: LayoutBox, axis: Axis): number {
  return box.has(anchor) && lastFrameOf(box) ? anchorShare(box, axis) : box.pivotAlong(axis);
}

/** Moves and stretches a box by as much as its frame has changed. Going by the change leaves sheets free to move it too. */
export function followFrame(box: LayoutBox, to: Frame): void {
  const from = lastFrameOf(box);
  if (from?.id !== to.id) return;
  for (const axis of AXES) {
    const { at, size } = axis;
    const start = at === 'x' ? to.left - from.left : to.top - from.top;
    const end = at === 'x' ? to.right - from.right : to.bottom - from.bottom;
    box[at] += start + (end - start) * anchorShare(box, axis);
    if (start === end || box.get(sides[at]) !== 'stretch') continue;
    const { x, y } = box.get(shortfall);
    const short = { x, y };
    const wanted = box[size] + end - start + short[at];
    box[size] = Math.max(0, wanted);
    short[at] = Math.min(0, wanted);
    box.set(shortfall, new Vec(short.x, short.y));
  }
  noteFrame(box, to);
}
