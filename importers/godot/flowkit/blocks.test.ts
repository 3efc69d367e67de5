import { describe, expect, test } from 'vitest';
import {
  act,
  ask,
  branch,
  holds,
  node,
  on,
  open,
  openFiles,
  raw,
  ready,
  repeat,
  say,
  sceneText,
  set,
  sheetText,
  tap,
  unit,
} from './testing/sheets.ts';

const YES = holds('1', '<', '2');
const NO = holds('1', '>', '2');
const CUSTOM = ask('.:is_lucky', { Odds: '3' });

describe('branches', () => {
  test('one of if, else if and else runs', () => {
    const chain = [
      branch('if', holds('n', '==', '1'), [say('"one"')]),
      branch('elseif', holds('n', '<=', '2'), [say('"two"')]),
      branch('else', null, [say('"many"')]),
    ];
    const { printed, notes } = open([ready(set('n', '0'), repeat('3', [set('n', 'n + 1'), ...chain]), say('"end"'))]);
    expect(printed).toEqual(['one', 'two', 'many', 'end']);
    expect(notes).toEqual([]);
  });

  test('a second "if" starts a chain of its own, and a repeat counts whole times', () => {
    const { printed } = open([
      ready(
        branch('if', YES, [say('1')]),
        branch('if', NO, [say('2')]),
        branch('else', null, [repeat('2.9', [say('3')])]),
      ),
    ]);
    expect(printed).toEqual(['1', '3', '3']);
  });

  test('an "else" after an action or a repeat never runs, and is kept', () => {
    const { printed, notes, events } = open([
      ready(
        branch('if', NO, []),
        say('1'),
        branch('else', null, [say('2')]),
        repeat('0', []),
        branch('elseif', YES, [say('3')]),
      ),
    ]);
    expect(printed).toEqual(['1']);
    expect(events[0].do[2]).toEqual({ disabled: true, do: ['print(2)'] });
    expect(notes).toHaveLength(2);
  });

  test('a wait holds up the steps after it, in a loop too', () => {
    const { game, printed } = open([
      ready(
        repeat('2', [act('Wait For Seconds', { Duration: '0.5' }), say('"tick"')]),
        act('Wait For Seconds', { Duration: '0' }),
        say('"end"'),
      ),
    ]);
    game.step(59);
    expect(printed).toEqual(['tick']);
    game.step();
    expect(printed).toEqual(['tick', 'tick', 'end']);
  });
});

