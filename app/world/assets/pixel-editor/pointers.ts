import type { Point } from '../../../../engine/index.ts';
import type { Session } from './session.ts';
import { useTools } from './tools.ts';
import type { Viewport } from './viewport.ts';

const [MIDDLE_BUTTON, RIGHT_BUTTON] = [1, 2];
/** So many pixels of the wheel double the zoom. A pinch on a touchpad comes as a wheel with Ctrl, in smaller steps. */
const [WHEEL_PER_DOUBLING, PINCH_PER_DOUBLING] = [300, 80];
const PIXELS_PER_LINE = 33;

const middleOf = (one: Point, other: Point) => ({ x: (one.x + other.x) / 2, y: (one.y + other.y) / 2 });
const distance = (one: Point, other: Point) => Math.max(1, Math.hypot(one.x - other.x, one.y - other.y));

/** One pointer draws, and two fingers pan and zoom. Returns what stops listening. */
export function listenToPointers(stage: HTMLElement, session: Session, viewport: Viewport): () => void {
  const down = new Map<number, Point>();
  let [isPanning, isSpaceHeld, isPen] = [false, false, false];

  function pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = stage.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  function onDown(event: PointerEvent): void {
    // The hand that holds a pen rests on the screen.
    if (down.size > 0 && isPen) return;
    isPen = event.pointerType === 'pen';
    stage.focus({ preventScroll: true });
    stage.setPointerCapture(event.pointerId);
    down.set(event.pointerId, pointOf(event));
    isPanning = down.size > 1 || isSpaceHeld || event.button === MIDDLE_BUTTON || useTools.getState().tool === 'hand';
    if (isPanning) return session.cancel();
    const modifiers = {
      hasShift: event.shiftKey,
      hasAlt: event.altKey,
      erases: event.button === RIGHT_BUTTON,
      isFinger: event.pointerType === 'touch',
    };
    session.press(viewport.pixelAt(pointOf(event)), modifiers);
  }

  function onMove(event: PointerEvent): void {
    const [from, to] = [down.get(event.pointerId), pointOf(event)];
    if (from) down.set(event.pointerId, to);
    else if (down.size > 0) return;
    if (!from || !isPanning) return session.reach(viewport.pixelAt(to), event.shiftKey);
    const [, other] = [...down].find(([id]) => id !== event.pointerId) ?? [];
    viewport.pan({ x: (to.x - from.x) / down.size, y: (to.y - from.y) / down.size });
    if (other) viewport.zoom(distance(to, other) / distance(from, other), middleOf(to, other));
  }

  function onUp(event: PointerEvent): void {
    if (!down.delete(event.pointerId)) return;
    if (event.type === 'pointercancel') session.cancel();
    else session.release();
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    const turn = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
    const isPinch = event.ctrlKey && Math.abs(turn) < PIXELS_PER_LINE;
    viewport.zoom(2 ** (-turn / (isPinch ? PINCH_PER_DOUBLING : WHEEL_PER_DOUBLING)), pointOf(event));
  }

  function onKey(event: KeyboardEvent): void {
    if (event.key !== ' ') return;
    event.preventDefault();
    isSpaceHeld = event.type === 'keydown';
  }

  function onBlur(): void {
    isSpaceHeld = false;
    session.release();
  }

  const listening = new AbortController();
  const { signal } = listening;
  stage.addEventListener('pointerdown', onDown, { signal });
  stage.addEventListener('pointermove', onMove, { signal });
  stage.addEventListener('pointerup', onUp, { signal });
  stage.addEventListener('pointercancel', onUp, { signal });
  stage.addEventListener('pointerleave', () => session.store.setState({ cursor: undefined }), { signal });
  stage.addEventListener('wheel', onWheel, { signal, passive: false });
  stage.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
  stage.addEventListener('keydown', onKey, { signal });
  stage.addEventListener('keyup', onKey, { signal });
  stage.addEventListener('blur', onBlur, { signal });
  return () => listening.abort();
}
