import { LimitFault } from '../fault.ts';
import { LIMITS, withCommas } from '../limits.ts';
import { CallFrame, type Cell } from '../run/frame.ts';
import type { Machine } from '../run/machine.ts';
import { compileSteps } from '../run/statements.ts';
import { GameNode } from '../values/node.ts';
import type { Value } from '../values/value.ts';
import { afterInSets, compilePath } from './candidates.ts';
import type { CheckedAction, CheckedRule } from './check.ts';
import type { RuleScope } from './matches.ts';
import { splitOwnTests, type OwnTest } from './own-tests.ts';
import { compileSolver, type Solve } from './solver.ts';
import type { Match } from './syntax.ts';

/**
 * A solution is one way to satisfy a rule: a value for each of its `names`, or null for one that the `OR` branch that
 * held did not bind.
 */
export type Solution = readonly Value[];

/** The solutions of a rule whose actions use no variable. */
const ONE_EMPTY_SOLUTION: readonly Solution[] = [[]];

type Perform = (solutions: readonly Solution[]) => void;

/** One rule in a running game. */
export class RunningRule {
  readonly checked: CheckedRule;
  readonly frame: CallFrame;
  /** The caller makes these cheap tests first, since `solve` does not repeat them. */
  readonly ownTests: readonly OwnTest[];
  /** The variables that its actions use. */
  private readonly names: readonly string[];
  private readonly self: Cell;
  private readonly search: Solve | undefined;
  private found: Solution[] = [];
  private actions: readonly Perform[] | undefined;

  constructor(machine: Machine, checked: CheckedRule, path: string) {
    this.checked = checked;
    this.frame = new CallFrame(machine, path, 0);
    this.self = this.frame.cellOf(checked.self);
    this.names = [...new Set(checked.actions.flatMap(({ variables }) => variables.map((local) => local.name)))];
    const { own, rest } =
      machine.fastPaths && !checked.isDisabled ? splitOwnTests(checked) : { own: [], rest: [checked.syntax.condition] };
    this.ownTests = own;
    this.search = checked.isDisabled ? () => false : rest.length > 0 ? this.compileSearch(rest) : undefined;
  }

  scope(observe?: RuleScope['observe']): RuleScope {
    return { frame: this.frame, rule: this.checked, self: this.self, observe };
  }

  /** Returns the rule's solutions for a node, or `undefined` if it has none. */
  solve(node: GameNode): readonly Solution[] | undefined {
    if (!this.search) return ONE_EMPTY_SOLUTION;
    this.self.node = node;
    if (this.names.length === 0) return this.search() ? ONE_EMPTY_SOLUTION : undefined;
    if (this.found.length > 0) this.found = [];
    this.search();
    return this.found.length > 0 ? this.found : undefined;
  }

  perform(node: GameNode, solutions: readonly Solution[]): void {
    this.frame.machine.tracer?.ruleActs(this, node);
    this.actions ??= this.checked.actions.map((action) => this.compileAction(action));
    for (const action of this.actions) {
      // An action may make this same list iterate for another node.
      this.self.node = node;
      action(solutions);
    }
  }

  private compileSearch(matches: readonly Match[]): Solve {
    const { names, checked } = this;
    if (names.length === 0) return compileSolver(this.scope(), matches, new Map(), () => () => true);
    // An action for a wildcard needs every solution. The others need only the first that binds what they use.
    const needsAll = checked.actions.some(({ agent }) => agent?.kind === 'wildcard');
    return compileSolver(this.scope(), matches, new Map(), (bound) => {
      const cells = names.map((name) => bound.get(name));
      const isEnough = !needsAll && cells.every((cell) => cell !== undefined);
      return () => {
        if (this.found.push(cells.map((cell) => (cell ? cell.get() : null))) <= LIMITS.pairs) return isEnough;
        throw new LimitFault(`This rule has more than ${withCommas(LIMITS.pairs)} solutions.`, 'turn');
      };
    });
  }

  private compileAction({ agent, variables, statements }: CheckedAction): Perform {
    const { frame, self, names } = this;
    const { world } = frame.machine;
    const agentCell = frame.cellOf(this.checked.agent);
    const loads = variables.map((local) => ({ cell: frame.cellOf(local), place: names.indexOf(local.name) }));
    const { run } = compileSteps(frame, statements);
    const isWhole = (solution: Solution): boolean => loads.every(({ place }) => solution[place] !== null);
    function runFor(node: GameNode, running: GameNode, solution: Solution | undefined): void {
      if (!solution) return;
      self.node = running;
      agentCell.node = node;
      for (const { cell, place } of loads) cell.set(solution[place] ?? null);
      run();
    }

    if (agent?.kind === 'wildcard') {
      const place = names.indexOf(agent.name);
      return (solutions) => {
        const running = self.node;
        const done = new Set<Value>();
        for (const solution of solutions) {
          const node = solution[place];
          if (!(node instanceof GameNode) || done.has(node) || !isWhole(solution)) continue;
          done.add(node);
          runFor(node, running, solution);
        }
      };
    }
    if (agent?.kind === 'groups') {
      const after = afterInSets(agent.groups.map((group) => world.named(group)));
      return (solutions) => {
        const [running, solution, { nextId }] = [self.node, solutions.find(isWhole), world];
        for (let node = after(0); node && node.id < nextId; node = after(node.id)) {
          frame.machine.visit(1);
          runFor(node, running, solution);
        }
      };
    }
    const find = compilePath(world, self, agent?.path ?? '.');
    return (solutions) => {
      const node = find();
      if (node) runFor(node, self.node, loads.length === 0 ? solutions[0] : solutions.find(isWhole));
    };
  }
}