describe('conditions', () => {
  test('all must hold, and a negated one must not', () => {
    const when = (...conditions) => open([on('.:on_ready', [say('1')], { conditions })]).printed.length === 1;
    const not = ({ unit: fields }) => unit({ ...fields, negated: true });
    const or = ({ unit: fields }) => unit({ ...fields, or_with_previous: true });
    expect([
      when(YES, YES),
      when(YES, NO),
      when(not(NO)),
      when(not(YES)),
      when(NO, or(YES)),
      when(NO, or(NO)),
      when(not(ask('is_paused'))),
    ]).toEqual([true, false, true, false, true, false, true]);
  });

  test('"only once" runs again when the others have failed meanwhile', () => {
    const { game, printed } = open([
      on('.:on_process', [say('1')], {
        conditions: [ask('is_key_pressed', { Key: 'Space' }), ask('only_once_when_looped')],
      }),
    ]);
    tap(game, 'Space', 5);
    tap(game, 'Space', 5);
    expect(printed).toEqual(['1', '1']);
  });

  test('an event that loses one does not run', () => {
    const { events, printed, allNotes } = open([
      on('.:on_process', [say('1')], { conditions: [YES, unit({ ...CUSTOM.unit, negated: true })] }),
    ]);
    expect(events).toEqual([{ disabled: true, if: ['1 < 2', '// not is_lucky(Odds: 3)'], do: ['print(1)'] }]);
    expect(printed).toEqual([]);
    expect(allNotes).toContainEqual({
      file: 'main.tres',
      line: expect.any(Number),
      message: expect.stringMatching(/"is_lucky" is switched off.*not one of FlowKit's own/),
    });
  });

  test('nor does a branch that loses one, or its else', () => {
    const { printed } = open([
      ready(branch('if', NO, []), branch('elseif', CUSTOM, [say('1')]), branch('else', null, [say('2')]), say('3')),
    ]);
    expect(printed).toEqual(['3']);
  });
});

test('an unknown event or branch is switched off with its steps translated', () => {
  const { events, printed, notes } = open([
    on('.:on_full_moon', [say('1')]),
    ready(branch('if', null, [say('2')], { branch_id: 'for_each' })),
  ]);
  expect(events[0]).toEqual({ disabled: true, on: '// on_full_moon()', do: ['print(1)'] });
  expect(events[1].do).toEqual([{ disabled: true, if: ['// for_each()'], do: ['print(2)'] }]);
  expect([printed.length, notes.length]).toEqual([0, 2]);
});

test('what was disabled stays so', () => {
  const off = ({ unit: fields }) => unit({ ...fields, enabled: false });
  const { printed, events } = open([
    off(ready(say('1'))),
    on('.:on_ready', [off(say('2')), say('3')], { conditions: [off(NO)] }),
  ]);
  expect(printed).toEqual(['3']);
  expect(events[1]).toEqual({ on: 'start()', if: ['// 1 > 2'], do: ['// print(2)', 'print(3)'] });
});

describe('the layout', () => {
  const comment = (text) => unit({ text, block_type: 'comment' });

  test('keeps the order of comments, events and groups, in both forms of group', () => {
    const inner = unit({ title: 'Same', children: [{ type: 'event', data: ready(say('3')) }] });
    const { events, notes } = open({
      events: [ready(say('2')), ready(say('1')), on('.:on_process', [])],
      comments: [comment('Top')],
      groups: [unit({ title: 'Same', children: [comment('Inside'), inner] })],
      item_order: [
        ['comment', 0],
        ['event', 1],
        ['event', 0],
        ['group', 0],
        ['event', 9],
      ].map(([type, index]) => ({ type, index })),
    });
    const says = (value) => ({ on: 'start()', do: [`print(${value})`] });
    expect(events).toEqual([
      { comment: 'Top' },
      says(1),
      says(2),
      { group: 'Same', events: [{ comment: 'Inside' }, { group: 'Same', events: [says(3)] }] },
      { do: [] },
    ]);
    expect(notes).toEqual([]);
  });

  test('says where FlowKit runs events in another order than it shows', () => {
    const { notes } = open({
      events: [ready()],
      groups: [unit({ children: [ready()] })],
      item_order: [
        { type: 'group', index: 0 },
        { type: 'event', index: 0 },
      ],
    });
    expect(notes).toEqual([expect.stringContaining('runs this event before')]);
  });

  test('has conditions that stand alone, and subsheets', () => {
    const { printed } = open({
      standalone_conditions: [unit({ ...YES.unit, actions: [say('"alone"')] })],
      events: [ready(act('call_subsheet', { subsheet_id: 'subsheet_1_2' }))],
      subsheets: [unit({ subsheet_id: 'subsheet_1_2', name: 'print', actions: [say('"called"')] })],
    });
    expect(printed).toEqual(['alone', 'called']);
  });

  test('reports fields and items that it does not know', () => {
    expect(open({ events: [raw('Vector2(1, 2)')], sheet_variables: [1] }).notes).toEqual([
      expect.stringContaining('Vector2(1, 2)'),
      expect.stringContaining('"sheet_variables"'),
    ]);
  });

  test('is cut short where it is too deep, or where shared parts make it endless', () => {
    let [deep, wide] = [say('1'), unit({ text: 'x' })];
    for (let level = 0; level < 200; level++) deep = branch('if', YES, [deep]);
    for (let level = 0; level < 40; level++) wide = unit({ children: [wide, wide] });
    expect(open([ready(deep)]).notes).toEqual([expect.stringContaining('deep were left out')]);
    expect(open({ groups: [wide] }).notes).toEqual([expect.stringContaining('parts, and was left out')]);
  });
});

describe('variables', () => {
  test('are declared under their names, with a type from whatever is put in them', () => {
    const { project, game, notes } = open(
      [
        on('.:on_process', [set('copy', 'middle'), set('middle', 'system.get_var("my title")')]),
        ready(
          set('my title', '"Hi"'),
          set('on', '1 < 2'),
          set('at', 'Vector2(1, 2)'),
          set('bag', '[1]'),
          set('constructor', '2'),
          set('__proto__', '3'),
          act('Hero:set_node_variable', { 'Variable Name': 'speed', Value: '2.5' }),
        ),
      ],
      [node('Hero', 'Node2D')],
    );
    expect(Object.entries(project.variables)).toEqual(
      Object.entries({
        copy: '',
        middle: '',
        'my title': '',
        on: false,
        at: { x: 0, y: 0 },
        bag: [],
        constructor: 0,
        ['__proto__']: 0,
      }),
    );
    expect([game.get('Hero.speed'), game.get('__proto__'), notes]).toEqual([2.5, 3, []]);
  });

  test('an integer that is ever given a fraction divides as one', () => {
    expect(open([ready(set('n', '1'), say('n / 2'), set('n', 'n + 0.5'))]).printed).toEqual(['0.5']);
  });

  test('a number that is stored as it is keeps its decimals', () => {
    expect(open([ready(set('n', raw('5.0')), say('n / 2'))]).printed).toEqual(['2.5']);
  });

  test('keep one type', () => {
    const { events, notes } = open([ready(set('n', '1'), set('n', '"one"'))]);
    expect(events[0].do).toEqual(['n = 1', '// set_variable(Name: "n", Value: "one")']);
    expect(notes).toEqual([expect.stringContaining('keeps one type')]);
  });

  test('one that nothing sets takes the type of what it is compared with, and is reported', () => {
    const { project, notes } = open([
      on('.:on_ready', [], {
        conditions: [ask('compare_variable', { Name: 'mode', Comparison: '!=', Value: '"easy"' })],
      }),
    ]);
    expect(project.variables).toEqual({ mode: '' });
    expect(notes).toEqual([expect.stringContaining('nothing that was given sets it')]);
  });

  test('get another name only where they would hide something that a line needs', () => {
    const { project, game, notes } = open(
      [
        ready(
          set('Score', '5'),
          set('time', '1'),
          set('dt', 'delta'),
          act('Score:Set Text', { 'New Text': 'Score' }),
          act('Score:set_node_variable', { 'Variable Name': 'text', Value: '1' }),
        ),
      ],
      [node('Score', 'Label')],
    );
    expect(Object.keys(project.variables)).toEqual(['Score_variable', 'time', 'dt_variable']);
    expect([game.get('Score.text'), game.get('Score.text_variable'), notes.length]).toEqual(['5', 1, 3]);
  });

  test('of the system go on into the next scene', () => {
    const { game, printed } = openFiles({
      'one.tscn': sceneText(),
      'one.tres': sheetText([ready(set('lives', '3'), act('change_scene', { 'Scene Path': 'uid://b2' }))]),
      'two.tscn': sceneText().replace('format=3', 'format=3 uid="uid://b2"'),
      'two.tres': sheetText([ready(say('lives / 2'))]),
    });
    game.step();
    expect(printed).toEqual(['1']);
  });
});

test('a sheet without its scene still runs', () => {
  const { game, printed } = openFiles({
    'alone.tres': sheetText([ready(act('Logic/Clock:start')), on('Logic/Clock:Timer on Timeout', [say('"ding"')])]),
  });
  game.step(60);
  expect(printed).toEqual(['ding']);
});
