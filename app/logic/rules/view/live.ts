/** What the running game makes of a rule list, for one of the nodes that run it. */
import { useEffect } from 'react';
import { create } from 'zustand';
import {
  watchRules,
  type PlainValue,
  type RuleExplanation,
  type RuleVerdict,
  type RuleWatch,
} from '../../../../engine/index.ts';
import type { Game } from '../../../../index.ts';
import { entryOf, isObject } from '../../../../sheets/dictionary.ts';
import type { Rule } from '../../../../sheets/rules.ts';
import { shareUnchanged } from '../../../core/document/update.ts';
import { inspect, useView } from '../../../core/document/view.ts';
import { useGame } from '../../../core/game/running.ts';

export type Verdict = RuleVerdict<PlainValue>;

interface LiveState {
  /** The nodes that run the list now. */
  readonly runners: readonly { readonly id: number; readonly label: string }[];
  readonly watched: number | undefined;
  readonly explanation: Omit<RuleExplanation<PlainValue>, 'tick'> | undefined;
  /** Whether the node has iterated since it was first watched. Until then, nothing has been chosen. */
  readonly hasIterated: boolean;
  /** The rules that the game runs. While the project has errors they may be older than those shown. */
  readonly rules: readonly Rule[];
}

const NOTHING: LiveState = { runners: [], watched: undefined, explanation: undefined, hasIterated: false, rules: [] };
const READING_MS = 100;
const MOST_RUNNERS = 200;

export const useLive = create<LiveState>(() => NOTHING);

const labelOf = (id: number, name: unknown): string => `${typeof name === 'string' ? name : 'Node'} #${id}`;

/** A value of the game in a few characters. */
export function describeValue(value: PlainValue): string {
  if (typeof value === 'number') return String(Number(value.toFixed(Math.abs(value) < 10 ? 2 : 0)));
  if (typeof value === 'string') return `“${value}”`;
  if (isObject(value) && typeof value.id === 'number' && 'type' in value)
    return labelOf(value.id, value.name ?? value.type);
  return value === null ? 'none' : JSON.stringify(value);
}

export function chooseWatched(id: number): void {
  inspect(`/live/${id}`);
}

function pickedInGame(): number | undefined {
  const place = useView.getState().inspected.find((pointer) => pointer.startsWith('/live/'));
  return place === undefined ? undefined : Number(place.split('/')[2]);
}

function runnersOf(
  { context: { world } }: Game,
  list: string,
  wanted: readonly (number | undefined)[],
): LiveState['runners'] {
  const runners = [];
  const nodes = world.withBehavior('rules');
  for (let node = nodes.first(); node; node = nodes.after(node.id)) {
    if (runners.length >= MOST_RUNNERS && !wanted.includes(node.id)) continue;
    const setting = node.kind.behaviors.get('rules')?.find(({ refers }) => refers === 'rules');
    if (setting && world.column(setting).get(node.slot) === list)
      runners.push({ id: node.id, label: labelOf(node.id, node.kind.name ?? node.kind.type) });
  }
  return runners;
}

/** Keeps `useLive` up to date for as long as the component is mounted. */
export function useWatching(list: string): void {
  const game = useGame((state) => state.game);
  useEffect(() => {
    if (!game) return undefined;
    let watch: RuleWatch | undefined;
    const read = (): void => {
      const before = useLive.getState();
      const wanted = [pickedInGame(), before.watched];
      const runners = runnersOf(game, list, wanted);
      const watched = wanted.find((id) => runners.some((runner) => runner.id === id)) ?? runners[0]?.id;
      if (watched !== before.watched) {
        watch?.stop();
        watch = watched === undefined ? undefined : watchRules(game, watched);
      }
      const found = watch?.current();
      const explanation = found && { list, arbiter: found.arbiter, chosen: found.chosen, rules: found.rules };
      const now = shareUnchanged(before, { runners, watched, explanation, hasIterated: found?.tick !== undefined });
      useLive.setState({ ...now, rules: entryOf(game.project.rules, list)?.Rules ?? [] });
    };
    read();
    const timer = setInterval(read, READING_MS);
    return () => {
      clearInterval(timer);
      watch?.stop();
      useLive.setState(NOTHING);
    };
  }, [game, list]);
}

function runningPlace({ rules }: LiveState, rule: Rule, place: number): number {
  return rules[place] === rule ? place : rules.indexOf(rule);
}

/** Something about a rule's verdict. A rule that the game does not run as it is shown has none. */
export function useVerdict<Picked>(rule: Rule, place: number, pick: (verdict: Verdict) => Picked): Picked | undefined {
  return useLive((live) => {
    const verdict = rule.disabled ? undefined : live.explanation?.rules[runningPlace(live, rule, place)];
    return verdict && pick(verdict);
  });
}

export function useIsChosen(rule: Rule, place: number): boolean {
  return useLive((live) => live.explanation?.chosen.includes(runningPlace(live, rule, place)) ?? false);
}
