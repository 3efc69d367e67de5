import { moveItems } from '../../../../sheets/edits/move.ts';
import { itemKindAt, outermost } from '../../../../sheets/edits/places.ts';
import { clamp } from '../../../ui/clamp.ts';
import { countOf } from '../../../ui/count-of.ts';
import { dragInList, type Drag } from './list-drag.ts';
import { dropAt, type Hover } from './drop-target.ts';
import type { SheetSession } from './session.ts';

export const idOfItem = (item: string): string => `sheet${item}`;

function hoverAt({ element, state }: SheetSession, x: number, y: number): Hover | undefined {
  const view = element?.getBoundingClientRect();
  if (!element || !view || x < view.left || x > view.right) return undefined;
  const inView = clamp(y, view.top, view.bottom);
  const boxes = Array.from(element.querySelectorAll<HTMLElement>('[data-index]'), (each) => ({
    row: state.rows[Number(each.dataset.index)],
    box: each.getBoundingClientRect(),
  }));
  const { row, box } = boxes.find((each) => inView < each.box.bottom) ?? boxes.at(-1) ?? {};
  if (!row || !box) return undefined;
  return { row, height: (inView - box.top) / box.height, isBelow: (line) => isBelowLine(line, inView) };
}

/** Whether a height in the window is below the middle of a line. */
export function isBelowLine(line: string, y: number): boolean {
  const { top = 0, height = 0 } = document.getElementById(idOfItem(line))?.getBoundingClientRect() ?? {};
  return y > top + height / 2;
}

/** Carries the selected items with the pointer. A view that is no list of rows says what is under the pointer. */
export function startDrag(session: SheetSession, findHover = hoverAt, findDrop = dropAt): Drag {
  const { sheet } = session;
  const items = outermost(sheet, session.selected);
  const what = countOf(items.length, items.every((item) => itemKindAt(sheet, item) === 'block') ? 'block' : 'line');

  function aim(x: number, y: number): string {
    const hover = findHover(session, x, y);
    const found = hover && findDrop(sheet, items, hover);
    const drop = found && 'gap' in found ? found : undefined;
    const isOverItself = hover !== undefined && items.includes(hover.row.pointer);
    if (JSON.stringify(drop) !== JSON.stringify(session.state.drop)) session.store.setState({ drop });
    return found && 'refusal' in found && !isOverItself ? found.refusal : `Move ${what}`;
  }

  return dragInList(session.element, aim, (isKept) => {
    const { drop } = session.state;
    session.store.setState({ drop: undefined });
    if (isKept && drop && session.sheet === sheet) session.apply(`Move ${what}`, moveItems(sheet, items, drop.gap));
  });
}
