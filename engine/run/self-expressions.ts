import { isError } from '../../sheets/diagnostic.ts';
import { checkAboutSelf } from '../check/sections.ts';
import type { Environment } from '../check/unit.ts';
import { Fault, NOTHING } from '../fault.ts';
import type { GameNode } from '../values/node.ts';
import { shared } from '../values/size.ts';
import type { Value } from '../values/value.ts';
import type { Kind } from '../world/kinds.ts';
import { CallFrame } from './frame.ts';
import type { Machine } from './machine.ts';
import { valueTerm } from './terms.ts';

type Evaluate = (self: GameNode) => Value;

function compileFor(machine: Machine, environment: Environment, text: string, kind: Kind): Evaluate {
  // Knowing the type lets fields be read directly. A placed node may have more than its type, and is then taken as any node.
  const attempts = [kind.name ?? kind.type, undefined].map((set) => checkAboutSelf(environment, text, set));
  const checked = attempts.find(({ remarks }) => !remarks.diagnostics.some(isError));
  if (!checked) {
    const cause = attempts[0]?.remarks.diagnostics.find(isError)?.message;
    return () => {
      throw new Fault(`"${text}" cannot be worked out here. ${cause}`);
    };
  }
  const frame = new CallFrame(machine, '', 0);
  const cell = frame.cellOf(checked.self);
  const isReady = frame.compilePrecondition(checked.header);
  const value = valueTerm(frame, checked.header.term);
  return (self) => {
    const restoreState = frame.enter();
    cell.node = self;
    try {
      return !isReady || isReady() ? shared(value()) : null;
    } catch (error) {
      if (error === NOTHING) return null;
      throw error;
    } finally {
      frame.leave(restoreState);
    }
  };
}

/** Compiles an expression about `self` for a provider, once for each kind of node that it is asked about. */
export function compileAboutSelf(machine: Machine, environment: Environment, text: string): (self?: GameNode) => Value {
  const byKind = new Map<Kind, Evaluate>();
  return (self = machine.world.nothing) => {
    let evaluate = byKind.get(self.kind);
    if (!evaluate) byKind.set(self.kind, (evaluate = compileFor(machine, environment, text, self.kind)));
    return evaluate(self);
  };
}
