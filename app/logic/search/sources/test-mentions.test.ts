import { expect, test } from 'vitest';
import { runTest } from '../../../../engine/debug/index.ts';
import { projectOf } from '../../../../engine/testing/games.ts';
import { createGame } from '../../../../index.ts';
import { strandedBy } from '../names/uses.ts';
import { check, tryRename } from '../testing/projects.ts';

const game = projectOf({
  variables: { score: 0, label: '' },
  items: { key: {} },
  types: {
    Hero: { variables: { hp: 3 }, groups: ['Good'], behaviors: { inventory: {} } },
    Bat: { variables: { hp: 1 } },
  },
  nodes: [{ type: 'Hero' }, { type: 'Hero' }, { type: 'Bat' }],
  events: [{ on: 'start()', do: ['score = 5', "label = 'End'", 'Hero.hp += Hero.id', "Hero.give('key')"] }],
  scenes: { End: { variables: { wave: 2 } } },
});
const played = createGame(game);
played.step(2);
const project = {
  ...game,
  tests: {
    Later: {
      moment: played.snapshot(),
      steps: [
        { run: ['score += 1'], expect: { 'score + Hero.hp + Bat.hp': 11, 'count(Good)': 2, "Hero.has('key')": true } },
        { run: ["goToScene('End')"], ticks: 2, expect: { scene: 'End', label: 'End', wave: 2 } },
      ],
    },
    Ending: { scene: 'End', steps: [{ expect: { wave: 2 } }] },
  },
};

const failuresIn = (whole) => Object.values(whole.tests).flatMap((each) => runTest(check(whole), each).failures);

test.each([
  '/variables/score',
  '/types/Hero',
  '/types/Hero/variables/hp',
  '/types/Bat/variables/hp',
  '/groups/Good',
  '/items/key',
  '/scenes/Main',
  '/scenes/End',
  '/scenes/End/variables/wave',
])('tests and their moments still pass when %s is renamed', (place) => {
  const renaming = tryRename(project, place, 'new name');
  expect(renaming.refusal).toBeUndefined();
  expect(failuresIn({ ...renaming.project, tests: project.tests })).not.toEqual([]);
  expect(failuresIn(renaming.project)).toEqual([]);
});

test('an expected text is renamed only where it names the thing', () => {
  const { expect: expected } = tryRename(project, '/scenes/End', 'Finale').project.tests.Later.steps[1];
  expect(expected).toEqual({ scene: 'Finale', label: 'End', wave: 2 });
});

test('deleting what a test expects is warned of', () => {
  const { uses } = strandedBy(check(project), '/scenes/End/variables/wave');
  expect(uses.map(({ path }) => path[1])).toEqual(['Later', 'Ending']);
});
