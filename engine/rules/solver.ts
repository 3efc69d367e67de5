/**
 * Compiles a rule's condition into the nested loops that sheets use. A run of `AND`s is one matcher; an `OR` that binds
 * something forks it, and each fork goes on with the rest of the condition.
 */
import { Cell } from '../run/frame.ts';
import { Matcher, type Loop } from '../run/matcher.ts';
import { allOf, compileOperand } from '../run/queries.ts';
import { mayBind } from './alternatives.ts';
import { compilePath } from './candidates.ts';
import { compileLoader, compileNodeTest, compileRange, type VariableCells, type RuleScope } from './matches.ts';
import { conjunctsOf, type DeclaredMatch, type Match } from './syntax.ts';

/** Goes through the solutions, and returns true if it was stopped early. */
export type Solve = () => boolean;
/** Compiles what happens at a solution. Its result says whether to stop. */
export type OnSolution = (bound: VariableCells) => Solve;

type Check = () => boolean;

/** Solving creates no nodes, so there is no need to leave out new ones. */
const NO_ID_LIMIT = { nextId: Infinity };
const stop: OnSolution = () => () => true;

function observed({ observe }: RuleScope, { pointer }: Match, holds: Check): Check {
  if (!observe) return holds;
  return () => {
    const verdict = holds();
    observe(pointer, verdict);
    return verdict;
  };
}

function distinctCheck(names: readonly string[], bound: VariableCells): Check {
  const cells = [...new Set(names)].flatMap((name) => bound.get(name) ?? []);
  return () => cells.every((cell, place) => cells.findIndex((other) => other.node === cell.node) === place);
}

function expressionCheck({ frame, rule }: RuleScope, match: Match, bound: VariableCells): Check {
  const checked = rule.expressions.get(match);
  if (!checked) return () => false;
  const load = compileLoader(frame, checked.variables, bound);
  const holds = compileOperand(frame, checked.query, true);
  return () => {
    load();
    try {
      return holds();
    } catch (error) {
      frame.machine.fail(error, frame, `${match.pointer}/1`);
      return false;
    }
  };
}

/** Compiles a run of `AND`ed matches that has no `OR` which binds variables. */
class Conjunction {
  readonly bound: Map<string, Cell>;
  /** `DistinctVariables` that name wildcards which are yet to be bound. */
  readonly distinct: (Match & { kind: 'DistinctVariables' })[];
  private readonly scope: RuleScope;
  private readonly loops: Pick<Loop, 'cell' | 'after'>[] = [];
  /** The checks to make before any loop, followed by those to make inside each loop. */
  private readonly checks: Check[][] = [[]];

  constructor(scope: RuleScope, bound: VariableCells, distinct: Conjunction['distinct']) {
    this.scope = scope;
    this.bound = new Map(bound);
    this.distinct = [...distinct];
  }

  add(match: Match): void {
    const { scope } = this;
    const bound = new Map(this.bound);
    const exists = (inner: Match): Solve => compileSolver(scope, [inner], bound, stop);
    if (match.kind === 'declared') return this.addDeclared(match);
    let holds: Check = () => false;
    if (match.kind === 'NOT') {
      const solve = exists(match.operand);
      holds = () => !solve();
    } else if (match.kind === 'OR') {
      const branches = match.operands.map(exists);
      holds = () => branches.some((solve) => solve());
    } else if (match.kind === 'Expression') {
      holds = expressionCheck(scope, match, bound);
    } else if (match.kind === 'DistinctVariables') {
      if (!match.names.every((name) => bound.has(name))) return void this.distinct.push(match);
      holds = distinctCheck(match.names, bound);
    }
    this.require(observed(scope, match, holds));
  }

  finish(then: Solve): Solve {
    const [opening = [], ...inner] = this.checks;
    const opens = allOf(opening);
    if (this.loops.length === 0) return opens ? () => opens() && then() : then;
    const loops = this.loops.map((loop, depth) => ({ ...loop, holds: allOf(inner[depth] ?? []) }));
    const matcher = new Matcher(this.scope.frame.machine, opens, loops, NO_ID_LIMIT);
    return () => {
      for (let isThere = matcher.first(); isThere; isThere = matcher.nextIfNothingChanged()) if (then()) return true;
      return false;
    };
  }

  private require(check: Check): void {
    this.checks.at(-1)?.push(check);
  }

  private addDeclared(match: DeclaredMatch): void {
    const { scope, bound } = this;
    const { world } = scope.frame.machine;
    const { tester, data } = match;
    const { observe } = scope;
    // The match is first noted as failed, so that it shows as failed if it has no node to test.
    if (observe) this.require(() => (observe(match.pointer, false), true));

    const isNew = tester.kind === 'wildcard' && !bound.has(tester.name);
    if (isNew) {
      const cell = new Cell(world.nothing, true);
      bound.set(tester.name, cell);
      this.loops.push({ cell, after: compileRange(scope, match, tester.groups) });
      this.checks.push([]);
    }
    const dataCell = data && new Cell(world.nothing, false);
    const test = compileNodeTest(scope, match, new Map(bound), dataCell);
    if (tester.kind === 'path') {
      const find = compilePath(world, scope.self, tester.path);
      this.require(() => {
        const node = find();
        return node !== undefined && test(node);
      });
    } else {
      const cell = bound.get(tester.name);
      this.require(() => cell !== undefined && test(cell.node));
    }
    if (data && dataCell) bound.set(data.value, dataCell);
    if (!isNew) return;
    for (const distinct of this.distinct) {
      if (distinct.names.includes(tester.name))
        this.require(observed(scope, distinct, distinctCheck(distinct.names, bound)));
    }
  }
}

export function compileSolver(
  scope: RuleScope,
  matches: readonly Match[],
  bound: VariableCells,
  onSolution: OnSolution,
  distinct: Conjunction['distinct'] = [],
): Solve {
  const conjunction = new Conjunction(scope, bound, distinct);
  const conjuncts = matches.flatMap(conjunctsOf);
  for (const [place, match] of conjuncts.entries()) {
    if (match.kind === 'OR' && mayBind(match, (name) => conjunction.bound.has(name))) {
      const rest = conjuncts.slice(place + 1);
      const forks = match.operands.map((operand) =>
        compileSolver(scope, [operand, ...rest], conjunction.bound, onSolution, conjunction.distinct),
      );
      return conjunction.finish(() => forks.some((solve) => solve()));
    }
    conjunction.add(match);
  }
  return conjunction.finish(onSolution(conjunction.bound));
}
