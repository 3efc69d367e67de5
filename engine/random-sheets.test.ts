import { expect, test } from 'vitest';
import { createGame, Random } from '../index.ts';
import { projectOf, restored } from './testing/games.ts';
import { randomProject } from './testing/random-sheets.ts';

const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);

function stepWithKeys(game, tick) {
  if (tick % 3 === 0) game.input.press('A');
  if (tick % 4 === 0) game.input.release('A');
  game.step();
}

function expectSameWithFastPaths(tried) {
  for (const seed of tried) {
    const project = randomProject(seed);
    const [fast, plain] = [true, false].map((fastPaths) => createGame(project, { seed, fastPaths }));
    for (let tick = 0; tick < 6; tick++) for (const game of [fast, plain]) stepWithKeys(game, tick);
    if (fast.hash() !== plain.hash())
      expect({ seed, ...fast.snapshot(), faults: [] }).toEqual({ seed, ...plain.snapshot(), faults: [] });
    expect(fast.tick).toBe(6);
  }
}

test('random sheets give the same game with the fast paths on and off', () => expectSameWithFastPaths(seeds(80)));
test('more random sheets do', { tags: 'long' }, () => expectSameWithFastPaths(seeds(300).slice(80)));

test('restoring or reloading a random sheet after every tick changes nothing that follows', { tags: 'long' }, () => {
  for (const seed of seeds(60)) {
    const project = randomProject(seed + 1000);
    const [steady, reloaded] = [createGame(project, { seed }), createGame(project, { seed })];
    let relayed = createGame(project, { seed });
    for (let tick = 0; tick < 6; tick++) {
      for (const game of [steady, reloaded, relayed]) stepWithKeys(game, tick);
      relayed = restored(relayed);
      reloaded.reload(structuredClone(project));
    }
    expect({ seed, hashes: [relayed.hash(), reloaded.hash()] }).toEqual({
      seed,
      hashes: [steady.hash(), steady.hash()],
    });
  }
});

/** Each line with the names that it mentions, and what it means to a plain model of the game. */
const overlap = (first, second) => Math.abs(first.x - second.x) < 32;
const CONDITIONS = [
  ['gold > 2', [], (_, state) => state.gold > 2],
  ['A.hp > 1', ['A'], ({ A }) => A.hp > 1],
  ['B.hp < 4', ['B'], ({ B }) => B.hp < 4],
  ['C.hp != gold', ['C'], ({ C }, state) => C.hp !== state.gold],
  ['B.hp >= A.hp', ['B', 'A'], ({ A, B }) => B.hp >= A.hp],
  ['A.overlaps(B)', ['A', 'B'], ({ A, B }) => overlap(A, B), 'near'],
  ['C.overlaps(B)', ['C', 'B'], ({ B, C }) => overlap(C, B), 'near'],
  ['A.within(C, C.hp * 15)', ['A', 'C'], ({ A, C }) => Math.abs(A.x - C.x) <= C.hp * 15, 'near'],
  ['B.within(A, C.hp * 15)', ['B', 'A', 'C'], ({ A, B, C }) => Math.abs(A.x - B.x) <= C.hp * 15, 'near'],
];
const ACTIONS = [
  ['gold -= 1', undefined, (_, state) => state.gold--],
  ['gold += 2', undefined, (_, state) => (state.gold += 2)],
  ...['A', 'B', 'C'].flatMap((name) => [
    [`${name}.hp -= 1`, name, (node) => node.hp--],
    [`${name}.x += 30`, name, (node) => (node.x += 30)],
    [`${name}.destroy()`, name, (node) => (node.alive = false)],
  ]),
];

/** The definition itself: nested loops that check every condition just before each run. */
function runByDefinition(state, conditions, actions, otherwise) {
  const names = [...new Set(conditions.flatMap(([, mentioned]) => mentioned))];
  const atStart = structuredClone(state);
  const live = (name) => state.nodes.filter((node) => node.type === name && node.alive);
  const perform = (steps, bound) => {
    for (const [, name, act] of steps) {
      for (const node of name === undefined ? [undefined] : bound[name] ? [bound[name]] : live(name))
        if (node?.alive !== false) act(node, state);
    }
  };
  const holds = (bound) =>
    Object.values(bound).every((node) => node.alive) &&
    conditions.every(([, mentioned, check, near], place) => {
      const bindsNewName = mentioned.some(
        (name) => !conditions.slice(0, place).some(([, earlier]) => earlier.includes(name)),
      );
      const then = Object.fromEntries(
        Object.entries(bound).map(([name, node]) => [name, atStart.nodes[state.nodes.indexOf(node)]]),
      );
      return check(bound, state) && (!near || !bindsNewName || check(then, atStart));
    });
  function loop(depth, bound) {
    if (depth === names.length) return holds(bound) && (perform(actions, bound), true);
    let hasMatch = false;
    for (const node of live(names[depth])) {
      if (!node.alive) continue;
      const inner = { ...bound, [names[depth]]: node };
      if (loop(depth + 1, inner)) hasMatch = true;
      else if (depth === 0) perform(otherwise, inner);
    }
    return hasMatch;
  }
  if (!loop(0, {}) && names.length === 0) perform(otherwise, {});
}

test('an event means what its nested loops mean', () => {
  for (const seed of seeds(600)) {
    const random = new Random(seed);
    const some = (lines, most) =>
      Array.from({ length: random.below(most + 1) }, () => lines[random.below(lines.length)]);
    const [conditions, actions, otherwise] = [some(CONDITIONS, 4), some(ACTIONS, 3), some(ACTIONS, 1)];
    const nodes = Array.from({ length: 24 }, () => ({
      type: 'ABC'[random.below(3)],
      x: random.below(200),
      hp: random.below(6),
      alive: true,
    }));
    const [ifs, dos, elses] = [conditions, actions, otherwise].map((lines) => lines.map(([text]) => text));
    const type = { variables: { hp: 0 } };
    const game = createGame(
      projectOf({
        variables: { gold: 5 },
        types: { A: type, B: type, C: type },
        nodes: nodes.map((node) => ({ type: node.type, x: node.x, variables: { hp: node.hp } })),
        events: [{ if: ifs, do: dos, else: elses }],
      }),
    );
    const state = { gold: 5, nodes };
    for (let tick = 0; tick < 2; tick++) {
      game.step();
      runByDefinition(state, conditions, actions, otherwise);
    }
    const summary = (gold, live) => ({ seed, gold, nodes: live.map((node) => `${node.type} ${node.x} ${node.hp}`) });
    expect(summary(game.get('gold'), game.nodes())).toEqual(
      summary(
        state.gold,
        nodes.filter((node) => node.alive),
      ),
    );
  }
}, 120_000);
