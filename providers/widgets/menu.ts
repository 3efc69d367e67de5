/** Moving through a menu by keys and gamepads. */
import {
  action,
  condition,
  Fault,
  input,
  trigger,
  type GameContext,
  type GameNode,
  type Point,
} from '../../engine/index.ts';
import { isLayerShown } from '../layers/service.ts';
import { frontmost } from './blocking.ts';
import { isOwnKey } from './button.ts';
import { focusedWidget, menu, menuFocus, menuSettings } from './focus.ts';
import { isShown, widgetFocus } from './pointing.ts';
import { click, isEnabledSlider, isUsable } from './presses.ts';
import { nudgeSlider } from './slider.ts';
import { textField, typeIn } from './text-field.ts';

/** In ticks: how long a direction is held before it repeats, and how often it then does. */
const REPEAT = { after: 24, every: 6 };
/** How much more it counts that a widget is off to the side than that it is further on. */
const SIDEWAYS_COST = 4;

const SIDES = [
  ['Left', 'A', { x: -1, y: 0 }],
  ['Right', 'D', { x: 1, y: 0 }],
  ['Up', 'W', { x: 0, y: -1 }],
  ['Down', 'S', { x: 0, y: 1 }],
] as const;
const DIRECTIONS = new Map<string, Point>(
  SIDES.flatMap(([side, letter, way]) =>
    [`Arrow${side}`, `Pad${side}`, `LeftStick${side}`, letter].map((key) => [key, way] as const),
  ),
);
const ACCEPT_KEYS = new Set(['Enter', 'NumpadEnter', 'Space', 'PadA']);
const BACK_KEYS = new Set(['Escape', 'PadB']);

const focusMoved = trigger({
  id: 'focused',
  title: 'On focused',
  help: 'When the focus of a menu moves to this widget. Good for a sound, or for showing what it does.',
  sentence: 'When {target} gets the focus',
  icon: 'focus',
  inputs: [input.target()],
});

const menuCancelled = trigger({
  id: 'menuCancelled',
  title: 'On menu cancelled',
  help: "When the player presses Escape, or a gamepad's B, while this menu has the keys.",
  sentence: 'When the menu {target} is cancelled',
  icon: 'undo-2',
  inputs: [input.target(menu)],
});

function menuOf({ parent }: GameNode): GameNode | undefined {
  return parent?.kind.behaviors.has(menu.id) ? parent : parent && menuOf(parent);
}

/** The widgets of a menu that can have the focus, in their order. A menu within it keeps its own. */
function widgetsIn({ children }: GameNode): GameNode[] {
  return children.flatMap((child) =>
    !isShown(child) || child.kind.behaviors.has(menu.id)
      ? []
      : [...(isUsable(child) ? [child] : []), ...widgetsIn(child)],
  );
}

function focus(game: GameContext, owner: GameNode, node: GameNode, reveals = true): void {
  const state = menuFocus.of(game);
  if (reveals) state.toReveal = node;
  if (state.byMenu.get(owner) === node) return;
  state.byMenu.set(owner, node);
  game.fire(focusMoved, node);
}

/** The nearest widget in a direction. If there is none, wrapping gives the furthest the other way. */
function neighborOf(from: GameNode, widgets: readonly GameNode[], way: Point, wraps: boolean): GameNode | undefined {
  const [side, breadth] = way.x === 0 ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const length = way.x === 0 ? 'height' : 'width';
  const placed = widgets.map((node) => {
    const offset = { x: node.center.x - from.center.x, y: node.center.y - from.center.y };
    const ahead = offset.x * way.x + offset.y * way.y;
    const aside = Math.max(0, Math.abs(offset[side]) - (node[breadth] + from[breadth]) / 2);
    // In a column, a narrow widget at one side is not to the left or right of a wide one.
    const isLevel = Math.abs(ahead) < Math.max(1, node[length] / 2, from[length] / 2) && aside > 0;
    return { node, ahead: isLevel ? 0 : ahead, cost: ahead + SIDEWAYS_COST * aside + Math.abs(offset[side]) / 100 };
  });
  const cheapest = (sign: number): GameNode | undefined =>
    placed.filter(({ ahead }) => ahead * sign > 0).toSorted((one, other) => one.cost - other.cost)[0]?.node;
  return cheapest(1) ?? (wraps ? cheapest(-1) : undefined);
}

