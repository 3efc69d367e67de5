/**
 * Turns fingers into the events that panels already take from a mouse, so that no panel needs code of its own for them.
 *
 * | A finger                             | Acts as                                        |
 * | ------------------------------------ | ---------------------------------------------- |
 * | Tapped twice                         | A double click                                 |
 * | Held and lifted                      | A right click, or else hovering for a tooltip  |
 * | Held and then moved, or sideways     | A drag, where a plain move would have scrolled |
 * | With a second, within `data-pinches` | The wheel, which pans, and with Ctrl zooms     |
 */
import { FINGER_SLACK } from './device.ts';
import { FingerDrag, type Spot } from './drag-and-drop.ts';
import { applyHeldModifier } from './modifiers.ts';
import './touch.css';

const HOLD_MS = 450;
const DOUBLE_TAP_MS = 400;
/** The wheel's `deltaY` that zooms by a factor of e. */
const WHEEL_PER_ZOOM = 120;
/** These have their own meaning for a long press. */
const LEFT_ALONE = 'input, textarea, select, [contenteditable], .monaco-editor, [data-takes-keys]';

interface Finger {
  readonly id: number;
  readonly target: Element;
  readonly from: Spot;
  at: Spot;
  state: 'resting' | 'held' | 'moving' | 'carrying';
  drag?: FingerDrag;
  /** What shows that it has been held long enough. */
  mark?: HTMLElement;
  readonly timer: ReturnType<typeof setTimeout>;
}

let finger: Finger | undefined;
let pinch: { surface: Element; spots: Map<number, Spot> } | undefined;
let swallowsTap = false;
let isTouching = false;
let lastTap: { spot: Spot; time: number } | undefined;

const spotOf = ({ clientX, clientY }: Spot): Spot => ({ clientX, clientY });
const distance = (one: Spot, other: Spot) => Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);

function sendPointer({ id, target, from }: Finger, type: string): void {
  target.dispatchEvent(new PointerEvent(type, { bubbles: true, pointerId: id, pointerType: 'touch', ...from }));
}

function tooltipOf(target: Element): string | undefined {
  const holder = target.closest('[title], .icon-button[aria-label]');
  return holder?.getAttribute('title') ?? holder?.ariaLabel ?? undefined;
}

function hold(held: Finger): void {
  const { target, from } = held;
  const hasMenu = target.closest('[data-has-menu], [draggable="true"]') !== null && !target.closest('.icon-button');
  const tooltip = hasMenu ? undefined : tooltipOf(target);
  if (!hasMenu && !tooltip) return;
  held.state = 'held';
  // Radix would open its menu under the finger a moment later, and leave no time to drag. A move calls that off.
  sendPointer(held, 'pointermove');
  const mark = (held.mark = document.body.appendChild(document.createElement('div')));
  mark.className = tooltip ? 'tooltip touch-label' : 'touch-ring';
  mark.textContent = tooltip ?? '';
  const left = Math.max(4, Math.min(innerWidth - mark.offsetWidth - 4, from.clientX - mark.offsetWidth / 2));
  const above = from.clientY - mark.offsetHeight - 28;
  mark.style.translate = `${left}px ${tooltip ? (above < 0 ? from.clientY + 28 : above) : from.clientY - mark.offsetHeight / 2}px`;
}

function letGo(isKept: boolean): void {
  clearTimeout(finger?.timer);
  finger?.mark?.remove();
  finger?.drag?.end(isKept);
  finger = undefined;
}

function press(event: PointerEvent, target: Element): void {
  const surface = target.closest('[data-pinches]');
  if (finger && surface?.contains(finger.target)) {
    pinch = { surface, spots: new Map([[finger.id, finger.at]]) };
    sendPointer(finger, 'pointercancel');
  }
  letGo(false);
  if (pinch) {
    pinch.spots.set(event.pointerId, spotOf(event));
    return event.stopPropagation();
  }
  swallowsTap = false;
  if (target.closest(LEFT_ALONE)) return;
  const from = spotOf(event);
  const timer = setTimeout(() => finger && hold(finger), HOLD_MS);
  finger = { id: event.pointerId, target, from, at: from, state: 'resting', timer };
}

