/** Rows, columns and grids. */
import { defineBehavior, setting, type Behavior } from '../../engine/index.ts';
import { anchor, fixedShare } from './anchor.ts';
import { ACROSS, DOWN, type Axis, type LayoutBox } from './box.ts';

interface Container {
  readonly behavior: Behavior;
  /** The direction in which it can fit itself to its children. */
  readonly axis: Axis;
  fits(box: LayoutBox): boolean;
  padding(box: LayoutBox): number;
  /** How long its children are together, with the gaps between them. */
  length(box: LayoutBox, items: readonly LayoutBox[]): number;
  place(box: LayoutBox, items: readonly LayoutBox[]): void;
}

const SHARES = new Map([
  ['start', 0],
  ['end', 1],
]);

/** A setting belongs to one behavior, so each container has its own. */
function commonSettings(side: string) {
  return {
    gap: setting.number('gap', { default: 8, unit: 'px', help: 'Between two children. Below 0 they overlap.' }),
    padding: setting.number('padding', { default: 0, unit: 'px', min: 0, help: 'Between the children and the edge.' }),
    fits: setting.boolean('fit', { default: false, title: `Fit its ${side}`, help: 'To what its children need.' }),
  };
}

function lineOf(id: string, title: string, axis: Axis, cross: Axis): Container {
  const { gap, padding, fits } = commonSettings(axis.size);
  const justify = setting.text('justify', {
    default: 'start',
    choices: ['start', 'center', 'end', 'spread', 'stretch'],
    title: 'Along it',
    help: 'Where the children go if there is room to spare. With stretch, they share the length equally.',
  });
  const align = setting.text('align', {
    default: 'center',
    choices: ['start', 'center', 'end', 'stretch'],
    title: 'Across it',
  });
  const length: Container['length'] = (box, items) =>
    items.reduce((total, item) => total + item[axis.size], 0) + box.get(gap) * Math.max(0, items.length - 1);
  return {
    behavior: defineBehavior({
      id,
      title,
      help: `Lays its visible children out ${axis === ACROSS ? 'from left to right' : 'from top to bottom'}, in their order.`,
      settings: [gap, padding, justify, align, fits],
      starter: { shape: 'none', [axis.size]: 320, [cross.size]: axis === ACROSS ? 64 : 200 },
    }),
    axis,
    fits: (box) => box.get(fits),
    padding: (box) => box.get(padding),
    length,
    place(box, items) {
      const room = box[axis.size] - 2 * box.get(padding);
      const breadth = Math.max(0, box[cross.size] - 2 * box.get(padding));
      const [along, across] = [box.get(justify), box.get(align)];
      if (along === 'stretch' && !box.get(fits))
        for (const item of items) item[axis.size] = Math.max(0, (room + box.get(gap)) / items.length - box.get(gap));
      // Children that do not fit run over the end and never the start, where a scroll panel could not reach them.
      const spare = Math.max(0, room - length(box, items));
      const spread = along === 'spread' && items.length > 1 ? spare / (items.length - 1) : 0;
      let edge = -room / 2 + (spread > 0 ? 0 : spare * (SHARES.get(along) ?? 0.5));
      for (const item of items) {
        if (across === 'stretch') item[cross.size] = breadth;
        item[axis.at] = edge + item[axis.size] / 2;
        item[cross.at] = (breadth - item[cross.size]) * ((SHARES.get(across) ?? 0.5) - 0.5) + 0;
        edge += item[axis.size] + box.get(gap) + spread;
      }
    },
  };
}

function gridOf(): Container {
  const { gap, padding, fits } = commonSettings('height');
  const columns = setting.number('columns', { default: 0, min: 0, help: 'With 0, as many as fit.' });
  const justify = setting.text('justify', {
    default: 'center',
    choices: ['start', 'center', 'end', 'stretch'],
    title: 'Across it',
    help: 'Where the columns go if there is room to spare. With stretch, they share the width, and need a number of columns.',
  });
  /** Every cell is as large as the largest child. */
  function cellsOf(box: LayoutBox, items: readonly LayoutBox[]) {
    const [space, room] = [box.get(gap), box.width - 2 * box.get(padding)];
    const largest = ({ size }: Axis): number => items.reduce((most, item) => Math.max(most, item[size]), 0);
    const given = Math.floor(box.get(columns));
    const isStretched = given > 0 && box.get(justify) === 'stretch';
    const width = isStretched ? Math.max(0, (room + space) / given - space) : largest(ACROSS);
    const count = given || Math.max(1, Math.floor((room + space) / Math.max(1, width + space)));
    const spare = Math.max(0, room - count * (width + space) + space);
    const left = -room / 2 + spare * (SHARES.get(box.get(justify)) ?? 0.5);
    return { count, width, height: largest(DOWN), space, left, isStretched };
  }
  return {
    behavior: defineBehavior({
      id: 'gridLayout',
      title: 'Grid',
      help: 'Lays its visible children out in equal cells, row by row, in their order.',
      settings: [columns, gap, padding, justify, fits],
      starter: { shape: 'none', width: 320, height: 240 },
    }),
    axis: DOWN,
    fits: (box) => box.get(fits),
    padding: (box) => box.get(padding),
    length(box, items) {
      const { count, height, space } = cellsOf(box, items);
      return items.length === 0 ? 0 : Math.ceil(items.length / count) * (height + space) - space;
    },
    place(box, items) {
      const { count, width, height, space, left, isStretched } = cellsOf(box, items);
      const top = box.get(padding) - box.height / 2;
      for (const [place, item] of items.entries()) {
        if (isStretched) item.width = width;
        item.x = left + (place % count) * (width + space) + width / 2;
        item.y = top + Math.floor(place / count) * (height + space) + height / 2;
      }
    },
  };
}

const CONTAINERS = [lineOf('rowLayout', 'Row', ACROSS, DOWN), lineOf('columnLayout', 'Column', DOWN, ACROSS), gridOf()];

export const containerBehaviors = CONTAINERS.map(({ behavior }) => behavior);

function containerOf(box: LayoutBox): Container | undefined {
  return CONTAINERS.find(({ behavior }) => box.has(behavior));
}

/** A child with an anchor goes by that, as a close button in a corner does. */
function itemsOf(box: LayoutBox): LayoutBox[] {
  return box.children.filter((child) => child.visible && !child.has(anchor));
}

export function paddingOf(box: LayoutBox): number {
  return containerOf(box)?.padding(box) ?? 0;
}

/** Gives a container that fits its children the size that they need. An anchored edge, or else its pivot, stays where it is. */
export function fitToChildren(box: LayoutBox): void {
  const container = containerOf(box);
  if (!container?.fits(box)) return;
  const { axis } = container;
  const size = Math.max(0, container.length(box, itemsOf(box)) + 2 * container.padding(box));
  box[axis.at] += (size - box[axis.size]) * (0.5 - fixedShare(box, axis));
  box[axis.size] = size;
}

export function placeChildren(box: LayoutBox): void {
  containerOf(box)?.place(box, itemsOf(box));
}
