/** The `menu` behavior, and the ring round the widget that has the focus. */
import {
  defineBehavior,
  defineState,
  setting,
  type Brush,
  type GameContext,
  type GameNode,
  type Look,
  type Point,
} from '../../engine/index.ts';

const RING = { gap: 4, thickness: 3 };
export const DISABLED_OPACITY = 0.45;

export const menuSettings = {
  enabled: setting.boolean('enabled', {
    default: true,
    help: 'Of several that are shown, the frontmost gets the keys.',
  }),
  autoFocus: setting.boolean('autoFocus', {
    default: true,
    title: 'Focus at once',
    help: 'Its first widget has the focus as soon as it shows. Otherwise the first arrow key gives it.',
  }),
  wraps: setting.boolean('wraps', { default: true, title: 'Wrap around', help: 'From the last widget to the first.' }),
  ringColor: setting.text('ringColor', { default: '#fbbf24', control: 'color', title: 'Ring colour' }),
  ringRadius: setting.number('ringRadius', { default: 6, unit: 'px', min: 0, title: 'Ring corners' }),
};

export const menu = defineBehavior({
  id: 'menu',
  title: 'Menu',
  help: 'The player moves among the buttons, toggles, sliders and text fields within it by arrow keys, WASD or a gamepad.',
  settings: Object.values(menuSettings),
  starter: { width: 240, height: 240, shape: 'none' },
});

interface MenuFocus {
  /** The menu that gets the keys. */
  menu: GameNode | null;
  /** Each menu's focused widget, which it keeps while another menu is in front. */
  byMenu: Map<GameNode, GameNode>;
  /** The direction key that is held, and for how many ticks, so that it repeats. */
  held: { key: string; way: Point; ticks: number } | null;
  /** What keys or a sheet have focused in this tick, for a scroll panel to bring into view. */
  toReveal: GameNode | null;
}

export const menuFocus = defineState('focus', 'scene', (): MenuFocus => ({
  menu: null,
  byMenu: new Map(),
  held: null,
  toReveal: null,
}));

export function focusedWidget(game: GameContext): GameNode | undefined {
  const { menu: active, byMenu } = menuFocus.of(game);
  return active ? byMenu.get(active) : undefined;
}

export function drawFocusRing(brush: Brush, { live, width, height, shape }: Look): void {
  const active = live && menuFocus.of(live.game).menu;
  if (!live || !active?.alive || focusedWidget(live.game) !== live.node) return;
  const [across, down] = [Math.abs(width) / 2 + RING.gap, Math.abs(height) / 2 + RING.gap];
  const radius = shape === 'circle' ? Math.min(across, down) : menuSettings.ringRadius.get(active);
  brush.direct?.((context, ink) => {
    context.strokeStyle = ink(menuSettings.ringColor.get(active));
    context.lineWidth = RING.thickness;
    context.beginPath();
    context.roundRect(-across, -down, 2 * across, 2 * down, radius);
    context.stroke();
  });
}
