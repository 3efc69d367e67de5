import { describe, expect, test } from 'vitest';
import { projectOf } from '../../../engine/testing/games.ts';
import { createChecker, createGame } from '../../../index.ts';
import { lineInBlock } from '../../logic/code/language/context.ts';
import { complete } from '../../logic/code/language/complete.ts';
import { ownerRecipes } from '../../logic/events/forms/owner-recipes.ts';
import { tryRename } from '../../logic/search/testing/projects.ts';
import { deleteType } from '../types/edits.ts';
import { eventsAbout, makeType } from '../types/make-type.tsx';
import { deleteBehavior, withKind, withOptions } from './edits.ts';
import { makeBehavior, privateVariables, withVariablesAsSettings } from './move-events.ts';

const checker = createChecker();
const after = (project, ticks, line) => {
  const game = createGame(checker.check(project));
  game.step(ticks);
  return game.get(line);
};

describe('making a behavior of events', () => {
  const events = [
    { on: 'start()', do: ['Guard.y = 5'] },
    {
      if: ['Guard.x < 3', 'count(Guard, Guard.hp > 0) > 0'],
      do: ['Guard.x += Guard.pace', 'heal(Guard, (1 + 1) * 2)'],
      else: ['Guard.y += 1'],
    },
    {
      on: 'Guard.collides(Guard as Other)',
      if: ['tick < 3'],
      do: ['// Guard.y = 0', 'create(Guard, 900, 0)', 'Guard.hp = 0'],
    },
    { function: 'heal(who: Guard, by: number)', do: ['who.hp += by'] },
    { on: 'start()', do: ['Guard.y += 1', 'score += Wall.x'] },
    { do: ['score += sum(Guard, Guard.hp)'] },
  ];
  const project = projectOf({
    variables: { score: 0 },
    types: { Guard: { variables: { hp: 1, pace: 1 } } },
    nodes: [
      { type: 'Guard' },
      { type: 'Guard', x: -200, variables: { pace: 2 } },
      { name: 'Wall', x: 7, variables: { hits: 0 } },
    ],
    events,
  });
  const chosen = (...places) => ({
    sheet: 'Main',
    subject: 'Guard',
    blocks: places.map((place) => `/events/${place}`),
  });

  test('rewrites the node at hand, its functions and its private variables, and plays the same', () => {
    const moved = makeBehavior(checker.check(project), chosen(0, 1, 2, 3), 'Walk').project;
    const variables = privateVariables(checker.check(moved), 'Walk', 'Guard');
    expect([...variables.keys()]).toEqual(['pace']);
    const made = withVariablesAsSettings(moved, 'Walk', variables);
    expect(made.behaviors.Walk).toEqual({
      settings: { pace: 1 },
      events: [
        { on: 'start()', do: ['self.y = 5'] },
        {
          if: ['self.x < 3', 'count(Guard, Guard.hp > 0) > 0'],
          do: ['self.x += self.Walk.pace', 'self.heal((1 + 1) * 2)'],
          else: ['self.y += 1'],
        },
        {
          on: 'self.collides(Guard as Other)',
          if: ['tick < 3'],
          do: ['// self.y = 0', 'create(Guard, 900, 0)', 'Guard.hp = 0'],
        },
        { function: 'heal(by: number)', do: ['self.hp += by'] },
      ],
    });
    expect(made.scenes.Main.nodes[1]).toEqual({ type: 'Guard', x: -200, behaviors: { Walk: { pace: 2 } } });
    const line = 'collect(Guard, [Guard.x, Guard.hp])';
    expect(after(made, 5, line)).toEqual(after(project, 5, line));
  });

  test('refuses an event that would then run once for each node', () => {
    expect(makeBehavior(checker.check(project), chosen(4), 'Walk').refusal).toContain('event 5 of Main');
  });

  test('a type of a named node takes its events along', () => {
    const lone = {
      ...project,
      sheets: { Main: { events: [events[5], { do: ['Wall.hits += 1', 'score += Wall.x'] }] } },
    };
    const place = '/scenes/Main/nodes/2';
    expect(eventsAbout(checker.check(lone), place).blocks).toEqual(['/events/1']);
    const made = makeType(checker.check(lone), place, 'Block', true).project;
    expect(made.types.Block).toEqual({
      variables: { hits: 0 },
      events: [{ do: ['self.hits += 1', 'score += self.x'] }],
    });
    expect(makeType(checker.check(lone), '/scenes/Main/nodes/1', 'Runner', true).project.types.Runner).toEqual({
      extends: 'Guard',
      variables: { pace: 2 },
    });
  });
});

