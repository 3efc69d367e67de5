import type { Game } from '../game.ts';
import type { Arbiter } from '../provider/rules.ts';
import { exported, type PlainValue } from '../node-handle.ts';
import { runtimeOf, type Runtime } from '../runtime.ts';
import type { GameNode } from '../values/node.ts';
import { explainRule, type RuleExplanation } from './explain.ts';
import { listOfChoice, type RunningList } from './running-list.ts';

type Explanation = RuleExplanation<PlainValue>;

function settingOf(node: GameNode, refers: string): string {
  const place = node.layout.fields.findIndex((field) => field.refers === refers);
  const value = node.layout.columns[place]?.get(node.slot);
  return typeof value === 'string' ? value : '';
}

/** Returns `undefined` if the rules pass a limit or a provider fails, which the game itself reports. */
function inspect({ machine }: Runtime, explain: () => Explanation): Explanation | undefined {
  try {
    return machine.inspect(explain);
  } catch {
    return undefined;
  }
}

/**
 * Tells a host what one node's rules make of the game. Watching changes nothing: not the random numbers, not the faults.
 * It stands apart from `Game`, so that a game that is never watched does not carry it.
 */
export class RuleWatch {
  private readonly runtime: Runtime;
  private readonly id: number;
  private last: { list: RunningList; explanation: Explanation } | undefined;

  /** A game has one watch at a time, so a new one ends the one before. */
  constructor(runtime: Runtime, id: number) {
    this.runtime = runtime;
    this.id = id;
    runtime.machine.watchedNode = id;
    runtime.machine.watchIteration = this.record;
  }

  /**
   * Explains the node's last iteration or, before there is one, what one would find now. Returns `undefined` if it runs
   * no list.
   */
  current(): Explanation | undefined {
    const { runtime, last } = this;
    const node = runtime.world.find(this.id);
    const name = node && settingOf(node, 'rules');
    const arbiter = node && runtime.checked.vocabulary.arbiters.get(settingOf(node, 'arbiters'));
    const list = name ? runtime.logic.findRuleList(name) : undefined;
    if (!node || !arbiter || !list) return undefined;
    if (last?.list === list) return last.explanation;
    return inspect(runtime, () => this.explain(list, node, arbiter, listOfChoice(list.choose(node, arbiter))));
  }

  stop(): void {
    const { machine } = this.runtime;
    if (machine.watchIteration !== this.record) return;
    machine.watchedNode = 0;
    machine.watchIteration = undefined;
  }

  private readonly record = (list: RunningList, node: GameNode, arbiter: Arbiter, chosen: readonly number[]): void => {
    const explanation = inspect(this.runtime, () => this.explain(list, node, arbiter, chosen));
    this.last = explanation && { list, explanation: { ...explanation, tick: this.runtime.clock.tick } };
  };

  private explain(list: RunningList, node: GameNode, arbiter: Arbiter, chosen: readonly number[]): Explanation {
    return {
      list: list.name,
      arbiter: arbiter.id,
      chosen,
      rules: list.rules.map((rule) => explainRule(rule, node, exported)),
    };
  }
}

/**
 * Starts to watch the rules of the node with this id.
 * @example
 * const watch = watchRules(game, guard.id);
 * game.step();
 * console.log(watch.current()?.chosen);
 */
export function watchRules(game: Game, id: number): RuleWatch {
  return new RuleWatch(runtimeOf(game), id);
}
