import {
  defineBehavior,
  input,
  keyNamed,
  setting,
  trigger,
  type GameContext,
  type GameNode,
} from '../../engine/index.ts';
import { isLayerShown } from '../layers/service.ts';
import { DISABLED_OPACITY, drawFocusRing } from './focus.ts';
import { widgetFocus, isShown } from './pointing.ts';

const HOVERED_SCALE = 1.04;
const HELD_TINT = '#c4c4c4';

export const buttonEnabled = setting.boolean('enabled', { default: true });
const key = setting.text('key', { default: '', control: 'key', help: 'A key that clicks it too.' });

export const button = defineBehavior({
  id: 'button',
  title: 'Button',
  help: 'Can be clicked or tapped, also in a pause, and shows it. It looks as the node does.',
  blocksClicks: true,
  drawsFirst: true,
  settings: [buttonEnabled, key],
  starter: { width: 160, height: 48, color: '#4f46e5', text: 'Button', textSize: 20 },
  draw(brush, look) {
    const { live, width, height, opacity } = look;
    if (!look.get(buttonEnabled)) return brush.node({ opacity: opacity * DISABLED_OPACITY });
    const state = live && widgetFocus.of(live.game);
    const isHeld = state?.presses.some(({ node, isOn }) => isOn && node === live?.node);
    const scale = HOVERED_SCALE;
    const grown = { width: width * scale, height: height * scale, textSize: look.textSize * scale };
    const changes = isHeld ? { tint: HELD_TINT } : state && state.hovered === live.node ? grown : undefined;
    brush.node(changes);
    drawFocusRing(brush, changes ? { ...look, ...changes } : look);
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

/** Whether a key is the one that a button's settings give it. */
export function isOwnKey(node: GameNode, pressed: string): boolean {
  return node.kind.behaviors.has(button.id) && keyNamed(key.get(node)) === pressed;
}

export function pressButtonKeys(game: GameContext): void {
  for (const change of game.input.changes) {
    if (!change.down || change.key === 'MouseLeft' || widgetFocus.of(game).typingIn) continue;
    for (const node of game.world.withBehavior(button.id))
      if (isOwnKey(node, change.key) && buttonEnabled.get(node) && isShown(node) && isLayerShown(game, node))
        game.fire(clicked, node);
  }
}
