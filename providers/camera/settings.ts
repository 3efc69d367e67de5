import { defineBehavior, setting, type Area, type GameContext, type GameNode, type Look } from '../../engine/index.ts';
import { screenArea } from '../screen/service.ts';

export const ZOOM_RANGE = { min: 0.05, max: 50 };

/** Each as left, top, width and height, in shares of the screen. */
const PARTS = new Map([
  ['left', [0, 0, 0.5, 1]],
  ['right', [0.5, 0, 0.5, 1]],
  ['top', [0, 0, 1, 0.5]],
  ['bottom', [0, 0.5, 1, 0.5]],
  ['topLeft', [0, 0, 0.5, 0.5]],
  ['topRight', [0.5, 0, 0.5, 0.5]],
  ['bottomLeft', [0, 0.5, 0.5, 0.5]],
  ['bottomRight', [0.5, 0.5, 0.5, 0.5]],
]);

export const active = setting.boolean('active', {
  default: true,
  help: 'Of several active ones for the whole screen, the newest counts.',
});
export const zoom = setting.number('zoom', { default: 1, unit: '×', ...ZOOM_RANGE });
export const smoothing = setting.number('smoothing', {
  default: 0.15,
  unit: 's',
  min: 0,
  help: 'How far the view lags behind. With 0 it sticks to the node.',
});
export const offset = setting.point('offset', {
  default: { x: 0, y: 0 },
  relative: true,
  help: 'Looks this far beside the node.',
});
export const angle = setting.number('angle', {
  default: 0,
  unit: '°',
  help: 'The camera turns clockwise, so the scene seems to turn the other way.',
});
export const turnsWithNode = setting.boolean('turnsWithNode', {
  default: false,
  help: "Adds the node's angle. With an angle of 90 as well, the node always faces up the screen.",
});
export const viewport = setting.text('viewport', {
  default: 'whole',
  title: 'Part of screen',
  choices: ['whole', ...PARTS.keys(), 'custom'],
  help: 'Give each player a part for a split screen. A small custom part makes a map.',
});
const share = (side: string, initial: number) =>
  setting.number(`viewport${side}`, {
    default: initial,
    min: 0,
    max: 1,
    title: `Custom ${side.toLowerCase()}`,
    help: 'As a share of the screen.',
  });
const custom = [share('Left', 0.73), share('Top', 0.02), share('Width', 0.25), share('Height', 0.25)];

export const cameraBehavior = defineBehavior({
  id: 'camera',
  title: 'Camera',
  help: 'The view follows this node.',
  settings: [active, zoom, smoothing, offset, angle, viewport, turnsWithNode, ...custom],
});

export const boundsBehavior = defineBehavior({
  id: 'cameraBounds',
  title: 'Camera bounds',
  help: "The view stays within this node's box. Of several, the nearest to the followed node counts, so each room can have one.",
  settings: [],
});

/** A camera's part of the screen as left, top, width and height in shares of it, unless it has all of it. */
export function sharesOf(get: Look['get']): number[] | undefined {
  return get(viewport) === 'whole' ? undefined : (PARTS.get(get(viewport)) ?? custom.map(get));
}

/** The part of the screen that a node's camera has, unless it has all of it. */
export function viewportOf(game: GameContext, node: GameNode): Area | undefined {
  const shares = sharesOf((each) => each.get(node));
  if (!shares) return undefined;
  const [x = 0, y = 0, width = 1, height = 1] = shares;
  const { left, top, right, bottom } = screenArea(game);
  const across = (at: number): number => left + (right - left) * Math.min(1, at);
  const down = (at: number): number => top + (bottom - top) * Math.min(1, at);
  return { left: across(x), top: down(y), right: across(x + width), bottom: down(y + height) };
}
