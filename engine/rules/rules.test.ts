import { describe, expect, test } from 'vitest';
import { createChecker, defineProvider, member, ruleAction, ruleMatch } from '../../index.ts';
import { parseDocument } from '../../providers/read-project.ts';
import { formatRuleList } from '../../sheets/rules.ts';
import { onStart, play } from '../testing/games.ts';
import { exportForGodot } from './godot-export.ts';
import { ALWAYS, enemies, logOf, partsOf, rule, say } from './testing/brain.ts';

describe('running', () => {
  test('a timer follows its interval and the time scale, and "call" waits to be told', () => {
    expect(
      logOf([rule(ALWAYS, say('tick'))], {
        settings: { update: 'timer', interval: 0.05 },
        ticks: 13,
        events: [{ if: ['tick == 6'], do: ['setTimeScale(0.5)'] }],
      }),
    ).toEqual([3, 7, 13]);
    expect(
      logOf([rule(ALWAYS, say('tick'))], {
        settings: { update: 'call' },
        ticks: 4,
        events: [{ if: ['tick == 2'], do: ['Brain.iterate()', "log += 'after'"] }],
      }),
    ).toEqual([2, 'after']);
  });

  test('"all" finds every solution before any action runs', () => {
    const rules = [
      rule(['Numeric', 1, 9, '?e', ['Enemy'], 'hp'], ['SetProperty', ['Enemy'], { hp: 0 }]),
      rule(['Numeric', '?hp', 1, 9, '?e', ['Enemy'], 'hp'], say('[e.x, hp]')),
    ];
    expect(logOf(rules, { settings: { arbiter: 'all' }, nodes: enemies(1, 2) })).toEqual([10, 1, 20, 2]);
  });

  test('"random" takes each satisfied rule and no other', () => {
    const rules = [rule(ALWAYS, say(1)), rule(['OR', []], say(2)), rule(['NOT', ['AND', []]], say(3))];
    expect(new Set(logOf(rules, { settings: { arbiter: 'random' }, ticks: 20 }))).toEqual(new Set([1, 3]));
  });

  test('"least recently used" remembers for each node', () => {
    const runner = {
      type: 'Enemy',
      behaviors: { rules: { list: 'L', update: 'everyTick', arbiter: 'leastRecentlyUsed' } },
    };
    const rules = [rule(['Expression', 'tick != self.id'], say("self.id + 'a'")), rule(ALWAYS, say("self.id + 'b'"))];
    expect(logOf(rules, { settings: { update: 'call' }, nodes: [runner, runner], ticks: 3 })).toEqual([
      '2a',
      '3a',
      '2b',
      '3b',
      '2a',
      '3b',
    ]);
  });

  test('a sheet can switch a node to another list, and a list can run within itself', () => {
    const again = rule(
      ['Numeric', '?hp', 1, 9, '?e', ['Enemy'], 'hp'],
      ['SetProperty', '?e', { hp: 0 }],
      ['Do', 'create(Wall)'],
      ['Do', 'self.iterate()'],
      say('hp'),
    );
    const parts = {
      rules: { Other: { Rules: [again, rule(ALWAYS, say("'inner'"))] } },
      nodes: enemies(4),
      events: [onStart("Brain.rules.list = 'Other'")],
    };
    expect(logOf([], parts)).toEqual(['inner', 4]);
  });

  test('a list that calls itself without end is one fault, and is switched off', () => {
    expect(play(partsOf([rule(ALWAYS, ['CallMethod', '.', 'iterate', []])]), 2).faults).toMatchObject([
      { message: expect.stringContaining('the thread was ended') },
      { message: expect.stringContaining('switched off') },
    ]);
  });
});

describe('matches', () => {
  test('a node without the property, or with another type of it, does not match', () => {
    const nodes = [
      { type: 'Wall', groups: ['Things'] },
      { groups: ['Things'], variables: { hp: 'full' } },
      { groups: ['Things'], x: 7, variables: { hp: 1 } },
    ];
    expect(logOf([rule(['Numeric', '-inf', 'inf', '?t', ['Things'], 'hp'], say('t.x'))], { nodes })).toEqual([7]);
  });

  test("a method is a provider's expression or a sheet's function, in Godot's spelling too", () => {
    const events = [{ function: 'timesHp(who: Enemy, by: number)', do: ['return who.hp * by'] }];
    const condition = [
      'AND',
      [
        ['Numeric', '?d', 20, 30, '?e', ['Enemy', 'Wall'], 'distance_to', ['Vector2(0, 0)']],
        ['Numeric', '?v', 0, 99, '?e', [], 'times_hp', ['?d']],
        ['Numeric', 1, 1, '?e', [], 'max_speed'],
      ],
    ];
    expect(
      logOf([rule(condition, say('[e.x, v]'))], { events, nodes: [...enemies(1, 2, 9), { type: 'Wall', x: 25 }] }),
    ).toEqual([20, 40]);
  });

  test('paths go up, down and from the top, by name or type, and one to a destroyed node just fails', () => {
    const at = (path) => rule(['Numeric', '?x', 0, 99, path, 'position:x'], say('x'));
    const parts = {
      settings: { arbiter: 'all' },
      children: [{ name: 'Eye', x: 1, children: [{ type: 'Wall', x: 1 }] }],
      nodes: [{ type: 'Wall', x: 5 }, { name: 'Gone' }],
      events: [onStart('Gone.destroy()')],
    };
    expect(logOf(['Eye', '^Eye/Wall', '^"../Wall"', '/Wall', 'Eye/../../Brain/Eye', '../Gone'].map(at), parts)).toEqual(
      [1, 2, 5, 5, 1],
    );
  });

  test('DistinctVariables holds wherever it stands, and backtracks', () => {
    const pair = [
      'AND',
      [
        ['DistinctVariables', ['?a', 'b']],
        ['Numeric', 1, 2, '?a', ['Enemy'], 'hp'],
        ['Numeric', 1, 1, '?b', ['Enemy'], 'hp'],
      ],
    ];
    expect(logOf([rule(pair, say('[a.hp, b.hp]'))], { nodes: enemies(1, 2) })).toEqual([2, 1]);
  });

  test('in an Expression, other names mean "some", and a fault makes it false', () => {
    const rules = [
      rule(['Expression', '1 / n > 0'], say(0)),
      rule(
        [
          'AND',
          [
            ['Distance', '.', 0, 99, '?e', ['Enemy']],
            ['Expression', 'e.overlaps(Wall) and self.x == 0'],
          ],
        ],
        say('e.hp'),
      ),
    ];
    const game = play(partsOf(rules, { nodes: [...enemies(1, 2), { type: 'Wall', x: 45 }] }));
    expect(game.get('log')).toEqual([2]);
    expect(game.faults).toEqual([{ message: 'This divides by zero.', path: '/rules/L/Rules/0/if/1' }]);
  });
});

