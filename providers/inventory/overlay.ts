import type { GameContext, GameNode, Sketch } from '../../engine/index.ts';
import { countIn } from './core/draft.ts';
import { inventoryOf } from './owners.ts';
import { lock, pickup } from './settings.ts';
import { INVENTORY, LOCK, named, ownerOf, PICKUP, type Owner } from './state.ts';

const COLOR = '#fcd34d';
const [TEXT_SIZE, LINE_HEIGHT, MOST_ITEMS] = [12, 13, 6];

function linesOf(game: GameContext, owner: Owner): string[] {
  const inventory = inventoryOf(game);
  const slots = inventory.slots(owner);
  const stacks = slots.filter((stack) => stack !== null);
  const wielded = inventory.wielded(owner);
  const items = [...new Set(stacks.map((stack) => stack.item))];
  return [
    `${typeof owner === 'string' ? `${owner}: ` : ''}${stacks.length}/${slots.length} slots`,
    ...items
      .slice(0, MOST_ITEMS)
      .map((item) => `${countIn(slots, item)} ${item}${item === wielded?.item ? ' (wielded)' : ''}`),
    ...(items.length > MOST_ITEMS ? [`and ${items.length - MOST_ITEMS} more`] : []),
  ];
}

/** What each node holds, stands for or is locked by, and the named inventories that no node shows. */
export function drawOverlay(game: GameContext, sketch: Sketch): void {
  const { world } = game;
  const labels = new Map<GameNode, string[]>();
  const label = (id: string, lines: (node: GameNode) => string[]): void => {
    for (const node of world.withBehavior(id).nodes()) labels.set(node, [...(labels.get(node) ?? []), ...lines(node)]);
  };
  label(LOCK, (node) => [lock.locked.get(node) ? `locked: ${lock.key.get(node) || 'no key'}` : 'unlocked']);
  label(PICKUP, (node) => [`${pickup.count.get(node)} ${pickup.item.get(node)}`]);
  label(INVENTORY, (node) => linesOf(game, ownerOf(node)));
  for (const [{ x, y, width }, lines] of labels) {
    for (const [row, line] of lines.entries())
      sketch.text(
        line,
        { x: x + width / 2 + 3, y: y + (row - (lines.length - 1) / 2) * LINE_HEIGHT },
        COLOR,
        TEXT_SIZE,
        'left',
      );
  }

  const shown = new Set(world.withBehavior(INVENTORY).nodes().map(ownerOf));
  const others = [...named.of(game).slots.keys()].filter((name) => !shown.has(name));
  for (const [row, line] of others.flatMap((name) => linesOf(game, name)).entries())
    sketch.text(line, { x: 8, y: (row + 1) * LINE_HEIGHT }, COLOR, TEXT_SIZE, 'left');
}
