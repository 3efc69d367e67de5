/** Within this many pixels of the top or bottom, a drag scrolls. */
const SCROLL_ZONE = 44;
const SCROLL_RATE = 0.4;

export interface Drag {
  move: (event: PointerEvent) => void;
  end: (isKept: boolean) => void;
}

/**
 * Drags something within a list, which scrolls near its edges. `aim` marks where a point would drop, and returns the
 * text beside the pointer.
 */
export function dragInList(
  scroller: HTMLElement | null | undefined,
  aim: (x: number, y: number) => string,
  end: Drag['end'],
): Drag {
  const label = document.body.appendChild(
    Object.assign(document.createElement('div'), { className: 'tooltip sheet-drag-label' }),
  );
  let at = { x: 0, y: 0 };
  let frame = 0;

  function show(): void {
    label.textContent = aim(at.x, at.y);
    label.style.translate = `${at.x + 14}px ${at.y + 14}px`;
  }

  function scroll(): void {
    frame = requestAnimationFrame(scroll);
    const view = scroller?.getBoundingClientRect();
    if (!view) return;
    const past = Math.max(0, at.y - view.bottom + SCROLL_ZONE) - Math.max(0, view.top + SCROLL_ZONE - at.y);
    if (past === 0) return;
    scroller?.scrollBy(0, past * SCROLL_RATE);
    show();
  }

  scroller?.setAttribute('data-dragging', '');
  frame = requestAnimationFrame(scroll);
  return {
    move({ clientX, clientY }) {
      at = { x: clientX, y: clientY };
      show();
    },
    end(isKept) {
      cancelAnimationFrame(frame);
      label.remove();
      scroller?.removeAttribute('data-dragging');
      end(isKept);
    },
  };
}
