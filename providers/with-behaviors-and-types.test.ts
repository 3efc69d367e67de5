import { expect, test } from 'vitest';
import { diagnosticsOf, play, projectOf, restored } from '../engine/testing/games.ts';
import { shownTextsOf } from './translations/shown-texts.ts';

test('loops, createOf and variables that hold nodes work in behaviors, and with types that extend', () => {
  const spawning = {
    for: 'kind',
    in: 'self.Nest.kinds',
    do: [
      { if: ["kind == ''"], do: ['breakLoop()'] },
      'createOf(Foe, kind, 0, 0, with: {mother: self})',
      'waitFrames(1)',
    ],
  };
  const game = restored(
    play(
      {
        behaviors: {
          Nest: { settings: { kinds: ['Foe', 'Boss', '', 'Foe'] }, events: [{ on: 'self.created()', do: [spawning] }] },
        },
        types: { Foe: { variables: { mother: null } }, Boss: { extends: 'Foe' } },
        nodes: [{ name: 'Queen', behaviors: { Nest: {} } }],
      },
      1,
    ),
  );
  game.step(5);
  expect([game.get('[count(Foe), count(Boss), Boss.mother == Queen]'), game.faults]).toEqual([[2, 1, true], []]);
});

test("a chunk's nodes use the variables and functions of the scene that creates it", () => {
  const game = play(
    {
      types: { Foe: { events: [{ on: 'self.created()', do: ['join()', 'wave += 10'] }] } },
      scenes: { Main: { variables: { wave: 0 } }, Room: { nodes: [{ type: 'Foe' }] } },
      events: [
        { on: 'start()', do: ["createChunk('Room', 0, 0)"] },
        { function: 'join()', do: ['wave += 1'] },
      ],
    },
    2,
  );
  expect([game.get('wave'), game.faults]).toEqual([11, []]);
});

test('markup that is joined to a value is warned of in behaviors and types', () => {
  const events = [{ do: ["self.setMarkup('Hi, ' + self.name)"] }];
  const found = diagnosticsOf({
    behaviors: { Greet: { events } },
    types: { Sign: { behaviors: { Greet: {}, textStyle: {} }, events } },
  });
  expect(found.map(({ path }) => path)).toEqual(['/behaviors/Greet/events/0/do/0', '/types/Sign/events/0/do/0']);
});

test('texts to translate are found in behaviors and types, and a type inherits being untranslated', () => {
  const project = projectOf({
    behaviors: { Greet: { events: [{ do: ["self.text = 'Hello'"] }] } },
    types: {
      Tag: { behaviors: { untranslated: {} }, events: [{ do: ["Sign.text = 'Bye'"] }] },
      NameTag: { extends: 'Tag', text: 'Ada' },
    },
  });
  expect(shownTextsOf(project).map(({ text }) => text)).toEqual(['Hello', 'Bye']);
});
