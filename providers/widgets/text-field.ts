import {
  action,
  asText,
  condition,
  defineBehavior,
  input,
  setting,
  trigger,
  type Effect,
  type GameContext,
  type GameNode,
  type Point,
} from '../../engine/index.ts';
import { isLayerShown } from '../layers/service.ts';
import { drawFocusRing } from './focus.ts';
import { widgetFocus, isShown } from './pointing.ts';

const PLACEHOLDER_OPACITY = 0.5;
const FRAME_THICKNESS = 2;
/** The space, in pixels, between the field's edge and its text. */
const PADDING = 6;

const placeholder = setting.text('placeholder', { default: '', help: 'Shown faintly while it is empty.' });
const maxLength = setting.number('maxLength', { default: 20, min: 1, title: 'Most letters' });

export const textField = defineBehavior({
  id: 'textField',
  title: 'Text field',
  help: "The player clicks it and types a line, which becomes the node's text. Meanwhile keys do not reach the game.",
  blocksClicks: true,
  settings: [placeholder, maxLength],
  starter: { width: 240, height: 40, color: '#f1f5f9', textColor: '#1e293b', textSize: 18 },
  draw(brush, look) {
    const { live, text, textColor, opacity } = look;
    const state = live && widgetFocus.of(live.game);
    const lettering = { shape: 'none', image: '', width: Math.max(0, Math.abs(look.width) - 2 * PADDING) } as const;
    brush.node({ text: '' });
    if (state?.typingIn && state.typingIn === live?.node) {
      brush.node({ ...lettering, text: `${text.slice(0, state.caret)}|${text.slice(state.caret)}` });
      const [x, y] = [look.width / 2, look.height / 2];
      const corners = [
        { x, y },
        { x: -x, y },
        { x: -x, y: -y },
        { x, y: -y },
      ];
      brush.stroke(corners, FRAME_THICKNESS, textColor, true);
    } else if (text === '') {
      const hint = look.get(placeholder);
      brush.node({ ...lettering, text: live?.game.translate(hint) ?? hint, opacity: opacity * PLACEHOLDER_OPACITY });
    } else {
      brush.node(lettering);
    }
    drawFocusRing(brush, look);
  },
});

const target = input.target(textField);
const typed = input.text('text');

const textChanged = trigger({
  id: 'textChanged',
  title: 'On text changed',
  help: 'Each time that the player changes the text. It is event.text.',
  sentence: 'When the text of {target} is changed',
  icon: 'text-cursor-input',
  inputs: [target],
  gives: [typed],
});

const submitted = trigger({
  id: 'submitted',
  title: 'On text submitted',
  help: 'When the player presses Enter in a text field. Its text is event.text.',
  sentence: 'When {target} is submitted',
  icon: 'text-cursor-input',
  inputs: [target],
  gives: [typed],
});

function textOf({ world, slot }: GameNode): string {
  return asText(world.values('text').get(slot));
}

export function typeIn(game: GameContext, node: GameNode | null): void {
  const state = widgetFocus.of(game);
  if (state.typingIn !== node) Object.assign(state, { typingIn: node, caret: node ? textOf(node).length : 0 });
}

export const textFieldInstructions = [
  textChanged,
  submitted,
  action({
    id: 'startTyping',
    title: 'Start typing in a text field',
    help: 'As if the player had clicked it.',
    sentence: 'Start typing in {target}',
    icon: 'text-cursor-input',
    inputs: [target],
    run: typeIn,
  }),
  action({
    id: 'stopTyping',
    title: 'Stop typing',
    help: 'Gives the keys back to the game.',
    sentence: 'Stop typing',
    icon: 'text-cursor-input',
    inputs: [],
    run: (game) => typeIn(game, null),
  }),
  condition({
    id: 'isTyping',
    title: 'Is being typed in',
    help: 'Whether the keys go to this text field.',
    sentence: '{target} is being typed in',
    icon: 'text-cursor-input',
    inputs: [target],
    run: (game, node) => widgetFocus.of(game).typingIn === node,
  }),
];

export function takeTyping(game: GameContext, widgetAt: (at: Point) => GameNode | undefined): void {
  const state = widgetFocus.of(game);
  if (state.typingIn && !(isShown(state.typingIn) && isLayerShown(game, state.typingIn))) typeIn(game, null);
  for (const { topic, value } of game.input.notices) {
    const node = state.typingIn;
    if (!node) break;
    if (topic === 'caret' && typeof value === 'number') state.caret = value;
    if (topic === 'submit') game.fire(submitted, node, textOf(node));
    if (topic === 'submit' || topic === 'leave') typeIn(game, null);
    if (topic !== 'text' || typeof value !== 'string') continue;
    const text = value.slice(0, maxLength.get(node));
    state.caret = text.length;
    if (text === textOf(node)) continue;
    node.world.values('text').set(node.slot, text);
    game.fire(textChanged, node, text);
  }
  for (const { phase, at } of game.input.pointers.changes) {
    if (phase !== 'down') continue;
    const node = widgetAt(at);
    typeIn(game, node?.kind.behaviors.has(textField.id) ? node : null);
  }
}

export function typingEffects(game: GameContext): Effect[] {
  const node = widgetFocus.of(game).typingIn;
  if (!node?.alive) return [];
  const label = placeholder.get(node) || node.label;
  return [{ kind: 'typing', node: node.id, label, text: textOf(node), maxLength: maxLength.get(node) }];
}
