import { expect, test } from 'vitest';
import { READY_MADE } from '../../../../sheets/ready-made/index.ts';
import { titleFrom } from '../../../../sheets/title.ts';
import { search } from '../../../core/commands/search.ts';
import { nodeChoices } from '../forms/choices.ts';
import { searchFormulaEntries, subjectsOf } from '../forms/formulas/entries.ts';
import { BEGINNER_SEARCHES } from '../testing/beginner-searches.ts';
import { notesWith } from '../testing/sheets.ts';
import { recipesFor } from './entries.ts';
import { EVERYTHING, sectionsOf } from './sections.ts';

const surroundings = notesWith([{ do: ['score = 1'] }]).surroundingsAt('/events/0/do/0');
const { environment } = surroundings;

function picker(products) {
  const offer = {
    surroundings,
    recent: [],
    recipes: recipesFor(environment, products),
    nodes: nodeChoices(surroundings),
  };
  return (query) => sectionsOf(offer, EVERYTHING, query).flatMap(([, entries]) => entries.map(({ recipe }) => recipe));
}

const behaviors = [
  ...environment.vocabulary.behaviors.values(),
  ...Object.entries(READY_MADE).map(([id, { help }]) => ({ title: titleFrom(id), help })),
];

/** Commands exist only in the running editor, so `e2e/words.spec.ts` tries those. */
const SEARCHES = {
  event: picker(['trigger', 'condition', 'once', 'event', 'loop']),
  action: picker(['action', 'loop']),
  behavior: (query) => search(behaviors, query, (each) => each, { isLenient: true }),
  formula: (query) => searchFormulaEntries(subjectsOf(surroundings), query),
};

test.each(Object.keys(SEARCHES))('what a beginner types for a new %s finds it among the first three', (kind) => {
  const misses = BEGINNER_SEARCHES[kind].flatMap(([query, ...right]) => {
    const first = SEARCHES[kind](query)
      .slice(0, 3)
      .map(({ title }) => title);
    return first.some((title) => right.includes(title)) ? [] : `${query}: ${first.join(' | ')}`;
  });
  expect(misses).toEqual([]);
});

test.each([
  ['action', 'destory', 'Destroy'],
  ['action', 'keep player', 'Keep on the screen'],
  ['action', 'player move at a speed', 'Move at a speed'],
  ['action', 'add to a variable', 'Add to a variable or property'],
  ['event', 'key is held', 'Key is held down'],
  ['event', 'compare score', 'Compare a value'],
  ['event', 'hits', 'On collision'],
])('the best %s for “%s” is “%s”', (kind, query, title) => expect(SEARCHES[kind](query)[0].title).toBe(title));
