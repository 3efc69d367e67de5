import { editor } from 'monaco-editor/editor';
import type { Diagnostic } from '../../../../sheets/diagnostic.ts';
import type { Span } from '../../../../sheets/lines/syntax.ts';
import type { LineContext } from '../language/context.ts';
import { colorLine, findLinesIn, rangeOf, underline, type HeldLine } from './assistance.ts';
import { LINE_LANGUAGE, SHARED_OPTIONS } from './setup.ts';

interface OneLineOptions {
  host: HTMLElement;
  /** Where suggestions and help go, out of reach of whatever clips the host. */
  widgets: HTMLElement;
  label: string;
  placeholder: string | undefined;
  text: string;
  selection: Span;
  context: () => LineContext;
  onChange: (text: string) => void;
}

export interface OneLine {
  text(): string;
  show(text: string, problems: readonly Diagnostic[]): void;
  focus(): void;
  isSuggesting(): boolean;
  dispose(): void;
}

const ONE_LINE_OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  ...SHARED_OPTIONS,
  lineNumbers: 'off',
  lineDecorationsWidth: 0,
  glyphMargin: false,
  folding: false,
  guides: { indentation: false },
  renderLineHighlight: 'none',
  selectionHighlight: false,
  overviewRulerLanes: 0,
  scrollbar: { vertical: 'hidden', horizontal: 'hidden', verticalScrollbarSize: 0, handleMouseWheel: false },
  wordWrap: 'on',
  tabFocusMode: true,
  dragAndDrop: false,
};

/** Monaco as a text field: one line, which wraps and grows as it gets long. */
export function createOneLine(options: OneLineOptions): OneLine {
  const { host, widgets } = options;
  const model = editor.createModel(options.text, LINE_LANGUAGE);
  const view = editor.create(host, {
    ...ONE_LINE_OPTIONS,
    // A field opens with its text selected, and a quote typed then starts a new text.
    autoSurround: 'never',
    // Monaco does not know whether a quote opens a text or closes it, and would double one that closes after a space.
    autoClosingQuotes: 'never',
    model,
    ariaLabel: options.label,
    placeholder: options.placeholder,
    overflowWidgetsDomNode: widgets,
  });
  const colors = view.createDecorationsCollection();

  function heldLine(): HeldLine {
    const context = options.context();
    const { before = '', after = '' } = context.around ?? {};
    return {
      text: before + model.getValue() + after,
      context,
      toModel: (index) => Math.max(0, index - before.length),
      fromModel: (offset) => offset + before.length,
      escape: (text) => text,
    };
  }
  findLinesIn(model, heldLine);

  let isShowing = false;
  model.onDidChangeContent(() => {
    if (model.getLineCount() > 1) {
      const joined = model.getLinesContent().map((line) => line.trim());
      model.pushEditOperations(null, [{ range: model.getFullModelRange(), text: joined.join(' ').trim() }], () => null);
    } else if (!isShowing) {
      options.onChange(model.getValue());
    }
  });

  const fitHeight = () => (host.style.height = `${view.getContentHeight()}px`);
  view.onDidContentSizeChange(fitHeight);
  fitHeight();
  view.layout();
  // Signature help stands above the caret's row, where it would hide the rows before it.
  view.onDidChangeCursorPosition(({ position }) =>
    widgets.style.setProperty('--rows-above', `${view.getTopForPosition(position.lineNumber, position.column)}px`),
  );
  view.setSelection(rangeOf(model, options.selection));

  return {
    text: () => model.getValue(),
    show(text, problems) {
      isShowing = true;
      if (text !== model.getValue()) {
        model.setValue(text);
        view.setPosition(model.getPositionAt(text.length));
      }
      isShowing = false;
      colors.set(colorLine(model, heldLine()));
      underline(model, problems);
    },
    focus: () => view.focus(),
    isSuggesting: () => widgets.querySelector('.suggest-widget.visible:not(.message)') !== null,
    dispose() {
      view.dispose();
      model.dispose();
    },
  };
}
