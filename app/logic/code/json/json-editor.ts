import { getLocation } from 'jsonc-parser';
import { editor, KeyCode, KeyMod } from 'monaco-editor/editor';
import type { Diagnostic } from '../../../../sheets/diagnostic.ts';
import { spansIn } from '../../../../sheets/locate.ts';
import { isWithin, type Path } from '../../../../sheets/pointer.ts';
import { getChecked } from '../../../core/document/checked.ts';
import { endStep, redo, undo, useDocument } from '../../../core/document/store.ts';
import type { Place } from '../../../core/document/view.ts';
import { askRename, findUses } from '../../../core/shell/names.ts';
import { clamp } from '../../../ui/clamp.ts';
import { toast } from '../../../ui/toasts.tsx';
import { findLinesIn, rangeOf, underline } from '../monaco/assistance.ts';
import { SHARED_OPTIONS } from '../monaco/setup.ts';
import type { JsonDraft } from './draft.ts';
import { describeDraft } from './drafts.ts';
import { JsonLines } from './json-lines.ts';
import { createModel, splitWordsAsInLines } from './json-model.ts';
import { differenceOf } from './strings.ts';

/** A text up to this many characters is applied at every key; a longer one when the typing pauses. */
const SHORT_TEXT = 50_000;
const TYPING_PAUSE = 250;
/** A pause this long ends a step of the history. */
const STEP_PAUSE = 1500;

const viewStates = new WeakMap<JsonDraft, editor.ICodeEditorViewState | null>();

/** Monaco on a draft, for as long as its view is open. */
export class JsonEditor {
  private readonly draft: JsonDraft;
  private readonly model: editor.ITextModel;
  private readonly view: editor.IStandaloneCodeEditor;
  private readonly lines: JsonLines;
  private readonly colors: editor.IEditorDecorationsCollection;
  private readonly disposables: { dispose(): void }[];
  private applying: number | undefined;
  private endingStep: number | undefined;

  constructor(host: HTMLElement, draft: JsonDraft, label: string) {
    this.draft = draft;
    this.followDraft();
    this.model = createModel(draft.text, draft.format);
    this.view = editor.create(host, {
      ...SHARED_OPTIONS,
      model: this.model,
      ariaLabel: label,
      padding: { top: 10, bottom: 10 },
      lineNumbersMinChars: 4,
      renderFinalNewline: 'on',
      wordWrap: 'on',
      wrappingIndent: 'indent',
      overviewRulerBorder: false,
      hideCursorInOverviewRuler: true,
    });
    splitWordsAsInLines(this.view);
    this.view.restoreViewState(viewStates.get(draft) ?? null);
    host.querySelector('textarea')?.setAttribute('data-main-focus', '');
    this.lines = new JsonLines(this.model, draft);
    this.colors = this.view.createDecorationsCollection();
    findLinesIn(this.model, (offset) => this.lines.lineAt(offset));

    const opening = useDocument.getState().opening;
    const unsubscribe = useDocument.subscribe((now, before) => {
      if (now.opening !== opening) this.cancelApplying();
      else if (now.project !== before.project) this.refresh();
    });
    this.disposables = [
      { dispose: unsubscribe },
      this.model.onDidChangeContent(() => this.onTyped()),
      this.view.onDidBlurEditorText(() => this.apply()),
      this.view.onDidScrollChange(({ scrollTopChanged }) => scrollTopChanged && this.color()),
      this.view.onDidLayoutChange(() => this.color()),
      this.lines.completeBetween(),
      ...this.addKeys(),
    ];
    this.refresh();
  }

  reveal({ path, span }: Place): void {
    const within = path.slice(this.draft.pointer.length);
    if (within !== '') {
      const found = spansIn(this.model.getValue())({ path: within, span });
      this.select(found.start, span ? found.end : found.start);
    }
    this.view.focus();
  }

  goToMistake(): void {
    const [offset] = this.mistakes().map(({ span }) => span?.start);
    if (offset !== undefined) this.select(offset, offset);
    this.view.focus();
  }

