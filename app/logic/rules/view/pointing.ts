/** What the pointer does in a rule list. One set of handlers serves every rule. */
import type { MouseEvent, PointerEvent } from 'react';
import { isWithin } from '../../../../sheets/pointer.ts';
import { cancelStep, endStep } from '../../../core/document/store.ts';
import type { Place } from '../../../core/document/view.ts';
import { scrubbed } from '../../events/forms/scrub.ts';
import { dragInList, type Drag } from '../../events/sheet/list-drag.ts';
import { followPointer } from '../../events/sheet/gesture.ts';
import { move, replace, type Gap } from '../edits/edits.ts';
import { jsonAt, kindOf, ruleOf } from '../edits/places.ts';
import type { RulePart } from '../reading/declared-sentence.ts';
import type { Row } from '../reading/read-rule.ts';
import { editItem, NOUNS, setLine } from './editing.ts';
import { nameOfPart } from './names.ts';
import type { RulesSession } from './session.ts';

const SCRUB = 'scrub';

interface Pointed {
  readonly item: string | undefined;
  readonly chip?: { readonly element: Element; readonly row: Row; readonly part: RulePart };
}

/** Buttons and text that is being typed see to the pointer themselves, and so does whatever they open in a portal. */
function pointedBy(session: RulesSession, { target, currentTarget }: MouseEvent): Pointed | undefined {
  if (
    !(target instanceof Element) ||
    !currentTarget.contains(target) ||
    target.closest('button, .sheet-typing, [data-own-pointer]')
  )
    return undefined;
  const item = target.closest<HTMLElement>('[data-item]')?.dataset.item;
  const element = target.closest<HTMLElement>('[data-part]');
  const row = element && item !== undefined ? session.read(item).row : undefined;
  const part = row?.sentence.parts[Number(element?.dataset.part)];
  return { item, chip: element && row && part ? { element, row, part } : undefined };
}

/** The first of these items that ends below a height, or else the last, with how far down it that height is. */
function itemAtHeight(elements: readonly HTMLElement[], y: number) {
  const element = elements.find((each) => y < each.getBoundingClientRect().bottom) ?? elements.at(-1);
  const { top = 0, height = 1 } = element?.getBoundingClientRect() ?? {};
  return element && { element, item: element.dataset.item ?? '', isLow: y > top + height / 2 };
}

function gapAt({ element }: RulesSession, dragged: string, x: number, y: number): Gap | undefined {
  const view = element?.getBoundingClientRect();
  if (!element || !view || x < view.left || x > view.right) return undefined;
  const kind = kindOf(dragged);
  const rule = itemAtHeight([...element.querySelectorAll<HTMLElement>('.rule')], y);
  if (!rule || kind === 'rule') return rule && { item: rule.item, side: rule.isLow ? 'after' : 'before' };
  const lines = [...rule.element.querySelectorAll<HTMLElement>('[data-item]')];
  const line = itemAtHeight(
    lines.filter(({ dataset }) => kindOf(dataset.item ?? '') === kind),
    y,
  );
  if (!line) return { item: rule.item, side: 'inside' };
  if (isWithin(line.item, dragged)) return undefined;
  const isGroup = line.element.hasAttribute('aria-expanded');
  return { item: line.item, side: !line.isLow ? 'before' : isGroup ? 'inside' : 'after' };
}

function startDrag(session: RulesSession, item: string): Drag {
  const { list } = session;
  const label = `Move ${NOUNS[kindOf(item)]}`;
  function aim(x: number, y: number): string {
    const drop = gapAt(session, item, x, y);
    if (JSON.stringify(drop) !== JSON.stringify(session.state.drop)) session.store.setState({ drop });
    return label;
  }
  return dragInList(session.element, aim, (isKept) => {
    const { drop } = session.state;
    session.store.setState({ drop: undefined });
    if (isKept && drop && session.list === list) session.apply(label, move(list, item, drop));
  });
}

function startScrub(
  session: RulesSession,
  item: string,
  { row, part }: NonNullable<Pointed['chip']>,
  fromX: number,
): Drag {
  const pointer = ruleOf(item) + row.core.pointer + (part.pointer ?? '');
  const written = JSON.stringify(jsonAt(session.list, pointer));
  return {
    move({ clientX, shiftKey, altKey }) {
      const [pixels, pace] = [clientX - fromX, shiftKey ? 10 : altKey ? 0.1 : 1] as const;
      if (row.line) return setLine(session, item, row.line, scrubbed(row.line.text, part, pixels, pace), SCRUB);
      const value = Number(scrubbed(written, { ...part, span: { start: 0, end: written.length } }, pixels, pace));
      session.apply('Change number', { ...replace(session.list, pointer, value), cursor: item }, SCRUB);
    },
    end: (isKept) => (isKept ? endStep() : cancelStep(SCRUB)),
  };
}

export function pressInList(session: RulesSession, event: PointerEvent): void {
  const pointed = pointedBy(session, event);
  const isOnScrollBar =
    event.target === event.currentTarget && event.nativeEvent.offsetX >= event.currentTarget.clientWidth;
  if (!pointed || isOnScrollBar) return;
  // Leaving a line that is being typed commits it, which may move the rows under the pointer.
  const wasTyping = session.state.typing !== undefined;
  session.focus();
  if (wasTyping) return;
  const { item, chip } = pointed;
  session.select(item);
  if (item === undefined || event.button !== 0) return;

  let drag: Drag | undefined;
  followPointer(event, {
    click() {
      if (chip?.row.line && chip.part.kind !== 'function') session.store.setState({ chip: { ...chip, item } });
      else if (chip) editItem(session, item, chip.part.span.start);
    },
    move(moved) {
      drag ??= chip?.part.kind === 'number' ? startScrub(session, item, chip, event.clientX) : startDrag(session, item);
      drag.move(moved);
    },
    end: (isKept) => drag?.end(isKept),
  });
}

export function doubleClickInList(session: RulesSession, event: MouseEvent): void {
  const { item, chip } = pointedBy(session, event) ?? {};
  if (item !== undefined && !chip) editItem(session, item);
}

/** The name that a context menu was opened on. */
export function nameUnder(session: RulesSession, event: MouseEvent): Place | undefined {
  const { item, chip } = pointedBy(session, event) ?? {};
  return item !== undefined && chip ? nameOfPart(session, item, chip.row, chip.part) : undefined;
}
