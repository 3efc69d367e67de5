import { defineState, screenOf, type Area, type GameContext, type Screen } from '../../engine/index.ts';

/** However narrow the window, the screen grows to no more than this many times its size. */
const MOST_GROWTH = 4;

/**
 * The window that the game is shown in, as the host last described it. It is the player's, so loading a saved game
 * leaves it alone.
 */
export const hostWindow = defineState('window', 'session', () => ({ description: '' }));

interface Extent {
  readonly area: Area;
  readonly safe: Area;
}

/**
 * The most that one side of the screen grows to, given the project's own limit.
 * @example growthLimit(800, 1200); // 1200
 */
export function growthLimit(size: number, most: unknown): number {
  return Math.max(size, Math.min(size * MOST_GROWTH, typeof most === 'number' ? most : Infinity));
}

/** A description is the window's width and height, and then what a notch or a bar covers at its top, right, bottom and left. */
export function numbersIn(description: string): number[] | undefined {
  const numbers = description.split(' ').map(Number);
  const [width = 0, height = 0] = numbers;
  return width > 0 && height > 0 && numbers.every((each) => each >= 0 && each < Infinity) ? numbers : undefined;
}

function extentIn(screen: Screen, description: string): Extent {
  const { width, height } = screen;
  const numbers = (screen.grows === true && numbersIn(description)) || [];
  const [across = width, down = height, top = 0, right = 0, bottom = 0, left = 0] = numbers;
  const scale = Math.min(across / width, down / height);
  const room = { x: (across / scale - width) / 2, y: (down / scale - height) / 2 };
  // Rounding up leaves no sliver of the window uncovered, and the tolerance keeps an exact fit from growing.
  const grown = (spare: number, size: number, most: unknown): number =>
    Math.min(Math.max(0, Math.ceil(spare - 1e-6)), (growthLimit(size, most) - size) / 2);
  const margin = { x: grown(room.x, width, screen.maxWidth), y: grown(room.y, height, screen.maxHeight) };
  const clear = (spare: number, most: number, inset: number, size: number): number =>
    inset > 0 ? Math.max(-size / 2, Math.min(most, Math.floor(spare - inset / scale))) : most;
  const safe = {
    left: 0 - clear(room.x, margin.x, left, width),
    top: 0 - clear(room.y, margin.y, top, height),
    right: width + clear(room.x, margin.x, right, width),
    bottom: height + clear(room.y, margin.y, bottom, height),
  };
  const area = { left: 0 - margin.x, top: 0 - margin.y, right: width + margin.x, bottom: height + margin.y };
  return { area, safe };
}

const known = new WeakMap<GameContext, { screen: unknown; description: string; extent: Extent }>();

/** Lines ask for this once for every node, so the last answer is kept. */
function extentOf(game: GameContext): Extent {
  const { screen } = game.project;
  const { description } = hostWindow.of(game);
  let last = known.get(game);
  if (!last || last.screen !== screen || last.description !== description)
    known.set(game, (last = { screen, description, extent: extentIn(screenOf(game.project), description) }));
  return last.extent;
}

/**
 * The whole screen. It grows evenly on both sides, so the project's own rectangle keeps its coordinates and `left` and
 * `top` may be negative.
 * @example const { left, right } = screenArea(game);
 */
export function screenArea(game: GameContext): Area {
  return extentOf(game).area;
}

/**
 * The part of the screen that no notch, rounded corner or system bar covers.
 * @example const { top } = safeArea(game);
 */
export function safeArea(game: GameContext): Area {
  return extentOf(game).safe;
}

/**
 * The size that the screen has grown to.
 * @example const { width, height } = grownSize(game);
 */
export function grownSize(game: GameContext): { width: number; height: number } {
  const { left, top, right, bottom } = screenArea(game);
  return { width: right - left, height: bottom - top };
}
