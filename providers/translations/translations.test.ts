import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diagnosticsOf, projectOf, restored } from '../../engine/testing/games.ts';
import { createGame, Fault } from '../../index.ts';
import { closestLanguage } from './language.ts';
import { formatMessage, parseMessage } from './message.ts';
import { pluralFormOf } from './plurals.ts';

const languages = { en: {}, fr: { title: 'Français' }, ru: {} };
const translations = {
  Play: { fr: 'Jouer', ru: 'Играть' },
  key: { fr: 'clé', ru: 'ключ' },
  'It needs {item}.': { fr: 'Il faut : {item}.', ru: 'Нужен {item}.' },
  '{n} coins': {
    en: '{n, plural, =0 {No coins} one {# coin} other {# coins}}',
    fr: '{n, plural, one {# pièce} other {# pièces}}',
    ru: '{n, plural, one {# монета} few {# монеты} many {# монет} other {# монеты}}',
  },
};

function gameIn(language, parts = {}) {
  const game = createGame(projectOf({ languages, translations, ...parts }));
  game.run(`language = '${language}'`);
  return game;
}

test.each([
  ['en', '[0, 1, 2]', ['No coins', '1 coin', '2 coins']],
  ['fr', '[0, 1.5, 2]', ['0 pièce', '1,5 pièce', '2 pièces']],
  ['ru', '[21, 3, 11]', ['21 монета', '3 монеты', '11 монет']],
])('plurals in %s', (language, counts, texts) => {
  const game = gameIn(language);
  expect([0, 1, 2].map((place) => game.get(`translate('{n} coins', {n: ${counts}[${place}]})`))).toEqual(texts);
});

test('a text that has its values already is found by its pattern, and values stay text', () => {
  const game = gameIn('fr', { nodes: [{ name: 'Name', behaviors: { untranslated: {} } }] });
  const { context } = game;
  const shown = ['Play', '1,000 coins', 'It needs key.', 'Play\n1 coins', 'Other {x}'].map((text) =>
    context.translate(text),
  );
  expect(shown).toEqual(['Jouer', '1,000 pièces', 'Il faut : clé.', 'Jouer\n1 pièce', 'Other {x}']);
  expect(context.translate('Play', context.world.named('Name').first())).toBe('Play');
  expect(game.get("translate('It needs {item}.', {item: '{item} #'})")).toBe('Il faut : {item} #.');
});

test("the language starts as the player's, as input, and a sheet's choice lasts through a restore", () => {
  const events = [
    { on: 'start()', do: ['first = language'] },
    { on: 'languageChanged()', do: ['changes += 1'] },
  ];
  const game = createGame(projectOf({ languages, translations, variables: { first: '', changes: 0 }, events }));
  game.connect({ language: { preferred: ['de', 'fr-CA', 'en'] } });
  game.step();
  expect(game.context.input.notices).toEqual([{ topic: 'channel:language', value: '["de","fr-CA","en"]' }]);
  game.run("setLanguage('ru')");
  game.step();
  expect(restored(game).get("[first, changes, translate('Play'), languageTitle('fr')]")).toEqual([
    'fr',
    2,
    'Играть',
    'Français',
  ]);
  game.run("language = 'xx'");
  expect([game.get('language'), game.faults.length]).toEqual(['ru', 1]);
});

test.each([
  ['pt-PT', 'pt'],
  ['pt-br', 'pt-BR'],
  ['zh-TW', 'zh-Hant'],
  ['zh-CN', 'zh-Hans'],
  ['nb-NO', 'no'],
  ['ja', undefined],
])('a player with %s gets %s', (wish, language) => {
  expect(closestLanguage([wish], ['pt-BR', 'pt', 'zh-Hant', 'zh-Hans', 'no'])).toBe(language);
});

