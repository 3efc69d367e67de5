import { languages, type editor, type IDisposable } from 'monaco-editor/editor';
import { fromPointer, toPointer } from '../../../../sheets/pointer.ts';
import { getChecked } from '../../../core/document/checked.ts';
import type { Place } from '../../../core/document/view.ts';
import { colorLine, KINDS, rangeOf, tintClass, type HeldLine } from '../monaco/assistance.ts';
import type { JsonDraft } from './draft.ts';
import { offsetsOf, stringsIn, type JsonString } from './strings.ts';

/** The lines within the strings of a JSON model. */
export class JsonLines {
  private readonly model: editor.ITextModel;
  private readonly draft: JsonDraft;
  private read = { version: -1, text: '', strings: new Array<JsonString>() };

  constructor(model: editor.ITextModel, draft: JsonDraft) {
    this.model = model;
    this.draft = draft;
  }

  lineAt(offset: number): HeldLine | undefined {
    const [string] = this.stringsBetween(offset, offset);
    return string && this.held(string);
  }

  /** The place in the document that an offset stands for, if it is in a string. */
  placeAt(offset: number): Place | undefined {
    const [string] = this.stringsBetween(offset, offset);
    if (!string) return undefined;
    const index = offsetsOf(this.read.text, string).findLastIndex((each) => each <= offset);
    return { path: this.draft.pointer + toPointer(string.path), span: { start: index, end: index } };
  }

  colorsBetween(start: number, end: number): editor.IModelDeltaDecoration[] {
    return this.stringsBetween(start, end).flatMap((string) => {
      const line = this.held(string);
      if (line) return colorLine(this.model, line);
      const tint = this.draft.format.tintOf?.(getChecked(), this.name, string);
      if (tint === undefined) return [];
      return [{ range: rangeOf(this.model, string), options: { inlineClassName: tintClass(tint) } }];
    });
  }

  /** Offers what the format knows of the places between lines. */
  completeBetween(): IDisposable {
    return languages.registerCompletionItemProvider('json', {
      triggerCharacters: ['"', '?', '^', '/'],
      provideCompletionItems: (model, position) => {
        const offset = model.getOffsetAt(position);
        const { complete } = this.draft.format;
        if (model !== this.model || !complete || this.lineAt(offset)) return undefined;
        const { span, offers } = complete(getChecked(), this.name, model.getValue(), offset);
        const suggestions = offers.map(({ kind, label, insert, detail, help }, rank) => ({
          label: { label, description: detail },
          kind: KINDS[kind],
          documentation: help,
          range: rangeOf(model, span),
          filterText: span.start === span.end ? label : JSON.stringify(label),
          sortText: String(rank).padStart(6, '0'),
          insertText: insert,
        }));
        return { suggestions };
      },
    });
  }

  private get name(): string {
    return fromPointer(this.draft.pointer).at(-1) ?? '';
  }

  private stringsBetween(start: number, end: number): JsonString[] {
    const version = this.model.getVersionId();
    if (version !== this.read.version) {
      const text = this.model.getValue();
      this.read = { version, text, strings: stringsIn(text) };
    }
    return this.read.strings.filter((string) => string.start <= end && start <= string.end);
  }

  private held(string: JsonString): HeldLine | undefined {
    const context = this.draft.format.contextOf(getChecked(), this.name, string.path);
    if (!context) return undefined;
    const offsets = offsetsOf(this.read.text, string);
    return {
      text: string.value,
      context,
      toModel: (index) => offsets[index] ?? string.end,
      fromModel: (offset) => offsets.findLastIndex((each) => each <= offset),
      escape: (text) => JSON.stringify(text).slice(1, -1),
    };
  }
}
