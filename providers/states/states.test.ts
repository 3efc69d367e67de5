import { describe, expect, test } from 'vitest';
import { diagnosticsOf, onStart, play, projectOf } from '../../engine/testing/games.ts';
import { createGame, formatProject, parseProject } from '../../index.ts';

const say = (type, ...values) => ({
  type,
  do: values.map((value) => (/^\w+\(|^self\.\w+\(|=/.test(value) ? value : `log += ${value}`)),
});
const go = (to, rest) => ({ type: 'transition', to, ...rest });

function partsOf(states, { count = 1, ...parts } = {}) {
  const nodes = Object.fromEntries(Object.entries(states).map(([name, blocks]) => [name, { blocks }]));
  return {
    variables: { log: [], n: 0 },
    types: { Boss: { variables: { hp: 3 }, behaviors: { stateMachine: { graph: 'Moods' } } }, Wall: {} },
    nodes: Array.from({ length: count }, (_, place) => ({
      type: 'Boss',
      x: place * 100,
      variables: { hp: place + 1 },
    })),
    graphs: { Moods: { kind: 'stateMachine', nodes } },
    ...parts,
  };
}

function logOf(states, { ticks = 1, ...parts } = {}) {
  const game = play(partsOf(states, parts), ticks);
  expect(game.faults).toEqual([]);
  return game.get('log');
}

describe('a state machine', () => {
  test('runs the steps of entering, staying and leaving, each with self', () => {
    const states = {
      Calm: [
        say('enter', "'in' + self.hp"),
        say('during', 'tick'),
        say('leave', "'out'"),
        go('Angry', { if: ['tick >= 3'] }),
      ],
      Angry: [say('enter', 'self.previousState'), say('during', 'self.stateTime * 600')],
    };
    expect(logOf(states, { ticks: 4 })).toEqual(['in1', 1, 2, 'out', 'Calm', 0, 10]);
  });

  test('keeps a state for each node, and a transition can have a trigger on self', () => {
    const states = {
      Calm: [go('Hit', { on: 'self.collides(Wall)', if: ['Wall.width > 0'] })],
      Hit: [say('enter', 'self.hp')],
    };
    const { nodes } = partsOf(states, { count: 6 });
    expect(logOf(states, { nodes: [...nodes, { type: 'Wall', x: 400 }, { type: 'Wall', x: 405 }], ticks: 2 })).toEqual([
      5,
    ]);
  });

  test('takes the first transition that holds, those of "any state" before all, and one in a tick', () => {
    const entering = (...blocks) => [say('enter', 'self.state + tick'), ...blocks];
    const states = {
      A: entering(go('B'), go('C')),
      B: entering(go('A')),
      C: entering(),
      '*': [go('C', { if: ['tick >= 4'] })],
    };
    expect(logOf(states, { ticks: 6 })).toEqual(['A1', 'B1', 'A2', 'B3', 'C4']);
  });

  test('"every" counts from entering the state', () => {
    const states = {
      A: [go('B', { on: 'every(self.hp / 20)' })],
      B: [say('enter', '[self.hp, tick]'), go('A', { if: ['tick % 5 == 0'] })],
    };
    expect(logOf(states, { count: 2, ticks: 9 })).toEqual([1, 3, 2, 6, 1, 8]);
  });

  test('the waits of a state end when it is left, or its node is destroyed', () => {
    const states = {
      A: [say('enter', 'waitFrames(3)', 'self.hp'), go('B', { if: ['self.hp == 1'] })],
      B: [go('A', { if: ['tick == 3'] })],
    };
    expect(
      logOf(states, { count: 3, ticks: 8, events: [{ if: ['tick == 2', 'Boss.hp == 3'], do: ['Boss.destroy()'] }] }),
    ).toEqual([2]);
  });

  test('sheets and rules test it, set it and hear it', () => {
    const events = [
      { if: ['tick == 2', "Boss.inState('A')"], do: ["Boss.setState('B')", "Boss.setState('B')", 'log += Boss.state'] },
      { on: "Boss.leftState('A')", do: ["log += 'left'"] },
      { on: "Boss.enteredState('C')", do: ["log += 'entered'"] },
      { on: 'Boss.stateChanged()', do: ["log += event.previous + '>' + event.state"] },
    ];
    const rules = {
      L: {
        Rules: [{ if: ['String', 'B', '?b', ['Boss'], 'state'], then: [['CallMethod', '?b', 'set_state', ['C']]] }],
      },
    };
    const nodes = [{ type: 'Boss' }, { behaviors: { rules: { list: 'L', update: 'everyTick' } } }];
    expect(logOf({ A: [], B: [], C: [] }, { events, rules, nodes, ticks: 3 })).toEqual([
      '>A',
      'B',
      'left',
      'A>B',
      'entered',
      'B>C',
    ]);
  });

  test('a node that is created starts at once, and one can be given its own start', () => {
    const nodes = [{ type: 'Boss', behaviors: { stateMachine: { start: 'B' } } }];
    expect(
      logOf({ A: [], B: [] }, { nodes, events: [onStart('create(Boss)', 'log += collect(Boss, Boss.state)')] }),
    ).toEqual(['B', 'A']);
  });

  test('steps that set the state have the last word, and a circle of them is a fault, not a hang', () => {
    expect(
      logOf({ A: [say('leave', "self.setState('C')"), go('B')], B: [say('enter', "'B'")], C: [say('enter', "'C'")] }),
    ).toEqual(['C']);
    const circle = play(
      partsOf({ A: [say('enter', "self.setState('B')")], B: [say('enter', "self.setState('A')")] }),
      2,
    );
    expect(circle.faults[0].message).toContain('more than 500 deep');
  });

  test('a reload keeps states and their waits, and restarts a node whose state is gone', () => {
    const resting = [say('enter', 'waitFrames(3)', "'woke'")];
    const game = createGame(
      projectOf(partsOf({ A: [go('B', { if: ['self.hp == 1'] }), go('C')], B: resting, C: [] }, { count: 2 })),
    );
    game.step();
    game.reload(projectOf(partsOf({ First: [], B: resting }, { count: 2 })));
    game.step(3);
    expect(game.get('log + collect(Boss, Boss.state)')).toEqual(['woke', 'B', 'First']);
  });

  test('many nodes give the same game in batches as one by one', () => {
    const states = {
      A: [say('during', 'self.x += self.hp'), go('B', { if: ['self.x % 7 > 4'] })],
      B: [say('during', 'self.y -= 1', 'n += 1'), go('A', { on: 'every(0.05)' })],
    };
    expect(play(partsOf(states, { count: 40 }), 12).get('n')).toBeGreaterThan(40);
  });
});

describe('the checker', () => {
  const lively = [say('during', 'n += 1')];
  test.each([
    [{ A: [go('Chse')], Chase: lively, '*': [go('Chase')] }, 'error', '/A/blocks/0/to', 'Did you mean "Chase"?'],
    [{ A: [...lively, go('')] }, 'warning', '/A/blocks/1', 'leads nowhere'],
    [{ A: lively, B: [go('A')] }, 'warning', '/B', 'can never be reached'],
    [{ A: [go('B')], B: [go('B')] }, 'warning', '/B', 'dead end'],
    [{ A: [go('*')] }, 'error', '/A/blocks/0/to', 'Nothing can lead to "Any state"'],
    [{ A: lively, '*': lively }, 'error', '/*/blocks/0/type', 'There can be transition'],
    [{ A: [say('during', 'self.hpp = 1')] }, 'error', '/A/blocks/0/do/0', 'Did you mean "hp"?'],
    [{ A: [say('enter', "self.setState('Z')")] }, 'error', '/A/blocks/0/do/0', 'There is no "Z"'],
    [{ A: [say('enter', "self.stateMachine.graph = 'Moods'")] }, 'error', '/A/blocks/0/do/0', 'cannot change in play'],
    [{ A: [say('during', 'wait(1)')] }, 'warning', '/A/blocks/0/do/0', 'every tick'],
    [{ A: [say('during', 'Boss.hp = 1')] }, 'warning', '/A/blocks/0/do/0', 'write self'],
  ])('%j', (states, severity, path, message) => {
    expect(diagnosticsOf(partsOf(states, { count: 2 }))).toMatchObject([
      { severity, path: `/graphs/Moods/nodes${path}`, message: expect.stringContaining(message) },
    ]);
  });

  test('a state that a line goes to by name is reachable, and a graph needs no runner to check', () => {
    expect(diagnosticsOf(partsOf({ A: lively, B: lively }, { events: [onStart("Boss.setState('B')")] }))).toEqual([]);
    expect(
      diagnosticsOf(
        partsOf({ A: [say('during', 'self.hp += self.x')] }, { types: { Boss: { variables: { hp: 1 } }, Wall: {} } }),
      ),
    ).toEqual([]);
  });
});

test('a graph is written with its positions apart, and reads back the same', () => {
  const graphs = {
    G: {
      positions: { A: [0, 20] },
      nodes: { A: { blocks: [{ to: 'A', on: 'every(1)', type: 'transition' }] } },
      kind: 'stateMachine',
    },
  };
  const text = formatProject({ playsheet: 1, graphs });
  expect(text).toContain(`          "blocks": [
            { "type": "transition", "on": "every(1)", "to": "A" }
          ]
        }
      },
      "positions": {
        "A": [0, 20]
      }`);
  expect(parseProject(text).graphs).toEqual(graphs);
});
