import { expect, test } from 'vitest';
import { startSceneOf } from '../../../sheets/project.ts';
import { addScene, deleteScene, deleteSheet, duplicateScene, emptyProject, setStart } from './edits.ts';

const project = emptyProject('Game');

test('a new scene gets a sheet of its name, unless there is one', () => {
  expect(addScene(project, 'Cave').sheets).toEqual({ Main: { events: [] }, Cave: { events: [] } });
  const sheets = { Cave: { events: [{ comment: 'Keep me' }] } };
  expect(addScene({ ...project, sheets }, 'Cave').sheets).toBe(sheets);
});

test('a scene named by a number does not become the start', () => {
  expect(startSceneOf(addScene(project, '2'))).toBe('Main');
  expect(startSceneOf(duplicateScene(project, 'Main', '2'))).toBe('Main');
});

test('the copy of a scene runs the same sheet', () => {
  expect(duplicateScene(project, 'Main', 'Main2').scenes?.Main2).toEqual({ sheet: 'Main' });
});

test('deleting leaves no reference to what is gone', () => {
  const two = setStart(duplicateScene(project, 'Main', 'Main2'), 'Main2');
  expect(two.start).toBe('Main2');
  expect(deleteScene(two, 'Main2')).toEqual(project);
  expect(deleteSheet(two, 'Main').scenes).toEqual({ Main: {}, Main2: {} });
});