describe('actions', () => {
  const anyEnemy = ['Distance', '?d', '.', 0, 99, '?e', ['Enemy']];

  test('one on a path, or a line about self, runs once with the first solution', () => {
    const actions = [['SetProperty', '.', { y: '?d' }], ['Do', 'self.x -= e.x'], say('[self.x, self.y]')];
    expect(logOf([rule(anyEnemy, ...actions)], { nodes: enemies(1, 2) })).toEqual([-10, 10]);
  });

  test('Godot literals become colours, points, numbers and flags, and text stays text', () => {
    const values = {
      color: 'Color(1, 0.498039, 0, 1)',
      position: 'Vector2(3, 4)',
      width: '5.0',
      visible: 'false',
      said: 'Vector2(3, 4)',
      text: '"12"',
    };
    expect(
      logOf([
        rule(
          ALWAYS,
          ['SetProperty', values],
          say('[self.color, self.y, self.width, self.visible, self.said, self.text]'),
        ),
      ]),
    ).toEqual(['#ff7f00', 4, 5, false, 'Vector2(3, 4)', '12']);
  });

  test('a signal needs no more than its name, and can carry a node', () => {
    const events = [
      { on: "Brain.signal('a')", do: ['log += event.value == none'] },
      { on: "signal('b')", do: ['log += event.value.hp'] },
    ];
    expect(
      logOf([rule(anyEnemy, ['EmitSignal', '.', 'a'], ['EmitSignal', '.', 'b', { who: 0 }, ['?e']])], {
        events,
        nodes: enemies(7),
        ticks: 2,
      }),
    ).toEqual([true, 7]);
  });
});

test('a provider adds matches, actions and arbiters', () => {
  const about = { title: '', help: '', sentence: '' };
  const mine = defineProvider({
    ...about,
    id: 'mine',
    ruleMatches: [
      ruleMatch({
        ...about,
        id: 'RightOf',
        members: [member.bound('x', 0)],
        holds: (_, tester, __, x) => tester.x > x,
      }),
    ],
    ruleActions: [
      ruleAction({
        ...about,
        id: 'Note',
        members: [member.value('what', 0)],
        lines: (agent, what) => [`log += [${agent}.hp, ${what}]`],
      }),
    ],
    arbiters: [{ ...about, id: 'last', choose: (_, ballot) => ballot.count - 1 }],
  });
  const rules = [rule(ALWAYS, say(0)), rule(['RightOf', 15, '?e', ['Enemy']], ['Note', '?e', 'seen'])];
  expect(logOf(rules, { nodes: enemies(1, 2), settings: { arbiter: 'last' }, options: { providers: [mine] } })).toEqual(
    [2, 'seen'],
  );
});

test("a bare file reads, writes a match on a line, and exports in the plugin's spellings with our additions named", () => {
  const Rules = [
    rule(
      [
        'AND',
        [
          ['Hierarchy', '../A', 'Child of', '?p', []],
          ['DistinctVariables', ['?p']],
        ],
      ],
      ['SetProperty', { color: '#f00', x: 1 }],
    ),
    { name: 'Ours', ...rule(['NOT', ALWAYS], say(1)) },
  ];
  const { list, additions } = exportForGodot({ Rules }, createChecker().vocabulary);
  expect(additions).toEqual([{ rule: 1, label: 'Rule 2 ("Ours")', uses: ['Expression', 'Do', 'a name'] }]);
  expect(formatRuleList({ Rules: list.Rules.slice(0, 1) })).toBe(`{
  "Rules": [
    {
      "if": ["AND", [
        ["Hierarchy", "^../A", 2, "?p", []],
        ["DistinctVariables", ["p"]]
      ]],
      "then": [
        ["SetProperty", "^.", { "color": "Color(1, 0, 0, 1)" }],
        ["SetProperty", "^.", { "x": 1 }]
      ]
    }
  ]
}
`);
  expect(parseDocument(formatRuleList(list))).toMatchObject({ kind: 'rule list', list });
});
