import {
  defineState,
  Fault,
  input,
  trigger,
  type GameContext,
  type GameNode,
  type Listener,
  type NodeSet,
} from '../../engine/index.ts';
import { addPairs, eachPairOnlyIn, findOverlaps, placesByNode, type Pairs } from './pairs.ts';
import { placeOnWay, reviewTouches, touches, touchingPairs } from './touches.ts';
import { rigidBodiesOf } from './rigid-bodies.ts';

export const collides = trigger({
  id: 'collides',
  title: 'On collision',
  help: 'Once when two nodes begin to overlap, or a solid stops one of them.',
  sentence: 'When {target} hits {other}',
  inputs: [input.target(), input.node('other')],
});

export const separates = trigger({
  id: 'separates',
  title: 'On separation',
  help: 'Once when two nodes stop overlapping or resting on each other, or one of them is destroyed.',
  sentence: 'When {target} stops touching {other}',
  inputs: [input.target(), input.node('other')],
  outlivesNodes: true,
});

/** Two sets whose contacts some event listens for. No other contacts are looked for. */
interface Watch {
  readonly key: string;
  readonly firsts: NodeSet;
  readonly seconds: NodeSet;
  readonly onBegin: Listener[];
  readonly onEnd: Listener[];
  /** The buffer for the next tick's contacts, reused to avoid allocation. */
  spare: Pairs;
  /** An index of the pairs by node. It is built when the first node is destroyed in a tick. */
  places?: Map<GameNode, number[]>;
}

export const contacts = defineState('contacts', 'scene', () => ({ pairsByWatch: new Map<string, Pairs>() }));

export const watches = defineState('watches', 'cache', (game): Watch[] => {
  const byKey = new Map<string, Watch>();
  for (const [heard, list] of [
    [collides, 'onBegin'],
    [separates, 'onEnd'],
  ] as const) {
    for (const listener of game.listenersOf(heard)) {
      const [firsts, seconds] = listener.sets;
      if (!firsts || !seconds) continue;
      const key = JSON.stringify([firsts.name, seconds.name]);
      const watch = byKey.get(key) ?? { key, firsts, seconds, onBegin: [], onEnd: [], spare: [] };
      watch[list].push(listener);
      byKey.set(key, watch);
    }
  }
  return [...byKey.values()];
});

function tell(listeners: readonly Listener[], first: GameNode, second: GameNode): void {
  const firing = [first, second];
  for (const listener of listeners) listener.hear(firing);
}

/** Contacts begin in the order of their nodes' ids, but those along a bullet's way begin nearest first. */
function tellBegun(game: GameContext, listeners: Listener[], now: Pairs, before: Pairs, hasTouches: boolean): void {
  const later: [place: number, first: GameNode, second: GameNode][] = [];
  eachPairOnlyIn(now, before, (first, second) => {
    const place = hasTouches ? placeOnWay(game, first, second) || placeOnWay(game, second, first) : 0;
    if (place === 0) tell(listeners, first, second);
    else later.push([place, first, second]);
  });
  for (const [, first, second] of later.sort(([one], [other]) => one - other)) tell(listeners, first, second);
}

const isSwitchedOff = (listener: Listener): boolean => listener.isSwitchedOff;

export function takeContacts(game: GameContext): void {
  const { pairsByWatch } = contacts.of(game);
  const watched = watches.of(game);
  const hasTouches = touches.of(game).byMover.size > 0;
  if (hasTouches) reviewTouches(game);
  for (const watch of watched) {
    const { key, firsts, seconds, onBegin, onEnd, spare: now } = watch;
    if (onBegin.every(isSwitchedOff) && onEnd.every(isSwitchedOff)) {
      pairsByWatch.set(key, []);
      watch.places = undefined;
      continue;
    }
    const before = pairsByWatch.get(key) ?? [];
    try {
      findOverlaps(game, firsts, seconds, now);
    } catch (error) {
      // Otherwise a pile of nodes would cost a million tests in every tick from now on.
      if (error instanceof Fault) for (const listener of [...onBegin, ...onEnd]) listener.noteOverrun(error.message);
      throw error;
    }
    if (hasTouches) addPairs(now, touchingPairs(game, firsts, seconds));
    addPairs(now, rigidBodiesOf(game)?.touchingPairs(game, firsts, seconds) ?? []);
    pairsByWatch.set(key, now);
    watch.spare = before;
    watch.places = undefined;
    if (onBegin.length > 0) tellBegun(game, onBegin, now, before, hasTouches);
    if (onEnd.length === 0) continue;
    eachPairOnlyIn(before, now, (first, second) => {
      // The contacts of a destroyed node ended when it was destroyed.
      if (first.alive && second.alive) tell(onEnd, first, second);
    });
  }
  // After a reload, some sets may no longer be watched.
  if (pairsByWatch.size === watched.length) return;
  for (const key of pairsByWatch.keys()) if (!watched.some((watch) => watch.key === key)) pairsByWatch.delete(key);
}

export function endContactsOf(game: GameContext, node: GameNode): void {
  for (const watch of watches.of(game)) {
    if (watch.onEnd.length === 0 || !(node.is(watch.firsts.name) || node.is(watch.seconds.name))) continue;
    const pairs = contacts.of(game).pairsByWatch.get(watch.key) ?? [];
    watch.places ??= placesByNode(pairs);
    for (const place of watch.places.get(node) ?? []) {
      const [first, second] = [pairs[place], pairs[place + 1]];
      if (first && second && (first.alive || second.alive)) tell(watch.onEnd, first, second);
    }
  }
}

/** The sets whose collisions with a node some event listens for. */
export function setsWatchedWith(game: GameContext, node: GameNode): NodeSet[] {
  const sets = new Set<NodeSet>();
  for (const { firsts, seconds } of watches.of(game)) {
    if (node.is(firsts.name)) sets.add(seconds);
    if (node.is(seconds.name)) sets.add(firsts);
  }
  return [...sets];
}