describe('what is drawn follows the language at once', () => {
  const parts = {
    variables: { gold: 1 },
    items: { key: {} },
    graphs: {
      Talk: {
        kind: 'dialogue',
        nodes: {
          Start: {
            blocks: [
              { type: 'say', text: '{gold} coins' },
              { type: 'choice', text: 'Play' },
            ],
          },
        },
      },
    },
    nodes: [
      { name: 'Hero', x: 100, y: 100, behaviors: { inventory: { items: { key: 1 }, panelKey: 'I' }, interactor: {} } },
      { name: 'key', x: 120, y: 100, behaviors: { interactable: { verb: 'Play' } } },
    ],
  };

  test.each([
    ['dialogue', (game) => game.run("startDialogue('Talk')"), ['1 pièce', '1. Jouer']],
    ['prompts and hints', (game) => game.run("Hero.showHint('It needs key.')"), ['[E] Jouer clé', 'Il faut : clé.']],
    ['items', (game) => game.input.press('I'), ['clé']],
  ])('%s', (_, begin, expected) => {
    const game = gameIn('en', parts);
    game.step();
    begin(game);
    game.step(2);
    game.run("language = 'fr'");
    const drawn = [];
    const ignore = () => {};
    game.sketch('draw', { text: (text) => drawn.push(text), box: ignore, path: ignore, image: ignore });
    expect(drawn).toEqual(expect.arrayContaining(expected));
  });
});

test('the plural rules agree with Intl', () => {
  const counts = [...Array.from({ length: 230 }, (_, count) => count), 1001, 1e6, 0.5, 1.5, 2.1, 5.3];
  for (const language of 'en de nl sv fi tr el hu bg ja zh ko vi th id fr pt pt-PT es it ca hi bn fa da is mk ru uk be pl cs sk hr sr sl ro lt lv he ga cy fil ar'.split(
    ' ',
  )) {
    const rules = new Intl.PluralRules(language);
    expect([language, counts.filter((count) => pluralFormOf(count, language) !== rules.select(count))]).toEqual([
      language,
      [],
    ]);
  }
});

test('any text is a message, or is refused with a reason', () => {
  const piece = fc.constantFrom(
    '{',
    '}',
    '#',
    'n',
    ' ',
    ',',
    '{n, plural, ',
    '{n, select, ',
    'one {',
    'other {',
    '=1 {',
    '}}',
    '{n}',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
      try {
        return typeof formatMessage(parseMessage(pieces.join('')), 'en', () => ({ shown: '1', count: 1 })) === 'string';
      } catch (error) {
        return error instanceof Fault;
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});

describe('Problems', () => {
  const listed = (parts) => diagnosticsOf({ languages, ...parts }).map(({ path, message }) => `${path}: ${message}`);

  test('has nothing to say about a whole table', () => {
    expect(
      listed({
        translations,
        variables: { gold: 0 },
        nodes: [{ name: 'A', text: 'Play' }],
        events: [{ do: ["A.text = gold + ' coins'"] }],
      }),
    ).toEqual([]);
  });

  test('lists missing translations, values and forms', () => {
    expect(
      listed({ translations: { Hi: { fr: '{oops' }, '{n} up': { fr: 'haut', ru: '{n, plural, one {a} other {b}}' } } }),
    ).toEqual([
      '/translations/Hi/ru: "Hi" has no translation into ru.',
      '/translations/Hi/fr: A "{" has no "}". For a plain brace, write two.',
      '/translations/{n} up/fr: This leaves out the value {n}.',
      '/translations/{n} up/ru: In "ru", a plural also needs the form "many", as for 0.',
    ]);
  });

  test('lists the texts that the table lacks', () => {
    const found = listed({
      variables: { gold: 0 },
      items: { rope: { description: 'Long' } },
      graphs: { Talk: { kind: 'dialogue', nodes: { Start: { blocks: [{ type: 'say', text: 'Got {gold}?' }] } } } },
      nodes: [{ name: 'A', text: 'Quit', behaviors: { interactable: { lockedHint: 'Stuck' } } }, { text: '42' }],
      events: [{ do: ["A.text = 'Gold: ' + gold + (gold > 1 ? '!' : '')", "startDialogue('Talk')"] }],
    });
    expect(found.flatMap((line) => /"(.*)" is not among/.exec(line)?.[1] ?? [])).toEqual([
      'Gold: {gold}!',
      'Gold: {gold}',
      'Quit',
      'Stuck',
      'rope',
      'Long',
      'Got {gold}?',
    ]);
  });
});
