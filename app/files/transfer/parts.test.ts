import { expect, test } from 'vitest';
import { projectOf } from '../../../engine/testing/games.ts';
import { createChecker, createGame, formatProject, parseProject } from '../../../index.ts';
import { exportPart, fileOfPart, partIn } from './export-part.ts';
import { clashesOf, importPart } from './import-part.ts';

const checker = createChecker();
const source = projectOf({
  variables: { score: 0, unused: 1 },
  assets: {
    gun: { kind: 'image', data: 'data:image/png;base64,' },
    other: { kind: 'image', data: 'data:image/png;base64,' },
  },
  behaviors: {
    Armed: {
      settings: { shot: 'Shot' },
      options: { shot: { refers: 'types' } },
      events: [{ on: 'self.created()', do: ['self.launch(self.Armed.shot)', 'reward(wave)', 'Hero.hp -= 1'] }],
    },
    Idle: {},
  },
  types: {
    Foe: { image: 'gun', groups: ['Hostile'], behaviors: { Armed: {} } },
    Boss: { extends: 'Foe', events: [{ if: ['count(Hostile) > 9'], do: ["goToScene('End')"] }] },
    Shot: { width: 4 },
    Rock: {},
  },
  scenes: {
    Main: { variables: { wave: 2 }, nodes: [{ name: 'Hero', variables: { hp: 5 } }, { type: 'Boss' }] },
    End: {},
  },
  events: [{ function: 'reward(by: number)', do: ['score += by'] }, { function: 'never()' }],
});
const throughFile = (main) => partIn(parseProject(formatProject(fileOfPart(exportPart(checker.check(source), main)))));
const boss = throughFile({ section: 'types', name: 'Boss' });

test('a type exports with all that it needs and no more, as a project that checks', () => {
  const { playsheet: _, ...sections } = boss.project;
  expect(
    Object.fromEntries(Object.entries(sections).map(([key, entries]) => [key, Object.keys(entries).toSorted()])),
  ).toEqual({
    variables: ['score', 'wave'],
    behaviors: ['Armed'],
    types: ['Boss', 'Foe', 'Hero', 'Shot'],
    scenes: ['Boss functions', 'End'],
    sheets: ['Boss functions'],
    assets: ['gun'],
  });
  expect(checker.check(boss.project).diagnostics).toEqual([]);
  expect(boss.standIns).toEqual(['/types/Hero', '/scenes/End']);
  expect(partIn(source)).toBeUndefined();
});

test('it plays in an empty project, and adding it again changes nothing', () => {
  const empty = checker.check(projectOf());
  expect(clashesOf(empty, boss)).toEqual([]);
  const added = checker.check(importPart(empty, boss, () => 'both').project);
  const game = createGame(added);
  game.run('create(Boss, 0, 0)');
  expect([game.get('[score, count(Shot)]'), game.faults]).toEqual([[2, 1], []]);
  expect(clashesOf(added, boss)).toEqual([]);
  expect(importPart(added, boss, () => 'both').project).toBe(added.project);
});

test('names that clash are asked about, and each answer holds', () => {
  const mine = checker.check(
    projectOf({
      variables: { score: 10, Hostile: true },
      behaviors: { Armed: { help: 'Mine.' } },
      types: { Shot: { width: 99 }, Boss: {} },
      nodes: [{ name: 'Hero', variables: { hp: 3 } }],
      events: [{ function: 'reward()' }],
    }),
  );
  const clashes = clashesOf(mine, boss);
  expect(clashes.map(({ noun, name, choices }) => `${noun} ${name}: ${choices.join(' ')}`).toSorted()).toEqual([
    'behavior Armed: both mine theirs',
    'function reward: both mine',
    'group Hostile: both',
    'type Boss: both mine theirs',
    'type Shot: both mine theirs',
    'variable score: mine both theirs',
  ]);
  const { project, main } = importPart(mine, boss, ({ name, choices }) => (name === 'Shot' ? 'theirs' : choices[0]));
  expect([main.name, project.behaviors.Armed, project.types.Hero]).toEqual(['Boss2', { help: 'Mine.' }, undefined]);
  const game = createGame(project);
  game.run('create(Boss2, 0, 0)');
  expect(game.get('[score, Shot.width, Hero.hp, Boss2.Armed2.shot, count(Hostile2)]')).toEqual([12, 4, 2, 'Shot', 1]);
});

test('the types that a behavior creates by name, and its chunks, come along', () => {
  const steps = ["createOf(Foe, table('Wave')[0].kind, 0, 0)", "createChunk('Room', 0, 0)"];
  const project = projectOf({
    tables: { Wave: { columns: [{ name: 'kind' }], rows: [['Bat']] } },
    behaviors: { Nest: { events: [{ on: 'self.created()', do: steps }] } },
    types: { Bat: { groups: ['Foe'] }, Rock: {} },
    scenes: { Room: { nodes: [{ type: 'Rock' }] } },
  });
  const part = exportPart(checker.check(project), { section: 'behaviors', name: 'Nest' });
  const added = importPart(checker.check(projectOf()), part, () => 'both').project;
  const game = createGame({ ...added, scenes: { ...added.scenes, Main: { nodes: [{ behaviors: { Nest: {} } }] } } });
  game.step();
  expect([game.get('[count(Bat), count(Rock)]'), game.faults]).toEqual([[1, 1], []]);
});
