import { expect, test } from 'vitest';
import { projectOf } from '../../../../engine/testing/games.ts';
import { tryRename } from '../testing/projects.ts';

const project = projectOf({
  behaviors: { Aura: { settings: { reach: 1 } } },
  types: {
    Hero: {
      variables: { life: 3, stats: { a: 1 } },
      behaviors: { Aura: {}, bind: { to: { 'stats.a': '2' } }, rules: { list: 'Brain' } },
    },
    Plant: { variables: { life: 1 } },
  },
  nodes: [{ type: 'Hero' }, { type: 'Plant' }],
  events: [
    {
      on: "Hero.tweenFinished('life')",
      if: ['Hero.isTweening("life")'],
      do: [
        "Hero.tween('life', 0, 1)",
        "Hero.stopTweens(true ? 'life' : 'x')",
        "Hero.waitForTweens('life')",
        "Plant.tween('life', 0, 1)",
        "Hero.tween('Aura.reach', 9, 1)",
      ],
    },
  ],
  rules: {
    Brain: {
      Rules: [
        {
          if: ['Expression', 'true'],
          then: [
            ['SetProperty', '^.', { 'stats:a': 2, 'Aura:reach': 3 }],
            ['CallMethod', '^.', 'tween', ['life', 0, 1]],
          ],
        },
      ],
    },
  },
});

function renamed(place, name) {
  const result = tryRename(project, place, name);
  expect(result.refusal).toBeUndefined();
  const { sheets, rules, types } = result.project;
  return { event: sheets.Main.events[0], actions: rules.Brain.Rules[0].then, bound: types.Hero.behaviors.bind.to };
}

test('a variable is followed into the tweens of its own nodes, in sheets and in rules', () => {
  const { event, actions } = renamed('/types/Hero/variables/life', 'hp');
  expect(event).toEqual({
    on: "Hero.tweenFinished('hp')",
    if: ['Hero.isTweening("hp")'],
    do: [
      "Hero.tween('hp', 0, 1)",
      "Hero.stopTweens(true ? 'hp' : 'x')",
      "Hero.waitForTweens('hp')",
      "Plant.tween('life', 0, 1)",
      "Hero.tween('Aura.reach', 9, 1)",
    ],
  });
  expect(actions[1][3]).toEqual(['hp', 0, 1]);
});

test('a variable is followed into the start of a path', () => {
  const { actions, bound } = renamed('/types/Hero/variables/stats', 'sheet');
  expect([actions[0][2], bound]).toEqual([{ 'sheet:a': 2, 'Aura:reach': 3 }, { 'sheet.a': '2' }]);
});

test.each([
  ['/behaviors/Aura', 'Big glow', 'Big glow.reach', 'Big glow:reach'],
  ['/behaviors/Aura/settings/reach', 'range', 'Aura.range', 'Aura:range'],
])('%s is followed into its part of a path', (place, name, inLine, inRule) => {
  const { event, actions } = renamed(place, name);
  expect([event.do[4], actions[0][2][inRule]]).toEqual([`Hero.tween('${inLine}', 9, 1)`, 3]);
});
