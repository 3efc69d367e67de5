import { condition, defineProvider, input, type Effect, type GameContext } from '../../engine/index.ts';
import { bar } from './bar.ts';
import { button, clicked, isEnabledButton, pressButtons } from './button.ts';
import { drawThrough, line } from './line.ts';
import { widgetFocus, isUnderPointer, topmost } from './pointing.ts';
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
      help: 'Whether the node is visible and the pointer is on it, in whatever layer it is.',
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
      return;
    }
    const under = [...buttons.nodes(), ...fields.nodes()].filter((node) => isUnderPointer(game, node));
    state.hovered = topmost(game, under) ?? null;
    pressButtons(game);
    takeTyping(game);
  },
  effects: (game) => [...cursorEffects(game), ...typingEffects(game)],
});
