import { expect, test } from 'vitest';
import { checkProject } from '../../../index.ts';
import { mergeProjects } from './compare.ts';

const game = (variable, ...lines) => ({
  playsheet: 1,
  variables: { [variable]: 0 },
  scenes: { Main: {} },
  sheets: { Main: { events: lines.map((line) => ({ do: [line] })) } },
});

test('a rename and a new use of the old name conflict, but an error that one side has already does not', () => {
  const [base, renamed] = [game('score', 'score += 1'), game('points', 'points += 1')];
  expect(mergeProjects(base, renamed, game('score', 'score += 1', 'print(score)'), checkProject)).toBeUndefined();
  expect(mergeProjects(base, renamed, game('score', 'score += 1', 'print(oops)'), checkProject)).toEqual(
    game('points', 'points += 1', 'print(oops)'),
  );
});

test('a default that a file leaves out is no edit, and a painted image merges with its new frames', () => {
  const project = (type, asset) => ({ playsheet: 1, types: { A: type }, assets: { a: { kind: 'image', ...asset } } });
  const base = project({ x: 0 }, { data: 'data:,old' });
  const mine = project({ x: 5 }, { data: 'data:,old', frameWidth: 8 });
  const merge = (one, other) => mergeProjects(base, one, other, checkProject);
  expect(merge(mine, project({}, { data: 'data:,new' }))).toEqual(
    project({ x: 5 }, { data: 'data:,new', frameWidth: 8 }),
  );
  expect(merge(project({}, { data: 'data:,one' }), project({}, { data: 'data:,two' }))).toBeUndefined();
});