const project = projectOf({
  behaviors: {
    Patrol: {
      settings: { step: 1, foe: 'Foe' },
      options: { step: { unit: 'px' }, foe: { refers: 'types' } },
      state: { home: 0 },
      events: [
        { do: ['self.x += self.Patrol.step + self.Patrol.home'] },
        { function: 'turn(by: number)', do: ['self.angle += by', "self.emit('turned')"] },
        { function: 'isHome()', do: ['return self.x == 0'] },
        { function: 'way()', do: ['return self.x'] },
      ],
    },
    Spin: { settings: { step: 2 }, events: [{ function: 'turn()', do: ['self.angle += self.Spin.step'] }] },
  },
  types: {
    Foe: {
      width: 9,
      variables: { hp: 1 },
      behaviors: { Patrol: { step: 3 } },
      events: [{ function: 'die()', do: ['self.hp = 0'] }],
    },
    Boss: { extends: 'Foe', variables: { hp: 5 }, events: [{ function: 'die()', do: ['self.Foe.die()'] }] },
    Top: { behaviors: { Spin: {} } },
  },
  nodes: [{ type: 'Boss' }, { type: 'Top' }],
  events: [{ on: 'start()', do: ['Foe.turn(by: Foe.Patrol.step)', 'Top.turn()', 'Foe.Patrol.turn(1)'] }],
});

describe('renaming', () => {
  const countsOf = (renamed, ...words) => words.map((word) => JSON.stringify(renamed).split(word).length - 1);

  test.each([
    ['/behaviors/Patrol', 'Patrol', 0, 6],
    ['/behaviors/Patrol/settings/step', 'step', 2, 5],
    ['/behaviors/Patrol/state/home', 'home', 0, 2],
    ['/behaviors/Patrol/events/1', 'turn(', 2, 3],
    [['/behaviors/Patrol/events/1/function', 'by'], 'by', 0, 3],
    ['/types/Boss/events/0', 'die', 0, 3],
    ['/types/Foe', 'Foe', 0, 7],
    ['/types/Foe/variables/hp', 'hp', 0, 3],
  ])('%s changes every use and no namesake', (place, old, left, changed) => {
    const { project: renamed, refusal } = tryRename(project, place, 'Zed');
    expect(refusal).toBeUndefined();
    expect(countsOf(renamed, old, 'Zed')).toEqual([left, changed]);
    expect(checker.check(renamed).diagnostics).toEqual([]);
  });

  test.each([
    ['/behaviors/Patrol', 'Spin'],
    ['/behaviors/Patrol', 'solid'],
    ['/behaviors/Patrol/settings/step', 'home'],
    ['/behaviors/Patrol/settings/step', 'enabled'],
  ])('%s cannot become %s', (place, name) => {
    expect(tryRename(project, place, name).refusal).toContain(name);
  });
});

test('the picker offers functions by what they return, and signals as triggers', () => {
  const checked = checker.check(project);
  const recipes = ownerRecipes({ checked, environment: checked.environmentOf('Main'), scope: [] });
  const written = recipes
    .filter(({ group }) => group === 'Patrol behavior')
    .map((recipe) => [
      recipe.product,
      recipe.compose(recipe.slots.map(({ form }) => ({ target: 'Foe', operator: '>' })[form] ?? '2')).step,
    ]);
  expect(written).toEqual([
    ['trigger', "Foe.signal('turned')"],
    ['action', 'Foe.turn(2)'],
    ['condition', 'Foe.isHome()'],
    ['condition', 'Foe.way() > 2'],
  ]);
});

test.each([
  ['on', 'trigger', '', ['self']],
  ['if', 'condition', 'self.', ['isHome', 'Patrol', 'hp']],
  ['if', 'condition', 'self.Patrol.', ['step', 'home', 'enabled']],
  ['if', 'condition', 'count(', ['self']],
])('completion within a behavior, in "%s" as a %s after "%s"', (field, role, line, labels) => {
  const path = field === 'on' ? ['on'] : ['if', 0];
  const context = lineInBlock(checker.check(project), { section: 'behaviors', name: 'Patrol' }, {}, path, role);
  expect(complete(line, line.length, context).offers.map(({ label }) => label)).toEqual(expect.arrayContaining(labels));
});

test('edits of a behavior or a base type leave nothing stale behind', () => {
  expect(withOptions(project, 'Patrol', 'step', { min: 2, unit: '' }).behaviors.Patrol).toMatchObject({
    settings: { step: 2 },
    options: { step: { min: 2 } },
  });
  expect(withKind(project, 'Patrol', 'settings', 'step', '', {}).types.Foe.behaviors).toEqual({ Patrol: {} });
  expect(deleteBehavior(project, 'Spin').types.Top).toEqual({});
  const { events: _, ...boss } = deleteType(project, 'Foe').types.Boss;
  expect(boss).toEqual({ width: 9, variables: { hp: 5 }, behaviors: { Patrol: { step: 3 } } });
});