function movePinch({ surface, spots }: NonNullable<typeof pinch>, event: PointerEvent): void {
  const before = spots.get(event.pointerId);
  const [, other] = [...spots].find(([id]) => id !== event.pointerId) ?? [];
  if (!before) return;
  spots.set(event.pointerId, spotOf(event));
  if (!other) return;
  const middle = { clientX: (event.clientX + other.clientX) / 2, clientY: (event.clientY + other.clientY) / 2 };
  const turn = (init: WheelEventInit) =>
    surface.dispatchEvent(new WheelEvent('wheel', { bubbles: true, cancelable: true, ...middle, ...init }));
  turn({ deltaX: (before.clientX - event.clientX) / 2, deltaY: (before.clientY - event.clientY) / 2 });
  const growth = Math.max(1, distance(event, other)) / Math.max(1, distance(before, other));
  turn({ ctrlKey: true, deltaY: -WHEEL_PER_ZOOM * Math.log(growth) });
}

function move(moved: Finger, event: PointerEvent): void {
  const { from, state, target } = moved;
  moved.at = spotOf(event);
  if ((state === 'resting' || state === 'held') && distance(from, event) > FINGER_SLACK) {
    clearTimeout(moved.timer);
    moved.mark?.remove();
    const source = target.closest('[draggable="true"]');
    const isSideways = Math.abs(event.clientX - from.clientX) > Math.abs(event.clientY - from.clientY);
    if (source && (state === 'held' || isSideways)) moved.drag = new FingerDrag(source, from);
    moved.state = state === 'held' || moved.drag ? 'carrying' : 'moving';
  }
  moved.drag?.move(event);
}

function lift(lifted: Finger): void {
  const { state, target, from, mark } = lifted;
  swallowsTap = state === 'held' || state === 'carrying';
  letGo(true);
  if (state !== 'held') return;
  // What the press began must not end as a click.
  sendPointer(lifted, 'pointercancel');
  if (mark?.textContent) return;
  target.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true, button: 2, ...from }));
}

function onPointer(event: PointerEvent): void {
  const { type, target, pointerId } = event;
  if (type === 'pointerdown') isTouching = event.pointerType === 'touch';
  if (event.pointerType !== 'touch' || !event.isTrusted || !(target instanceof Element)) return;
  if (type === 'pointerdown') return press(event, target);
  if (pinch) {
    event.stopPropagation();
    if (type === 'pointermove') return movePinch(pinch, event);
    pinch.spots.delete(pointerId);
    if (pinch.spots.size === 0) pinch = undefined;
  } else if (finger?.id === pointerId) {
    if (type === 'pointermove') move(finger, event);
    else if (type === 'pointerup') lift(finger);
    else letGo(false);
  }
}

/** Some browsers have a menu or a drag of their own for a long press. */
function refuseOwn(event: Event): void {
  if (!finger || !event.isTrusted) return;
  event.preventDefault();
  event.stopPropagation();
}

/** Not every browser makes a double click of two taps, so the editor does, and refuses the browser's. */
function onClick(event: MouseEvent): void {
  if (!isTouching || !event.isTrusted) return;
  if (event.type === 'dblclick') return event.stopPropagation();
  const [spot, time] = [spotOf(event), event.timeStamp];
  const isSecond = lastTap && time - lastTap.time < DOUBLE_TAP_MS && distance(lastTap.spot, spot) < 2 * FINGER_SLACK;
  lastTap = isSecond ? undefined : { spot, time };
  if (isSecond) event.target?.dispatchEvent(new MouseEvent('dblclick', { bubbles: true, cancelable: true, ...spot }));
}

/** Call it before anything else listens to pointers. */
export function startTouch(): void {
  const options = { capture: true, passive: false };
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'click'])
    addEventListener(type, applyHeldModifier, true);
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const)
    addEventListener(type, onPointer, options);
  for (const type of ['contextmenu', 'dragstart']) addEventListener(type, refuseOwn, options);
  addEventListener('click', onClick);
  addEventListener('dblclick', onClick, true);
  const keepStill = (event: Event) =>
    (finger?.state === 'held' || finger?.state === 'carrying') && event.preventDefault();
  addEventListener('touchmove', keepStill, options);
  addEventListener('touchend', (event) => swallowsTap && event.cancelable && event.preventDefault(), options);
}
