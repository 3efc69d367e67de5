import { defineState, type Arbiter, type Ballot, type GameNode } from '../../engine/index.ts';

/** For each node, the keys of the rules that it has run, the most recent last. */
export const history = defineState('history', 'scene', () => ({ byNode: new Map<GameNode, string[]>() }));

function satisfiedRules(ballot: Ballot): number[] {
  const satisfied: number[] = [];
  for (let rule = 0; rule < ballot.count; rule++) if (ballot.isSatisfied(rule)) satisfied.push(rule);
  return satisfied;
}

/** Returns a rule's key in the history. Identical rules get different keys, so that they still take turns. */
function historyKey(ballot: Ballot, rule: number): string {
  const key = ballot.keyOf(rule);
  let twins = 0;
  for (let earlier = 0; earlier < rule; earlier++) if (ballot.keyOf(earlier) === key) twins++;
  return twins === 0 ? key : `${key} ${twins}`;
}

export const arbiters: Arbiter[] = [
  {
    id: 'firstApplicable',
    title: 'First that applies',
    help: 'The first satisfied rule in the list.',
    takesFirst: true,
    choose(_, ballot) {
      for (let rule = 0; rule < ballot.count; rule++) if (ballot.isSatisfied(rule)) return rule;
      return undefined;
    },
  },
  {
    id: 'leastRecentlyUsed',
    title: 'Least recently used',
    help: 'The satisfied rule that this node ran longest ago. One that it never ran comes first; ties go to the earlier rule.',
    choose(game, ballot) {
      const used = history.of(game).byNode.get(ballot.node) ?? [];
      const recency = (rule: number): number => used.indexOf(historyKey(ballot, rule));
      return satisfiedRules(ballot).reduce<number | undefined>(
        (best, rule) => (best === undefined || recency(rule) < recency(best) ? rule : best),
        undefined,
      );
    },
    remember(game, ballot, rule) {
      const { byNode } = history.of(game);
      const key = historyKey(ballot, rule);
      if (ballot.node.alive)
        byNode.set(ballot.node, [...(byNode.get(ballot.node) ?? []).filter((other) => other !== key), key]);
    },
  },
  {
    id: 'random',
    title: 'At random',
    help: 'One of the satisfied rules, each as likely as the others.',
    choose({ random }, ballot) {
      const satisfied = satisfiedRules(ballot);
      return satisfied.length === 0 ? undefined : satisfied[random.below(satisfied.length)];
    },
  },
  {
    id: 'all',
    title: 'All that apply',
    help: 'Every satisfied rule, in order. All are found before any runs.',
    choose: (_, ballot) => satisfiedRules(ballot),
  },
];
