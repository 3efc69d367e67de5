export const SHOOT = {
  name: 'Shoot',
  if: [
    'AND',
    [
      ['Distance', '?d', '^.', 0, 120, '?foe', ['Hostile']],
      ['Numeric', 1, 'inf', '?foe', [], 'hp'],
    ],
  ],
  then: [
    ['SetProperty', '?foe', { seenAt: '?d' }],
    ['Do', 'score = foe.hp'],
  ],
};

export const MEND = {
  name: 'Mend',
  if: ['Numeric', '-inf', 2, '^../Gate', 'armor'],
  then: [
    ['CallMethod', '^.', 'mend', [2]],
    ['EmitSignal', '^.', 'alarm'],
  ],
};

export const REST = { name: 'Rest', if: ['Expression', 'true'], then: [['SetProperty', '^Flag', { visible: false }]] };

/** One tower has a bat in reach, and the other has none. */
export const TOWERS = {
  playsheet: 1,
  variables: { score: 0 },
  types: {
    Tower: { behaviors: { rules: { list: 'Defend', update: 'everyTick' } }, children: [{ name: 'Flag', y: -40 }] },
    Bat: { groups: ['Hostile'], variables: { hp: 3, seenAt: 0 } },
  },
  scenes: {
    Main: {
      nodes: [
        { type: 'Tower', x: 100, y: 300 },
        { type: 'Tower', x: 600, y: 300 },
        { type: 'Bat', x: 180, y: 300 },
        { name: 'Gate', x: 400, y: 500, variables: { armor: 5, hp: 9 } },
      ],
    },
  },
  sheets: {
    Main: {
      events: [
        { function: 'mend(tower: Tower, amount: number)', do: ['Gate.armor += amount'] },
        { on: "signal('alarm')", do: ['score += 1'] },
      ],
    },
  },
  rules: { Defend: { Rules: [SHOOT, MEND, REST] } },
};

export const withRules = (...Rules: object[]) => ({ ...TOWERS, rules: { Defend: { Rules } } });
