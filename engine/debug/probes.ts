import { isError, ProjectError } from '../../sheets/diagnostic.ts';
import { checkHeader } from '../check/blocks.ts';
import { Unit } from '../check/unit.ts';
import { messageOf, NOTHING } from '../fault.ts';
import { exported, type PlainValue } from '../node-handle.ts';
import { Frame } from '../run/frame.ts';
import type { Logic } from '../run/logic.ts';
import { valueTerm } from '../run/terms.ts';
import type { Runtime } from '../runtime.ts';
import { quotedIfText } from '../values/text.ts';
import { typeOf, type Value, type ValueType } from '../values/value.ts';
import type { GameNode } from '../world/node.ts';

export type Reading = {
  /** The instance of the expression's first name that it is for, if it has a name. */
  readonly node?: { readonly id: number; readonly label: string; readonly x: number; readonly y: number };
} & ({ readonly type: ValueType; readonly value: PlainValue; readonly text: string } | { readonly problem: string });

export type Probe = (focus: GameNode | undefined, most: number) => Reading[];

/** Reads an expression for each instance of its first name. Throws a `ProjectError` if it does not check. */
export function compileProbe({ machine, world }: Runtime, logic: Logic, expression: string): Probe {
  const unit = new Unit(logic.source.environment);
  const header = checkHeader(unit, expression, '', undefined, 'any', 'This');
  if (unit.diagnostics.some(isError)) throw new ProjectError(unit.diagnostics.filter(isError));
  const frame = new Frame(machine, '', 0);
  const [subject, ...others] = header.firsts;
  const isReady = frame.prelude({ firsts: others, needs: [] });
  const evaluate = valueTerm(frame, header.term);
  const shown = (value: Value): Reading => ({ type: typeOf(value), value: exported(value), text: quotedIfText(value) });

  function read(): Reading {
    try {
      return machine.aside(() => shown((isReady?.() ?? true) ? evaluate() : null));
    } catch (error) {
      return error === NOTHING ? shown(null) : { problem: messageOf(error) };
    }
  }
  return (focus, most) => {
    if (!subject) return [read()];
    const nodes = focus?.is(subject.set) ? [focus] : world.named(subject.set).nodes().slice(0, most);
    return nodes.map((node) => {
      frame.cellOf(subject.local).node = node;
      return { node: { id: node.id, label: node.label, x: node.x, y: node.y }, ...read() };
    });
  };
}
