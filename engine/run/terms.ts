/** Compiles terms into closures. Numbers, flags and nodes get closures of their own, which skip the type checks. */
import type { FunctionCall, CheckedInput, Term, TermOf } from '../check/program.ts';
import { Fault, finite, NOTHING } from '../fault.ts';
import type { GameContext } from '../provider/context.ts';
import type { Argument, Input } from '../provider/inputs.ts';
import { GameNode } from '../values/node.ts';
import { ARITHMETIC, calculate, COMPARE } from '../values/operators.ts';
import { partOf } from '../values/parts.ts';
import { isContainer, shared, weightOf, withinLimits } from '../values/size.ts';
import { asBoolean, asNode, asNumber, asPoint, CONVERSIONS, unlessDestroyed, type Value } from '../values/value.ts';
import { isBounded, withinBounds } from '../world/fields.ts';
import { CallFrame, type Cell } from './frame.ts';
import type { SheetFunction } from './functions.ts';
import { ALREADY_REPORTED, type Machine } from './machine.ts';
import { cannotResume, RETURNED, type Outcome } from './threads.ts';

export function nodeTerm(frame: CallFrame, term: Term): () => GameNode {
  if (term.op === 'local' && term.type === 'node') {
    const cell = frame.cellOf(term.local);
    return term.local.assignable ? () => asNode(cell.node) : () => cell.node;
  }
  const value = valueTerm(frame, term);
  return () => asNode(value());
}

/**
 * Compiles the node whose field is read. Where the checker could not prove that it has the field, that is checked at
 * run time.
 */
export function fieldOwner(frame: CallFrame, { node, field, everyNodeHasIt }: TermOf<'field'>): () => GameNode {
  const owner = nodeTerm(frame, node);
  if (everyNodeHasIt) return owner;
  const column = frame.machine.world.column(field);
  return () => {
    const found = owner();
    if (!found.layout.columns.includes(column)) throw new Fault(`${found.label} has no "${field.name}".`);
    return found;
  };
}

/**
 * Returns the cell of a field's node if that can be read directly: it is a bound name, and all its nodes have the
 * field.
 */
export function boundOwner(frame: CallFrame, { node, everyNodeHasIt }: TermOf<'field'>): Cell | undefined {
  return node.op === 'local' && everyNodeHasIt && !node.local.assignable ? frame.cellOf(node.local) : undefined;
}

function numberField(frame: CallFrame, term: TermOf<'field'>): () => number {
  const column = frame.machine.world.numbers(term.field.key);
  const cell = boundOwner(frame, term);
  if (cell) return () => column.data[cell.node.slot] ?? 0;
  const owner = fieldOwner(frame, term);
  return () => column.data[owner().slot] ?? 0;
}

function isNumeric({ left, right }: { left: Term; right: Term }): boolean {
  return left.type === 'number' && right.type === 'number';
}

export function numberTerm(frame: CallFrame, term: Term): () => number {
  if (term.op === 'constant' && typeof term.value === 'number') {
    const { value } = term;
    return () => value;
  }
  if (term.op === 'field' && term.type === 'number') return numberField(frame, term);
  if (term.op === 'variable' || (term.op === 'local' && term.type === 'number')) {
    const cell = term.op === 'variable' ? frame.machine.variable(term.name) : frame.cellOf(term.local);
    return () => asNumber(cell.value);
  }
  if (term.op === 'arithmetic' && isNumeric(term)) {
    const left = numberTerm(frame, term.left);
    const right = numberTerm(frame, term.right);
    if (term.operator === '+') return () => finite(left() + right());
    if (term.operator === '-') return () => finite(left() - right());
    if (term.operator === '*') return () => finite(left() * right());
    const operate = ARITHMETIC[term.operator];
    return () => operate(left(), right());
  }
  const value = valueTerm(frame, term);
  return () => asNumber(value());
}

function compareNumbers(frame: CallFrame, term: TermOf<'compare'>): () => boolean {
  const left = numberTerm(frame, term.left);
  const right = numberTerm(frame, term.right);
  switch (term.operator) {
    case '==':
      return () => left() === right();
    case '!=':
      return () => left() !== right();
    case '<':
      return () => left() < right();
    case '<=':
      return () => left() <= right();
    case '>':
      return () => left() > right();
    case '>=':
      return () => left() >= right();
  }
}

function compareValues(frame: CallFrame, term: TermOf<'compare'>): () => boolean {
  const { machine } = frame;
  const left = peekTerm(frame, term.left);
  const right = peekTerm(frame, term.right);
  const compare = COMPARE[term.operator];
  if (term.left.op === 'constant' || term.right.op === 'constant') return () => compare(left(), right());
  return () => {
    const first = left();
    machine.visit(weightOf(first));
    return compare(first, right());
  };
}

