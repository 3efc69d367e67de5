import type { GameInput } from '../game.ts';
import type { Input } from '../input.ts';
import { keyNamed } from '../keys.ts';
import type { Point } from '../values/value.ts';
import { watchGamepads } from './gamepads.ts';
import { HeldKeys } from './held-keys.ts';
import { watchKeyPrints } from './key-prints.ts';

const BUTTONS = [
  ['MouseLeft', 1],
  ['MouseRight', 2],
  ['MouseMiddle', 4],
] as const;

export interface DeviceOptions {
  readonly keys: 'focus' | 'page' | undefined;
  /** Whether keys and gamepads are meant for this game now. */
  readonly isListening: () => boolean;
  readonly toScene: (clientX: number, clientY: number) => Point;
  /** Aborting it removes every listener, and releases the keys that are held. */
  readonly signal: AbortSignal;
}

/**
 * Tells whether a key was pressed in a control that needs it, such as a text field, in which case the game must not get
 * it.
 */
function isForControl(event: KeyboardEvent): boolean {
  const { code } = event;
  // `event.target` would give only the shadow host for a field inside a shadow tree.
  const [target] = event.composedPath();
  if (!(target instanceof HTMLElement)) return false;
  if (target.isContentEditable || target.matches('input, textarea, select')) return true;
  return (code === 'Space' || code === 'Enter') && target.matches('button, a[href], summary');
}

/** The game gets these keys too, but their default action in the browser is not prevented. */
function isBrowserKey({ ctrlKey, metaKey, altKey, code }: KeyboardEvent): boolean {
  return ctrlKey || metaKey || altKey || /^(Tab|Escape|PrintScreen|F\d+)$/.test(code);
}

function listenToKeys(canvas: HTMLCanvasElement, held: HeldKeys, { keys, isListening, signal }: DeviceOptions): void {
  const page = canvas.ownerDocument;
  const source: GlobalEventHandlers = keys === 'focus' ? canvas : page;
  const press = (event: KeyboardEvent): void => {
    const key = keyNamed(event.code);
    if (key === undefined || isForControl(event) || (keys !== 'focus' && !isListening())) return;
    if (!isBrowserKey(event)) event.preventDefault();
    if (!event.repeat) held.press(event.code, key);
  };
  const release = ({ code }: KeyboardEvent): void => {
    // macOS reports no release of a key that was let go while Command was down.
    if (keyNamed(code) === 'Meta') held.releaseAll();
    else held.release(code);
  };
  source.addEventListener('keydown', press, { signal });
  source.addEventListener('keyup', release, { signal });
  if (keys === 'focus') canvas.addEventListener('blur', () => held.releaseAll(), { signal });
  page.defaultView?.addEventListener('blur', () => held.releaseAll(), { signal });
  page.addEventListener('visibilitychange', () => held.releaseAll(), { signal });
}

function listenToPointers(canvas: HTMLCanvasElement, input: GameInput, held: HeldKeys, options: DeviceOptions): void {
  const { signal, toScene } = options;
  const fingers = new Set<number>();
  const followFinger = ({ type, pointerId: touch, clientX, clientY }: PointerEvent): void => {
    if (type === 'pointerdown') fingers.add(touch);
    if (!fingers.has(touch)) return;
    const { x, y } = toScene(clientX, clientY);
    if (type !== 'pointercancel' && Number.isFinite(x + y)) input.report({ touch, at: [x, y] });
    if (type === 'pointerup' || type === 'pointercancel') lift(touch, type === 'pointercancel');
  };
  const lift = (touch: number, cancelled: boolean): void => {
    fingers.delete(touch);
    input.report({ touch, at: null, cancelled });
  };
  const cancelFingers = (): void => fingers.forEach((touch) => lift(touch, true));
  signal.addEventListener('abort', cancelFingers, { once: true });
  canvas.ownerDocument.addEventListener('visibilitychange', cancelFingers, { signal });
  const follow = (event: PointerEvent): void => {
    if (event.pointerType === 'touch') return followFinger(event);
    if (event.type === 'pointercancel') {
      input.notify('mouseCancelled');
    } else {
      const { x, y } = toScene(event.clientX, event.clientY);
      input.movePointer(x, y);
    }
    // Browsers report a second mouse button as a move, so buttons are read from every event. A drag that began outside
    // the canvas presses nothing.
    const isOurs = event.type === 'pointerdown' || canvas.hasPointerCapture(event.pointerId);
    for (const [key, bit] of BUTTONS) {
      const holder = `${key} ${event.pointerId}`;
      if (isOurs && event.buttons & bit) held.press(holder, key);
      else held.release(holder);
    }
  };
  const take = (event: PointerEvent): void => {
    canvas.focus({ preventScroll: true });
    if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
  };
  canvas.addEventListener('pointerdown', take, { signal });
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const)
    canvas.addEventListener(type, follow, { signal });
  canvas.addEventListener('pointerleave', ({ pointerType }) => pointerType === 'touch' || input.notify('mouseOut'), {
    signal,
  });
  canvas.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
}

/** Until the signal aborts, the canvas can take the focus, and a finger on it does not scroll the page. */
function makeInteractive(canvas: HTMLCanvasElement, signal: AbortSignal): void {
  const [hadTabIndex, { touchAction }] = [canvas.hasAttribute('tabindex'), canvas.style];
  if (!hadTabIndex) canvas.tabIndex = 0;
  canvas.style.touchAction = 'none';
  const undo = (): void => {
    if (!hadTabIndex) canvas.removeAttribute('tabindex');
    canvas.style.touchAction = touchAction;
  };
  signal.addEventListener('abort', undo, { once: true });
}

/** Feeds the keyboard, the mouse, touches and gamepads to a game. */
export function connectDevices(canvas: HTMLCanvasElement, input: Input, options: DeviceOptions): void {
  const held = new HeldKeys(input);
  makeInteractive(canvas, options.signal);
  listenToKeys(canvas, held, options);
  listenToPointers(canvas, input, held, options);
  watchKeyPrints(canvas.ownerDocument, input, options.signal);
  input.afterRestore = () => {
    input.cancelAll();
    held.repeat();
  };
  options.signal.addEventListener('abort', () => (input.afterRestore = undefined), { once: true });
  watchGamepads(input, options.isListening, options.signal);
  options.signal.addEventListener('abort', () => held.releaseAll(), { once: true });
}
