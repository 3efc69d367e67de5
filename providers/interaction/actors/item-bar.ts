/** Where a point-and-click hero's items lie on the screen, for drawing and for the pointer alike. */
import { screenOf, type GameContext, type GameNode } from '../../../engine/index.ts';
import { inventoryOf, isCarrier, ownerOf } from '../../inventory/service.ts';
import { pointAndClick } from './behaviors.ts';

export interface ItemCell {
  readonly item: string;
  readonly count: number;
  readonly left: number;
  readonly top: number;
  readonly size: number;
}

/** The distance from one cell to the next, as a multiple of a cell's size. */
const PITCH = 1.15;

/** One cell for each kind of item, in the middle of the screen's lower edge. They shrink so that all fit. */
export function itemCells(game: GameContext, node: GameNode): ItemCell[] {
  if (!pointAndClick.showsItems.get(node) || !isCarrier(node)) return [];
  const [inventory, owner] = [inventoryOf(game), ownerOf(node)];
  const items = [...new Set(inventory.slots(owner).flatMap((stack) => stack?.item ?? []))];
  const { width, height } = screenOf(game.project);
  const size = Math.min(height / 10, width / ((items.length + 1) * PITCH));
  const first = (width - size * (items.length * PITCH - (PITCH - 1))) / 2;
  return items.map((item, place) => ({
    item,
    count: inventory.count(owner, item),
    left: first + place * size * PITCH,
    top: height - size * PITCH,
    size,
  }));
}

export function cellUnderPointer(
  game: GameContext,
  node: GameNode,
  at = game.input.pointers.places[0],
): ItemCell | undefined {
  if (!at) return undefined;
  const { x, y } = at;
  const isUnder = ({ left, top, size }: ItemCell) => x >= left && x < left + size && y >= top && y < top + size;
  return itemCells(game, node).find(isUnder);
}
