import type { editor } from 'monaco-editor/editor';
import { fromPointer, toPointer } from '../../../sheets/pointer.ts';
import { getChecked } from '../../document/checked.ts';
import type { Place } from '../../document/view.ts';
import { colorLine, type HeldLine } from '../monaco/assistance.ts';
import type { Draft } from './draft.ts';
import { offsetsOf, stringsIn, type JsonString } from './strings.ts';

/** The lines within the strings of a JSON model. */
export class JsonLines {
  private readonly model: editor.ITextModel;
  private readonly draft: Draft;
  private read = { version: -1, text: '', strings: new Array<JsonString>() };

  constructor(model: editor.ITextModel, draft: Draft) {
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
      return line ? colorLine(this.model, line) : [];
    });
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
    const { format, pointer } = this.draft;
    const context = format.contextOf(getChecked(), fromPointer(pointer).at(-1) ?? '', string.path);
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
