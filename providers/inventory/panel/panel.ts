import { defineState, type GameContext, type GameNode, type PointerId } from '../../../engine/index.ts';
import type { Stack } from '../core/draft.ts';
import { DONE, type Outcome } from '../core/outcome.ts';
import { inventoryOf } from '../owners.ts';
import { carrier } from '../settings.ts';
import { ownerOf } from '../state.ts';
import { unlock } from '../using.ts';

/** A slot of one of the nodes that the panel shows. */
export interface PanelSlot {
  readonly node: GameNode;
  readonly slot: number;
}

export interface OpenPanel {
  readonly viewer: GameNode;
  readonly container: GameNode | null;
  /** Whether closing it resumes the game. */
  readonly hasPaused: boolean;
  cursor: PanelSlot;
  /** The stack that is being moved. It stays in its slot until it is put down. */
  held: PanelSlot | null;
  isDragging: boolean;
  /** The pointer that drags it. */
  dragger?: PointerId;
  viewerPage: number;
  containerPage: number;
  /** Why the last thing that the player tried was refused. */
  message: string;
}

export const panel = defineState('panel', 'scene', (): { open: OpenPanel | null } => ({ open: null }));

export function isPanelOpen(game: GameContext): boolean {
  return panel.of(game).open !== null;
}

export function closePanel(game: GameContext): void {
  const state = panel.of(game);
  if (state.open?.hasPaused) game.clock.paused = false;
  state.open = null;
}

export function openPanel(game: GameContext, viewer: GameNode, container: GameNode | null = null): void {
  const state = panel.of(game);
  if (state.open?.viewer === viewer && state.open.container === container) return;
  closePanel(game);
  const hasPaused = carrier.panelPauses.get(viewer) && !game.clock.paused;
  if (hasPaused) game.clock.paused = true;
  state.open = {
    viewer,
    container,
    hasPaused,
    cursor: { node: container ?? viewer, slot: 0 },
    held: null,
    isDragging: false,
    viewerPage: 0,
    containerPage: 0,
    message: '',
  };
}

export function openContainer(game: GameContext, viewer: GameNode, container: GameNode): Outcome {
  if (!container.alive) return DONE;
  const outcome = unlock(game, viewer, container);
  if (outcome.ok) openPanel(game, viewer, ownerOf(container) === ownerOf(viewer) ? null : container);
  return outcome;
}

export function stackAt(game: GameContext, { node, slot }: PanelSlot): Stack | undefined {
  return inventoryOf(game).slots(ownerOf(node))[slot] ?? undefined;
}

export function isSameSpot(one: PanelSlot | null | undefined, other: PanelSlot | null | undefined): boolean {
  return one?.node === other?.node && one?.slot === other?.slot;
}
