import type { Input, Instruction } from '../../../../engine/index.ts';
import type { NameRole, SymbolTable, LineNotes, Reference, Use } from '../../../../engine/internal.ts';
import { printValue, tightnessOf } from '../../../../sheets/lines/print.ts';
import {
  partsOf,
  PRECEDENCE,
  precedenceOf,
  type Binary,
  type BinaryOperator,
  type Call,
  type Expression,
  type Line,
  type Member,
  type Name,
  type Span,
  type Unary,
} from '../../../../sheets/lines/syntax.ts';
import type { SentencePart, PartKind } from './sentence.ts';
import { isFormula, negated, piecesOf } from './template.ts';

export const OPERATOR_SIGNS: Partial<Record<BinaryOperator, string>> = {
  '==': '=',
  '!=': '≠',
  '<=': '≤',
  '>=': '≥',
  '-': '−',
  '*': '×',
  '/': '÷',
  '%': 'mod',
};

const QUALIFIERS: Partial<Record<NameRole, string>> = { every: 'every', first: 'the first', some: 'some' };

export const ASSIGNMENT_TEMPLATES = {
  '=': 'Set {place} to {value}',
  '+=': 'Add {value} to {place}',
  '-=': 'Take {value} from {place}',
  '*=': 'Multiply {place} by {value}',
  '/=': 'Divide {place} by {value}',
};

type InstructionUse = Extract<Use, { instruction: Instruction }>;

/** The `Road.isHovered()` of `any(Road, Road.isHovered())`: a call on the very name that `any` goes through. */
export function testOfAny(syntax: Line, notes?: Pick<LineNotes, 'uses'>): Call | undefined {
  if (syntax.kind !== 'call' || syntax.target || syntax.id.name !== 'any') return undefined;
  if (notes?.uses.some((use) => use.span.start === syntax.id.start && 'function' in use)) return undefined;
  const [nodes, test] = syntax.inputs.map(({ value }) => value);
  const isOwn =
    nodes?.kind === 'name' && test?.kind === 'call' && test.target?.kind === 'name' && test.target.name === nodes.name;
  return isOwn ? test : undefined;
}

/** Turns the syntax of one line into the parts of its sentence. */
export class SentenceWriter {
  readonly parts: SentencePart[] = [];
  private readonly symbols: SymbolTable;
  private readonly references: ReadonlyMap<number, Reference>;
  private readonly uses: ReadonlyMap<number, Use>;
  /** The names that have had their "every" or "the first". */
  private readonly introduced = new Set<string>();
  private root: Line | undefined;

  constructor(notes: LineNotes | undefined, symbols: SymbolTable) {
    this.symbols = symbols;
    this.references = new Map(notes?.references.map((reference) => [reference.span.start, reference]));
    this.uses = new Map(notes?.uses.map((use) => [use.span.start, use]));
  }

  add(kind: PartKind, text: string, { start, end }: Span, more?: Partial<SentencePart>): void {
    this.parts.push({ kind, text, span: { start, end }, ...more });
  }

  instructionAt(id: Name): InstructionUse | undefined {
    const use = this.uses.get(id.start);
    return use && 'instruction' in use ? use : undefined;
  }

  line(line: Line): void {
    this.root = line;
    if (line.kind === 'assignment') {
      for (const piece of piecesOf(ASSIGNMENT_TEMPLATES[line.operator], () => true)) {
        if ('words' in piece) this.add('words', piece.words, line);
        else this.expression(piece.slot === 'place' ? line.place : line.value);
      }
    } else if (line.kind === 'let') {
      this.add('words', 'Let ', line);
      this.add('variable', line.name.name, line.name);
      this.add('words', ' be ', line);
      this.expression(line.value);
    } else if (line.kind === 'return') {
      this.add('words', line.value ? 'Return ' : 'Return', line);
      if (line.value) this.expression(line.value);
    } else {
      this.expression(line);
    }
  }

