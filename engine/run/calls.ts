import type { CheckedInput, Term, TermOf } from '../check/program.ts';
import { Fault, finite } from '../fault.ts';
import type { GameContext } from '../provider/context.ts';
import type { Argument, Input } from '../provider/inputs.ts';
import { withinLimits } from '../values/size.ts';
import { asPoint, asNumber, CONVERSIONS, type Value } from '../values/value.ts';
import { isBounded, withinBounds } from '../world/fields.ts';
import type { GameNode } from '../values/node.ts';
import type { CallFrame } from './frame.ts';
import { nodeTerm, peekTerm, valueTerm } from './terms.ts';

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

export function compileCall(frame: CallFrame, { instruction, inputs, type }: TermOf<'call'>): () => Value {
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
