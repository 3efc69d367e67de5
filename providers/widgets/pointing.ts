import {
  backToFront,
  cos,
  defineState,
  layerNameOf,
  sin,
  type GameContext,
  type GameNode,
  type Point,
  type PointerId,
} from '../../engine/index.ts';
import { pointerFor } from '../camera/service.ts';
import { hasHitbox, shapeContains } from '../collision/service.ts';

/** A pointer that went down on a button, and is still down. */
export interface Press {
  readonly pointer: PointerId;
  readonly node: GameNode;
  /** Whether the pointer is on the button now. */
  isOn: boolean;
}

interface WidgetFocus {
  /** The topmost button or text field under the mouse, or else under the oldest finger. */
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

/** Whether the mouse or any finger is on the node. */
export function isUnderPointer(game: GameContext, node: GameNode): boolean {
  return game.input.pointers.places.some((at) => isUnder(game, node, at));
}

/** Whether a node shows at a place on the screen. It goes by its hitbox, or else by its box, so that a bare label counts. */
export function isUnder(game: GameContext, node: GameNode, at: Point): boolean {
  if (!isShown(node)) return false;
  const pointer = pointerFor(game, node, at);
  if (hasHitbox(node)) return shapeContains(node, pointer);
  const { angle, width, height, center } = node;
  const [right, down] = [pointer.x - center.x, pointer.y - center.y];
  const along = Math.abs(right * cos(angle) + down * sin(angle)) / (width / 2);
  const across = Math.abs(down * cos(angle) - right * sin(angle)) / (height / 2);
  return node.shape === 'circle' ? along * along + across * across <= 1 : along <= 1 && across <= 1;
}

export function topmost({ project }: GameContext, nodes: readonly GameNode[]): GameNode | undefined {
  if (nodes.length < 2) return nodes[0];
  const compare = backToFront(project.layers);
  const depths = nodes.map((node) => ({
    node,
    layer: layerNameOf(node),
    z: numberOf(node, 'z'),
    footing: node.center.y + node.height / 2,
  }));
  return depths.toSorted((one, other) => compare(one, other) || one.node.id - other.node.id).at(-1)?.node;
}
