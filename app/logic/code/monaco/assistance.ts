/** Hands the language's completion, help, colours and errors to Monaco, for any model that holds lines. */
import { editor, languages, MarkerSeverity, Range, type Position } from 'monaco-editor/editor';
import type { Diagnostic } from '../../../../sheets/diagnostic.ts';
import type { Span } from '../../../../sheets/lines/syntax.ts';
import { getChecked } from '../../../core/document/checked.ts';
import { colorsOf } from '../language/colors.ts';
import { complete } from '../language/complete.ts';
import type { LineContext } from '../language/context.ts';
import { hoverAt, signaturesAt } from '../language/help.ts';
import { namesInUse } from '../language/names-in-use.ts';
import type { Suggestion } from '../language/offers.ts';

/**
 * A whole sheet line, with the mapping to its Monaco model, which may show only a part of it or hold it in a JSON
 * string.
 */
export interface HeldLine {
  readonly text: string;
  readonly context: LineContext;
  readonly toModel: (index: number) => number;
  readonly fromModel: (offset: number) => number;
  readonly escape: (text: string) => string;
}

type LineFinder = (offset: number) => HeldLine | undefined;

const finders = new WeakMap<editor.ITextModel, LineFinder>();

export function findLinesIn(model: editor.ITextModel, lineAt: LineFinder): void {
  finders.set(model, lineAt);
}

export function rangeOf(model: editor.ITextModel, { start, end }: Span): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

function rangeInLine(model: editor.ITextModel, { toModel }: HeldLine, { start, end }: Span): Range {
  return rangeOf(model, { start: toModel(start), end: toModel(end) });
}

export function colorLine(model: editor.ITextModel, line: HeldLine): editor.IModelDeltaDecoration[] {
  const { text, context } = line;
  return colorsOf(text, context.environment).map(({ span, color }) => {
    const isName = color === 'variable' && text[span.start - 1] !== '.';
    const tint = isName ? context.tints?.get(text.slice(span.start, span.end).replaceAll('`', '')) : undefined;
    const inlineClassName = tint === undefined ? `code-${color}` : tintClass(tint);
    return { range: rangeInLine(model, line, span), options: { inlineClassName } };
  });
}

export const tintClass = (tint: number): string => `code-tinted tint-${tint}`;

/** The diagnostics' spans are offsets in the model. */
export function underline(model: editor.ITextModel, diagnostics: readonly Diagnostic[]): void {
  const markers = diagnostics.map(({ severity, message, span = { start: 0, end: 0 } }) => {
    const { startLineNumber, startColumn, endLineNumber, endColumn } = rangeOf(model, span);
    const level = severity === 'error' ? MarkerSeverity.Error : MarkerSeverity.Warning;
    return { startLineNumber, startColumn, endLineNumber, endColumn, message, severity: level };
  });
  editor.setModelMarkers(model, 'playsheet', markers);
}

function lineAt(model: editor.ITextModel, position: Position): [HeldLine | undefined, index: number] {
  const offset = model.getOffsetAt(position);
  const line = finders.get(model)?.(offset);
  return [line, line?.fromModel(offset) ?? 0];
}

const { CompletionItemKind: Kind } = languages;
export const KINDS: Record<Suggestion['kind'], languages.CompletionItemKind> = {
  node: Kind.Class,
  variable: Kind.Variable,
  property: Kind.Property,
  behavior: Kind.Module,
  call: Kind.Function,
  keyword: Kind.Keyword,
  text: Kind.EnumMember,
  input: Kind.Field,
};

const SHOW_SIGNATURE = { id: 'editor.action.triggerParameterHints', title: 'Show inputs' };

const completion: languages.CompletionItemProvider = {
  triggerCharacters: ['.', "'", '"', '`', '(', ' ', '#'],
  provideCompletionItems(model, position, { triggerCharacter }) {
    const [line, index] = lineAt(model, position);
    if (!line || (/[ #]/.test(triggerCharacter ?? '') && !line.context.complete)) return undefined;
    const { span, offers, isExpected } = complete(line.text, index, line.context, (section) =>
      namesInUse(getChecked(), section),
    );
    if (triggerCharacter !== undefined && triggerCharacter !== '`' && !isExpected) return undefined;
    const range = rangeInLine(model, line, span);
    const opening = /^['"`]/.exec(line.text.slice(span.start, index))?.[0] ?? '';
    const literal = (text: string) => line.escape(text).replaceAll(/[\\$}]/g, '\\$&');
    const suggestions = offers.map(({ kind, label, insert, closing, detail, help, fitsByTitle }, rank) => ({
      label: { label, description: detail },
      kind: KINDS[kind],
      documentation: help,
      range,
      // Monaco filters by this alone. With the typed word at its end, the offer passes, and ranks below those that start so.
      filterText: line.escape(fitsByTitle ? `_ ${line.text.slice(span.start, index)}` : opening + label),
      sortText: String(rank).padStart(6, '0'),
      insertText: closing ? `${literal(insert)}$0${closing}` : line.escape(insert),
      insertTextRules: closing ? languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
      command: closing ? SHOW_SIGNATURE : undefined,
    }));
    // Each further letter may lead to other offers by their titles.
    return { suggestions, incomplete: true };
  },
};

const signatureHelp: languages.SignatureHelpProvider = {
  signatureHelpTriggerCharacters: ['(', ','],
  signatureHelpRetriggerCharacters: [')', ':'],
  provideSignatureHelp(model, position) {
    const [line, index] = lineAt(model, position);
    const found = line ? signaturesAt(line.text, index, line.context) : [];
    if (found.length === 0) return undefined;
    const signatures = found.map(({ usage, help, inputs, active }): languages.SignatureInformation => ({
      label: usage,
      documentation: help,
      parameters: inputs.map((input) => ({ label: [input.span.start, input.span.end], documentation: input.help })),
      activeParameter: active,
    }));
    return { value: { signatures, activeSignature: 0, activeParameter: 0 }, dispose() {} };
  },
};

/** Users' names must never be read as Markdown. */
const plain = (text: string) => text.replaceAll(/[!-/:-@[-`{-~]/g, '\\$&');

const hover: languages.HoverProvider = {
  provideHover(model, position) {
    const [line, index] = lineAt(model, position);
    const found = line && hoverAt(line.text, index, line.context);
    if (!found) return undefined;
    const value = `**${plain(found.title)}**\n\n${plain(found.help)}`;
    return { range: rangeInLine(model, line, found.span), contents: [{ value }] };
  },
};

export function assistIn(languageIds: string[]): void {
  languages.registerCompletionItemProvider(languageIds, completion);
  languages.registerSignatureHelpProvider(languageIds, signatureHelp);
  languages.registerHoverProvider(languageIds, hover);
}
