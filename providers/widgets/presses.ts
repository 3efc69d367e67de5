/** What the mouse and fingers do to buttons, toggles and sliders. */
import type { GameContext, GameNode, Point } from '../../engine/index.ts';
import { blockerAt, takenPointers } from './blocking.ts';
import { button, buttonEnabled, clicked } from './button.ts';
import { isShown, widgetFocus } from './pointing.ts';
import { releaseSlider, slider, sliderEnabled, slideToPointer } from './slider.ts';
import { textField } from './text-field.ts';
import { flipToggle, toggle, toggleEnabled } from './toggle.ts';

export const WIDGETS = [button, toggle, slider, textField];

export function isEnabledButton(node: GameNode): boolean {
  return node.alive && node.kind.behaviors.has(button.id) && buttonEnabled.get(node);
}

export function isEnabledSlider(node: GameNode): boolean {
  return node.alive && node.kind.behaviors.has(slider.id) && sliderEnabled.get(node);
}

function isEnabledToggle(node: GameNode): boolean {
  return node.alive && node.kind.behaviors.has(toggle.id) && toggleEnabled.get(node);
}

/** Whether it is a widget that the player can do something with. */
export function isUsable(node: GameNode): boolean {
  return (
    isEnabledButton(node) || isEnabledToggle(node) || isEnabledSlider(node) || node.kind.behaviors.has(textField.id)
  );
}

/** The widget at a place on the screen, unless something that blocks clicks is in front of it. */
export function widgetAt(game: GameContext, at: Point): GameNode | undefined {
  const node = blockerAt(game, at);
  return node && WIDGETS.some(({ id }) => node.kind.behaviors.has(id)) ? node : undefined;
}

export function click(game: GameContext, node: GameNode): void {
  if (isEnabledToggle(node)) flipToggle(game, node);
  if (isEnabledButton(node)) game.fire(clicked, node);
}

export function followPresses(game: GameContext): void {
  const state = widgetFocus.of(game);
  const { pointers } = game.input;
  const taken = takenPointers.of(game).ids;
  if (state.held) state.presses.push({ pointer: pointers.oldest, node: state.held, isOn: true });
  state.held = null;
  state.presses = state.presses.filter(
    ({ pointer, node }) => pointers.wasDown(pointer) && !taken.includes(pointer) && isShown(node),
  );
  for (const { id, phase, at } of pointers.changes) {
    if (taken.includes(id)) continue;
    const node = widgetAt(game, at);
    const held = state.presses.find(({ pointer }) => pointer === id)?.node;
    state.presses = state.presses.filter(({ pointer }) => pointer !== id);
    if (phase === 'down' && node) state.presses.push({ pointer: id, node, isOn: true });
    if (phase === 'down' || !held) continue;
    if (phase === 'up' && held === node) click(game, held);
    if (phase === 'up' && isEnabledSlider(held)) slideToPointer(game, held, at);
    if (isEnabledSlider(held)) releaseSlider(game, held);
  }
  for (const press of state.presses) {
    const at = pointers.placeOf(press.pointer);
    press.isOn = at !== undefined && widgetAt(game, at) === press.node;
    if (at && isEnabledSlider(press.node)) slideToPointer(game, press.node, at);
  }
}
