import { uncommented } from '../../../../engine/internal.ts';
import { parseLine } from '../../../../sheets/lines/parse.ts';
import {
  isComparison,
  isSwitchedOff,
  partsOf,
  PRECEDENCE,
  type Line,
  type Span,
} from '../../../../sheets/lines/syntax.ts';
import type { SentencePart } from '../sentences/sentence.ts';
import { testOfAny } from '../sentences/writer.ts';
import { variableNamed, type NamesInScope } from './choices.ts';
import { bracketed, type Slot } from './recipe.ts';

export interface ChipValue {
  readonly slot: Slot;
  /** The stretch of the line that is edited. For a node's variable it takes in the node. */
  readonly span: Span;
  readonly lineWith: (value: string) => string;
}

/** The expressions round a span, innermost first. */
export function enclosing(line: Line, span: Span): Line[] {
  const inner = partsOf(line).find(({ start, end }) => start <= span.start && span.end <= end);
  return inner ? [...enclosing(inner, span), line] : [line];
}

function slotOf(part: SentencePart, own: Line | undefined, beside: string, surroundings: NamesInScope): Slot {
  if (own?.kind === 'let') return { name: 'name', type: 'text', form: 'name' };
  if (own?.kind === 'alias' && own.alias.start === part.span.start) return { name: 'name', type: 'text', form: 'name' };
  if (part.kind === 'variable') return { name: 'variable', type: 'any', form: 'operand' };
  if (part.input) return { ...part.input, rest: false, optional: false, default: undefined };
  if (part.kind === 'node') return { name: 'node', type: 'node', form: 'value' };
  const type = own?.kind === 'text' || own?.kind === 'boolean' ? own.kind : 'any';
  return { name: 'value', type, form: 'value', likeFirst: true, ...variableNamed(surroundings, beside)?.holds };
}

/** How the value of one chip is edited. */
export function chipValueOf(line: string, part: SentencePart, surroundings: NamesInScope): ChipValue {
  const parsed = parseLine(isSwitchedOff(line) ? uncommented(line) : line);
  const [own, outer, call] = parsed.ok ? enclosing(parsed.syntax, part.span) : [];
  const { start, end } = own?.kind === 'member' ? own : part.span;
  const isComparing = outer?.kind === 'binary' && isComparison(outer.operator);
  const other = outer?.kind === 'assignment' ? outer.place : isComparing ? outer.left : undefined;
  const isDelimited =
    !outer ||
    (outer.kind === 'call'
      ? outer.target !== own
      : ['assignment', 'let', 'return', 'list', 'record'].includes(outer.kind));
  const isBeforeDot = outer?.kind === 'member' || outer?.kind === 'call' || outer?.kind === 'index';
  const loosest = isDelimited
    ? 0
    : isComparing
      ? PRECEDENCE.sum
      : isBeforeDot
        ? PRECEDENCE.postfix
        : PRECEDENCE.negation;
  // In "No Road is under the pointer", one chip stands for both mentions of the name.
  const twin = call?.kind === 'call' && own && testOfAny(call)?.target === own ? call.inputs[0]?.value : undefined;
  const lead = (value: string): string =>
    twin ? line.slice(0, twin.start) + value + line.slice(twin.end, start) : line.slice(0, start);
  return {
    slot: slotOf(part, own, other ? line.slice(other.start, other.end) : '', surroundings),
    span: { start, end },
    lineWith: (value) => lead(value.trim()) + bracketed(value.trim(), loosest) + line.slice(end),
  };
}
