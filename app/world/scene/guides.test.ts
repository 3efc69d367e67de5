import { expect, it } from 'vitest';
import { defineBehavior, setting } from '../../../index.ts';
import { guidesOf } from './guides.ts';
import { allOf, projectWith } from './testing/scenes.ts';

const sentry = defineBehavior({
  id: 'sentry',
  title: 'Sentry',
  help: '',
  settings: [
    setting.number('speed', { default: 50 }),
    setting.number('sightRange', { default: 100, max: 300, control: 'distance' }),
    setting.point('post', { default: { x: 0, y: 0 } }),
    setting.list('route', { default: [], control: 'path' }),
  ],
});

function knobsOf(settings) {
  const project = projectWith([{ x: 100, y: 100, behaviors: { sentry: settings } }]);
  const guides = guidesOf(project, new Map([['sentry', sentry]]), allOf(project)[0], 1);
  return new Map(guides.flatMap(({ knobs }) => knobs).map((knob) => [knob.name, knob]));
}

it('gives handles to the distances, points and paths of any behavior', () => {
  expect([...knobsOf({}).keys()]).toEqual(['Sight range', 'Post', 'Add a point to Route']);
});

it('measures a distance from the node, within its limits', () => {
  const { valueAt } = knobsOf({}).get('Sight range');
  expect([valueAt({ x: 130, y: 140 }, 16), valueAt({ x: 900, y: 0 }, 16)]).toEqual([50, 300]);
});

it('snaps a point', () => {
  expect(knobsOf({}).get('Post').valueAt({ x: 30, y: 70 }, 16)).toEqual({ x: 32, y: 64 });
});

it('moves, inserts, appends and removes the points of a path', () => {
  const [a, b, c] = [1, 2, 3].map((x) => ({ x, y: 0 }));
  const knobs = knobsOf({ route: [a, b] });
  expect(knobs.get('Route 1').valueAt(c, 1)).toEqual([c, b]);
  expect(knobs.get('Insert a point after Route 1').valueAt(c, 1)).toEqual([a, c, b]);
  expect(knobs.get('Add a point to Route').valueAt(c, 1)).toEqual([a, b, c]);
  expect(knobs.get('Route 1').valueWithout).toEqual([b]);
});

it('has no handle for a value of the wrong shape', () => {
  expect([...knobsOf({ sightRange: 'far', post: 3, route: [1] }).keys()]).toEqual([]);
});
