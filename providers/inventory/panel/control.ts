/** Reads the player's keys and pointer in the tick, so that the panel replays like the rest of the game. */
import { keyNamed, type GameContext, type GameNode, type Point, type Pointer } from '../../../engine/index.ts';
import type { Outcome } from '../core/outcome.ts';
import { reportOutcome } from '../owners.ts';
import { carrier } from '../settings.ts';
import { INVENTORY, isCarrier } from '../state.ts';
import { commandsOf, dropCommand, mainCommand, puttingDown } from './commands.ts';
import { capacityOf, COLUMNS, contains, layoutOf, shownNodes, slotsPerPage, type Layout } from './layout.ts';
import { closePanel, openPanel, panel, stackAt, type OpenPanel, type PanelSlot } from './panel.ts';

const STEPS = new Map(
  (
    [
      ['ArrowLeft', 'A', -1, 0],
      ['ArrowRight', 'D', 1, 0],
      ['ArrowUp', 'W', 0, -1],
      ['ArrowDown', 'S', 0, 1],
    ] as const
  ).flatMap(([arrow, letter, across, down]) => [arrow, letter].map((key) => [String(key), { across, down }] as const)),
);

function perform(game: GameContext, open: OpenPanel, run: (() => Outcome) | undefined): void {
  const outcome = run?.();
  if (!outcome || outcome.ok) return;
  open.message = outcome.message;
  reportOutcome(game, open.viewer, outcome);
}

function choose(open: OpenPanel, spot: PanelSlot): void {
  open.cursor = spot;
  open[spot.node === open.viewer ? 'viewerPage' : 'containerPage'] = Math.floor(spot.slot / slotsPerPage(open));
}

/** Moves the cursor. The rows of both inventories count as one grid. */
function step(game: GameContext, open: OpenPanel, across: number, down: number): void {
  const rows = shownNodes(open).flatMap((node) =>
    Array.from({ length: Math.ceil(capacityOf(game, node) / COLUMNS) }, (_, row) => ({ node, first: row * COLUMNS })),
  );
  const { node, slot } = open.cursor;
  const column = slot % COLUMNS;
  const row = rows[rows.findIndex((each) => each.node === node && each.first === slot - column) + down];
  if (!row) return;
  const wanted = row.first + column + across;
  choose(open, { node: row.node, slot: Math.max(0, Math.min(wanted, capacityOf(game, row.node) - 1)) });
}

function spotUnder({ grids }: Layout, at: Point): PanelSlot | undefined {
  return grids.flatMap((grid) => grid.cells).find((cell) => contains(cell.box, at))?.spot;
}

function pressPointer(game: GameContext, open: OpenPanel, { id, at: pointer }: Pointer): void {
  open.message = '';
  const layout = layoutOf(game, open);
  const spot = spotUnder(layout, pointer);
  if (spot) {
    choose(open, spot);
    if (open.held) return perform(game, open, puttingDown(game, open, open.held, spot).run);
    open.isDragging = stackAt(game, spot) !== undefined;
    open.held = open.isDragging ? spot : null;
    open.dragger = id;
    return;
  }
  for (const { node, page, pages, pageButtons } of layout.grids) {
    const turner = pageButtons.find(({ box }) => contains(box, pointer));
    if (turner) choose(open, { node, slot: ((page + turner.step + pages) % pages) * slotsPerPage(open) });
  }
  perform(game, open, layout.buttons.find(({ box }) => contains(box, pointer))?.command.run);
}

function endDrag(game: GameContext, open: OpenPanel, at: Point): void {
  const { held } = open;
  if (!held || !open.isDragging) return;
  const layout = layoutOf(game, open);
  const spot = spotUnder(layout, at);
  open.held = null;
  open.isDragging = false;
  if (spot) {
    choose(open, spot);
    perform(game, open, puttingDown(game, open, held, spot).run);
  } else if (!contains(layout.frame, at)) {
    perform(game, open, dropCommand(game, open, held));
  }
}

function isPanelKey(node: GameNode, key: string): boolean {
  return keyNamed(carrier.panelKey.get(node)) === key;
}

function press(game: GameContext, open: OpenPanel, key: string): void {
  open.message = '';
  const move = STEPS.get(key);
  if (isPanelKey(open.viewer, key)) return closePanel(game);
  if (move) return step(game, open, move.across, move.down);
  if (key === 'MouseRight') {
    const spot = open.held ? undefined : spotUnder(layoutOf(game, open), game.input.pointer);
    if (!spot) return;
    choose(open, spot);
    return perform(game, open, mainCommand(game, open).run);
  }
  const meant = key === 'Enter' && open.held ? 'Space' : key;
  perform(game, open, commandsOf(game, open).find((command) => command.key === meant)?.run);
}

/** Repairs the panel's state, since sheets and reloads may have changed anything since the last tick. */
function repair(game: GameContext, open: OpenPanel): void {
  const nodes = shownNodes(open);
  if (!nodes.every(isCarrier)) return closePanel(game);
  if (open.held && !stackAt(game, open.held)) cancelDrag(open);
  if (open.cursor.slot >= capacityOf(game, open.cursor.node))
    choose(open, { node: nodes.find((node) => capacityOf(game, node) > 0) ?? open.viewer, slot: 0 });
}

function cancelDrag(open: OpenPanel): void {
  open.held = null;
  open.isDragging = false;
}

/** While one pointer drags a stack, the panel ignores the others. */
function followPointers(game: GameContext): void {
  const { pointers } = game.input;
  const state = panel.of(game);
  if (state.open?.isDragging && !pointers.wasDown((state.open.dragger ??= pointers.oldest))) cancelDrag(state.open);
  for (const change of pointers.changes) {
    const { open } = state;
    if (!open || (open.isDragging && open.dragger !== change.id)) continue;
    if (change.phase === 'down') pressPointer(game, open, change);
    else if (change.phase === 'up') endDrag(game, open, change.at);
    else if (open.isDragging) cancelDrag(open);
  }
}

export function controlPanel(game: GameContext): void {
  const state = panel.of(game);
  if (state.open) repair(game, state.open);
  followPointers(game);
  for (const { key, down } of game.input.changes) {
    const { open } = state;
    if (open && down) {
      if (key !== 'MouseLeft') press(game, open, key);
    } else if (down) {
      const carriers = game.world.withBehavior(INVENTORY).nodes();
      const viewer = carriers.find((node) => isPanelKey(node, key));
      if (viewer) openPanel(game, viewer);
    }
  }
}
