import type { Machine } from '../run/machine.ts';
import { homesOfRuleLists, ruleListChecker } from './check-all.ts';
import type { CheckedRuleList } from './check-list.ts';
import { RunningList } from './running-list.ts';

/** What checks and runs rule lists. The rules provider brings it, so that a game without rules does not carry it. */
export const ruleEngine = {
  checker: ruleListChecker,
  homes: homesOfRuleLists,
  start: (machine: Machine, name: string, list: CheckedRuleList): RunningList => new RunningList(machine, name, list),
};

export type RuleEngine = typeof ruleEngine;
