import {
  backToFront,
  cos,
  defineState,
  layerNameOf,
  sin,
  type GameContext,
  type GameNode,
} from '../../engine/index.ts';
import { pointerFor } from '../camera/service.ts';
import { hasHitbox, shapeContains } from '../collision/service.ts';

interface WidgetFocus {
  /** The topmost button or text field under the pointer. */
  hovered: GameNode | null;
  /** The button that the pointer went down on. */
  held: GameNode | null;
  typingIn: GameNode | null;
  caret: number;
}

export const widgetFocus = defineState('attention', 'scene', (): WidgetFocus => ({
  hovered: null,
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

/** Goes by the node's hitbox, or else by its box even if it has no shape, so that a bare label can be a button. */
export function isUnderPointer(game: GameContext, node: GameNode): boolean {
  if (!isShown(node)) return false;
  const pointer = pointerFor(game, node);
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