  private expression(syntax: Expression, input?: Input): void {
    switch (syntax.kind) {
      case 'number':
        return this.number(String(syntax.value), syntax, input);
      case 'text': {
        const isName = input?.control ?? input?.refers ?? input?.choices;
        return this.add('text', isName && syntax.value ? syntax.value : `“${syntax.value}”`, syntax, { input });
      }
      case 'boolean':
        return this.add('constant', String(syntax.value), syntax, { input });
      case 'none':
        return this.add('constant', 'none', syntax, { input });
      case 'name':
        return this.name(syntax, input);
      case 'alias':
        this.name(syntax.set, input);
        this.add('words', ' as ', syntax);
        return this.name(syntax.alias);
      case 'member':
        return this.member(syntax);
      case 'call':
        return this.call(syntax);
      case 'unary':
        return this.unary(syntax, input);
      case 'binary':
        return this.binary(syntax);
      case 'index':
        this.operand(syntax.target, PRECEDENCE.postfix);
        return this.listed(syntax, '[', ']', [{ value: syntax.index }]);
      case 'list':
        return this.listed(
          syntax,
          '[',
          ']',
          syntax.items.map((value) => ({ value })),
        );
      case 'record':
        return this.listed(
          syntax,
          '{',
          '}',
          syntax.fields.map(({ key, value }) => ({ name: key, value })),
        );
      case 'conditional':
        this.operand(syntax.whenTrue, PRECEDENCE.or);
        this.add('keyword', ' if ', syntax);
        this.operand(syntax.test, PRECEDENCE.or);
        this.add('keyword', ', otherwise ', syntax);
        return this.expression(syntax.whenFalse);
    }
  }

  private operand(syntax: Expression, loosest: number, input?: Input): void {
    const isBracketed = tightnessOf(syntax) < loosest;
    if (isBracketed) this.add('words', '(', syntax);
    this.expression(syntax, input);
    if (isBracketed) this.add('words', ')', syntax);
  }

  private listed(whole: Span, open: string, close: string, items: readonly { name?: Name; value: Expression }[]): void {
    this.add('words', open, whole);
    for (const [place, { name, value }] of items.entries()) {
      if (place > 0) this.add('words', ', ', whole);
      if (name) this.add('words', `${name.name}: `, name);
      this.expression(value);
    }
    this.add('words', close, whole);
  }

  private number(digits: string, span: Span, input: Input | undefined): void {
    const unit = input?.unit ?? '';
    this.add('number', /^\p{L}/u.test(unit) ? `${digits} ${unit}` : digits + unit, span, { input });
  }

  private name(syntax: Name, input?: Input): void {
    const { name } = syntax;
    const property = this.instructionAt(syntax);
    if (property) return this.add('constant', property.instruction.sentence, syntax, { input });
    const reference = this.references.get(syntax.start);
    const isNode = reference?.kind === 'nodes' || (reference?.kind === 'local' && reference.local.type === 'node');
    if (!isNode) return this.add('variable', name, syntax, { input });

    // Of a lone node, "every" and "the first" would only suggest that there are more.
    const qualifier = this.symbols.isLone(name) ? undefined : QUALIFIERS[reference.binding];
    if (qualifier && !this.introduced.has(name)) this.add('keyword', `${qualifier} `, syntax);
    if (qualifier) this.introduced.add(name);
    this.add('node', name, syntax, { input, set: reference.kind === 'local' ? reference.local.set : name });
  }

  private member(syntax: Member): void {
    const { target, member } = syntax;
    const property = this.instructionAt(member);
    if (property) return this.declared(syntax, member, property, property.instruction.sentence);
    this.operand(target, PRECEDENCE.postfix);
    this.add('words', ' ', syntax);
    const reference = this.references.get(member.start);
    this.add('variable', member.name, member, { fieldOf: reference?.kind === 'field' ? reference.of : undefined });
  }

  private call(syntax: Call): void {
    const use = this.instructionAt(syntax.id);
    if (use) return this.declared(syntax, syntax.id, use, use.instruction.sentence);
    if (syntax.target) {
      this.operand(syntax.target, PRECEDENCE.postfix);
      this.add('words', ' ', syntax);
    }
    this.add(this.uses.has(syntax.id.start) ? 'function' : 'code', syntax.id.name, syntax.id);
    const called = this.uses.get(syntax.id.start);
    const isBareMethod = called && 'function' in called && called.function.owner && syntax.inputs.length === 0;
    if (!isBareMethod) this.listed(syntax, '(', ')', syntax.inputs);
  }

