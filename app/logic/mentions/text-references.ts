import {
  isMadeOfEvents,
  namedFieldsOf,
  type Environment,
  type LineNotes,
  type Reference,
} from '../../../engine/internal.ts';
import { partsOf, type Expression, type Line, type Span } from '../../../sheets/lines/syntax.ts';

function* within(line: Line): Generator<Line> {
  yield line;
  for (const part of partsOf(line)) yield* within(part);
}

/** The texts that an expression gives as they stand. */
function textsIn(expression: Expression): { name: string; span: Span }[] {
  if (expression.kind === 'conditional') return [expression.whenTrue, expression.whenFalse].flatMap(textsIn);
  if (expression.kind === 'list') return expression.items.flatMap(textsIn);
  if (expression.kind !== 'text') return [];
  return [{ name: expression.value, span: { start: expression.start, end: expression.end } }];
}

function entriesIn(expression: Expression, section: string | undefined): Reference[] {
  return section === undefined ? [] : textsIn(expression).map((text) => ({ kind: 'entry', section, ...text }));
}

/**
 * Names in quotes that the checker has no need to follow: `goToScene(won ? 'End' : 'Menu')`, `Door.image == 'open'`,
 * `Enemy['hp']` and `Enemy.tween('hp', 0, 1)`.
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

  /** A variable of a node, or a behavior and its setting with a dot between them. */
  function fieldsIn(value: Expression, node: Expression | undefined): Reference[] {
    // A trigger's node is not checked as a value, so only its name is noted.
    const named = node && notes.references.find(({ kind, span }) => kind === 'nodes' && span.start === node.start);
    const typed = node && notes.types.find(({ span }) => isAt(span, node));
    const of = typed ? typed.set : named?.name;
    return textsIn(value).flatMap(({ name, span }): Reference[] => {
      const dot = name.lastIndexOf('.');
      const behavior = name.slice(0, dot);
      const isSetting =
        node && dot > 0 && vocabulary.behaviors.has(behavior) && span.end - span.start === name.length + 2;
      if (!isSetting) return [{ kind: 'field', of, name, span }];
      const middle = span.start + 1 + dot;
      return [
        { kind: 'behavior', name: behavior, span: { start: span.start + 1, end: middle } },
        ...(isMadeOfEvents(vocabulary.behaviors.get(behavior))
          ? [
              {
                kind: 'setting' as const,
                of: behavior,
                name: name.slice(dot + 1),
                span: { start: middle + 1, end: span.end - 1 },
              },
            ]
          : []),
      ];
    });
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
      return input?.namesField ? fieldsIn(value, part.target) : entriesIn(value, input?.refers);
    });
  }

  return [...within(line)].flatMap(referencesOf);
}
