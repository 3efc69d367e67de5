/** "Why not?" for a rule. A rule has no trigger to wait for, so it is solved afresh, in the game as it is now. */
import { entryOf } from '../../sheets/dictionary.ts';
import { inline } from '../../sheets/json-layout.ts';
import { fromPointer, valueAt } from '../../sheets/pointer.ts';
import type { Rule } from '../../sheets/rules.ts';
import { SWITCHED_OFF } from '../fault.ts';
import { ruleLabel } from '../rules/check-list.ts';
import { explainRule, type RuleVerdict } from '../rules/explain.ts';
import type { RunningList } from '../rules/running-list.ts';
import type { RunningRule } from '../rules/running-rule.ts';
import type { Runtime } from '../runtime.ts';
import { GameNode } from '../values/node.ts';
import { quotedIfText } from '../values/text.ts';
import type { Value } from '../values/value.ts';
import { timeAgo } from './ago.ts';
import type { RuleRuns } from './rule-runs.ts';
import type { Answer } from './why.ts';

/** Without a node to ask about, this many of those that run the list are tried. */
const MOST_NODES_TRIED = 50;

interface RuleQuestion {
  readonly runtime: Runtime;
  readonly runs: RuleRuns;
  readonly pointer: string;
  readonly node: GameNode | undefined;
  readonly quote: ((pointer: string) => string) | undefined;
}

interface Asked extends RuleQuestion {
  readonly node: GameNode;
  readonly list: RunningList;
  readonly rule: RunningRule;
  readonly written: readonly Rule[];
}

function settingOf(node: GameNode, name: string): Value | undefined {
  const place = node.layout.fields.findIndex(({ key }) => key === `rules.${name}`);
  return node.layout.columns[place]?.get(node.slot);
}

function describe(value: Value): string {
  if (value instanceof GameNode) return value.label;
  return quotedIfText(typeof value === 'number' ? Number(value.toFixed(2)) : value);
}

/** Nothing if solving it passes a limit or a provider fails, which the game itself reports. */
function verdictOf({ machine }: Runtime, rule: RunningRule, node: GameNode): RuleVerdict<string> | undefined {
  try {
    return machine.inspect(() => explainRule(rule, node, describe));
  } catch {
    return undefined;
  }
}

function whyUnsatisfied({ runtime, pointer, node, quote }: Asked, { failed, matches }: RuleVerdict<string>): Answer {
  const saw = failed.flatMap((match) => matches[match]?.saw ?? []);
  const reasons = failed.map((match) => {
    const text = quote?.(pointer + match) ?? inline(valueAt(runtime.project, fromPointer(pointer + match)) ?? null);
    const seen = matches[match]?.saw;
    return seen === undefined ? text : `${text} (it saw ${seen})`;
  });
  const message =
    reasons.length === 0
      ? `Its conditions do not all hold for the same nodes, for ${node.label} now.`
      : reasons.length === 1
        ? `The condition ${reasons.join()} does not hold for ${node.label} now.`
        : `These conditions do not hold for ${node.label} now: ${reasons.join('; ')}.`;
  return { reason: 'conditionFailed', message, path: pointer + (failed[0] ?? '/if'), tick: runtime.clock.tick, saw };
}

