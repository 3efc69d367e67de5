import {
  defineBehavior,
  input,
  keyNamed,
  setting,
  trigger,
  type GameContext,
  type GameNode,
  type Point,
} from '../../engine/index.ts';
import { widgetFocus, isShown } from './pointing.ts';

const HOVERED_SCALE = 1.04;
const HELD_TINT = '#c4c4c4';
const DISABLED_OPACITY = 0.45;

const enabled = setting.boolean('enabled', { default: true });
const key = setting.text('key', { default: '', control: 'key', help: 'A key that clicks it too.' });

export const button = defineBehavior({
  id: 'button',
  title: 'Button',
  help: 'Can be clicked or tapped, also in a pause, and shows it. It looks as the node does.',
  blocksClicks: true,
  settings: [enabled, key],
  starter: { width: 160, height: 48, color: '#4f46e5', text: 'Button', textSize: 20 },
  draw(brush, look) {
    const { live, width, height, opacity } = look;
    if (!look.get(enabled)) return brush.node({ opacity: opacity * DISABLED_OPACITY });
    const state = live && widgetFocus.of(live.game);
    if (state?.presses.some(({ node, isOn }) => isOn && node === live?.node)) return brush.node({ tint: HELD_TINT });
    if (!state || state.hovered !== live.node) return brush.node();
    const scale = HOVERED_SCALE;
    const grown = { width: width * scale, height: height * scale, textSize: look.textSize * scale };
    brush.node(grown);
  },
});

export const clicked = trigger({
  id: 'clicked',
  title: 'On button clicked',
  help: 'When the mouse or a finger goes down and comes up on a button, or its key is pressed. Of several in one place, the topmost gets it.',
  sentence: 'When {target} is clicked',
  icon: 'mouse-pointer-click',
  inputs: [input.target(button)],
});

export function isEnabledButton(node: GameNode): boolean {
  return node.alive && node.kind.behaviors.has(button.id) && enabled.get(node);
}

function followPresses(game: GameContext, widgetAt: (at: Point) => GameNode | undefined): void {
  const state = widgetFocus.of(game);
  const { pointers } = game.input;
  if (state.held) state.presses.push({ pointer: pointers.oldest, node: state.held, isOn: true });
  state.held = null;
  state.presses = state.presses.filter(({ pointer }) => pointers.wasDown(pointer));
  for (const { id, phase, at } of pointers.changes) {
    const node = widgetAt(at);
    const held = state.presses.find(({ pointer }) => pointer === id)?.node;
    state.presses = state.presses.filter(({ pointer }) => pointer !== id);
    if (phase === 'down' && node) state.presses.push({ pointer: id, node, isOn: true });
    if (phase === 'up' && held && held === node && isEnabledButton(held)) game.fire(clicked, held);
  }
  for (const press of state.presses) {
    const at = pointers.placeOf(press.pointer);
    press.isOn = at !== undefined && widgetAt(at) === press.node;
  }
}

export function pressButtons(game: GameContext, widgetAt: (at: Point) => GameNode | undefined): void {
  const state = widgetFocus.of(game);
  followPresses(game, widgetAt);
  for (const change of game.input.changes) {
    if (change.down && change.key !== 'MouseLeft' && !state.typingIn) {
      for (const node of game.world.withBehavior(button.id))
        if (keyNamed(key.get(node)) === change.key && enabled.get(node) && isShown(node)) game.fire(clicked, node);
    }
  }
}
