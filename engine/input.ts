import type { DeviceChange } from '../sheets/devices.ts';
import { isPadKey, keyNamed } from './keys.ts';
import { outdatedBy, Pads, validPadChange, type PadChange, type SavedPad } from './pads.ts';
import { validTouchChange, Touches, type Touch } from './touches.ts';
import { Vec, type Point } from './values/value.ts';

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
  /** This field and the next two are left out while they are empty. */
  pads?: SavedPad[];
  touches?: Touch[];
  waitingDevices?: DeviceChange[];
}

function validChange(change: DeviceChange): DeviceChange {
  return 'touch' in change ? validTouchChange(change) : validPadChange(change);
}

export function isValidChange(change: DeviceChange): boolean {
  try {
    validChange(change);
    return true;
  } catch {
    return false;
  }
}

/**
 * The state of the keys, pointer, gamepads and touches. The host reports changes at any time, and they wait until the
 * next tick begins, so that input never changes in the middle of a tick.
 */
export class Input {
  /** What was pressed and released before this tick, in order. */
  changes: readonly KeyChange[] = [];
  /** The notices that the host sent before this tick, in order. */
  notices: readonly Notice[] = [];
  private waitingNotices: Notice[] = [];
  pointer = new Vec(0, 0);
  hasPointerMoved = false;
  readonly pads = new Pads();
  readonly touches = new Touches();
  private waitingDevices: DeviceChange[] = [];
  private held = new Set<string>();
  private waiting: KeyChange[] = [];
  private waitingPointer = this.pointer;

  /** Pressing a key that is down does nothing. A gamepad's button is pressed on the first pad. */
  press(key: string): void {
    this.setKey(keyNamed(key) ?? key, true);
  }

  release(key: string): void {
    this.setKey(keyNamed(key) ?? key, false);
  }

  releaseAll(): void {
    for (const key of [...this.held, ...this.waiting.map((change) => change.key)])
      if (!isPadKey(key)) this.change(key, false);
    for (const change of [...this.pads.pressedControls(), ...this.waitingDevices])
      if ('control' in change) this.report({ ...change, value: 0 });
    const arriving = this.waitingDevices.flatMap((change) => ('touch' in change ? [change.touch] : []));
    for (const touch of new Set([...this.touches.all.map(({ id }) => id), ...arriving]))
      this.report({ touch, at: null });
  }

  /**
   * Reports a change of a gamepad or a finger. One that changes nothing is dropped. Throws a `RangeError` if it is
   * invalid.
   */
  report(change: DeviceChange): void {
    const valid = validChange(change);
    if ('touch' in valid) this.waitingDevices.push(valid);
    else this.queuePad(valid);
  }

  /** Moves the pointer to a point in the coordinates of the game's screen. */
  movePointer(x: number, y: number): void {
    if (Number.isFinite(x) && Number.isFinite(y)) this.waitingPointer = new Vec(x, y);
  }

  notify(topic: string, value: Notice['value'] = true): void {
    if (typeof value !== 'number' || Number.isFinite(value)) this.waitingNotices.push({ topic, value });
  }

  /** Takes the key's canonical name, as `keyNamed` returns it. */
  isDown(key: string): boolean {
    return this.held.has(key);
  }

  /**
   * Makes the waiting changes current, at the start of a tick. `claims` tells whether a new touch belongs to a
   * provider, such as an on-screen stick, in which case it does not act as the pointer.
   */
  latch(claims: (place: Point) => boolean): void {
    this.latchDevices(claims);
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
    const { pointer, waitingPointer, waitingDevices } = this;
    return {
      ...(this.waitingNotices.length > 0 && { notices: this.waitingNotices.map((notice) => ({ ...notice })) }),
      held: [...this.held].toSorted(),
      waiting: this.waiting.map((change) => ({ ...change })),
      pointer: [pointer.x + 0, pointer.y + 0],
      waitingPointer: [waitingPointer.x + 0, waitingPointer.y + 0],
      ...(this.pads.count > 0 && { pads: this.pads.save() }),
      ...(this.touches.all.length > 0 && { touches: this.touches.save() }),
      ...(waitingDevices.length > 0 && { waitingDevices: waitingDevices.map(validChange) }),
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
    this.pads.load(saved.pads ?? []);
    this.touches.load(saved.touches ?? []);
    this.waitingDevices = (saved.waitingDevices ?? []).map(validChange);
  }

  private setKey(key: string, down: boolean): void {
    if (isPadKey(key)) this.queuePad({ pad: 1, control: key, value: Number(down) });
    else this.change(key, down);
  }

  private queuePad(change: PadChange): void {
    const earlier = this.waitingDevices.filter((each): each is PadChange => 'pad' in each && each.pad === change.pad);
    if (!this.pads.isNews(change, earlier)) return;
    // A stick that is waved about while no tick runs must not fill the queue.
    const outdated = outdatedBy(change, earlier);
    this.waitingDevices = [...this.waitingDevices.filter((each) => each !== outdated), change];
  }

  /** Applies the waiting device changes. Gamepad buttons count as keys, and fingers move and press the pointer. */
  private latchDevices(claims: (place: Point) => boolean): void {
    const { pads, touches } = this;
    pads.beginTick();
    touches.beginTick();
    if (this.waitingDevices.length === 0) return;
    for (const change of this.waitingDevices.splice(0)) {
      if ('pad' in change) {
        for (const control of pads.apply(change)) this.change(control, pads.isDownOnAny(control));
        continue;
      }
      const touch = touches.apply(change, claims);
      if (!touch || touch.isClaimed) continue;
      this.movePointer(touch.at.x, touch.at.y);
      this.change('MouseLeft', touches.holdsPointer);
    }
  }

  private change(key: string, down: boolean): void {
    const isDown = this.waiting.findLast((change) => change.key === key)?.down ?? this.held.has(key);
    if (isDown !== down) this.waiting.push({ key, down });
  }
}