  private declared(syntax: Call | Member, id: Name, { instruction, given }: InstructionUse, template: string): void {
    const inputNamed = (slot: string): Input | undefined => instruction.inputs.find(({ name }) => name === slot);
    const valuesOf = (input: Input | undefined): Expression[] => {
      if (syntax.kind === 'member') return [syntax.target];
      const spans = (input && given.get(input)) ?? [];
      return partsOf(syntax).filter((value) => spans.some((span) => span.start === value.start));
    };
    const isWholeLine = syntax === this.root;
    // Without brackets, "the length of a + b" could mean two things.
    const loosest = isWholeLine || isFormula(template) ? 0 : PRECEDENCE.negation;

    for (const [place, piece] of piecesOf(template, (slot) => valuesOf(inputNamed(slot)).length > 0).entries()) {
      if ('words' in piece) {
        const words = place > 0 || isWholeLine ? piece.words : piece.words.replace(/^\p{Lu}/u, (c) => c.toLowerCase());
        for (const [run, text] of words.split(/\b(not)\b/).entries()) this.add(run % 2 ? 'keyword' : 'words', text, id);
        continue;
      }
      const input = inputNamed(piece.slot);
      const values = valuesOf(input);
      if (input?.default !== undefined && values.length === 0) {
        this.add('words', [printValue(input.default), input.unit].filter(Boolean).join(' '), id);
      }
      for (const [index, value] of values.entries()) {
        if (index > 0) this.add('words', ', ', syntax);
        this.operand(value, loosest, input);
        const last = this.parts.at(-1);
        const hasUnit = last?.kind === 'number' && last.input === input;
        if (input?.unit && !hasUnit) this.add('words', ` ${input.unit}`, value);
      }
    }
  }

  private unary(syntax: Unary, input: Input | undefined): void {
    const { operator, operand } = syntax;
    if (operator === '-') {
      if (operand.kind === 'number') return this.number(`−${operand.value}`, syntax, input);
      this.add('words', '−', syntax);
      return this.operand(operand, PRECEDENCE.negation);
    }
    const flag = operand.kind === 'name' ? this.instructionAt(operand)?.instruction.sentence : undefined;
    if (flag?.includes(' is ')) return this.add('constant', flag.replace(' is ', ' is not '), syntax);
    const use = operand.kind === 'call' ? this.instructionAt(operand.id) : undefined;
    const test = use && testOfAny(operand);
    const testUse = test && this.instructionAt(test.id);
    if (test && testUse?.instruction.sentence.startsWith('{target} ')) {
      this.add('keyword', syntax === this.root ? 'No ' : 'no ', syntax);
      return this.declared(test, test.id, testUse, testUse.instruction.sentence);
    }
    const template = use && negated(use.instruction.sentence);
    if (operand.kind === 'call' && use && template) {
      if (syntax === this.root) this.root = operand;
      return this.declared(operand, operand.id, use, template);
    }
    this.add('keyword', 'not ', syntax);
    this.operand(operand, PRECEDENCE.sum);
  }

  private binary(syntax: Binary): void {
    const { operator, left, right } = syntax;
    const own = precedenceOf(operator);
    const isLogic = operator === 'and' || operator === 'or';
    // Few readers know that "and" holds tighter than "or", so a mix of them always has brackets.
    const isChain = left.kind === 'binary' && precedenceOf(left.operator) === own && own !== PRECEDENCE.comparison;
    const loosest = isLogic ? PRECEDENCE.not : own + 1;
    this.operand(left, isChain ? own : loosest);
    this.add(isLogic ? 'keyword' : 'words', ` ${OPERATOR_SIGNS[operator] ?? operator} `, {
      start: left.end,
      end: right.start,
    });
    if (operator === 'or') this.introduced.clear();
    this.operand(right, loosest);
  }
}
