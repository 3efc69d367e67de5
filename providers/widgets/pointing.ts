import {
  backToFront,
  cos,
  defineState,
  depthOf,
  sin,
  type GameContext,
  type GameNode,
  type Point,
  type PointerId,
} from '../../engine/index.ts';
import { isLayerShown } from '../layers/service.ts';
import { pointerFor } from '../camera/service.ts';
import { hasHitbox, shapeContains } from '../collision/service.ts';

/** A pointer that went down on a widget, and is still down. */
export interface Press {
  readonly pointer: PointerId;
  readonly node: GameNode;
  /** Whether the pointer is on the widget now. */
  isOn: boolean;
}

interface WidgetFocus {
  /** The topmost widget under the mouse, or else under the oldest finger. */
  hovered: GameNode | null;
  presses: Press[];
  /** The one press of a snapshot from before `presses`. The next tick moves it there. */
  held: GameNode | null;
  typingIn: GameNode | null;
  caret: number;
}

export const widgetFocus = defineState('attention', 'scene', (): WidgetFocus => ({
  hovered: null,
  presses: [],
  held: null,
  typingIn: null,
  caret: 0,
}));

function numberOf({ world, slot }: GameNode, property: string): number {
  return world.numbers(property).data[slot] ?? 0;
}

export function isShown(node: GameNode): boolean {
  return (
    node.alive &&
    numberOf(node, 'visible') === 1 &&
    numberOf(node, 'opacity') > 0 &&
    (!node.parent || isShown(node.parent))
  );
}

/** A place on the screen, from a node's centre and along its sides, in the units of its layer. */
export function placeOn(game: GameContext, node: GameNode, at: Point): Point {
  const pointer = pointerFor(game, node, at);
  const { angle, center } = node;
  const [right, down] = [pointer.x - center.x, pointer.y - center.y];
  return { x: right * cos(angle) + down * sin(angle), y: down * cos(angle) - right * sin(angle) };
}

/** Whether a place lies outside a scroll panel that the node is in. */
function isCutOff(game: GameContext, { parent }: GameNode, at: Point): boolean {
  if (!parent) return false;
  const place = parent.kind.behaviors.has('scrollPanel') ? placeOn(game, parent, at) : undefined;
  if (place && (Math.abs(place.x) > parent.width / 2 || Math.abs(place.y) > parent.height / 2)) return true;
  return isCutOff(game, parent, at);
}

/** Whether a node shows at a place on the screen. It goes by its hitbox, or else by its box, so that a bare label counts. */
export function isUnder(game: GameContext, node: GameNode, at: Point): boolean {
  if (!isShown(node) || !isLayerShown(game, node)) return false;
  if (isCutOff(game, node, at)) return false;
  if (hasHitbox(node)) return shapeContains(node, pointerFor(game, node, at));
  const { x, y } = placeOn(game, node, at);
  const [along, across] = [Math.abs(x) / (node.width / 2), Math.abs(y) / (node.height / 2)];
  return node.shape === 'circle' ? along * along + across * across <= 1 : along <= 1 && across <= 1;
}

export function topmost({ project }: GameContext, nodes: readonly GameNode[]): GameNode | undefined {
  if (nodes.length < 2) return nodes[0];
  return nodes.map(depthOf).sort(backToFront(project.layers)).at(-1)?.node;
}
