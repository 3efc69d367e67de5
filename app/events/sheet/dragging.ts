import { moveItems } from '../../../sheets/edits/move.ts';
import { itemKindAt, outermost } from '../../../sheets/edits/places.ts';
import { countOf } from '../../ui/count-of.ts';
import { dropAt, type Hover } from './drop-target.ts';
import type { SheetSession } from './session.ts';

/** Within this many pixels of the top or bottom, a drag scrolls. */
const SCROLL_ZONE = 44;
const SCROLL_RATE = 0.4;

export const idOfItem = (item: string): string => `sheet${item}`;

function hoverAt({ element, state }: SheetSession, x: number, y: number): Hover | undefined {
  const view = element?.getBoundingClientRect();
  if (!element || !view || x < view.left || x > view.right) return undefined;
  const inView = Math.max(view.top, Math.min(view.bottom, y));
  const boxes = Array.from(element.querySelectorAll<HTMLElement>('[data-index]'), (each) => ({
    row: state.rows[Number(each.dataset.index)],
    box: each.getBoundingClientRect(),
  }));
  const { row, box } = boxes.find((each) => inView < each.box.bottom) ?? boxes.at(-1) ?? {};
  if (!row || !box) return undefined;
  function isBelow(line: string): boolean {
    const { top = 0, height = 0 } = document.getElementById(idOfItem(line))?.getBoundingClientRect() ?? {};
    return inView > top + height / 2;
  }
  return { row, height: (inView - box.top) / box.height, isBelow };
}

/** Carries the selected items with the pointer. */
export function startDrag(session: SheetSession): {
  move: (event: PointerEvent) => void;
  end: (isKept: boolean) => void;
} {
  const { sheet } = session;
  const items = outermost(sheet, session.selected);
  const what = countOf(items.length, items.every((item) => itemKindAt(sheet, item) === 'block') ? 'block' : 'line');
  const label = document.body.appendChild(
    Object.assign(document.createElement('div'), { className: 'tooltip sheet-drag-label' }),
  );
  let at = { x: 0, y: 0 };
  let frame = 0;

  function aim(): void {
    const hover = hoverAt(session, at.x, at.y);
    const found = hover && dropAt(sheet, items, hover);
    const drop = found && 'gap' in found ? found : undefined;
    const isOverItself = hover !== undefined && items.includes(hover.row.pointer);
    label.textContent = found && 'refusal' in found && !isOverItself ? found.refusal : `Move ${what}`;
    label.style.translate = `${at.x + 14}px ${at.y + 14}px`;
    if (JSON.stringify(drop) !== JSON.stringify(session.state.drop)) session.store.setState({ drop });
  }

  function scroll(): void {
    frame = requestAnimationFrame(scroll);
    const view = session.element?.getBoundingClientRect();
    if (!view) return;
    const past = Math.max(0, at.y - view.bottom + SCROLL_ZONE) - Math.max(0, view.top + SCROLL_ZONE - at.y);
    if (past === 0) return;
    session.element?.scrollBy(0, past * SCROLL_RATE);
    aim();
  }

  session.element?.setAttribute('data-dragging', '');
  frame = requestAnimationFrame(scroll);
  return {
    move({ clientX, clientY }) {
      at = { x: clientX, y: clientY };
      aim();
    },
    end(isKept) {
      const { drop } = session.state;
      cancelAnimationFrame(frame);
      label.remove();
      session.element?.removeAttribute('data-dragging');
      session.store.setState({ drop: undefined });
      if (isKept && drop && session.sheet === sheet) session.apply(`Move ${what}`, moveItems(sheet, items, drop.gap));
    },
  };
}
