import { FINGER_SLACK } from '../../../ui/touch/device.ts';

interface Gesture {
  /** The pointer went up again without moving. */
  click(): void;
  move(event: PointerEvent): void;
  /** After one or more moves. Escape, and anything that takes the pointer away, call it off. */
  end(isKept: boolean): void;
}

const SLACK = 4;

/** Follows a pointer from going down to going up, wherever it goes. */
export function followPointer(
  down: Pick<PointerEvent, 'clientX' | 'clientY' | 'pointerId' | 'pointerType'>,
  gesture: Gesture,
): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const slack = down.pointerType === 'touch' ? FINGER_SLACK : SLACK;
  let hasMoved = false;

  function finish(isKept: boolean): void {
    listening.abort();
    if (hasMoved) gesture.end(isKept);
    else if (isKept) gesture.click();
  }
  function move(event: PointerEvent): void {
    if (event.pointerId !== down.pointerId) return;
    hasMoved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > slack;
    if (hasMoved) gesture.move(event);
  }
  /** Keys are swallowed during a drag, so that none edits the sheet under it. */
  function press(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.key === 'Escape') finish(false);
  }

  addEventListener('pointermove', move, options);
  addEventListener('pointerup', () => finish(true), options);
  addEventListener('pointercancel', () => finish(false), options);
  addEventListener('blur', () => finish(false), { signal: listening.signal });
  addEventListener('keydown', press, options);
}
