import { expect, test } from 'vitest';
import { createGame, Random } from '../../index.ts';
import { projectOf } from '../testing/games.ts';

const WILDCARDS = ['a', 'b', 'c'];

function randomCase(seed) {
  const random = new Random(seed);
  const pick = (...choices) => choices[random.below(choices.length)];
  const nodes = Array.from({ length: 14 }, (_, place) => ({
    id: place + 2,
    type: pick('Ant', 'Bee'),
    x: random.below(120),
    hp: random.below(4),
    mood: pick('calm', 'angry'),
  }));
  const tester = () => [`?${pick(...WILDCARDS)}`, pick(['Ant'], ['Bee'], ['Bee', 'Ant'], ['Bug'])];
  const data = () => pick([], [], ['?d']);
  function condition(depth) {
    const operands = () => Array.from({ length: pick(0, 1, 2, 2, 2, 3, 3) }, () => condition(depth - 1));
    const leaves = [
      () => ['Numeric', ...data(), random.below(3), pick(1, 2, 'inf'), ...tester(), 'hp'],
      () => ['String', pick('calm', 'angry'), ...tester(), 'mood'],
      () => ['Distance', ...data(), '^.', pick(0, 10), pick(20, 45, 'inf'), ...tester()],
      () => ['AreaDetection', '^.', ...tester()],
      () => ['Numeric', 0, pick(59, 60), '^.', 'x'],
    ];
    const branches = [
      () => ['AND', operands()],
      () => ['AND', operands()],
      () => ['OR', operands()],
      () => ['NOT', condition(depth - 1)],
    ];
    return pick(...(depth > 0 && random.next() < 0.7 ? branches : leaves))();
  }
  const opening = ['a', 'b'].map((name) => ['Numeric', '?d', 0, 3, `?${name}`, ['Bug'], 'hp']);
  const distinct = pick([], [['DistinctVariables', ['a', 'b']]]);
  // The last branch never holds. It is there so that the actions may name every variable.
  const never = [
    'AND',
    [
      ['OR', []],
      ['Numeric', '?d', 0, 0, '?a', [], 'hp'],
      ['Numeric', 0, 0, '?b', [], 'hp'],
    ],
  ];
  return {
    nodes,
    condition: random.next() < 0.3 ? ['AND', [...opening, ...distinct, condition(2)]] : ['OR', [condition(3), never]],
  };
}

/** Every solution, by trying every node for every wildcard. */
function solutionsOf(condition, bound, nodes) {
  const [id, ...members] = condition;
  if (id === 'AND')
    return members[0].length === 0
      ? []
      : members[0].reduce((all, each) => all.flatMap((one) => solutionsOf(each, one, nodes)), [bound]);
  if (id === 'OR') return members[0].flatMap((each) => solutionsOf(each, bound, nodes));
  if (id === 'NOT') return solutionsOf(members[0], bound, nodes).length === 0 ? [bound] : [];
  if (id === 'DistinctVariables') return bound.a === bound.b ? [] : [bound];
  if (members.at(-1) === 'x') return members[1] === 60 ? [bound] : [];

  const keepsData = members[0] === '?d' && members.shift();
  const at = members.findIndex(Array.isArray);
  const [name, groups] = [members[at - 1].slice(1), members[at]];
  const within = (value, low, high) => value >= low && (high === 'inf' || value <= high);
  return (
    bound[name] ? [bound[name]] : nodes.filter((node) => groups.includes('Bug') || groups.includes(node.type))
  ).flatMap((node) => {
    const distance = Math.abs(node.x - 60);
    const [holds, data] = {
      Numeric: [within(node.hp, members[0], members[1]), node.hp],
      String: [node.mood === members[0]],
      Distance: [within(distance, members[1], members[2]), distance],
      AreaDetection: [distance < 32],
    }[id];
    return holds ? [{ ...bound, [name]: node, ...(keepsData && { d: data }) }] : [];
  });
}

function expectedLog(solutions) {
  const firstOfEach = (list, name) =>
    list.filter(
      (solution, place) => solution[name] && list.findIndex((other) => other[name] === solution[name]) === place,
    );
  if (solutions.length === 0) return [];
  const withData = solutions.filter((solution) => solution.d !== undefined);
  return [
    'satisfied',
    ...firstOfEach(solutions, 'a').map(({ a }) => a.id),
    ...firstOfEach(withData, 'b').map(({ b, d }) => `${b.id}:${d}`),
  ];
}

test('a rule has the solutions that trying every combination finds', () => {
  let satisfied = 0;
  for (let seed = 1; seed <= 500; seed++) {
    const { nodes, condition } = randomCase(seed);
    const insect = { groups: ['Bug'], variables: { hp: 0, mood: '' } };
    const then = [
      ['Do', "log += 'satisfied'"],
      ['Do', 'log += a.id'],
      ['Do', "log += b.id + ':' + d"],
    ];
    const project = projectOf({
      variables: { log: [] },
      types: { Ant: insect, Bee: insect },
      nodes: [
        { x: 60, behaviors: { rules: { list: 'L', update: 'everyTick' } } },
        ...nodes.map(({ type, x, hp, mood }) => ({ type, x, variables: { hp, mood } })),
      ],
      rules: { L: { Rules: [{ if: condition, then }] } },
    });
    const log = expectedLog(solutionsOf(condition, {}, nodes));
    if (log.length > 1) satisfied++;
    for (const fastPaths of [true, false]) {
      const game = createGame(project, { fastPaths });
      game.step();
      expect({ seed, log: game.get('log'), faults: game.faults }).toEqual({ seed, log, faults: [] });
    }
  }
  expect(satisfied).toBeGreaterThan(150);
}, 60_000);
