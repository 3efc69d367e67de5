/** Describes the values that a condition read, to explain why it failed. */
import { printName } from '../../sheets/lines/print.ts';
import {
  localsOf,
  operandsOf,
  type Condition,
  type EventStatement,
  type Local,
  type Term,
  type Test,
} from '../check/program.ts';
import { exported, type PlainValue } from '../node-handle.ts';
import type { CallFrame } from '../run/frame.ts';
import { compileInput, valueTerm, withInputs } from '../run/terms.ts';
import { quotedIfText, toText } from '../values/text.ts';
import type { Value } from '../values/value.ts';

const LONGEST_VALUE = 60;

/** Writes a term roughly as it stood in its line, for use as a label. */
function labelOf(term: Term): string {
  switch (term.op) {
    case 'constant':
      return quotedIfText(term.value);
    case 'variable':
      return printName(term.name);
    case 'local':
      return term.local.name;
    case 'field':
      return `${labelOf(term.node)}.${printName(term.field.name)}`;
    case 'part':
      return term.key.op === 'constant' && typeof term.key.value === 'string'
        ? `${labelOf(term.whole)}.${term.key.value}`
        : `${labelOf(term.whole)}[${labelOf(term.key)}]`;
    case 'convert':
      return labelOf(term.operand);
    case 'function':
      return `${printName(term.name)}(${term.inputs.map(labelOf).join(', ')})`;
    case 'call': {
      const inputs = term.inputs.flatMap((given) =>
        given.form === 'set'
          ? [given.name]
          : given.form === 'term'
            ? [labelOf(given.term)]
            : given.form === 'omitted'
              ? []
              : ['…'],
      );
      const target = term.inputs[0]?.input.form === 'target' ? `${inputs.shift()}.` : '';
      return target + term.instruction.id + (term.instruction.role === 'property' ? '' : `(${inputs.join(', ')})`);
    }
    default:
      return '…';
  }
}

/**
 * Picks the variables, fields and calls within a term whose values explain its result. Random calls are left out, since
 * they would give another value.
 */
function readingsIn(term: Term): Term[] {
  if (term.op === 'constant' || term.type === 'node' || (term.op === 'call' && term.instruction.random)) return [];
  if (
    term.op === 'call' &&
    term.type === 'boolean' &&
    term.instruction.role === 'condition' &&
    !term.instruction.explain
  ) {
    return term.inputs.flatMap((given) => (given.form === 'term' ? readingsIn(given.term) : []));
  }
  const isReading = ['variable', 'local', 'field', 'part', 'call', 'function'].includes(term.op);
  return isReading ? [term] : operandsOf(term).flatMap(readingsIn);
}

/**
 * Lists a condition's terms. An operand with names of its own is left out, since it ranges over many nodes and has no
 * single value.
 */
function termsOfCondition(condition: Condition): Term[] {
  if (condition.op === 'term') return [condition.term];
  const operands = condition.op === 'none' ? [condition.operand] : condition.operands;
  return operands.flatMap(({ levels, tests }) =>
    levels.length > 0 ? [] : tests.flatMap((test) => termsOfCondition(test.condition)),
  );
}

/** Such a term calls no code and cannot fail, so it can be read without `machine.inspect`. */
function isPlainReading(term: Term): boolean {
  return term.op === 'variable' || term.op === 'local' || (term.op === 'field' && term.node.op === 'local');
}

function compileRemark(frame: CallFrame, term: Term): () => string {
  const { machine } = frame;
  if (term.op === 'call' && term.instruction.explain) {
    const inputs = term.inputs.map((given) => compileInput(frame, given));
    const explain = withInputs(machine.game, term.instruction.explain, inputs);
    return () => machine.inspect(explain);
  }
  const [label, read] = [labelOf(term), valueTerm(frame, term)];
  const isPlain = isPlainReading(term);
  let last: { value: Value; remark: string } | undefined;
  // The text is reused, since most conditions fail on the same values tick after tick. A list is not, as it may have
  // changed in place.
  return () => {
    const value = isPlain ? read() : machine.inspect(read);
    if (last?.value === value && typeof value !== 'object') return last.remark;
    const text = quotedIfText(value);
    last = { value, remark: `${label} is ${text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text}` };
    return last.remark;
  };
}

/** Gives remarks such as "Enemy.hp is 3" and "has 0", about the names as they are bound when it is called. */
export function compileExplanation(frame: CallFrame, { condition, needs }: Test): () => string[] {
  const remarks = termsOfCondition(condition)
    .flatMap(readingsIn)
    .map((term) => compileRemark(frame, term));
  const needed = needs.map((local) => ({ name: local.name, cell: frame.cellOf(local) }));
  return () => {
    const seen: string[] = [];
    for (const { name, cell } of needed) if (cell.isNothing) seen.push(`${name} is nothing`);
    if (seen.length > 0) return seen;
    for (const remark of remarks) {
      try {
        const text = remark();
        if (!seen.includes(text)) seen.push(text);
      } catch {
        // The game has already reported this fault, when it evaluated the condition itself.
      }
    }
    return seen;
  };
}

/** The locals that a designer can name within an event's `do`, outermost first. */
export function visibleLocals({ scope }: Pick<EventStatement, 'scope'>): Local[] {
  const byName = new Map([...localsOf(scope)].toReversed().map((local) => [local.name, local]));
  return [...byName.values()];
}

export interface Binding {
  readonly name: string;
  readonly value: PlainValue;
  readonly text: string;
}

export function bindingsOf(frame: CallFrame, locals: readonly Local[]): Binding[] {
  return locals.map((local) => {
    const value = frame.cellOf(local).get();
    return { name: local.name, value: exported(value), text: toText(value) };
  });
}