function move(game: GameContext, owner: GameNode, way: Point, isRepeat: boolean): void {
  const [from, widgets] = [focusedWidget(game), widgetsIn(owner)];
  if (from && isEnabledSlider(from) && nudgeSlider(game, from, way)) return;
  // A held key stops at the end, or the focus would spin round the menu.
  const to = from ? neighborOf(from, widgets, way, menuSettings.wraps.get(owner) && !isRepeat) : widgets[0];
  if (to) focus(game, owner, to);
}

function readKeys(game: GameContext, owner: GameNode): void {
  const state = menuFocus.of(game);
  if (state.held) {
    const late = ++state.held.ticks - REPEAT.after;
    if (late >= 0 && late % REPEAT.every === 0) move(game, owner, state.held.way, true);
  }
  for (const { key, down } of game.input.changes) {
    if (!down) continue;
    const [way, node] = [DIRECTIONS.get(key), focusedWidget(game)];
    if (widgetFocus.of(game).typingIn) {
      // A gamepad cannot type, so it must be able to leave a field.
      if (key === 'PadA' || key === 'PadB') typeIn(game, null);
    } else if (way) {
      state.held = { key, way: { ...way }, ticks: 0 };
      move(game, owner, way, false);
    } else if (BACK_KEYS.has(key)) {
      game.fire(menuCancelled, owner);
    } else if (node && ACCEPT_KEYS.has(key) && !isOwnKey(node, key)) {
      if (node.kind.behaviors.has(textField.id)) typeIn(game, node);
      else click(game, node);
    }
  }
}

export function senseMenus(game: GameContext): void {
  const state = menuFocus.of(game);
  const menus = game.world.withBehavior(menu.id);
  if (menus.count === 0 && !state.menu) return;
  for (const [owner, node] of state.byMenu)
    if (!isShown(node) || !isUsable(node) || menuOf(node) !== owner) state.byMenu.delete(owner);
  const owner = frontmost(
    game,
    menus.nodes().filter((each) => isShown(each) && isLayerShown(game, each) && menuSettings.enabled.get(each)),
  );
  state.menu = owner ?? null;
  if (!owner || (state.held && !game.input.isDown(state.held.key))) state.held = null;
  if (!owner) return;
  const { hovered, presses } = widgetFocus.of(game);
  const pointedAt = presses.at(-1)?.node ?? (game.input.hasPointerMoved ? hovered : null);
  if (pointedAt && isUsable(pointedAt) && menuOf(pointedAt) === owner) focus(game, owner, pointedAt, false);
  if (!state.byMenu.has(owner) && menuSettings.autoFocus.get(owner)) {
    const [first] = widgetsIn(owner);
    if (first) focus(game, owner, first, false);
  }
  readKeys(game, owner);
}

export const menuInstructions = [
  focusMoved,
  menuCancelled,
  action({
    id: 'focus',
    title: 'Give the focus',
    help: 'Moves the focus of its menu to this widget, and scrolls it into view.',
    sentence: 'Give {target} the focus',
    icon: 'focus',
    inputs: [input.target()],
    run(game, node) {
      const owner = menuOf(node);
      if (!owner)
        throw new Fault(`${node.label} can have no focus, since none of its parents has the behavior "menu".`);
      focus(game, owner, node);
    },
  }),
  condition({
    id: 'isFocused',
    title: 'Has the focus',
    help: "Whether it is the widget that Enter, Space or a gamepad's A would press.",
    sentence: '{target} has the focus',
    icon: 'focus',
    inputs: [input.target()],
    run: (game, node) => focusedWidget(game) === node,
  }),
];
