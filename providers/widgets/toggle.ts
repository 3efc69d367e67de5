import {
  defineBehavior,
  input,
  setting,
  trigger,
  type Brush,
  type GameContext,
  type GameNode,
  type Look,
} from '../../engine/index.ts';
import { DISABLED_OPACITY, drawFocusRing } from './focus.ts';

/** The size of the switch or the box, as a multiple of the text's. */
const MARK_SIZE = 1.4;
const KNOB_COLOR = '#ffffff';

export const toggleEnabled = setting.boolean('enabled', { default: true });
const checked = setting.boolean('checked', { default: false, title: 'On' });
const style = setting.text('style', {
  default: 'switch',
  choices: ['switch', 'checkbox', 'radio', 'frames'],
  help: "Of the radio toggles that share a parent, one is on. With frames, the node's image shows its next frame while it is on.",
});
const onColor = setting.text('onColor', { default: '#818cf8', control: 'color', title: 'Colour when on' });
const offColor = setting.text('offColor', { default: '#475569', control: 'color', title: 'Colour when off' });

/** Draws the switch, box or dot at the end of the node that its text leaves free. */
function drawMark(brush: Brush, look: Look): void {
  const [kind, isOn] = [look.get(style), look.get(checked)];
  const size = Math.min(Math.abs(look.height), look.textSize * MARK_SIZE);
  const length = kind === 'switch' ? 0.8 * size : 0;
  const edge = Math.abs(look.width) / 2 - (size + length) / 2;
  const x = look.text === '' ? 0 : look.textAlign === 'right' ? -edge : edge;
  const color = look.get(isOn && look.get(toggleEnabled) ? onColor : offColor);
  if (kind === 'checkbox') {
    brush.box(x - size / 2, -size / 2, size, size, color);
    const tick = [
      { x: x - 0.26 * size, y: 0.02 * size },
      { x: x - 0.07 * size, y: 0.2 * size },
      { x: x + 0.26 * size, y: -0.2 * size },
    ];
    if (isOn) brush.stroke(tick, size / 8, KNOB_COLOR);
  } else if (kind === 'radio') {
    brush.disc(x, 0, size / 2, color);
    if (isOn) brush.disc(x, 0, size / 5, KNOB_COLOR);
  } else {
    const ends = [-1, 1].map((side) => ({ x: x + (side * length) / 2, y: 0 }));
    brush.stroke(ends, size, color);
    brush.disc(
      x + (isOn ? length : -length) / 2,
      0,
      size * 0.38,
      KNOB_COLOR,
      look.get(toggleEnabled) ? 1 : DISABLED_OPACITY,
    );
  }
}

export const toggle = defineBehavior({
  id: 'toggle',
  title: 'Toggle',
  help: "A switch, a checkbox or one of several choices, with the node's text as its label. A click anywhere on the node counts.",
  blocksClicks: true,
  drawsFirst: true,
  settings: [toggleEnabled, checked, style, onColor, offColor],
  starter: { width: 200, height: 36, shape: 'none', text: 'Toggle', textSize: 20, textAlign: 'left' },
  draw(brush, look) {
    const opacity = look.opacity * (look.get(toggleEnabled) ? 1 : DISABLED_OPACITY);
    const hasFrames = look.get(style) === 'frames';
    brush.node({ opacity, frame: look.frame + Number(hasFrames && look.get(checked)) });
    if (!hasFrames) drawMark(brush, look);
    drawFocusRing(brush, look);
  },
});

export const toggled = trigger({
  id: 'toggled',
  title: 'On toggled',
  help: 'When the player switches it. Whether it is now on is event.checked. Setting it from a sheet does not count.',
  sentence: 'When {target} is toggled',
  icon: 'toggle-right',
  inputs: [input.target(toggle)],
  gives: [input.boolean('checked')],
});

function isRadio(node: GameNode): boolean {
  return style.get(node) === 'radio';
}

export function flipToggle(game: GameContext, node: GameNode): void {
  const flip = (each: GameNode): void => {
    checked.set(each, !checked.get(each));
    game.fire(toggled, each, checked.get(each));
  };
  if (isRadio(node)) {
    if (checked.get(node)) return;
    for (const other of game.world.withBehavior(toggle.id))
      if (other.parent === node.parent && isRadio(other) && checked.get(other)) flip(other);
  }
  flip(node);
}
