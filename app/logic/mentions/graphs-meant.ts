import type { SymbolTable, LineNotes } from '../../../engine/internal.ts';
import type { Line, Span } from '../../../sheets/lines/syntax.ts';
import { enclosing } from '../events/forms/chip-value.ts';

const isAt = (span: Span, other: Span) => span.start === other.start && span.end === other.end;

/** The node whose graph a part of a line is about: `X` in `X.setState(…)`, `X.state == …` or `X.machine.start = …`. */
function subjectsOf(part: Line): Line[] {
  if (part.kind === 'call') return part.target ? [part.target, ...subjectsOf(part.target)] : [];
  if (part.kind === 'member') return [part.target, ...subjectsOf(part.target)];
  if (part.kind === 'assignment') return subjectsOf(part.place);
  return part.kind === 'binary' ? [part.left, part.right].flatMap(subjectsOf) : [];
}

function setOf(subject: Line, { references, types }: LineNotes): string | undefined {
  const named = references.find(({ span }) => isAt(span, subject));
  if (named?.kind === 'local') return named.local.set;
  return named?.kind === 'nodes' ? named.name : types.find(({ span }) => isAt(span, subject))?.set;
}

/**
 * The graphs whose node a text in a line may name, since several graphs can have a node of one name. That is the graph
 * which the same call names, or else those that the line's node may run.
 */
export function graphsMeantAt(line: Line, text: Span, notes: LineNotes, symbols: SymbolTable): string[] {
  const part = enclosing(line, text).find(({ kind }) => kind === 'call' || kind === 'binary' || kind === 'assignment');
  const use = part?.kind === 'call' ? notes.uses.find(({ span }) => isAt(span, part.id)) : undefined;
  const given = use && 'given' in use ? [...use.given].find(([{ refers }]) => refers === 'graphs')?.[1][0] : undefined;
  if (given)
    return notes.references.flatMap(({ kind, span, name }) =>
      kind === 'entry' && span.start >= given.start && span.end <= given.end ? name : [],
    );
  const set = (part ? subjectsOf(part) : []).map((subject) => setOf(subject, notes)).find((each) => each !== undefined);
  return [...new Set(symbols.kindsOf(set).flatMap(({ graphs }) => graphs.map(([, graph]) => graph)))];
}
