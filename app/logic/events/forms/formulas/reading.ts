import {
  CompilationUnit,
  LineChecker,
  type BlockNotes,
  type LineNotes,
  type Scope,
} from '../../../../../engine/internal.ts';
import { parseExpression } from '../../../../../sheets/lines/parse.ts';
import type { Span } from '../../../../../sheets/lines/syntax.ts';
import { getChecked } from '../../../../core/document/checked.ts';
import type { LineContext } from '../../../code/language/context.ts';
import { localsIn } from '../../../code/language/scope.ts';
import { sentenceOf } from '../../sentences/sentence-of.ts';
import type { Sentence } from '../../sentences/sentence.ts';
import type { NamesInScope } from '../choices.ts';
import { BLANK, type Slot } from '../recipe.ts';

/** What a formula in this place can name. */
export function surroundingsIn(context: LineContext): NamesInScope {
  const { before = '', after = '' } = context.around ?? {};
  return { checked: getChecked(), environment: context.environment, scope: localsIn(before + BLANK + after, context) };
}

/** How a formula reads by itself, and the checker's notes on it. */
export function readFormula(
  text: string,
  { checked, environment, scope }: NamesInScope,
): { sentence: Sentence; notes: LineNotes | undefined } {
  const block: BlockNotes = { lines: new Map(), runsFor: new Map(), diagnostics: [] };
  const locals = scope.reduceRight<Scope | undefined>((outer, local) => ({ local, outer }), undefined);
  const checker = new LineChecker(new CompilationUnit(environment, block), '', 'expression', locals);
  const syntax = checker.parse(text, parseExpression);
  if (syntax) checker.checkTerm(syntax);
  return { sentence: sentenceOf(text, 'expression', checker.notes, checked), notes: checker.notes };
}

/** The input of a call that a span is the whole value of. */
export function inputAt(notes: LineNotes | undefined, { start, end }: Span): Slot | undefined {
  const given = notes?.uses.flatMap((use) => ('given' in use ? [...use.given] : []));
  return given?.find(([, spans]) => spans.some((span) => span.start === start && span.end === end))?.[0];
}
