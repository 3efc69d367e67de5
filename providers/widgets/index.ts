import { condition, defineProvider, input, property, type Effect, type GameContext } from '../../engine/index.ts';
import { bar } from './bar.ts';
import { blockersAt, isHovered, panel, takenPointers } from './blocking.ts';
import { button, clicked, pressButtonKeys } from './button.ts';
import { menu, menuFocus } from './focus.ts';
import { drawThrough, line } from './line.ts';
import { nodePressed, senseNodePresses } from './node-presses.ts';
import { menuInstructions, senseMenus } from './menu.ts';
import { widgetFocus } from './pointing.ts';
import { followPresses, isUsable, widgetAt, WIDGETS } from './presses.ts';
import { slider, sliderInstructions } from './slider.ts';
import { takeTyping, textField, textFieldInstructions, typingEffects } from './text-field.ts';
import { toggle, toggled } from './toggle.ts';

function cursorEffects(game: GameContext): Effect[] {
  const { hovered } = widgetFocus.of(game);
  if (!hovered?.alive || !isUsable(hovered)) return [];
  return [{ kind: 'cursor', cursor: hovered.kind.behaviors.has(textField.id) ? 'text' : 'pointer' }];
}

function senseWidgets(game: GameContext): void {
  const state = widgetFocus.of(game);
  if (WIDGETS.every(({ id }) => game.world.withBehavior(id).count === 0)) {
    state.hovered = state.held = state.typingIn = null;
    state.presses.length = 0;
    return;
  }
  const [first] = game.input.pointers.all;
  state.hovered = (first && widgetAt(game, first.at)) ?? null;
  followPresses(game);
  pressButtonKeys(game);
  takeTyping(game, (at) => widgetAt(game, at));
}

export const widgets = defineProvider({
  id: 'widgets',
  title: 'Widgets',
  help: 'Buttons, toggles, sliders, text fields, panels, menus, bars and lines.',
  icon: 'square-mouse-pointer',
  behaviors: [button, toggle, slider, textField, panel, menu, bar, line],
  state: [widgetFocus, menuFocus, takenPointers],
  instructions: [
    nodePressed,
    clicked,
    toggled,
    ...sliderInstructions,
    condition({
      id: 'isHovered',
      title: 'Is under the pointer',
      help: 'Whether the node is visible and the mouse or any finger is on it, with no panel or widget in front of it.',
      sentence: '{target} is under the pointer',
      icon: 'mouse-pointer-2',
      inputs: [input.target()],
      run: isHovered,
    }),
    property({
      id: 'pointerIsBlocked',
      title: 'The pointer is on a widget',
      help: 'Whether the pointer is on a panel, a widget or anything else that blocks clicks. Use it to keep a click on a button from firing a gun too.',
      sentence: 'the pointer is on a panel or a widget',
      icon: 'mouse-pointer-ban',
      inputs: [],
      returns: 'boolean',
      run: (game) => blockersAt(game, game.input.pointer).length > 0,
    }),
    ...textFieldInstructions,
    ...menuInstructions,
    drawThrough,
  ],
  sense(game) {
    senseWidgets(game);
    senseMenus(game);
    senseNodePresses(game);
  },
  settle(game) {
    menuFocus.of(game).toReveal = null;
  },
  effects: (game) => [...cursorEffects(game), ...typingEffects(game)],
});
