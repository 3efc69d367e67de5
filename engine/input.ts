import { keyNamed } from './keys.ts';
import { Vec } from './values/value.ts';

export interface KeyChange {
  readonly key: string;
  readonly down: boolean;
}

/** Something that the host tells a game, such as that it lost `focus` or that `text` was typed. */
export interface Notice {
  readonly topic: string;
  readonly value: string | number | boolean;
}

export interface SavedInput {
  notices?: Notice[];
  held: string[];
  waiting: KeyChange[];
  pointer: [x: number, y: number];
  waitingPointer: [x: number, y: number];
}

/** What the player does. The host reports it at any time; the game sees it from the start of the next tick. */
export class Input {
  /** What was pressed and released before this tick, in order. */
  changes: readonly KeyChange[] = [];
  /** What the host told before this tick, in order. */
  notices: readonly Notice[] = [];
  private waitingNotices: Notice[] = [];
  pointer = new Vec(0, 0);
  hasPointerMoved = false;
  private held = new Set<string>();
  private waiting: KeyChange[] = [];
  private waitingPointer = this.pointer;

  /** Pressing a key that is down does nothing. */
  press(key: string): void {
    this.change(keyNamed(key) ?? key, true);
  }

  release(key: string): void {
    this.change(keyNamed(key) ?? key, false);
  }

  releaseAll(): void {
    for (const key of [...this.held, ...this.waiting.map((change) => change.key)]) this.change(key, false);
  }

  /** In the coordinates of the game's screen. */
  movePointer(x: number, y: number): void {
    if (Number.isFinite(x) && Number.isFinite(y)) this.waitingPointer = new Vec(x, y);
  }

  notify(topic: string, value: Notice['value'] = true): void {
    if (typeof value !== 'number' || Number.isFinite(value)) this.waitingNotices.push({ topic, value });
  }

  /** Takes a key's one name, as `keyNamed` gives it. */
  isDown(key: string): boolean {
    return this.held.has(key);
  }

  latch(): void {
    if (this.notices.length + this.waitingNotices.length > 0)
      [this.notices, this.waitingNotices] = [this.waitingNotices, []];
    this.hasPointerMoved = this.pointer.x !== this.waitingPointer.x || this.pointer.y !== this.waitingPointer.y;
    this.pointer = this.waitingPointer;
    if (this.waiting.length === 0 && this.changes.length === 0) return;
    this.changes = this.waiting;
    this.waiting = [];
    for (const { key, down } of this.changes) {
      if (down) this.held.add(key);
      else this.held.delete(key);
    }
  }

  save(): SavedInput {
    const { pointer, waitingPointer } = this;
    return {
      ...(this.waitingNotices.length > 0 && { notices: this.waitingNotices.map((notice) => ({ ...notice })) }),
      held: [...this.held].toSorted(),
      waiting: this.waiting.map((change) => ({ ...change })),
      pointer: [pointer.x + 0, pointer.y + 0],
      waitingPointer: [waitingPointer.x + 0, waitingPointer.y + 0],
    };
  }

  load(saved: SavedInput): void {
    this.held = new Set(saved.held);
    this.waiting = saved.waiting.map((change) => ({ ...change }));
    this.changes = [];
    this.notices = [];
    this.waitingNotices = saved.notices?.map((notice) => ({ ...notice })) ?? [];
    this.pointer = new Vec(...saved.pointer);
    this.waitingPointer = new Vec(...saved.waitingPointer);
  }

  private change(key: string, down: boolean): void {
    const isDown = this.waiting.findLast((change) => change.key === key)?.down ?? this.held.has(key);
    if (isDown !== down) this.waiting.push({ key, down });
  }
}
