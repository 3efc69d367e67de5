import {
  condition,
  defineProvider,
  input,
  type Effect,
  type GameContext,
  type GameNode,
  type Point,
} from '../../engine/index.ts';
import { bar } from './bar.ts';
import { button, clicked, isEnabledButton, pressButtons } from './button.ts';
import { drawThrough, line } from './line.ts';
import { widgetFocus, isUnder, isUnderPointer, topmost } from './pointing.ts';
import { takeTyping, textField, textFieldInstructions, typingEffects } from './text-field.ts';

function cursorEffects(game: GameContext): Effect[] {
  const { hovered } = widgetFocus.of(game);
  if (hovered?.kind.behaviors.has(textField.id)) return [{ kind: 'cursor', cursor: 'text' }];
  return hovered && isEnabledButton(hovered) ? [{ kind: 'cursor', cursor: 'pointer' }] : [];
}

export const widgets = defineProvider({
  id: 'widgets',
  title: 'Widgets',
  help: 'Buttons, text fields, bars and lines.',
  icon: 'square-mouse-pointer',
  behaviors: [button, textField, bar, line],
  state: [widgetFocus],
  instructions: [
    clicked,
    condition({
      id: 'isHovered',
      title: 'Is under the pointer',
      help: 'Whether the node is visible and the mouse or any finger is on it, in whatever layer it is.',
      sentence: '{target} is under the pointer',
      icon: 'mouse-pointer-2',
      inputs: [input.target()],
      run: isUnderPointer,
    }),
    ...textFieldInstructions,
    drawThrough,
  ],
  sense(game) {
    const [buttons, fields] = [game.world.withBehavior(button.id), game.world.withBehavior(textField.id)];
    const state = widgetFocus.of(game);
    if (buttons.count + fields.count === 0) {
      state.hovered = state.held = state.typingIn = null;
      state.presses.length = 0;
      return;
    }
    const widgetAt = (at: Point): GameNode | undefined =>
      topmost(
        game,
        [...buttons.nodes(), ...fields.nodes()].filter((node) => isUnder(game, node, at)),
      );
    const [first] = game.input.pointers.all;
    state.hovered = (first && widgetAt(first.at)) ?? null;
    pressButtons(game, widgetAt);
    takeTyping(game, widgetAt);
  },
  effects: (game) => [...cursorEffects(game), ...typingEffects(game)],
});
