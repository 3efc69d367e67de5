/** On-screen sticks and buttons for touch. They are ordinary nodes, and can be in any layer. */
import {
  defineBehavior,
  defineState,
  hypot,
  MAX_PLAYERS,
  PRESS_POINT,
  setting,
  Vec,
  type GameContext,
  type GameNode,
  type Point,
} from '../../engine/index.ts';
import { pointerFor } from '../camera/service.ts';
import { isLayerShown } from '../layers/service.ts';
import { players } from './state.ts';

/** The knob's radius, as a fraction of the stick's. */
const KNOB = 0.45;
const PRESSED_SCALE = 0.88;

function actionSetting(name: string, first: string) {
  return setting.text(name, { default: first, refers: 'inputActions' });
}

function playerSetting() {
  return setting.number('player', { default: 1, min: 1, max: MAX_PLAYERS });
}

const stick = {
  left: actionSetting('left', 'left'),
  right: actionSetting('right', 'right'),
  up: actionSetting('up', 'up'),
  down: actionSetting('down', 'down'),
  player: playerSetting(),
};
const button = { action: actionSetting('action', 'jump'), player: playerSetting() };
const tilt = setting.point('tilt', { default: { x: 0, y: 0 } });
const isHeld = setting.boolean('isHeld', { default: false });

export const touchStick = defineBehavior({
  id: 'touchStick',
  title: 'On-screen stick',
  help: 'A finger that comes down on it drives four input actions. On a fixed layer it stays in view.',
  blocksClicks: true,
  settings: Object.values(stick),
  state: [tilt],
  isTouchControl: true,
  draw(brush, look) {
    const reach = Math.min(look.width, look.height) / 2;
    const { x, y } = look.get(tilt);
    brush.node();
    brush.disc(x * reach * (1 - KNOB), y * reach * (1 - KNOB), reach * KNOB, look.textColor, 0.7);
  },
});

export const touchButton = defineBehavior({
  id: 'touchButton',
  title: 'On-screen button',
  help: 'Presses an input action while a finger is on it. On a fixed layer it stays in view.',
  blocksClicks: true,
  settings: Object.values(button),
  state: [isHeld],
  isTouchControl: true,
  draw(brush, look) {
    const scale = look.get(isHeld) ? PRESSED_SCALE : 1;
    brush.node({ width: look.width * scale, height: look.height * scale });
  },
});

interface ControlTouch {
  readonly start: Point;
  readonly at: Point;
}

/** Where the mouse was pressed on a control. The mouse then operates it as a finger would. */
export const mouseGrip = defineState('mouseGrip', 'scene', (): { start: Vec | null } => ({ start: null }));

function isShown(node: GameNode): boolean {
  return node.get('visible') === true && (!node.parent || isShown(node.parent));
}

/** Returns the offset from a node's centre to a screen position, in the coordinates of the node's layer. */
function offsetOf(game: GameContext, node: GameNode, { x, y }: Point): Point {
  const point = pointerFor(game, node, { x, y });
  return { x: point.x - node.center.x, y: point.y - node.center.y };
}

/** Tests a touch against the node's box whatever its shape, because a thumb is not exact. */
function covers(game: GameContext, node: GameNode, place: Point): boolean {
  const { x, y } = offsetOf(game, node, place);
  return isShown(node) && isLayerShown(game, node) && Math.abs(x) <= node.width / 2 && Math.abs(y) <= node.height / 2;
}

export function isOnControl(game: GameContext, place: Point): boolean {
  return [touchStick, touchButton].some(({ id }) =>
    game.world
      .withBehavior(id)
      .nodes()
      .some((node) => covers(game, node, place)),
  );
}

function gripsOf(game: GameContext): ControlTouch[] {
  const { input } = game;
  const mouse = mouseGrip.of(game);
  const { pointers } = input;
  const press = pointers.changes.findLast(({ id, phase }) => id === 'mouse' && phase === 'down');
  if (press) mouse.start = isOnControl(game, press.at) ? new Vec(press.at.x, press.at.y) : null;
  else if (!pointers.isMouseDown || !pointers.wasDown('mouse')) mouse.start = null;
  const fingers = input.touches.all.filter(({ isClaimed }) => isClaimed);
  return mouse.start ? [...fingers, { start: mouse.start, at: input.pointer }] : fingers;
}

function tiltTowards(node: GameNode, { x, y }: Point): Vec {
  const reach = Math.max(Math.min(node.width, node.height) / 2, hypot(x, y), 1);
  return new Vec(x / reach, y / reach);
}

/** A press that came from the screen in this tick. */
export interface ScreenPress {
  readonly player: number;
  readonly action: string;
}

/** Sets what the controls give each player's actions. */
export function readOnScreen(game: GameContext): ScreenPress[] {
  const { all } = players.of(game);
  const [sticks, buttons] = [game.world.withBehavior(touchStick.id), game.world.withBehavior(touchButton.id)];
  if (sticks.count + buttons.count === 0 && all.every(({ onScreen }) => onScreen.size === 0)) return [];
  const before = all.map(({ onScreen }) => new Map(onScreen));
  for (const { onScreen } of all) onScreen.clear();
  const give = (player: number, action: string, amount: number): void => {
    const onScreen = all[player - 1]?.onScreen;
    if (onScreen && amount > (onScreen.get(action) ?? 0)) onScreen.set(action, amount);
  };

  const grips = new Set(gripsOf(game));
  for (const node of sticks.nodes()) {
    const grip = [...grips].find(({ start }) => covers(game, node, start));
    if (grip) grips.delete(grip);
    const { x, y } = grip ? tiltTowards(node, offsetOf(game, node, grip.at)) : { x: 0, y: 0 };
    tilt.set(node, new Vec(x, y));
    const sides = [stick.left, stick.right, stick.up, stick.down];
    [-x, x, -y, y].forEach((amount, side) => give(stick.player.get(node), sides[side]?.get(node) ?? '', amount));
  }
  // A finger that holds no stick may slide from one button to the next.
  for (const node of buttons.nodes()) {
    const isDown = [...grips].some(({ at }) => covers(game, node, at));
    isHeld.set(node, isDown);
    give(button.player.get(node), button.action.get(node), Number(isDown));
  }
  return all.flatMap(({ number, onScreen }, place) =>
    [...onScreen]
      .filter(([action, amount]) => amount >= PRESS_POINT && (before[place]?.get(action) ?? 0) < PRESS_POINT)
      .map(([action]) => ({ player: number, action })),
  );
}
