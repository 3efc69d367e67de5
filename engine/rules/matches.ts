/** Compiles the matches that test one node. */
import type { Local, Term } from '../check/program.ts';
import { Fault, LimitFault, NOTHING } from '../fault.ts';
import type { MemberValue } from '../provider/rules.ts';
import type { Cell, CallFrame } from '../run/frame.ts';
import type { Loop } from '../run/matcher.ts';
import { valueTerm } from '../run/terms.ts';
import { shared } from '../values/size.ts';
import type { Value } from '../values/value.ts';
import type { Column } from '../world/columns.ts';
import { fieldOfKind } from '../world/kinds.ts';
import type { GameNode } from '../values/node.ts';
import type { Layout } from '../world/world.ts';
import { afterInList, afterInSets, afterNear, compilePath } from './candidates.ts';
import type { CheckedRule } from './check.ts';
import { constantOf } from './members.ts';
import type { DeclaredMatch } from './syntax.ts';

/** The cells of the wildcards and data variables that are bound at some point in a condition, by name. */
export type VariableCells = ReadonlyMap<string, Cell>;

export interface RuleScope {
  readonly frame: CallFrame;
  readonly rule: CheckedRule;
  readonly self: Cell;
  /** Called when a match is reached, and again with each verdict. Only a rule that is being explained has it. */
  readonly observe?: (pointer: string, holds: boolean, saw?: Value) => void;
}

/** Compiles the copying of a rule's variables into a line's locals. A variable that is not bound here becomes `none`. */
export function compileLoader(frame: CallFrame, locals: readonly Local[], bound: VariableCells): () => void {
  const pairs = locals.map((local) => ({ to: frame.cellOf(local), from: bound.get(local.name) }));
  return () => {
    for (const { to, from } of pairs) to.set(from ? from.get() : null);
  };
}

/** Whether a node is one that a method can be called on. */
function receiverTest(term: Term): (node: GameNode) => boolean {
  const receiver = term.op === 'function' ? term.inputs[0] : undefined;
  const behavior = term.op === 'call' ? term.instruction.inputs[0]?.behavior : undefined;
  const set = receiver?.op === 'convert' ? receiver.set : undefined;
  return (node) => (set === undefined || node.is(set)) && (!behavior || node.kind.behaviors.has(behavior.id));
}

/** Compiles the reading of a match's property. The closure returns `undefined` for a node that lacks it. */
function compileReading(
  { frame, rule }: RuleScope,
  match: DeclaredMatch,
  bound: VariableCells,
): (node: GameNode) => Value | undefined {
  const { field, hidesProperty, header, variables = [] } = rule.readings.get(match) ?? {};
  if (field !== undefined) {
    let layout: Layout | undefined;
    let column: Column | undefined;
    return (node) => {
      if (node.layout !== layout) {
        const own = fieldOfKind((layout = node.layout).kind, field, hidesProperty);
        column = own && frame.machine.world.column(own);
      }
      return column?.get(node.slot);
    };
  }
  if (!header) return () => undefined;

  const agent = frame.cellOf(rule.agent);
  const [load, isReady, value] = [
    compileLoader(frame, variables, bound),
    frame.compilePrecondition(header),
    valueTerm(frame, header.term),
  ];
  const suits = receiverTest(header.term);
  const isProperty = match.reading?.inputs === undefined;
  return (node) => {
    agent.node = node;
    load();
    try {
      return suits(node) && (isReady?.() ?? true) ? value() : undefined;
    } catch (error) {
      if (error === NOTHING || (isProperty && error instanceof Fault && !(error instanceof LimitFault)))
        return undefined;
      throw error;
    }
  };
}

/** Tests one node, and leaves the match's data in `data` if it holds. */
export function compileNodeTest(
  scope: RuleScope,
  match: DeclaredMatch,
  bound: VariableCells,
  data: Cell | undefined,
): (node: GameNode) => boolean {
  const { frame, self, observe } = scope;
  const { machine } = frame;
  const { game } = machine;
  const { holds, measure, reads } = match.declaration;
  const read = reads ? compileReading(scope, match, bound) : undefined;
  const members: MemberValue[] = match.members.map(constantOf);
  const paths = match.members.flatMap(({ member, value }, place) =>
    member.kind === 'path' && typeof value === 'string'
      ? [{ place, find: compilePath(machine.world, self, value) }]
      : [],
  );

  return (node) => {
    for (const { place, find } of paths) if (!(members[place] = find())) return false;
    try {
      const value = read ? read(node) : measure ? measure(game, node, ...members) : null;
      const verdict = value !== undefined && holds(game, node, value, ...members);
      observe?.(match.pointer, verdict, value ?? undefined);
      if (verdict && data) data.value = shared(value);
      return verdict;
    } catch (error) {
      machine.fail(error, frame, match.pointer);
      return false;
    }
  };
}

/** The nodes that a new wildcard ranges over. */
export function compileRange(
  { frame, self }: RuleScope,
  { declaration, members }: DeclaredMatch,
  groups: readonly string[],
): Loop['after'] {
  const { machine } = frame;
  const { world } = machine;
  if (groups.length === 0 && declaration.ranges !== 'all') return afterInList(() => self.node.children);
  const sets = groups.length === 0 ? [world.all] : groups.map((group) => world.named(group));

  const { near } = declaration;
  const [anchor, distance] = [near?.path, near?.distance].map((name) =>
    members.find(({ member }) => member.name === name),
  );
  const reach = distance ? constantOf(distance) : 0;
  if (!machine.fastPaths || typeof anchor?.value !== 'string' || typeof reach !== 'number' || reach === Infinity)
    return afterInSets(sets);
  return afterNear(machine, sets, compilePath(world, self, anchor.value), Math.max(0, reach));
}
