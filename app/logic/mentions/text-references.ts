import { namedFieldsOf, type Environment, type LineNotes, type Reference } from '../../../engine/internal.ts';
import { partsOf, type Expression, type Line, type Span } from '../../../sheets/lines/syntax.ts';

function* within(line: Line): Generator<Line> {
  yield line;
  for (const part of partsOf(line)) yield* within(part);
}

/** The texts that an expression gives as they stand. */
function entriesIn(expression: Expression, section: string | undefined): Reference[] {
  if (section === undefined) return [];
  if (expression.kind === 'conditional')
    return [expression.whenTrue, expression.whenFalse].flatMap((branch) => entriesIn(branch, section));
  if (expression.kind === 'list') return expression.items.flatMap((item) => entriesIn(item, section));
  if (expression.kind !== 'text') return [];
  return [{ kind: 'entry', section, name: expression.value, span: { start: expression.start, end: expression.end } }];
}

/**
 * Names in quotes that the checker has no need to follow: `goToScene(won ? 'End' : 'Menu')`, `Door.image == 'open'`
 * and `Enemy['hp']`.
 */
export function textReferences(line: Line, notes: LineNotes, { symbols, vocabulary }: Environment): Reference[] {
  const isAt = (span: Span, other: Span) => span.start === other.start && span.end === other.end;

  function sectionNamedBy(value: Expression): string | undefined {
    const id = value.kind === 'member' ? value.member : value.kind === 'call' ? value.id : value;
    const use = notes.uses.find(({ span }) => isAt(span, id));
    if (use) return 'instruction' in use && 'refers' in use.instruction ? use.instruction.refers : undefined;
    if (value.kind !== 'member') return undefined;
    const endingAt = (end: number) => notes.references.find(({ span }) => span.end === end);
    const own = endingAt(id.end) ?? endingAt(value.target.end);
    if (own?.kind === 'field' && isAt(own.span, id)) return symbols.fieldOf(own.of, own.name).fields[0]?.refers;
    const behavior = own?.kind === 'behavior' ? own.name : own?.kind === 'setting' ? own.of : undefined;
    return namedFieldsOf(behavior === undefined ? undefined : vocabulary.behaviors.get(behavior)).find(
      (setting) => setting.name === value.member.name,
    )?.refers;
  }

  function referencesOf(part: Line): Reference[] {
    if (part.kind === 'assignment') return entriesIn(part.value, sectionNamedBy(part.place));
    if (part.kind === 'binary' && (part.operator === '==' || part.operator === '!='))
      return [...entriesIn(part.left, sectionNamedBy(part.right)), ...entriesIn(part.right, sectionNamedBy(part.left))];
    if (part.kind === 'index' && part.index.kind === 'text') {
      const whole = notes.types.find(({ span }) => isAt(span, part.target));
      const { value: name, start, end } = part.index;
      return whole?.type === 'node' || whole?.type === 'any'
        ? [{ kind: 'field', of: whole.set, name, span: { start, end } }]
        : [];
    }
    if (part.kind !== 'call') return [];
    const use = notes.uses.find(({ span }) => isAt(span, part.id));
    const given = use && 'given' in use ? [...use.given] : [];
    return part.inputs.flatMap(({ value }): Reference[] => {
      const input = given.find(([, spans]) => spans.some((span) => isAt(span, value)))?.[0];
      if (!input?.namesField || value.kind !== 'text') return entriesIn(value, input?.refers);
      return [{ kind: 'field', of: undefined, name: value.value, span: { start: value.start, end: value.end } }];
    });
  }

  return [...within(line)].flatMap(referencesOf);
}
