import type { DeviceChange } from '../sheets/devices.ts';
import { isPadKey, keyNamed } from './keys.ts';
import { outdatedBy, Pads, validPadChange, type PadChange, type SavedPad } from './pads.ts';
import { Pointers, type SavedMouse } from './pointers.ts';
import { validTouchChange, Touches, type Touch, type TouchChange } from './touches.ts';
import { Vec, type Point } from './values/value.ts';

export interface KeyChange {
  readonly key: string;
  readonly down: boolean;
}

/**
 * Something that the host tells a game, such as that it lost `focus` or that `text` was typed. The mouse has four:
 * `mouseOut` when it leaves the game, `mouseCancelled` before a release that is no click, and `wheel` and `wheelAcross` with the notches turned.
 */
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
  /** Left out while it is what `mouseImpliedBy` gives. */
  mouse?: SavedMouse;
  interrupted?: boolean;
}

const BUTTON = 'MouseLeft';

/** The mouse as it is when nothing else has moved the pointer or held its button. */
export function mouseImpliedBy({ pointer, waitingPointer, held, touches = [] }: SavedInput): SavedMouse {
  const isTouched = touches.some(({ isClaimed, isLifted }) => !isClaimed && !isLifted);
  return {
    at: isTouched || pointer.every((coordinate) => coordinate === 0) ? null : [...pointer],
    isDown: held.includes(BUTTON) && !isTouched,
    hasMoved: pointer.some((coordinate, axis) => coordinate !== waitingPointer[axis]),
  };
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
  /** The rest of what the host reported before this tick, as it came, for recording. Undefined if nothing did. */
  reported: { keys: readonly KeyChange[]; pointer?: Point; devices: readonly DeviceChange[] } | undefined;
  private waitingNotices: Notice[] = [];
  /** Where the mouse is, or the oldest finger while one is down. It stays when they are gone. */
  pointer = new Vec(0, 0);
  hasPointerMoved = false;
  readonly pads = new Pads();
  readonly touches = new Touches();
  readonly pointers = new Pointers();
  /** A canvas sets this, to let go of what a restored snapshot holds down and the player does not. */
  afterRestore: (() => void) | undefined;
  private hasMouseMoved = false;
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
    for (const touch of this.touchIds) this.report({ touch, at: null });
  }

  /** Like `releaseAll`, but the pointers' presses end without a click or a drop. */
  cancelAll(): void {
    for (const touch of this.touchIds) this.report({ touch, at: null, cancelled: true });
    if (this.willBeDown(BUTTON)) this.notify('mouseCancelled');
    this.releaseAll();
  }

  /** How many notches the wheel was turned before this tick: down and to the right are positive. */
  get wheel(): Point {
    const total = (wanted: string): number =>
      this.notices.reduce(
        (sum, { topic, value }) => (topic === wanted && typeof value === 'number' ? sum + value : sum),
        0,
      );
    return { x: total('wheelAcross'), y: total('wheel') };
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

  /** Moves the mouse to a point in the coordinates of the game's screen. */
  movePointer(x: number, y: number): void {
    if (!Number.isFinite(x) || !Number.isFinite(y)) return;
    this.waitingPointer = new Vec(x, y);
    this.hasMouseMoved = true;
    // Notices are applied after moves, so one that this move outdates has to go.
    if (this.waitingNotices.length > 0)
      this.waitingNotices = this.waitingNotices.filter(({ topic }) => topic !== 'mouseOut');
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
    this.pointers.beginTick();
    if (this.notices.length + this.waitingNotices.length > 0)
      [this.notices, this.waitingNotices] = [this.waitingNotices, []];
    if (this.changes.length > 0) this.changes = [];
    const pointer = this.hasMouseMoved ? this.waitingPointer : undefined;
    this.reported =
      pointer || this.waiting.length + this.waitingDevices.length > 0
        ? { keys: [...this.waiting], pointer, devices: [...this.waitingDevices] }
        : undefined;
    this.latchMouseAndKeys();
    this.latchDevices(claims);
    const [finger] = this.pointers.fingers;
    if (finger && !this.pointers.isMouseDown) this.waitingPointer = new Vec(finger.at.x, finger.at.y);
    this.hasPointerMoved = this.pointer.x !== this.waitingPointer.x || this.pointer.y !== this.waitingPointer.y;
    this.pointer = this.waitingPointer;
  }

  save(): SavedInput {
    const { pointer, waitingPointer, waitingDevices, pointers } = this;
    const saved: SavedInput = {
      ...(this.waitingNotices.length > 0 && { notices: this.waitingNotices.map((notice) => ({ ...notice })) }),
      held: [...this.held].toSorted(),
      waiting: this.waiting.map((change) => ({ ...change })),
      pointer: [pointer.x + 0, pointer.y + 0],
      waitingPointer: [waitingPointer.x + 0, waitingPointer.y + 0],
      ...(this.pads.count > 0 && { pads: this.pads.save() }),
      ...(this.touches.all.length > 0 && { touches: this.touches.save() }),
      ...(waitingDevices.length > 0 && { waitingDevices: waitingDevices.map(validChange) }),
      ...(pointers.areInterrupted && { interrupted: true }),
    };
    const at = pointers.mouse;
    const mouse: SavedMouse = {
      at: at && [at.x + 0, at.y + 0],
      isDown: pointers.isMouseDown,
      hasMoved: this.hasMouseMoved,
    };
    return JSON.stringify(mouse) === JSON.stringify(mouseImpliedBy(saved)) ? saved : { ...saved, mouse };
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
    const { pointers } = this;
    const { at, isDown, hasMoved } = saved.mouse ?? mouseImpliedBy(saved);
    pointers.mouse = at && new Vec(...at);
    pointers.isMouseDown = isDown;
    pointers.areInterrupted = saved.interrupted ?? false;
    pointers.follow(this.touches.all);
    pointers.endTick();
    this.hasMouseMoved = hasMoved;
  }

  /** The touches that are down, or will be in the next tick. */
  private get touchIds(): Set<number> {
    const ids = new Set(this.touches.all.map(({ id }) => id));
    for (const change of this.waitingDevices) if ('touch' in change) ids[change.at ? 'add' : 'delete'](change.touch);
    return ids;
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

  private latchMouseAndKeys(): void {
    const { pointers } = this;
    const isTold = (wanted: string): boolean => this.notices.some(({ topic }) => topic === wanted);
    if (this.hasMouseMoved) pointers.mouse = this.waitingPointer;
    this.hasMouseMoved = false;
    for (const { key, down } of this.waiting.splice(0)) {
      if (key !== BUTTON) {
        this.apply(key, down);
        continue;
      }
      pointers.isMouseDown = down;
      pointers.mouse ??= this.waitingPointer;
      pointers.note('mouse', down ? 'down' : isTold('mouseCancelled') ? 'cancel' : 'up', pointers.mouse);
      this.apply(BUTTON, down || this.touches.holdsPointer);
    }
    if (isTold('mouseOut')) pointers.mouse = null;
  }

  /** Applies the waiting device changes. Gamepad buttons count as keys. */
  private latchDevices(claims: (place: Point) => boolean): void {
    const { pads, touches } = this;
    pads.beginTick();
    touches.beginTick();
    if (this.waitingDevices.length === 0) return;
    for (const change of this.waitingDevices.splice(0)) {
      if ('touch' in change) this.latchTouch(change, claims);
      else for (const control of pads.apply(change)) this.apply(control, pads.isDownOnAny(control));
    }
  }

  /** A finger is a pointer of its own. The left mouse button is down for as long as any is. */
  private latchTouch(change: TouchChange, claims: (place: Point) => boolean): void {
    const { pointers, touches } = this;
    const touch = touches.apply(change, claims);
    if (!touch || touch.isClaimed) return;
    const { id, at, isLifted } = touch;
    if (isLifted) pointers.note(id, change.cancelled ? 'cancel' : 'up', at);
    else if (!pointers.placeOf(id)) pointers.note(id, 'down', at);
    pointers.follow(touches.all);
    this.apply(BUTTON, touches.holdsPointer || pointers.isMouseDown);
    if (pointers.isMouseDown) return;
    // A screen hides its idle mouse when it is touched.
    pointers.mouse = null;
    this.waitingPointer = new Vec(at.x, at.y);
  }

  private apply(key: string, down: boolean): void {
    if (this.held.has(key) === down) return;
    this.changes = [...this.changes, { key, down }];
    if (down) this.held.add(key);
    else this.held.delete(key);
  }

  private willBeDown(key: string): boolean {
    const isDown = key === BUTTON ? this.pointers.isMouseDown : this.held.has(key);
    return this.waiting.findLast((change) => change.key === key)?.down ?? isDown;
  }

  private change(key: string, down: boolean): void {
    if (this.willBeDown(key) !== down) this.waiting.push({ key, down });
  }
}
