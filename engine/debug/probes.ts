import { isError, ProjectError } from '../../sheets/diagnostic.ts';
import type { Json } from '../../sheets/project.ts';
import { checkHeader } from '../check/blocks.ts';
import { localsOf, type Header, type LoopLevel, type Local, type Scope } from '../check/program.ts';
import { CompilationUnit, type Environment } from '../check/unit.ts';
import { messageOf, NOTHING } from '../fault.ts';
import { exported, type PlainValue } from '../node-handle.ts';
import { CallFrame } from '../run/frame.ts';
import type { Logic } from '../run/logic.ts';
import { valueTerm } from '../run/terms.ts';
import type { Runtime } from '../runtime.ts';
import { decodeValue } from '../snapshot/codec.ts';
import { quotedIfText } from '../values/text.ts';
import { typeOf, type Value, type ValueType } from '../values/value.ts';
import type { GameNode } from '../values/node.ts';

export type Reading = {
  /** The instance of the expression's first name that it is for, if it has a name. */
  readonly node?: { readonly id: number; readonly label: string; readonly x: number; readonly y: number };
} & ({ readonly type: ValueType; readonly value: PlainValue; readonly text: string } | { readonly problem: string });

/** A probe is a compiled expression that the debugger reads for up to `most` instances, without changing the game. */
export type Probe = (focus: GameNode | undefined, most: number) => Reading[];

/** The names of an event as a breakpoint found them. The values are encoded, since a restore replaces every node. */
export interface StopScope {
  readonly scope: Scope | undefined;
  readonly values: ReadonlyMap<Local, Json>;
}

function checkProbe(environment: Environment, expression: string, scope?: Scope): Header & { uses: Local[] } {
  const unit = new CompilationUnit(environment);
  const header = checkHeader(unit, expression, '', scope, 'any', 'This');
  if (unit.diagnostics.some(isError)) throw new ProjectError(unit.diagnostics.filter(isError));
  return header;
}

function shown(value: Value): Reading {
  return { type: typeOf(value), value: exported(value), text: quotedIfText(value) };
}

/** `firsts` are the names that read their first instances. */
function readerOf(
  frame: CallFrame,
  { term, needs }: Header,
  firsts: readonly LoopLevel[],
): (node?: GameNode) => Reading {
  const isReady = frame.compilePrecondition({ firsts, needs });
  const evaluate = valueTerm(frame, term);
  function read(): Reading {
    try {
      return frame.machine.inspect(() => shown((isReady?.() ?? true) ? evaluate() : null));
    } catch (error) {
      return error === NOTHING ? shown(null) : { problem: messageOf(error) };
    }
  }
  return (node) => (node ? { node: { id: node.id, label: node.label, x: node.x, y: node.y }, ...read() } : read());
}

/** Reads an expression for each instance of its first name. Throws a `ProjectError` if it does not check. */
export function compileProbe({ machine, world }: Runtime, logic: Logic, expression: string, bound?: StopScope): Probe {
  const header = checkProbe(logic.source.environment, expression, bound?.scope);
  const frame = new CallFrame(machine, '', 0);
  const nodeOf = (id: number): GameNode =>
    world.find(id) ?? world.destroyed.find((node) => node.id === id) ?? world.nothing;
  for (const [local, value] of bound?.values ?? []) frame.cellOf(local).set(decodeValue(value, nodeOf));
  const [subject, ...others] = header.firsts;
  const read = readerOf(frame, header, others);
  return (focus, most) => {
    if (!subject) return [read()];
    const nodes = focus?.is(subject.set) ? [focus] : world.named(subject.set).nodes().slice(0, most);
    return nodes.map((node) => read((frame.cellOf(subject.local).node = node)));
  };
}

/**
 * Reads an expression while a line of a block runs, with the line's locals and bound names. It is for the first of those
 * nodes that it mentions, or else for the one that the block bound first.
 */
export function compileLineProbe(
  block: CallFrame,
  environment: Environment,
  scope: Scope | undefined,
  unbound: readonly Local[],
  expression: string,
): () => Reading {
  const locals = [...localsOf(scope)].filter((local) => !unbound.includes(local));
  const visible = locals.reduceRight<Scope | undefined>((outer, local) => ({ local, outer }), undefined);
  const header = checkProbe(environment, expression, visible);
  const nodes = locals.filter(({ type }) => type === 'node');
  const subject = header.uses.find((local) => nodes.includes(local)) ?? nodes.at(-1);
  // The probe gets a call frame of its own, so that it cannot disturb the block's locals.
  const frame = new CallFrame(block.machine, '', 0);
  const read = readerOf(frame, header, header.firsts);
  return () => {
    for (const local of locals) frame.cellOf(local).set(block.cellOf(local).get());
    const node = subject && frame.cellOf(subject).node;
    return read(node?.isNothing ? undefined : node);
  };
}

const MOST_PROBES_KEPT = 200;

/** Compiles each expression once, for as long as the game's logic stays the same. */
export class ProbeCache {
  private readonly runtime: Runtime;
  private readonly byText = new Map<string, Probe>();
  private logic: Logic | undefined;

  constructor(runtime: Runtime) {
    this.runtime = runtime;
  }

  of(expression: string): Probe {
    const { runtime, byText } = this;
    if (this.logic !== runtime.logic || byText.size > MOST_PROBES_KEPT) byText.clear();
    this.logic = runtime.logic;
    let probe = byText.get(expression);
    if (!probe) byText.set(expression, (probe = compileProbe(runtime, runtime.logic, expression)));
    return probe;
  }
}
