import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { namesOf } from '../../../sheets/dictionary.ts';
import type { Project } from '../../../sheets/project.ts';
import { addScene, addSheet, deleteScene, deleteSheet, duplicateScene, setStart } from '../../world/project/edits.ts';
import { MOST_STEPS } from './history.ts';
import { cancelStep, edit, editAt, endStep, getProject, openDocument, redo, undo, useDocument } from './store.ts';
import { inspect, openTab, useView } from './view.ts';

function frozen<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

const FIRST: Project = frozen({
  playsheet: 1,
  variables: { score: 0 },
  scenes: { Main: { nodes: [{ x: 1 }, { x: 2 }] } },
  sheets: { Main: { events: [{ do: ['score += 1'] }, { comment: 'Note' }] }, Hud: {} },
});

const setScore = (score: number, coalesce?: string) => editAt('Set', ['variables', 'score'], score, { coalesce });
const score = () => getProject().variables?.score;

beforeEach(() => openDocument(FIRST));

test('any sequence of edits, undone, gives back the first document, and redone, the last', () => {
  const name = fc.constantFrom('Main', 'Hud', '1', '__proto__', 'constructor', 'a/b c');
  const index = fc.nat(3);
  const change = (make: (project: Project) => Project) => () => edit('Change', (project) => frozen(make(project)));
  const action = fc.oneof(
    ...[addScene, addSheet, deleteScene, deleteSheet, setStart].map((operation) =>
      name.map((chosen) => change((project) => operation(project, chosen))),
    ),
    fc.tuple(name, name).map(([from, to]) => change((project) => duplicateScene(project, from, to))),
    fc.tuple(name, index).map(
      ([sheet, at]) =>
        () =>
          editAt('Add', ['sheets', sheet, 'events', at], { do: [] }),
    ),
    fc.tuple(name, index).map(
      ([sheet, at]) =>
        () =>
          editAt('Delete', ['sheets', sheet, 'events', at], undefined),
    ),
    fc.tuple(fc.nat(9), fc.constantFrom('drag', 'scrub')).map(
      ([value, key]) =>
        () =>
          setScore(value, key),
    ),
    fc.constantFrom(undo, redo, endStep, () => cancelStep('drag')),
  );
  const property = fc.property(fc.array(action, { maxLength: 60, size: 'max' }), (actions) => {
    openDocument(FIRST);
    for (const run of actions) run();
    const [last, steps] = [getProject(), useDocument.getState().past.length];
    for (let step = 0; step < steps; step++) undo();
    expect(getProject()).toBe(FIRST);
    for (let step = 0; step < steps; step++) redo();
    expect(getProject()).toBe(last);
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test('a drag is one step, and the next drag another', () => {
  for (const value of [1, 2, 3]) setScore(value, 'drag');
  endStep();
  for (const value of [4, 5]) setScore(value, 'drag');
  undo();
  expect(score()).toBe(3);
  undo();
  expect(score()).toBe(0);
});

test('a drag after an undo does not join the step before it', () => {
  setScore(1, 'drag');
  setScore(2);
  undo();
  setScore(3, 'drag');
  undo();
  expect(score()).toBe(1);
});

test('a cancelled drag leaves no step', () => {
  setScore(1, 'drag');
  cancelStep('drag');
  expect(useDocument.getState()).toMatchObject({ project: FIRST, past: [], future: [] });
});

test('an edit that changes nothing is no step, and keeps what can be redone', () => {
  setScore(1);
  undo();
  setScore(0);
  redo();
  expect(score()).toBe(1);
});

test('an edit that throws leaves the document and its history alone', () => {
  const before = useDocument.getState();
  expect(() => edit('Fail', () => JSON.parse('{'))).toThrow(SyntaxError);
  expect(useDocument.getState()).toBe(before);
});

test('the oldest steps go when the history is full', () => {
  for (let value = 1; value <= MOST_STEPS + 5; value++) setScore(value);
  for (let step = 0; step < MOST_STEPS + 5; step++) undo();
  expect(score()).toBe(5);
});

test('a project opens on its first sheet', () => {
  expect(useView.getState()).toMatchObject({ activeTab: '/sheets/Main', tabs: ['/sheets/Main', '/scenes/Main'] });
});

test('undoing shows the tab in which the edit was made', () => {
  setScore(1);
  openTab('/sheets/Hud');
  undo();
  expect(useView.getState().activeTab).toBe('/sheets/Main');
});

test('tabs and the inspector follow a rename, there and back', () => {
  openTab('/scenes/Main');
  inspect('/scenes/Main/nodes/1');
  const moved = { from: '/scenes/Main', to: '/scenes/Cave' };
  edit('Rename', (project) => ({ ...project, scenes: { Cave: project.scenes!.Main! } }), { moved });
  const showing = (name: string) => ({
    tabs: ['/sheets/Main', `/scenes/${name}`],
    activeTab: `/scenes/${name}`,
    inspected: [`/scenes/${name}/nodes/1`],
  });
  expect(useView.getState()).toMatchObject(showing('Cave'));
  undo();
  expect(useView.getState()).toMatchObject(showing('Main'));
  redo();
  expect(useView.getState()).toMatchObject(showing('Cave'));
  expect(namesOf(getProject().scenes)).toEqual(['Cave']);
});
