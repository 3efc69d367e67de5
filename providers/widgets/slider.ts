import {
  defineBehavior,
  input,
  setting,
  trigger,
  type GameContext,
  type GameNode,
  type Point,
} from '../../engine/index.ts';
import { DISABLED_OPACITY, drawFocusRing } from './focus.ts';
import { placeOn } from './pointing.ts';

/** How many key presses take a slider from end to end, unless its step is coarser. */
const KEY_STEPS = 20;

export const sliderEnabled = setting.boolean('enabled', { default: true });
const value = setting.number('value', { default: 50 });
const min = setting.number('min', { default: 0, title: 'From' });
const max = setting.number('max', { default: 100, title: 'To' });
const step = setting.number('step', { default: 1, min: 0, help: 'With 0 it takes any value.' });
const thickness = setting.number('thickness', { default: 8, unit: 'px', min: 0, help: 'Of the track.' });
const fillColor = setting.text('fillColor', { default: '#818cf8', control: 'color', title: 'Fill colour' });
const knobColor = setting.text('knobColor', { default: '#ffffff', control: 'color', title: 'Knob colour' });
const knobImage = setting.text('knobImage', { default: '', refers: 'assets', assetKind: 'image' });

/** The knob is as large as the box is thick, and stays within the box. */
function measure({ width, height }: { width: number; height: number }) {
  const [across, down] = [Math.abs(width), Math.abs(height)];
  return { isUpright: down > across, knob: Math.min(across, down), travel: Math.abs(across - down) };
}

export const slider = defineBehavior({
  id: 'slider',
  title: 'Slider',
  help: "The player drags its knob to choose a number. The node's colour or image is the track, which is upright if the node is.",
  blocksClicks: true,
  settings: [sliderEnabled, value, min, max, step, thickness, fillColor, knobColor, knobImage],
  starter: { width: 200, height: 28, color: '#475569' },
  draw(brush, look) {
    const { isUpright, knob, travel } = measure(look);
    const share = Math.max(0, Math.min(1, (look.get(value) - look.get(min)) / (look.get(max) - look.get(min)) || 0));
    const along = (part: number): Point =>
      isUpright ? { x: 0, y: (0.5 - part) * travel } : { x: (part - 0.5) * travel, y: 0 };
    const [track, isEnabled] = [look.get(thickness) * (look.scale ?? 1), look.get(sliderEnabled)];
    const opacity = isEnabled ? 1 : DISABLED_OPACITY;
    if (look.image === '') brush.stroke([along(0), along(1)], track, look.color);
    else brush.node({ text: '', ...(isUpright ? { width: track } : { height: track }) });
    if (share > 0 && isEnabled) brush.stroke([along(0), along(share)], track, look.get(fillColor));
    const { x, y } = along(share);
    if (look.get(knobImage) === '') brush.disc(x, y, knob * 0.42, look.get(knobColor), opacity);
    else brush.image(look.get(knobImage), x - knob / 2, y - knob / 2, knob, knob, { opacity });
    if (look.text !== '') brush.node({ shape: 'none', image: '' });
    drawFocusRing(brush, look);
  },
});

const slid = { icon: 'sliders-horizontal', inputs: [input.target(slider)], gives: [input.number('value')] } as const;

const sliderMoved = trigger({
  ...slid,
  id: 'sliderMoved',
  title: 'On slider moved',
  help: 'Each time that the player changes its value, which is event.value. Setting it from a sheet does not count.',
  sentence: 'When {target} is slid',
});

const sliderReleased = trigger({
  ...slid,
  id: 'sliderReleased',
  title: 'On slider released',
  help: 'When the player lets go of it, or has moved it by a key. Good for playing a sample of a volume.',
  sentence: 'When the slider {target} is let go',
});

export const sliderInstructions = [sliderMoved, sliderReleased];

function slideTo(game: GameContext, node: GameNode, wanted: number): void {
  const [from, to, size] = [min.get(node), max.get(node), step.get(node)];
  const isAtEnd = (wanted - to) * (to - from) >= 0;
  // Twelve digits, so that three steps of 0.1 make 0.3.
  const stepped = size > 0 ? Number((from + Math.round((wanted - from) / size) * size).toPrecision(12)) : wanted;
  const next = isAtEnd ? to : Math.max(Math.min(from, to), Math.min(Math.max(from, to), stepped));
  if (next === value.get(node) || !Number.isFinite(next)) return;
  value.set(node, next);
  game.fire(sliderMoved, node, next);
}

export function slideToPointer(game: GameContext, node: GameNode, at: Point): void {
  const { isUpright, travel } = measure(node);
  const { x, y } = placeOn(game, node, at);
  const share = 0.5 + (isUpright ? -y : x) / Math.max(1, travel);
  slideTo(game, node, min.get(node) + share * (max.get(node) - min.get(node)));
}

export function releaseSlider(game: GameContext, node: GameNode): void {
  game.fire(sliderReleased, node, value.get(node));
}

/** Moves a slider by a direction key, and returns whether that direction is along it. */
export function nudgeSlider(game: GameContext, node: GameNode, { x, y }: Point): boolean {
  const sign = measure(node).isUpright ? -y : x;
  if (sign === 0) return false;
  const range = max.get(node) - min.get(node);
  const amount = Math.sign(range) * Math.max(step.get(node), Math.abs(range) / KEY_STEPS);
  slideTo(game, node, value.get(node) + sign * amount);
  releaseSlider(game, node);
  return true;
}