/** For a rule that is satisfied: it ran, or another is preferred, or the node has not had its turn. */
function howItWasChosen({ runtime, runs, pointer, node, list, rule, written }: Asked): Answer {
  const { rules } = list;
  const labelOf = (other: RunningRule) => ruleLabel(written[rules.indexOf(other)] ?? {}, rules.indexOf(other));
  const ranAt = (each: RunningRule): number => runs.of(each).statsOf(node.id)?.ranAt ?? 0;
  const holds = `Its conditions hold for ${node.label}`;
  const arbiterId = settingOf(node, 'arbiter');
  const arbiter = runtime.checked.vocabulary.arbiters.get(typeof arbiterId === 'string' ? arbiterId : '');

  const rivals = arbiter?.takesFirst ? rules.slice(0, rules.indexOf(rule)) : [];
  const first = rivals.find((other) => verdictOf(runtime, other, node)?.satisfied);
  if (first) {
    const message = `${holds}, but so do those of ${labelOf(first)}, which comes first.`;
    return { reason: 'notReached', message, path: first.frame.path };
  }
  const latest = Math.max(...rules.map(ranAt));
  const ago = timeAgo(runtime.clock.tick - latest);
  if (latest > 0 && ranAt(rule) === latest)
    return { reason: 'ran', message: `It ran for ${node.label} ${ago}.`, path: pointer, tick: latest };
  const chosen = latest > 0 && !arbiter?.takesFirst ? rules.find((other) => ranAt(other) === latest) : undefined;
  if (arbiter && chosen) {
    const message = `${holds}, but the arbiter "${arbiter.title}" chose ${labelOf(chosen)} ${ago}.`;
    return { reason: 'notReached', message, path: chosen.frame.path, tick: latest };
  }
  const update = settingOf(node, 'update');
  const turn =
    update === 'call'
      ? 'only when an action tells it to'
      : update === 'timer'
        ? `every ${describe(settingOf(node, 'interval') ?? 0)} s, and its next turn is still to come`
        : 'in the next tick';
  return { reason: 'notTried', message: `${holds}, which decides ${turn}.`, path: pointer };
}

function answerFor(asked: Asked): Answer {
  const { runtime, runs, pointer, node, rule } = asked;
  const ranAt = runs.of(rule).statsOf(node.id)?.ranAt ?? 0;
  const ago = timeAgo(runtime.clock.tick - ranAt);
  // Its own actions may have made its conditions false since.
  if (ranAt > 0 && ranAt === runtime.clock.tick)
    return { reason: 'ran', message: `It ran for ${node.label} ${ago}.`, path: pointer, tick: ranAt };
  const verdict = verdictOf(runtime, rule, node);
  if (!verdict) return { reason: 'notTried', message: 'Trying its conditions ends in a fault.', path: `${pointer}/if` };
  const answer = verdict.satisfied ? howItWasChosen(asked) : whyUnsatisfied(asked, verdict);
  return answer.reason === 'ran' || ranAt === 0
    ? answer
    : { ...answer, message: `${answer.message} It last ran ${ago}.` };
}

/** Of several nodes' answers, the one that came nearest to running is told. */
const NEARNESS: readonly Answer['reason'][] = ['ran', 'notTried', 'notReached', 'conditionFailed'];

export function whyNotRule(question: RuleQuestion): Answer {
  const { runtime, pointer, node } = question;
  const [, name = '', , place] = fromPointer(pointer);
  const answer = (reason: Answer['reason'], message: string): Answer => ({ reason, message, path: pointer });
  const written = entryOf(runtime.project.rules, name)?.Rules ?? [];
  if (!written[Number(place)]) return answer('notAnEvent', 'There is no rule here.');
  if (written[Number(place)]?.disabled) return answer('disabled', 'It is disabled.');

  const candidates = node ? [node] : runtime.world.withBehavior('rules').nodes();
  const runners = candidates.filter((each) => settingOf(each, 'list') === name).slice(0, MOST_NODES_TRIED);
  const scene = `the scene "${runtime.scene ?? ''}"`;
  const nobody = answer(
    'noSuchNode',
    `${node ? `${node.label} does not run` : `No node in ${scene} runs`} the rule list "${name}".`,
  );
  if (runners.length === 0) return nobody;
  const list = runtime.logic.findRuleList(name);
  const rule = list?.rules[Number(place)];
  if (!list || !rule) return answer('notInScene', `The list names something that ${scene} does not have.`);
  if (list.watchdog.isSwitchedOff) return answer('disabled', SWITCHED_OFF);
  const [nearest] = runners
    .map((each) => answerFor({ ...question, node: each, list, rule, written }))
    .toSorted((one, other) => NEARNESS.indexOf(one.reason) - NEARNESS.indexOf(other.reason));
  return nearest ?? nobody;
}
