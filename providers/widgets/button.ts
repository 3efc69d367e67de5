import {
  defineBehavior,
  input,
  keyNamed,
  setting,
  trigger,
  type GameContext,
  type GameNode,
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
    if (!state || state.hovered !== live.node) return brush.node();
    const scale = HOVERED_SCALE;
    const grown = { width: width * scale, height: height * scale, textSize: look.textSize * scale };
    brush.node(state.held === live.node ? { tint: HELD_TINT } : grown);
  },
});

export const clicked = trigger({
  id: 'clicked',
  title: 'On button clicked',
  help: 'When the pointer goes down and comes up on a button, or its key is pressed. Of several in one place, the topmost gets it.',
  sentence: 'When {target} is clicked',
  icon: 'mouse-pointer-click',
  inputs: [input.target(button)],
});

export function isEnabledButton(node: GameNode): boolean {
  return node.alive && node.kind.behaviors.has(button.id) && enabled.get(node);
}

export function pressButtons(game: GameContext): void {
  const state = widgetFocus.of(game);
  for (const change of game.input.changes) {
    if (change.key === 'MouseLeft') {
      const { held, hovered } = state;
      if (!change.down && held && held === hovered && isEnabledButton(held)) game.fire(clicked, held);
      state.held = change.down ? hovered : null;
    } else if (change.down && !state.typingIn) {
      for (const node of game.world.withBehavior(button.id))
        if (keyNamed(key.get(node)) === change.key && enabled.get(node) && isShown(node)) game.fire(clicked, node);
    }
  }
}
