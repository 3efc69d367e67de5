import { defineBehavior, setting, Vec, type Setting } from '../../engine/index.ts';
import { AXES, type Axis, type LayoutBox } from './box.ts';
import { paddingOf } from './containers.ts';

const BAR = { thickness: 4, inset: 2, shortest: 24 };
const ZERO = { x: 0, y: 0 };

const direction = setting.text('direction', {
  default: 'vertically',
  choices: ['vertically', 'horizontally', 'freely'],
  title: 'Scrolls',
});
export const offset = setting.point('offset', { default: ZERO, relative: true, title: 'Scrolled by' });
export const barColor = setting.text('barColor', { default: '#ffffff80', control: 'color', title: 'Bar colour' });
/** How far the children have been moved, which follows `offset` in whole pixels. */
const shift = setting.point('shift', { default: ZERO });
/** The largest offset, at which the last child is in view. */
export const reach = setting.point('reach', { default: ZERO });
/** How fast it coasts after a flick, in pixels a tick. */
export const velocity = setting.point('velocity', { default: ZERO });

export const scrollPanel = defineBehavior({
  id: 'scrollPanel',
  title: 'Scroll panel',
  help: 'Shows its children only within its box, and scrolls them by wheel or by dragging. Add a column or a grid to lay them out.',
  blocksClicks: true,
  settings: [direction, offset, barColor],
  state: [shift, reach, velocity],
  starter: { width: 280, height: 240, color: '#1e293b' },
});

/** Where a panel's bars lie, from its centre. There is one for each direction in which there is more to see. */
export function barsOf(panel: { width: number; height: number }, get: (setting: Setting<Vec>) => Vec) {
  return AXES.flatMap(({ at, size }) => {
    const [most, seen] = [get(reach)[at], Math.abs(panel[size])];
    if (most <= 0) return [];
    const track = seen - 2 * BAR.inset;
    const length = Math.min(track, Math.max(BAR.shortest, (track * seen) / (seen + most)));
    const start = -track / 2 + (track - length) * Math.min(1, get(shift)[at] / most);
    const side = Math.abs(at === 'x' ? panel.height : panel.width) / 2 - BAR.inset - BAR.thickness;
    return at === 'x'
      ? { left: start, top: side, width: length, height: BAR.thickness }
      : { left: side, top: start, width: BAR.thickness, height: length };
  });
}

function moveChildren(box: LayoutBox, x: number, y: number): void {
  if (x === 0 && y === 0) return;
  for (const child of box.children) {
    child.x += x;
    child.y += y;
  }
}

function reachAlong(box: LayoutBox, { at, size }: Axis): number {
  if (box.get(direction) === (at === 'x' ? 'vertically' : 'horizontally')) return 0;
  const end = box.children.reduce(
    (most, child) => (child.visible ? Math.max(most, child[at] + child[size] / 2) : most),
    -Infinity,
  );
  return Math.max(0, Math.ceil(end + paddingOf(box) - box[size] / 2));
}

/** Puts the children back where they are with no scrolling, to be laid out. */
export function unscroll(box: LayoutBox): void {
  const { x, y } = box.get(shift);
  moveChildren(box, x, y);
}

/** Keeps the offset within reach, and moves the children by it. */
export function scroll(box: LayoutBox): void {
  const [across = 0, down = 0] = AXES.map((axis) => reachAlong(box, axis));
  const wanted = box.get(offset);
  const [x, y] = [Math.max(0, Math.min(across, wanted.x)), Math.max(0, Math.min(down, wanted.y))];
  box.set(reach, new Vec(across, down));
  box.set(offset, new Vec(x, y));
  box.set(shift, new Vec(Math.round(x), Math.round(y)));
  moveChildren(box, -Math.round(x), -Math.round(y));
}
