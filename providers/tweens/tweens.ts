import {
  asNumber,
  asPoint,
  asText,
  defineState,
  Fault,
  input,
  TICKS_PER_SECOND,
  trigger,
  Vec,
  type GameContext,
  type GameNode,
  type Value,
} from '../../engine/index.ts';
import { timeScaleOf } from '../layers/service.ts';
import { blend, channelsOf, type Tweenable } from './blend.ts';
import { EASINGS } from './easings.ts';

/** The tolerance, in ticks, that makes 0.1 s last 6 ticks although neither 0.1 nor a sum of scaled ticks is exact. */
const TOLERANCE = 1e-6;
/** Tweening this name moves the node in the scene. It is not a stored property. */
export const POSITION = 'position';

interface Tween {
  readonly property: string;
  readonly from: Tweenable;
  readonly to: Tweenable;
  readonly ticks: number;
  readonly easing: string;
  elapsed: number;
}

export const running = defineState('tweens', 'scene', () => ({ byNode: new Map<GameNode, Tween[]>() }));

export const propertyInput = input.text('property', {
  example: "'x'",
  namesField: true,
  help: "A property or variable such as 'width' or 'color', or a setting such as 'camera.zoom'.",
});

export const tweenFinished = trigger({
  id: 'tweenFinished',
  title: 'On tween finished',
  help: 'When a tween, a glide or a fade of the node has reached its end.',
  sentence: 'When {target} finishes a tween[ of {property}]',
  inputs: [input.target(), input.optional(propertyInput)],
});

function fieldOf(node: GameNode, property: string) {
  const setting = property.includes('.') ? node.layout.fields.find(({ key }) => key === property) : undefined;
  return setting ?? node.world.fieldOf(node, property);
}

function tweenableColor(color: string): string {
  // Having no tint looks the same as a white tint.
  if (color === '') return '#ffffff';
  if (!channelsOf(color)) throw new Fault(`Only colours written like '#ff8800' can be tweened, not '${color}'.`);
  return color;
}

function pointOf(value: Value): Vec {
  const { x, y } = asPoint(value);
  return new Vec(x, y);
}

function endsOf(node: GameNode, property: string, goal: Value): [from: Tweenable, to: Tweenable] {
  if (property === POSITION) return [pointOf(node), pointOf(goal)];
  const field = fieldOf(node, property);
  const now = node.world.column(field).get(node.slot);
  if (field.type === 'number') return [asNumber(now), asNumber(goal)];
  if (field.type === 'point') return [pointOf(now), pointOf(goal)];
  if (field.type === 'text') return [tweenableColor(asText(now)), tweenableColor(asText(goal))];
  throw new Fault(`"${property}" cannot be tweened: it is not a number, a point or a colour.`);
}

function write(node: GameNode, property: string, value: Tweenable): void {
  if (property === POSITION && value instanceof Vec) return node.moveTo(value.x, value.y);
  const field = fieldOf(node, property);
  const { min = -Infinity, max = Infinity } = field;
  node.world.store(node, field, typeof value === 'number' ? Math.max(min, Math.min(max, value)) : value);
}

/** Stops a node's tweens of one property, or all its tweens if no property is given. */
export function stopTweens(game: GameContext, node: GameNode, property: string | undefined): void {
  const { byNode } = running.of(game);
  const kept = property === undefined ? [] : (byNode.get(node) ?? []).filter((tween) => tween.property !== property);
  if (kept.length > 0) byNode.set(node, kept);
  else byNode.delete(node);
}

/** Whether two tweens would write to the same thing. A variable called `x` is not part of the position. */
function compete(node: GameNode, one: string, other: string): boolean {
  const isAxis = (name: string): boolean => (name === 'x' || name === 'y') && !node.kind.variables.has(name);
  return one === other || (one === POSITION && isAxis(other)) || (other === POSITION && isAxis(one));
}

export function startTween(
  game: GameContext,
  node: GameNode,
  property: string,
  goal: Value,
  seconds: number,
  easing: string,
): void {
  const [from, to] = endsOf(node, property, goal);
  const { byNode } = running.of(game);
  const others = (byNode.get(node) ?? []).filter((tween) => !compete(node, tween.property, property));
  byNode.set(node, [...others, { property, from, to, ticks: seconds * TICKS_PER_SECOND, easing, elapsed: 0 }]);
}

export function isTweening(game: GameContext, node: GameNode, property?: string): boolean {
  const tweens = running.of(game).byNode.get(node);
  return tweens?.some((tween) => property === undefined || tween.property === property) ?? false;
}

function advance(game: GameContext, node: GameNode, tween: Tween): void {
  const { property, from, to, ticks, easing } = tween;
  tween.elapsed += game.clock.pace * timeScaleOf(game, node);
  const isOver = tween.elapsed >= ticks - TOLERANCE;
  write(node, property, isOver ? to : blend(from, to, EASINGS.get(easing)?.(tween.elapsed / ticks) ?? 1));
  if (!isOver) return;
  stopTweens(game, node, property);
  game.fire(tweenFinished, node, property);
}

export function advanceTweens(game: GameContext): void {
  for (const [node, tweens] of running.of(game).byNode) {
    for (const tween of tweens) {
      try {
        advance(game, node, tween);
      } catch (error) {
        // An edit has taken the property away.
        if (!(error instanceof Fault)) throw error;
        stopTweens(game, node, tween.property);
        game.report(`A tween of "${tween.property}" was stopped. ${error.message}`);
      }
    }
  }
}
