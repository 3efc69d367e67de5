/** What the player can do in the panel. Each command is both a button and a key. */
import type { GameContext } from '../../../engine/index.ts';
import { DONE, refused, type Outcome } from '../core/outcome.ts';
import { inventoryOf } from '../owners.ts';
import { dropSlot } from '../pickups.ts';
import { ownerOf } from '../state.ts';
import { applyConsumable, combine } from '../using.ts';
import { closePanel, isSameSpot, stackAt, type OpenPanel, type PanelSlot } from './panel.ts';

export interface PanelCommand {
  readonly key: string;
  readonly label: string;
  /** Runs the command. It is absent while the command does not apply. */
  readonly run: (() => Outcome) | undefined;
}

const placeOf = ({ node, slot }: PanelSlot) => ({ owner: ownerOf(node), slot });

/** Returns the command for dropping the held stack on a slot: combine, reload, merge, or else move. */
export function puttingDown(
  game: GameContext,
  open: OpenPanel,
  from: PanelSlot,
  to: PanelSlot,
): Omit<PanelCommand, 'key'> {
  const inventory = inventoryOf(game);
  const { catalog } = inventory;
  const [held, there] = [stackAt(game, from), stackAt(game, to)];
  const command = (label: string, run: () => Outcome) => ({
    label,
    run() {
      open.held = null;
      open.isDragging = false;
      return run();
    },
  });
  if (!held || isSameSpot(from, to)) return command('Put back', () => DONE);
  if (there?.item === held.item && there.count < catalog.stackSizeOf(held.item))
    return command('Merge', () => inventory.merge(placeOf(from), placeOf(to)));
  if (there && from.node === open.viewer && to.node === open.viewer) {
    if (catalog.recipeFor(held.item, there.item))
      return command('Combine', () => combine(game, open.viewer, from.slot, to.slot));
    if (catalog.find(there.item)?.wieldable?.ammo === held.item)
      return command('Reload', () => inventory.reload(ownerOf(open.viewer), to.slot));
  }
  return command(there ? 'Swap' : 'Put here', () => inventory.move(placeOf(from), placeOf(to)));
}

/** Returns the default command for the selected stack. */
export function mainCommand(game: GameContext, { viewer, container, cursor }: OpenPanel): Omit<PanelCommand, 'key'> {
  const inventory = inventoryOf(game);
  const stack = stackAt(game, cursor);
  if (container) {
    const [label, receiver] = cursor.node === viewer ? ['Store', container] : ['Take', viewer];
    return { label, run: stack && (() => inventory.transferAt(placeOf(cursor), ownerOf(receiver))) };
  }
  const item = stack && inventory.catalog.find(stack.item);
  if (stack?.wielded) return { label: 'Put away', run: () => inventory.unwield(ownerOf(viewer)) };
  if (item?.wieldable) return { label: 'Wield', run: () => inventory.wield(ownerOf(viewer), cursor.slot) };
  return { label: 'Use', run: item?.consumable && (() => applyConsumable(game, viewer, cursor.slot)) };
}

export function dropCommand(game: GameContext, { viewer }: OpenPanel, spot: PanelSlot): () => Outcome {
  return () => (spot.node === viewer ? dropSlot(game, viewer, spot.slot) : refused('notPossible', 'Take it first.'));
}

export function commandsOf(game: GameContext, open: OpenPanel): PanelCommand[] {
  const inventory = inventoryOf(game);
  const { viewer, container, cursor, held } = open;
  const done = (work: () => void) => (): Outcome => {
    work();
    return DONE;
  };
  if (held && !open.isDragging) {
    return [
      { key: 'Space', ...puttingDown(game, open, held, cursor) },
      { key: 'Escape', label: 'Cancel', run: done(() => (open.held = null)) },
    ];
  }
  const stack = stackAt(game, cursor);
  const item = stack && inventory.catalog.find(stack.item);
  const when = (applies: unknown, run: () => Outcome) => (applies ? run : undefined);
  const isOwn = cursor.node === viewer;
  const fourth: PanelCommand =
    container && !isOwn
      ? { key: 'T', label: 'Take all', run: () => inventory.transferAll(ownerOf(container), ownerOf(viewer)) }
      : { key: 'Q', label: 'Drop', run: when(item?.dropAs, dropCommand(game, open, cursor)) };
  const third: PanelCommand =
    isOwn && item?.wieldable?.ammo
      ? { key: 'R', label: 'Reload', run: () => inventory.reload(ownerOf(viewer), cursor.slot) }
      : { key: 'X', label: 'Split', run: when(stack && stack.count > 1, () => inventory.split(placeOf(cursor))) };
  const hold = done(() => {
    open.held = cursor;
    open.isDragging = false;
  });
  return [
    { key: 'Enter', ...mainCommand(game, open) },
    { key: 'Space', label: 'Move', run: when(stack, hold) },
    third,
    fourth,
    { key: 'Escape', label: 'Close', run: done(() => closePanel(game)) },
  ];
}
