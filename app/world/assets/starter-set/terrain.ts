/** Makes all 47 tiles of a terrain from its middle and its edges. */
import { drawn, type Rows } from './rows.ts';

export const TILE = { width: 16, height: 16 };

export interface TerrainArt {
  readonly middle: Rows;
  /** What shows beyond an edge. */
  readonly outside: Rows;
  /** Each from the outside inwards: a dot shows the outside, and `_` the middle. */
  readonly top: Rows;
  readonly side: Rows;
  readonly bottom: Rows;
  /** Of its outer corners, in pixels. */
  readonly radius: number;
}

/** Which of the nine cells round a tile, itself included, are of the same terrain. */
export type Neighbours = (across: number, down: number) => boolean;

const STEPS = [-1, 0, 1];
const CELLS = STEPS.flatMap((down) => STEPS.map((across) => ({ across, down })));

/** A corner counts only where both sides beside it do. The tile with no edge comes first. */
export const NEIGHBOURHOODS: Neighbours[] = Array.from({ length: 2 ** 9 }, (_, gaps): Neighbours => {
  return (across, down) => ((gaps >> (3 * down + across + 4)) & 1) === 0;
}).filter(
  (has) => has(0, 0) && CELLS.every(({ across, down }) => !has(across, down) || (has(across, 0) && has(0, down))),
);

/** As a terrain lists it, such as `.../.##/.##`. */
export function partsOf(has: Neighbours): string {
  return STEPS.map((down) => STEPS.map((across) => (has(across, down) ? '#' : '.')).join('')).join('/');
}

/** Names its edges, and then its inner corners by the points of the compass, such as "top left se". */
export function edgesOf(has: Neighbours): string {
  const sides = [has(0, -1) || 'top', has(0, 1) || 'bottom', has(-1, 0) || 'left', has(1, 0) || 'right'];
  const notches = CELLS.filter(({ across, down }) => !has(across, down) && has(across, 0) && has(0, down)).map(
    ({ across, down }) => (down < 0 ? 'n' : 's') + (across < 0 ? 'w' : 'e'),
  );
  return [...sides.filter((side) => side !== true), ...notches].join(' ');
}

export function terrainTile({ middle, outside, top, side, bottom, radius }: TerrainArt, has: Neighbours): Rows {
  return drawn(TILE, (x, y) => {
    const [across, down] = [x < TILE.width / 2 ? -1 : 1, y < TILE.height / 2 ? -1 : 1];
    const [fromSide, fromEnd] = [Math.min(x, TILE.width - 1 - x), Math.min(y, TILE.height - 1 - y)];
    const [endsAcross, endsDown] = [!has(across, 0), !has(0, down)];
    const end = down < 0 ? top : bottom;
    const signs: (string | undefined)[] = [];
    if (endsAcross && endsDown && Math.max(fromSide, fromEnd) < radius) {
      const depth = Math.floor(radius - Math.hypot(radius - fromSide - 0.5, radius - fromEnd - 0.5));
      signs.push(depth < 0 ? '.' : end[depth]?.[x]);
    } else if (endsAcross || endsDown) {
      // The outermost line of a side runs past the top's thick edge.
      if (endsAcross && fromSide < 2) signs.push(side[fromSide]?.[y]?.replace(/[^k.]/, '_'));
      signs.push(endsDown ? end[fromEnd]?.[x] : '_', endsAcross ? side[fromSide]?.[y] : '_');
    } else if (!has(across, down)) signs.push(side[Math.floor(Math.hypot(fromSide, fromEnd))]?.[y]);
    const sign = signs.find((each) => each !== undefined && each !== '_');
    return (sign === undefined ? middle : sign === '.' ? outside : undefined)?.[y]?.[x] ?? sign ?? '.';
  });
}