export function booleanTerm(frame: CallFrame, term: Term): () => boolean {
  if (term.op === 'compare') return isNumeric(term) ? compareNumbers(frame, term) : compareValues(frame, term);
  if (term.op === 'not') {
    const operand = booleanTerm(frame, term.operand);
    return () => !operand();
  }
  if (term.op === 'and' || term.op === 'or') {
    const left = booleanTerm(frame, term.left);
    const right = booleanTerm(frame, term.right);
    return term.op === 'and' ? () => left() && right() : () => left() || right();
  }
  const value = valueTerm(frame, term);
  return () => asBoolean(value());
}

/**
 * Reads a value without marking it as shared. Its variable may later change it in place, so the caller must not keep
 * it.
 */
export function peekTerm(frame: CallFrame, term: Term): () => Value {
  if (term.op === 'variable' || term.op === 'local') {
    const cell = term.op === 'variable' ? frame.machine.variable(term.name) : frame.cellOf(term.local);
    if (term.op === 'variable' && term.type === 'node') return () => unlessDestroyed(cell.value);
    return cell.holdsNode ? () => cell.get() : () => cell.value;
  }
  if (term.op !== 'field') return valueTerm(frame, term);
  const column = frame.machine.world.column(term.field);
  const owner = fieldOwner(frame, term);
  return () => column.get(owner().slot);
}

function converted(frame: CallFrame, { operand, type, set }: TermOf<'convert'>): () => Value {
  const value = valueTerm(frame, operand);
  const convert = CONVERSIONS[type];
  if (set === undefined) return () => convert(value());
  return () => {
    const node = asNode(value());
    if (!node.is(set)) throw new Fault(`Expected a node of "${set}", but got ${node.label}.`);
    return node;
  };
}

function calculated(frame: CallFrame, { operator, left, right }: TermOf<'arithmetic'>): () => Value {
  const { machine } = frame;
  const first = (left.type === 'node' ? nodeTerm : peekTerm)(frame, left);
  const second = (right.type === 'node' ? nodeTerm : peekTerm)(frame, right);
  return () => {
    const one = first();
    const other = second();
    const result = calculate(operator, one, other);
    const isCopy = Array.isArray(result) || (typeof result === 'string' && (isContainer(one) || isContainer(other)));
    if (isCopy) machine.visit(result.length);
    return result;
  };
}

function part(frame: CallFrame, term: TermOf<'part'>): () => Value {
  const { machine } = frame;
  const whole = peekTerm(frame, term.whole);
  const key = valueTerm(frame, term.key);
  return () => {
    const value = whole();
    if (typeof value === 'string') machine.visit(value.length);
    return partOf(value, key());
  };
}

export function valueTerm(frame: CallFrame, term: Term): () => Value {
  switch (term.op) {
    case 'constant': {
      const { value } = term;
      return () => value;
    }
    case 'variable':
    case 'local':
    case 'field': {
      if (term.op === 'field' && term.type === 'number') return numberField(frame, term);
      const value = peekTerm(frame, term);
      return term.type === 'list' || term.type === 'record' || term.type === 'any' ? () => shared(value()) : value;
    }
    case 'part':
      return part(frame, term);
    case 'list': {
      const items = term.items.map((item) => valueTerm(frame, item));
      return () => withinLimits(items.map((item) => item()));
    }
    case 'record': {
      const fields = term.fields.map(([key, field]) => [key, valueTerm(frame, field)] as const);
      return () => withinLimits(new Map(fields.map(([key, field]) => [key, field()])));
    }
    case 'arithmetic':
      return isNumeric(term) ? numberTerm(frame, term) : calculated(frame, term);
    case 'compare':
    case 'and':
    case 'or':
    case 'not':
      return booleanTerm(frame, term);
    case 'choose': {
      const test = booleanTerm(frame, term.test);
      const whenTrue = valueTerm(frame, term.whenTrue);
      const whenFalse = valueTerm(frame, term.whenFalse);
      return () => (test() ? whenTrue() : whenFalse());
    }
    case 'convert':
      return converted(frame, term);
    case 'call':
      return compileCall(frame, term);
    case 'function':
      return compileFunctionValue(frame, term);
  }
}

function nodeInput(frame: CallFrame, { behavior }: Input, term: Term): () => GameNode {
  const node = nodeTerm(frame, term);
  if (!behavior) return node;
  const set = frame.machine.world.withBehavior(behavior.id);
  return () => {
    const found = node();
    if (!found.layout.sets.includes(set)) throw new Fault(`${found.label} lacks the behavior "${behavior.id}".`);
    return found;
  };
}

