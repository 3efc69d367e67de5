import type { RunningRule } from '../rules/running-rule.ts';
import { EventRecord } from './records.ts';

/** When each rule last acted, overall and for each node. A rule is known by its content, so it keeps this when it moves. */
export class RuleRuns {
  private readonly byRule = new Map<string, EventRecord>();
  private readonly known = new WeakMap<RunningRule, EventRecord>();

  of(rule: RunningRule): EventRecord {
    let record = this.known.get(rule);
    if (record) return record;
    const key = rule.frame.path.replace(/\d+$/, '') + rule.checked.key;
    record = this.byRule.get(key) ?? new EventRecord();
    this.byRule.set(key, record);
    this.known.set(rule, record);
    return record;
  }

  forgetAfter(tick: number): void {
    for (const record of this.byRule.values()) record.forgetAfter(tick);
  }
}
