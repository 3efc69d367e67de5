/** Moving and turning a live node with the pointer. The game waits meanwhile, so that a drag is one change. */
import type { GameNode, Point } from '../../../engine/index.ts';
import { RADIANS_PER_DEGREE, type Pose } from '../../../engine/internal.ts';
import type { Path } from '../../../sheets/pointer.ts';
import { locateNode, redrawIfPaused } from '../../core/game/player.ts';
import { useGame } from '../../core/game/running.ts';
import { mayChangeLive } from '../../core/game/live-values.ts';
import { tidyAngle } from '../../world/scene/edits.ts';
import { ANGLE, changeNode, POSITION } from './actions.ts';
import { holdGame } from './dialogs.tsx';

/** In CSS pixels: less than this is a click. */
const LEAST_DRAG = 4;
export const SNAPPED_TURN = 15;

type Follow = (node: GameNode, start: Pose, pointer: PointerEvent) => void;

function drag(id: number, press: PointerEvent, touches: readonly Path[], follow: Follow): void {
  if (press.button !== 0) return;
  const listeners = new AbortController();
  const options = { signal: listeners.signal, capture: true };
  const { game } = useGame.getState();
  let held: { start: Pose; own: Pose; release: () => void } | undefined;
  /** Puts the node where the drag has it now. */
  let latest: ((node: GameNode) => void) | undefined;

  function onMove(pointer: PointerEvent): void {
    const node = game?.context.world.find(id);
    if (!node || pointer.pointerId !== press.pointerId) return;
    if (!held) {
      if (Math.hypot(pointer.clientX - press.clientX, pointer.clientY - press.clientY) < LEAST_DRAG) return;
      if (!mayChangeLive()) return listeners.abort();
      const { x, y, angle } = node.world;
      const [ownX = 0, ownY = 0, ownAngle = 0] = [x, y, angle].map(({ data }) => data[node.slot]);
      const own = { x: ownX, y: ownY, angle: ownAngle };
      held = { start: { x: node.x, y: node.y, angle: node.angle }, own, release: holdGame() };
    }
    const { start } = held;
    latest = (live) => follow(live, start, pointer);
    latest(node);
    redrawIfPaused();
  }
  function drop(): void {
    listeners.abort();
    if (latest) changeNode(id, touches, latest);
    held?.release();
  }
  function cancel(event: Event): void {
    listeners.abort();
    event.stopPropagation();
    const node = game?.context.world.find(id);
    if (held && node) {
      node.world.place(node, held.own.x, held.own.y);
      node.world.turn(node, held.own.angle);
    }
    held?.release();
  }
  addEventListener('pointermove', onMove, options);
  addEventListener('pointerup', drop, options);
  addEventListener('pointercancel', cancel, options);
  addEventListener('keydown', (event) => event.key === 'Escape' && cancel(event), options);
}

/** With Shift, along one axis. */
export function dragToMove(id: number, press: PointerEvent): void {
  const scale = locateNode(id)?.scale ?? 1;
  drag(id, press, POSITION, (node, start, { clientX, clientY, shiftKey }) => {
    const [across, down] = [(clientX - press.clientX) / scale, (clientY - press.clientY) / scale];
    const isAcross = Math.abs(across) > Math.abs(down);
    node.moveTo(
      shiftKey && !isAcross ? start.x : Math.round(start.x + across),
      shiftKey && isAcross ? start.y : Math.round(start.y + down),
    );
  });
}

/** By as much as the pointer goes round a point of the window. With Shift, it snaps. */
export function dragToTurn(id: number, press: PointerEvent, centre: Point): void {
  const bearingOf = ({ clientX, clientY }: PointerEvent): number =>
    Math.atan2(clientY - centre.y, clientX - centre.x) / RADIANS_PER_DEGREE;
  drag(id, press, ANGLE, (node, start, pointer) => {
    const step = pointer.shiftKey ? SNAPPED_TURN : 1;
    node.turnTo(tidyAngle(Math.round((start.angle + bearingOf(pointer) - bearingOf(press)) / step) * step));
  });
}