export function valueInput(frame: CallFrame, input: Input, term: Term, onlyLooks = false): () => Value {
  if (input.type === 'node' || (input.type === 'point' && term.type === 'node')) return nodeInput(frame, input, term);
  if (input.type === 'point' && term.op === 'convert') {
    const operand = valueTerm(frame, term.operand);
    return () => asPoint(operand());
  }
  const value = (onlyLooks ? peekTerm : valueTerm)(frame, term);
  const { normalize } = input;
  if (term.op === 'constant' || (!normalize && !isBounded(input))) return value;
  return () => {
    const given = value();
    return withinBounds(input, normalize && typeof given === 'string' ? normalize(given) : given);
  };
}

export function compileInput(frame: CallFrame, given: CheckedInput, onlyLooks = false): () => Argument {
  const { machine } = frame;
  switch (given.form) {
    case 'term':
      return valueInput(frame, given.input, given.term, onlyLooks);
    case 'rest': {
      const values = given.terms.map((term) => valueInput(frame, given.input, term));
      return () => values.map((value) => value());
    }
    case 'set': {
      const set = machine.world.named(given.name);
      return () => set;
    }
    case 'newNode':
      return () => given.name;
    case 'perNode': {
      const cell = frame.cellOf(given.local);
      const value = valueInput(frame, given.input, given.term);
      const perNode = (node: GameNode): Value => {
        machine.visit(1);
        cell.node = node;
        return value();
      };
      return () => perNode;
    }
    case 'omitted':
      return () => undefined;
  }
}

/**
 * Returns a closure that calls a provider's code with its inputs. Up to three inputs are passed without allocating a
 * list.
 */
export function withInputs<Result>(
  game: GameContext,
  run: (game: GameContext, ...inputs: Argument[]) => Result,
  inputs: readonly (() => Argument)[],
): () => Result {
  const [first, second, third, fourth] = inputs;
  if (!first) return () => run(game);
  if (!second) return () => run(game, first());
  if (!third) return () => run(game, first(), second());
  if (!fourth) return () => run(game, first(), second(), third());
  return () => run(game, ...inputs.map((input) => input()));
}

function compileCall(frame: CallFrame, { instruction, inputs, type }: TermOf<'call'>): () => Value {
  // A number, a flag or a text cannot hold a reference to an input, so list inputs need not be marked as shared.
  const onlyLooks = type === 'number' || type === 'boolean' || type === 'text';
  const compiled = inputs.map((given) => compileInput(frame, given, onlyLooks));
  const call = withInputs(frame.machine.game, instruction.run, compiled);
  if (type === 'number') return () => finite(asNumber(call()));
  if (type === 'boolean') return call;
  if (type === 'node') return () => call() ?? null;
  const convert = CONVERSIONS[type];
  return () => withinLimits(convert(call() ?? null));
}

/** Returns a getter for a function, which looks it up again only after the logic has been replaced. */
function functionNamed({ machine }: CallFrame, name: string): () => SheetFunction {
  let functions: Machine['functions'] | undefined;
  let found: SheetFunction | undefined;
  return () => {
    if (functions !== machine.functions) found = (functions = machine.functions).get(name);
    return found ?? cannotResume();
  };
}

/** Returns the functions that a call may run, and the choice among them by the call's first input. */
export function compileCallees(
  frame: CallFrame,
  { name, overrides }: FunctionCall,
): { callees: (() => SheetFunction)[]; choose: (node: Value | undefined) => number } {
  if (!overrides) return { callees: [functionNamed(frame, name)], choose: () => 0 };
  return {
    callees: overrides.map(({ key }) => functionNamed(frame, key)),
    choose(node) {
      if (!(node instanceof GameNode)) throw NOTHING;
      const place = overrides.findIndex(({ set }) => node.is(set));
      if (place < 0)
        throw new Fault(
          `${node.label} is no ${overrides.map(({ set }) => set).join(' or ')}, so it lacks this function.`,
        );
      return place;
    },
  };
}

function compileFunctionValue(frame: CallFrame, term: TermOf<'function'>): () => Value {
  const { name, inputs, type } = term;
  const { machine } = frame;
  const { callees, choose } = compileCallees(frame, term);
  const values = inputs.map((input) => valueTerm(frame, input));
  return () => {
    const given = values.map((value) => value());
    const callee = callees[choose(given[0])] ?? cannotResume();
    const { failures } = machine;
    let outcome: Outcome;
    machine.valueDepth++;
    try {
      outcome = callee().call(callee().frame, '', given);
    } finally {
      machine.valueDepth--;
    }
    if (machine.failures !== failures) throw ALREADY_REPORTED;
    const result = outcome === RETURNED ? machine.returned : null;
    if (result !== null || type === 'node' || type === 'any') return result;
    // A true-or-false function that ends without a `return` counts as false.
    if (type === 'boolean') return false;
    throw new Fault(`"${name}" ended without giving a value.`);
  };
}