  /** Where the caret stands in the entry; nowhere while the text is not applied. */
  pathAtCaret(): Path | undefined {
    this.apply();
    const { lineNumber = 1, column = 1 } = this.view.getPosition() ?? {};
    // Before a line's text, or after its closing brackets and comma, the caret still means what the line holds.
    const first = this.model.getLineFirstNonWhitespaceColumn(lineNumber) + 1;
    const last = this.model.getLineContent(lineNumber).replace(/[\]},\s]*$/, '').length;
    const offset = this.model.getOffsetAt({ lineNumber, column: clamp(column, first, last) });
    return this.draft.isApplied ? getLocation(this.model.getValue(), offset).path : undefined;
  }

  /** Shows the canonical text, in place of whatever was typed. */
  reset(): void {
    this.apply();
    this.draft.reset();
    this.refresh();
    this.view.focus();
  }

  dispose(): void {
    this.apply();
    viewStates.set(this.draft, this.view.saveViewState());
    clearTimeout(this.endingStep);
    for (const each of [...this.disposables, this.view, this.model]) each.dispose();
  }

  private addKeys() {
    const { CtrlCmd, Shift } = KeyMod;
    const key = (label: string, keybindings: number[], run: () => void) =>
      this.view.addAction({ id: `playsheet.${label}`, label, keybindings, keybindingContext: 'editorTextFocus', run });
    // Applied text is undone through the project's history. Text that has a mistake is undone by Monaco.
    const travel = (inDocument: () => void, inText: 'undo' | 'redo') => () => {
      this.apply();
      if (this.draft.isApplied) inDocument();
      else this.view.trigger('keyboard', inText, null);
    };
    const atCaret = (act: (place: Place) => void) => () => {
      this.apply();
      const position = this.view.getPosition();
      const place = position && this.lines.placeAt(this.model.getOffsetAt(position));
      if (!this.draft.isApplied) toast('Mend the JSON first, so that its names can be told apart.');
      else if (place) act(place);
    };
    return [
      key('Undo', [CtrlCmd | KeyCode.KeyZ], travel(undo, 'undo')),
      key('Redo', [CtrlCmd | KeyCode.KeyY, CtrlCmd | Shift | KeyCode.KeyZ], travel(redo, 'redo')),
      key('Rename', [KeyCode.F2], atCaret(askRename)),
      key('Find uses', [Shift | KeyCode.F12], atCaret(findUses)),
    ];
  }

  private select(start: number, end: number): void {
    const range = rangeOf(this.model, { start, end });
    this.view.setSelection(range);
    this.view.revealRangeInCenterIfOutsideViewport(range, editor.ScrollType.Immediate);
  }

  private onTyped(): void {
    this.cancelApplying();
    const isShort = this.model.getValueLength() <= SHORT_TEXT;
    this.applying = window.setTimeout(() => this.apply(), TYPING_PAUSE);
    // Not from within Monaco's own edit, which has yet to place the caret.
    if (isShort) queueMicrotask(() => this.apply());
  }

  private cancelApplying(): void {
    clearTimeout(this.applying);
    this.applying = undefined;
  }

  private apply(): void {
    if (this.applying === undefined) return;
    this.cancelApplying();
    const text = this.model.getValue();
    if (text === this.draft.text || this.draft.entry === undefined) return;
    const { project } = useDocument.getState();
    this.draft.type(text);
    if (project === useDocument.getState().project) this.refresh();
    clearTimeout(this.endingStep);
    this.endingStep = window.setTimeout(() => {
      if (useDocument.getState().coalescing === this.draft.step) endStep();
    }, STEP_PAUSE);
  }

  private followDraft(): void {
    const hadComments = this.draft.useState.getState().hasComments;
    const { text } = this.draft;
    this.draft.follow();
    if (!hadComments || this.draft.text === text) return;
    toast(`${describeDraft(this.draft)} was written anew, without its comments.`, {
      action: { label: 'Copy the old text', run: () => void navigator.clipboard.writeText(text) },
    });
  }

  private refresh(): void {
    if (this.applying !== undefined) return;
    this.followDraft();
    const { text, ...span } = differenceOf(this.model.getValue(), this.draft.text);
    if (text !== '' || span.start < span.end) {
      this.model.pushStackElement();
      this.model.pushEditOperations(null, [{ range: rangeOf(this.model, span), text }], () => null);
      this.model.pushStackElement();
      this.cancelApplying();
      if (this.view.hasTextFocus()) this.select(span.start + text.length, span.start + text.length);
    }
    underline(this.model, this.draft.isApplied ? this.problems() : this.mistakes());
    this.color();
  }

  private mistakes(): Diagnostic[] {
    return this.draft.useState.getState().mistakes.map((mistake) => {
      const start = this.model.getOffsetAt({ lineNumber: mistake.line, column: mistake.column });
      return { ...mistake, span: { start, end: start } };
    });
  }

  private problems(): Diagnostic[] {
    const { pointer, text } = this.draft;
    const own = getChecked().diagnostics.filter(({ path }) => isWithin(path, pointer));
    if (own.length === 0) return [];
    const spanOf = spansIn(text);
    return own.map((each) => ({ ...each, span: spanOf({ path: each.path.slice(pointer.length), span: each.span }) }));
  }

  private color(): void {
    if (this.applying !== undefined) return;
    const offsets = this.view.getVisibleRanges().map((range) => ({
      start: this.model.getOffsetAt({ lineNumber: range.startLineNumber - 1, column: 1 }),
      end: this.model.getOffsetAt({ lineNumber: range.endLineNumber + 2, column: 1 }),
    }));
    this.colors.set(offsets.flatMap(({ start, end }) => this.lines.colorsBetween(start, end)));
  }
}
