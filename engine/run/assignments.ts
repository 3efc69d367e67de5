import { ARITHMETIC_OF } from '../../sheets/lines/syntax.ts';
import type { Operation, Term, TermOf } from '../check/program.ts';
import { Fault } from '../fault.ts';
import { GameNode } from '../values/node.ts';
import { ARITHMETIC, calculate } from '../values/operators.ts';
import { partOf, withAppended, withPart } from '../values/parts.ts';
import { isContainer, shared, weightOf } from '../values/size.ts';
import { asNumber, CONVERSIONS, isNone, storable, type Value } from '../values/value.ts';
import { isBounded } from '../world/fields.ts';
import type { CallFrame } from './frame.ts';
import { boundOwner, compileInput, fieldOwner, nodeTerm, numberTerm, valueTerm } from './terms.ts';

type Assignment = Operation & { op: 'assign' };

/**
 * Replaces the value of a variable, field or item with what `change` returns for it. If `change` throws, nothing
 * changes.
 */
export type Update = (change: (old: Value) => Value) => void;

function updatePart(frame: CallFrame, { whole, key }: TermOf<'part'>, onlyWrites: boolean): Update {
  const { machine } = frame;
  const keyOf = valueTerm(frame, key);
  const changed = (old: Value, name: Value, change: (old: Value) => Value): Value => {
    if (old instanceof GameNode && machine.valueDepth > 0) {
      throw new Fault('A function that is used in a condition or an expression cannot change a node.');
    }
    const result = withPart(old, name, change(onlyWrites ? null : partOf(old, name)));
    if (result !== old && isContainer(result)) machine.visit(Array.isArray(result) ? result.length : result.size);
    return result;
  };
  const updateWhole = whole.type === 'node' ? updateNode(frame, whole) : compileUpdate(frame, whole, false);
  return (change) => {
    // The key comes first, since it may read the very value that is about to change.
    const name = keyOf();
    updateWhole((old) => changed(old, name, change));
  };
}

/** Nodes are changed in place, so the term only has to give the node, and need not be assignable itself. */
function updateNode(frame: CallFrame, term: Term): Update {
  const node = nodeTerm(frame, term);
  return (change) => void change(node());
}

/** Compiles the target of an assignment. With `onlyWrites` the old value is not read, so a record may lack the field. */
export function compileUpdate(frame: CallFrame, place: Term, onlyWrites: boolean): Update {
  const { world, game } = frame.machine;
  const convert = CONVERSIONS[place.type];
  switch (place.op) {
    case 'variable':
    case 'local': {
      const cell = place.op === 'variable' ? frame.machine.variable(place.name) : frame.cellOf(place.local);
      return (change) => {
        const value = change(cell.get());
        cell.set(place.op === 'local' && isNone(value) ? null : storable(place.type, value));
      };
    }
    case 'field': {
      const owner = fieldOwner(frame, place);
      const column = world.column(place.field);
      return (change) => {
        const node = owner();
        if (node.alive) world.store(node, place.field, change(column.get(node.slot)));
      };
    }
    case 'part':
      return updatePart(frame, place, onlyWrites);
    case 'convert':
      return compileUpdate(frame, place.operand, onlyWrites);
    case 'call': {
      const { run, set } = place.instruction;
      if (!set) return updateNode(frame, place);
      const inputs = place.inputs.map((given) => compileInput(frame, given));
      return (change) => {
        const given = inputs.map((input) => input());
        const [target] = given;
        if (!(target instanceof GameNode) || target.alive)
          set(game, shared(convert(change(run(game, ...given)))), ...given);
      };
    }
    default:
      return updateNode(frame, place);
  }
}

/** A fast path for the commonest assignments: a number into a variable, or into a field of a bound node. */
function compileNumeric(frame: CallFrame, { place, operator, value }: Assignment): (() => void) | undefined {
  if (place.type !== 'number' || value.type !== 'number') return undefined;
  const { world } = frame.machine;
  const operate = operator === '=' ? undefined : ARITHMETIC[ARITHMETIC_OF[operator]];

  if (place.op === 'variable' || place.op === 'local') {
    const cell = place.op === 'variable' ? frame.machine.variable(place.name) : frame.cellOf(place.local);
    const number = numberTerm(frame, value);
    return operate
      ? () => void (cell.value = operate(asNumber(cell.value), number()))
      : () => void (cell.value = number());
  }
  const cell = place.op === 'field' && !isBounded(place.field) ? boundOwner(frame, place) : undefined;
  if (!cell || place.op !== 'field') return undefined;
  const column = world.numbers(place.field.key);
  const { geometric } = place.field;
  const number = numberTerm(frame, value);
  return () => {
    const { node } = cell;
    if (!node.alive) return;
    const given = number();
    column.data[node.slot] = operate ? operate(column.data[node.slot] ?? 0, given) : given;
    if (geometric) world.moved(node);
  };
}

export function compileAssignment(frame: CallFrame, assignment: Assignment): () => void {
  const numeric = compileNumeric(frame, assignment);
  if (numeric) return numeric;

  const { machine } = frame;
  const { place, operator } = assignment;
  const update = compileUpdate(frame, place, operator === '=');
  const valueOf = valueTerm(frame, assignment.value);
  const combine = (old: Value, value: Value): Value => {
    if (operator === '=') return value;
    if (operator !== '+=' || !Array.isArray(old)) return calculate(ARITHMETIC_OF[operator], old, value);
    const list = withAppended(old, value);
    machine.visit(list === old ? weightOf(value) : list.length);
    return list;
  };
  return () => {
    const value = valueOf();
    update((old) => combine(old, value));
  };
}
