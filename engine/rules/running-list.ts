import { WEIGHT_OF_NESTED_EVENT } from '../limits.ts';
import type { Arbiter, Ballot } from '../provider/rules.ts';
import { CallFrame } from '../run/frame.ts';
import type { Machine } from '../run/machine.ts';
import { Watchdog } from '../run/watchdog.ts';
import type { GameNode } from '../values/node.ts';
import type { Layout } from '../world/world.ts';
import type { CheckedRuleList } from './check-list.ts';
import { chainHolds, chainOf, type OwnTestChain } from './own-tests.ts';
import { RunningRule, type Solution } from './running-rule.ts';

/** Called in an iteration once the arbiter has chosen, before any action runs. */
export type IterationWatcher = (list: RunningList, node: GameNode, arbiter: Arbiter, chosen: readonly number[]) => void;

type Chains = readonly (OwnTestChain | undefined)[];

/**
 * The ballot that an arbiter chooses from. It solves a rule only when asked, and keeps the solutions for the rule's
 * actions.
 */
class CachedBallot implements Ballot {
  node: GameNode;
  readonly count: number;
  private readonly rules: readonly RunningRule[];
  private chains: Chains = [];
  private round = 0;
  private readonly askedAt: number[];
  private readonly solutions: (readonly Solution[] | undefined)[];

  constructor(rules: readonly RunningRule[], nothing: GameNode) {
    this.node = nothing;
    this.count = rules.length;
    this.rules = rules;
    this.askedAt = rules.map(() => 0);
    this.solutions = rules.map(() => undefined);
  }

  open(node: GameNode, chains: Chains): this {
    this.node = node;
    this.chains = chains;
    this.round++;
    return this;
  }

  isSatisfied(rule: number): boolean {
    return chainHolds(this.chains[rule], this.node.slot) && this.solutionsOf(rule) !== undefined;
  }

  keyOf(rule: number): string {
    return this.rules[rule]?.checked.key ?? '';
  }

  solutionsOf(rule: number): readonly Solution[] | undefined {
    if (this.askedAt[rule] !== this.round) {
      this.solutions[rule] = this.rules[rule]?.solve(this.node);
      this.askedAt[rule] = this.round;
    }
    return this.solutions[rule];
  }
}

export function listOfChoice(choice: ReturnType<Arbiter['choose']>): readonly number[] {
  return typeof choice === 'number' ? [choice] : (choice ?? []);
}

/**
 * A rule list in a running game. In one iteration, an arbiter chooses among the rules that one node satisfies, and
 * their actions run.
 */
export class RunningList {
  readonly name: string;
  readonly rules: readonly RunningRule[];
  readonly frame: CallFrame;
  readonly watchdog: Watchdog;
  private readonly ballot: CachedBallot;
  private readonly chainsByLayout = new Map<Layout, Chains>();
  /** How many iterations of this list are under way, one inside another. */
  private iterations = 0;
  private lastLayout: Layout | undefined;
  private lastChains: Chains = [];

  constructor(machine: Machine, name: string, { path, rules }: CheckedRuleList) {
    this.name = name;
    this.frame = new CallFrame(machine, path, 0);
    this.watchdog = new Watchdog(this.frame, () =>
      [name, ...rules.map(({ key, isDisabled }) => (isDisabled ? '' : key))].join(' '),
    );
    this.rules = rules.map((rule, place) => new RunningRule(machine, rule, `${path}/Rules/${place}`));
    this.ballot = new CachedBallot(this.rules, machine.world.nothing);
  }

  iterate(node: GameNode, arbiter: Arbiter): void {
    const { frame } = this;
    const { machine } = frame;
    if (this.watchdog.isSwitchedOff) return;
    if (machine.isInTurn || machine.depth > 0) return this.iterateWithin(node, arbiter);
    // Each node's iteration is a turn with limits of its own, so a list can serve any number of nodes.
    machine.beginTurn();
    const outer = machine.watch(this.watchdog);
    machine.isInTurn = true;
    this.iterations++;
    try {
      this.decideAndAct(node, arbiter);
    } catch (error) {
      machine.endTurn(error, frame);
    } finally {
      this.iterations--;
      machine.isInTurn = false;
      machine.unwatch(outer);
    }
  }

  /** What the arbiter would choose now. It may draw random numbers. */
  choose(node: GameNode, arbiter: Arbiter): ReturnType<Arbiter['choose']> {
    return arbiter.choose(this.frame.machine.game, this.ballot.open(node, this.chainsOf(node.layout)));
  }

  /** Iterates for a line that asks for it, which may be an action of this very list. */
  private iterateWithin(node: GameNode, arbiter: Arbiter): void {
    const { frame } = this;
    frame.machine.enter(frame, '', WEIGHT_OF_NESTED_EVENT);
    const restorers = this.iterations > 0 ? this.rules.map((rule) => rule.frame.saveState()) : [];
    this.iterations++;
    try {
      this.decideAndAct(node, arbiter);
    } finally {
      this.iterations--;
      for (const restoreState of restorers) restoreState();
      frame.machine.leave(WEIGHT_OF_NESTED_EVENT);
    }
  }

  private decideAndAct(node: GameNode, arbiter: Arbiter): void {
    const { ballot, rules } = this;
    const { game, watchedNode, watchIteration } = this.frame.machine;
    const choice = this.choose(node, arbiter);
    if (typeof choice === 'number' && node.id !== watchedNode) {
      const solutions = ballot.isSatisfied(choice) && ballot.solutionsOf(choice);
      if (!solutions) return;
      arbiter.remember?.(game, ballot, choice);
      return rules[choice]?.perform(node, solutions);
    }
    if (choice === undefined && node.id !== watchedNode) return;

    const chosen = listOfChoice(choice).filter((rule) => ballot.isSatisfied(rule));
    const solutions = chosen.map((rule) => ballot.solutionsOf(rule) ?? []);
    if (node.id === watchedNode) watchIteration?.(this, node, arbiter, chosen);
    for (const rule of chosen) arbiter.remember?.(game, ballot, rule);
    for (const [place, rule] of chosen.entries()) rules[rule]?.perform(node, solutions[place] ?? []);
  }

  private chainsOf(layout: Layout): Chains {
    if (layout === this.lastLayout) return this.lastChains;
    const { world } = this.frame.machine;
    const chains =
      this.chainsByLayout.get(layout) ?? this.rules.map(({ ownTests }) => chainOf(world, layout, ownTests));
    this.chainsByLayout.set(layout, chains);
    this.lastLayout = layout;
    return (this.lastChains = chains);
  }
}
