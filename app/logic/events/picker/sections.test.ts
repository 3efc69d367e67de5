import { expect, test } from 'vitest';
import { nodeChoices } from '../forms/choices.ts';
import { notesWith } from '../testing/sheets.ts';
import { outlineOf, recipesFor } from './entries.ts';
import { EVERYTHING, sectionsOf, targetsOf } from './sections.ts';

function offerOf(products, recent = []) {
  const surroundings = notesWith([{ do: ['score = 1'] }, { function: 'explode(size: number)' }]).surroundingsAt(
    '/events/0/do/0',
  );
  return {
    surroundings,
    recent,
    recipes: recipesFor(surroundings.environment, products),
    nodes: nodeChoices(surroundings),
  };
}

const entriesOf = (sections) => sections.flatMap(([, entries]) => entries);

test.each([
  ['trigger', 'key pressed', 'When ‹key› is pressed'],
  ['trigger', 'hits', 'When ‹node› hits ‹other›'],
  ['trigger', 'player hits', 'When Player hits ‹other›'],
  ['condition', 'compare high', 'high score = ≠ < > ‹other›'],
  ['action', 'destroy enemy', 'Destroy Enemy'],
  ['action', 'add score', 'Add ‹value› to score'],
  ['action', 'take enemy hp', 'Take ‹value› from Enemy hp'],
  ['action', 'subtract', 'Take ‹value› from ‹variable›'],
  ['action', 'EXPLO', 'explode(‹size›)'],
  ['action', 'score += 2', 'score += 2'],
])('the best %s for “%s” is “%s”', (product, query, outline) => {
  expect(outlineOf(entriesOf(sectionsOf(offerOf([product]), EVERYTHING, query))[0])).toBe(outline);
});

test('a line of the wrong kind is not offered as written', () => {
  expect(sectionsOf(offerOf(['condition']), EVERYTHING, 'score += 2')).toEqual([]);
});

test('a node offers what applies to it, with the node filled in', () => {
  const offer = offerOf(['action']);
  const entries = entriesOf(
    sectionsOf(
      offer,
      targetsOf(offer).find(({ label }) => label === 'Hostile'),
      '',
    ),
  );
  expect(entries.every(({ values }) => values[0].startsWith('Hostile'))).toBe(true);
  expect(entries.map(({ recipe }) => recipe.title)).toEqual(
    expect.arrayContaining(['Destroy', 'Set a variable or property']),
  );
  expect(entries[0].recipe.title).toBe('Set a variable or property');
  expect(entries.map(({ recipe }) => recipe.title)).not.toContain('Create a node');
});

test('recent ones come first', () => {
  const { recipes } = offerOf(['action']);
  const wait = recipes.find(({ title }) => title === 'Wait for frames');
  const offer = offerOf(['action'], [wait.id, 'gone']);
  expect(sectionsOf(offer, EVERYTHING, '')[0]).toMatchObject(['Recent', [{ recipe: { id: wait.id } }]]);
  expect(entriesOf(sectionsOf(offer, EVERYTHING, 'wai'))[0].recipe.id).toBe(wait.id);
});

test('every recipe has an id of its own', () => {
  const { recipes } = offerOf(['trigger', 'condition', 'once', 'action', 'event', 'loop', 'include']);
  expect(new Set(recipes.map(({ id }) => id)).size).toBe(recipes.length);
});
