import { createStore, useStore } from 'zustand';
import type { Diagnostic } from '../../../../sheets/diagnostic.ts';
import { pointerOfHolder, sheetOf, toHolder, type Holder } from '../../../../sheets/holders.ts';
import type { Outcome } from '../../../../sheets/edits/outcome.ts';
import { blockAt, itemAround, itemKindAt, parentOf } from '../../../../sheets/edits/places.ts';
import type { Block, Sheet } from '../../../../sheets/project.ts';
import { getProject, useDocument, type EditOptions } from '../../../core/document/store.ts';
import { toast } from '../../../ui/toasts.tsx';
import type { SentencePart } from '../sentences/sentence.ts';
import type { Drop } from './drop-target.ts';
import { carryFolds, isFolded, setFolded } from './folds.ts';
import { homeOf, homeOfSheet, type SheetSource } from './home.ts';
import { rowIndexOf, rowsOf, type Row } from './rows.ts';

/** A line, a comment or a group's title that is being typed in place. */
export interface Typing {
  readonly pointer: string;
  /** For the history. */
  readonly label: string;
  /** For something new: the sheet with an empty one in its place. That is shown, but is not in the document. */
  readonly draft?: Sheet;
  readonly span?: Diagnostic['span'];
}

export interface SheetState {
  readonly sheet: Sheet;
  readonly rows: readonly Row[];
  /** Pointers from the sheet. */
  readonly selection: ReadonlySet<string>;
  /** The item that keys move from, and the one that a range is selected from. */
  readonly cursor: string | undefined;
  readonly anchor: string | undefined;
  /** Counts the requests to bring the cursor into sight. */
  readonly scrolls: number;
  readonly typing: Typing | undefined;
  readonly chip: { readonly pointer: string; readonly part: SentencePart; readonly element: Element } | undefined;
  readonly drop: Drop | undefined;
}

/** What is selected, collapsed and being edited in one sheet. It outlives the sheet's view. */
export class SheetSession {
  readonly name: string;
  readonly home: SheetSource;
  readonly store;
  /** The view's scrolling element, while there is one. */
  element: HTMLElement | undefined;
  scrollTop = 0;
  /** What was selected in each version of the sheet, which undo and redo go back to. */
  private readonly selections = new WeakMap<Sheet, readonly string[]>();

  constructor(name: string, sheet: Sheet, home = homeOfSheet(name)) {
    this.name = name;
    this.home = home;
    this.store = createStore<SheetState>(() => ({
      sheet,
      rows: rowsOf(sheet, isFolded),
      selection: new Set(),
      cursor: undefined,
      anchor: undefined,
      scrolls: 0,
      typing: undefined,
      chip: undefined,
      drop: undefined,
    }));
  }

  get state(): SheetState {
    return this.store.getState();
  }

  get sheet(): Sheet {
    return this.state.sheet;
  }

  /** With the draft of something new, if one is being typed. */
  get shownSheet(): Sheet {
    return this.state.typing?.draft ?? this.sheet;
  }

  get selected(): string[] {
    return [...this.state.selection];
  }

  get cursorRow(): Row | undefined {
    return this.state.rows[rowIndexOf(this.state.rows, this.state.cursor)];
  }

  /** The pointer from the document to a place in this sheet. */
  pathOf(pointer: string): string {
    return this.home.pathOf(pointer);
  }

  attach(element: HTMLElement | null): void {
    this.element = element ?? undefined;
    if (!element) this.store.setState({ chip: undefined, drop: undefined });
  }

  rememberScroll(): void {
    this.scrollTop = this.element?.scrollTop ?? 0;
  }

  focus(): void {
    this.element?.focus({ preventScroll: true });
  }

  select(items: readonly string[], cursor = items.at(-1), anchor = items[0]): void {
    this.store.setState({ selection: new Set(items), cursor, anchor });
  }

  /** Selects items and brings them into sight, opening whatever hides them. */
  show(items: readonly string[], cursor = items.at(-1), anchor = items[0]): void {
    if (cursor !== undefined && rowIndexOf(this.state.rows, cursor) < 0) {
      const around: Block[] = [];
      for (let place = parentOf(cursor); place !== ''; place = parentOf(place)) {
        const block = blockAt(this.shownSheet, place);
        if (block) around.push(block);
      }
      this.fold(around, false);
    }
    this.store.setState(({ scrolls }) => ({ selection: new Set(items), cursor, anchor, scrolls: scrolls + 1 }));
  }

  /** Collapses or expands blocks. If that hides the cursor, it moves to the collapsed block. */
  fold(blocks: readonly Block[], isOn: boolean): void {
    for (const block of blocks) setFolded(block, isOn);
    const rows = rowsOf(this.shownSheet, isFolded);
    let { cursor } = this.state;
    while (cursor !== undefined && rowIndexOf(rows, cursor) < 0) cursor = itemAround(this.shownSheet, parentOf(cursor));
    this.store.setState({ rows });
    if (cursor !== this.state.cursor) this.select(cursor === undefined ? [] : [cursor]);
  }

  /** Puts an edit into the document, or says why it cannot be made. */
  apply(label: string, outcome: Outcome, options?: EditOptions): void {
    if ('refusal' in outcome) return toast(outcome.refusal);
    if (outcome.sheet === this.sheet) return this.show(outcome.selection);
    this.selections.set(outcome.sheet, outcome.selection);
    this.home.write(label, outcome.sheet, options);
  }

  startTyping(typing: Typing): void {
    const { draft, pointer } = typing;
    if (draft) {
      this.selections.set(this.sheet, this.selected);
      carryFolds(this.sheet.events ?? [], draft.events ?? []);
    }
    this.store.setState({ typing, chip: undefined, ...(draft && { rows: rowsOf(draft, isFolded) }) });
    this.show([itemAround(this.shownSheet, pointer) ?? pointer]);
  }

  stopTyping(): void {
    const hadDraft = this.state.typing?.draft !== undefined;
    this.store.setState({ typing: undefined, ...(hadDraft && { rows: rowsOf(this.sheet, isFolded) }) });
    if (hadDraft) this.select(this.selections.get(this.sheet) ?? []);
  }

  /** Takes the document's new version of the sheet, whoever made it. */
  follow(sheet: Sheet): void {
    if (sheet === this.sheet) return;
    this.selections.set(this.sheet, this.selected);
    carryFolds(this.sheet.events ?? [], sheet.events ?? []);
    this.store.setState({ sheet, rows: rowsOf(sheet, isFolded), typing: undefined, chip: undefined });
    const remembered = this.selections.get(sheet);
    const items = (remembered ?? this.selected).filter((item) => itemKindAt(sheet, item));
    if (remembered) this.show(items);
    else this.select(items);
  }
}

const sessions = new Map<string, SheetSession>();

export function sessionOf(sheet: string | Holder): SheetSession {
  const holder = toHolder(sheet);
  const key = pointerOfHolder(holder);
  let session = sessions.get(key);
  if (!session)
    sessions.set(key, (session = new SheetSession(holder.name, sheetOf(getProject(), holder) ?? {}, homeOf(holder))));
  return session;
}

export function followSheets(): void {
  useDocument.subscribe(({ project, opening }, before) => {
    if (opening !== before.opening) sessions.clear();
    for (const [key, session] of sessions) {
      const sheet = session.home.holder && sheetOf(project, session.home.holder);
      if (sheet) session.follow(sheet);
      else sessions.delete(key);
    }
  });
}

export function useSheetState<Slice>(session: SheetSession, select: (state: SheetState) => Slice): Slice {
  return useStore(session.store, select);
}
