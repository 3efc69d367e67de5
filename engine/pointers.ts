import type { Touch } from './touches.ts';
import type { Point } from './values/value.ts';

/** The mouse, or a finger by the number of its touch. A pen counts as the mouse. */
export type PointerId = 'mouse' | number;

export interface Pointer {
  readonly id: PointerId;
  /** In the coordinates of the game's screen. */
  readonly at: Point;
}

/** A finger or the left mouse button went down or came up. A press that is cancelled must click nothing and drop nothing. */
export interface PointerChange extends Pointer {
  readonly phase: 'down' | 'up' | 'cancel';
}

export interface SavedMouse {
  /** Null while it is not over the game. */
  at: [x: number, y: number] | null;
  isDown: boolean;
  /** Whether the host has moved it since the last tick. */
  hasMoved: boolean;
}

/**
 * The mouse and each finger as a pointer of its own, as this tick sees them. Fingers that a provider has claimed are left
 * out. A provider that holds on to a press keeps its pointer's id, and lets go once `wasDown` is false for it.
 *
 * @example
 * if (grip && !pointers.wasDown(grip.id)) grip = null;
 * for (const { id, phase, at } of pointers.changes) if (phase === 'down') grip ??= { id, start: at };
 */
export class Pointers {
  /** What happened before this tick, in order. */
  changes: readonly PointerChange[] = [];
  /** True from when a saved game is loaded until the next tick. The presses that it holds are not the player's. */
  areInterrupted = false;
  /** The engine sets these three. Providers read them through the members below. */
  mouse: Point | null = null;
  isMouseDown = false;
  fingers: readonly Pointer[] = [];
  private downBefore: readonly PointerId[] = [];

  /** The mouse while it is over the game, and each finger that is down. */
  get all(): readonly Pointer[] {
    return this.mouse ? [{ id: 'mouse', at: this.mouse }, ...this.fingers] : this.fingers;
  }

  /** The places that are pointed at. A finger counts until the tick in which it lifts is over, so that a tap is seen. */
  get places(): Point[] {
    return [...this.all, ...this.changes.filter(({ phase }) => phase === 'up')].map(({ at }) => at);
  }

  placeOf(id: PointerId): Point | undefined {
    return id === 'mouse' ? (this.mouse ?? undefined) : this.fingers.find((finger) => finger.id === id)?.at;
  }

  /** Whether a press from an earlier tick went on until this tick's `changes`. */
  wasDown(id: PointerId): boolean {
    return this.downBefore.includes(id);
  }

  /** The pointer that was down longest before this tick. Presses that a released version saved name no pointer, and are its. */
  get oldest(): PointerId {
    return this.downBefore[0] ?? 'mouse';
  }

  beginTick(): void {
    const { areInterrupted, isMouseDown, fingers } = this;
    if (isMouseDown || fingers.length + this.downBefore.length > 0)
      this.downBefore = areInterrupted
        ? []
        : [...(isMouseDown ? ['mouse' as const] : []), ...fingers.map(({ id }) => id)];
    this.areInterrupted = false;
    this.endTick();
  }

  endTick(): void {
    if (this.changes.length > 0) this.changes = [];
  }

  note(id: PointerId, phase: PointerChange['phase'], at: Point): void {
    this.changes = [...this.changes, { id, phase, at }];
  }

  follow(touches: readonly Touch[]): void {
    this.fingers = touches.filter(({ isClaimed, isLifted }) => !isClaimed && !isLifted);
  }
}
