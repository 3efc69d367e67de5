import { describe, expect, test } from 'vitest';
import { cargoOf, copyText, duplicateItems, paste } from './clipboard.ts';
import { joinWithOr, runOfSteps, ungroup, wrapInGroup } from './gather.ts';
import { addElse } from './insert.ts';
import { moveItems, nudgeItems } from './move.ts';
import { stepsInText } from './pasted-text.ts';
import { outermost } from './places.ts';
import { removeItems } from './remove.ts';
import { inverted, invertConditions, toggleDisabled } from './toggle.ts';

const child = { if: ['c'], do: ['y = 1'] };
const parent = { on: 'start()', if: ['a', 'b'], do: ['x = 1', child], else: ['z = 1'] };
const plain = { do: ['w = 1'] };
const note = { comment: 'Note' };
const sheet = { events: [parent, plain, note] };
const steps = (...list) => ({ triggers: [], conditions: [], steps: list });

test('items come in reading order, whatever order they were selected in', () => {
  const many = { events: Array.from({ length: 12 }, () => parent) };
  const items = ['/events/2/on', '/events/2/if/1', '/events/2/do/0', '/events/2/else', '/events/9', '/events/10'];
  expect(outermost(many, [...items.toReversed(), '/events/40', '/events/9/do/1'])).toEqual(items);
});

describe('the clipboard', () => {
  test('takes a child that is selected with its parent once', () => {
    const text = copyText(sheet, ['/events/0/do/1', '/events/0', '/events/0/do/1/do/0', '/events/0/if/0']);
    expect(paste(sheet, '/events/2', steps(...stepsInText(text))).sheet.events).toEqual([parent, plain, note, parent]);
  });

  test('cutting several events, in any order and at any depth, takes just those', () => {
    const selection = ['/events/2', '/events/0/do/1', '/events/1', '/events/1/do/0'];
    expect(JSON.parse(copyText(sheet, selection))).toEqual([child, plain, note]);
    expect(removeItems(sheet, selection)).toEqual({
      sheet: { events: [{ ...parent, do: ['x = 1'] }] },
      selection: ['/events/0/do/0'],
    });
  });

  test('puts an event with a trigger at the top, even from within another', () => {
    expect(paste(sheet, '/events/0/do/1', steps(parent)).selection).toEqual(['/events/1']);
    expect(paste(sheet, '/events/0/do/1', steps(plain)).selection).toEqual(['/events/0/do/2']);
  });

  test('puts actions into the event at the cursor, or into a new one', () => {
    expect(paste(sheet, '/events/1', steps('q = 1')).sheet.events[1]).toEqual({ do: ['w = 1', 'q = 1'] });
    expect(paste(sheet, '/events/0/else', steps('q = 1')).sheet.events[0].else).toEqual(['z = 1', 'q = 1']);
    expect(paste({}, undefined, steps('q = 1', 'r = 1', note)).sheet.events).toEqual([
      { do: ['q = 1', 'r = 1'] },
      note,
    ]);
  });

  test('gives a trigger an event of its own where the one at the cursor has one', () => {
    const cargo = cargoOf(sheet, ['/events/0/on', '/events/0/if/1']);
    expect(paste(sheet, '/events/1', cargo).sheet.events[1]).toEqual({ on: 'start()', if: ['b'], ...plain });
    expect(paste(sheet, '/events/0', cargo).sheet.events.slice(0, 2)).toEqual([
      parent,
      { on: 'start()', if: ['b'], do: [] },
    ]);
  });

  test.each([
    ['{ "do": ["w = 1"] }', [plain]],
    ['{ "playsheet": 1, "events": [{ "comment": "Note" }] }', [note]],
    ['{ "group": "G", "events": [] }', [{ group: 'G', events: [] }]],
    ['x = 1\r\n\r\n  // y = 2\n', ['x = 1', '// y = 2']],
  ])('reads %j', (text, expected) => expect(stepsInText(text)).toEqual(expected));

  test.each([
    ['Dear diary, today', /line 1, column 1/],
    ['[{ "if": 3 }]', /\/0\/if: Expected/],
  ])('says why it cannot read %j', (text, cause) => expect(() => stepsInText(text)).toThrow(cause));
});

describe('moving', () => {
  test.each(['/events/1/do', '/events/1/do/1/do', '/events/1/else'])(
    'refuses a block dropped into itself at %s',
    (list) => {
      const nested = { events: [note, { do: ['x = 1', child], else: [] }] };
      expect(moveItems(nested, ['/events/1'], { list, index: 0 })).toEqual({
        refusal: 'A block cannot go inside itself.',
      });
    },
  );

  test('finds its target although taking the items out moves that', () => {
    const three = { events: [note, child, plain] };
    expect(moveItems(three, ['/events/0', '/events/1'], { list: '/events/2/do', index: 1 })).toEqual({
      sheet: { events: [{ do: ['w = 1', note, child] }] },
      selection: ['/events/0/do/1', '/events/0/do/2'],
    });
  });

  test('finds the items although putting them in moves those', () => {
    const { sheet: moved, selection } = moveItems(sheet, ['/events/0/do/1'], { list: '/events', index: 0 });
    expect(moved.events).toEqual([child, { ...parent, do: ['x = 1'] }, plain, note]);
    expect(selection).toEqual(['/events/0']);
  });

  test('to where the items are is no edit', () => {
    expect(moveItems(sheet, ['/events/0', '/events/1'], { list: '/events', index: 1 }).sheet).toBe(sheet);
  });

  test('carries a trigger and conditions to another event', () => {
    const { events } = moveItems(sheet, ['/events/0/on', '/events/0/if/0'], { list: '/events/1/if', index: 0 }).sheet;
    expect(events.slice(0, 2)).toEqual([
      { ...parent, on: undefined, if: ['b'] },
      { on: 'start()', if: ['a'], ...plain },
    ]);
  });

  test.each([
    ['/events/0', '/events/1/do', /trigger can stand only at the top/],
    ['/events/0/do/0', '/events', /only inside an event/],
    ['/events/0/if/0', '/events/1/do', /condition cannot/],
    ['/events/0/do/0', '/events/1/if', /Only conditions/],
    ['/events/0/on', '/events/0/do/1/if', /top-level/],
  ])('refuses %s in %s', (item, list, reason) => {
    expect(moveItems(sheet, [item], { list, index: 0 }).refusal).toMatch(reason);
  });

  test.each([
    ['/events/1', 'up', '/events/0'],
    ['/events/1', 'down', '/events/2'],
    ['/events/1', 'in', '/events/0/do/2'],
    ['/events/0/do/1', 'out', '/events/1'],
    ['/events/0/do/1', 'down', '/events/1'],
    ['/events/0/if/0', 'down', '/events/0/if/1'],
    ['/events/0/if/0', 'up', '/events/0/if/0'],
    ['/events/0', 'out', '/events/0'],
  ])('%s goes %s to %s', (item, direction, place) => {
    const outcome = nudgeItems(sheet, [item], direction);
    expect(outcome.selection).toEqual([place]);
    expect(cargoOf(outcome.sheet, [place])).toEqual(cargoOf(sheet, [item]));
  });
});

test('duplicates stand after their originals, and are objects of their own', () => {
  const { sheet: doubled, selection } = duplicateItems(sheet, ['/events/0/if/0', '/events/1', '/events/1/do/0']);
  expect(doubled.events).toEqual([{ ...parent, if: ['a', 'a', 'b'] }, plain, plain, note]);
  expect(doubled.events[2]).not.toBe(plain);
  expect(selection).toEqual(['/events/0/if/1', '/events/2']);
});

test('disabling a mixed selection disables all of it, and again enables all', () => {
  const selection = ['/events/0/on', '/events/0/else', '/events/1'];
  const off = toggleDisabled(toggleDisabled(sheet, ['/events/1']).sheet, selection).sheet;
  expect(off.events).toEqual([{ ...parent, on: '// start()', else: ['// z = 1'] }, { ...plain, disabled: true }, note]);
  expect(toggleDisabled(off, selection).sheet).toStrictEqual(sheet);
});

test.each([
  ['A.overlaps(B)', 'not A.overlaps(B)'],
  ['hp <= 0', 'hp > 0'],
  ['a or b', 'not (a or b)'],
  ['// alive', '// not alive'],
  ['hp <', 'hp <'],
])('%s and %s invert into each other', (one, other) => {
  expect([inverted(one), inverted(other)]).toEqual([other, one]);
});

test('an event that is selected with its only condition inverts it once', () => {
  const { events } = invertConditions({ events: [child] }, ['/events/0', '/events/0/if/0']).sheet;
  expect(events[0].if).toEqual(['not c']);
});

test('conditions of one event join with "or"', () => {
  expect(joinWithOr(sheet, ['/events/0/if/1', '/events/0/if/0']).sheet.events[0].if).toEqual(['a or b']);
  expect(joinWithOr(sheet, ['/events/0/if/1', '/events/0/do/1/if/0'])).toHaveProperty('refusal');
});

test('a group takes whole events, and lets them out again', () => {
  const wrapped = wrapInGroup(sheet, ['/events/0/do/1', '/events/1'], 'Both').sheet;
  expect(wrapped.events).toEqual([{ group: 'Both', events: [parent, plain] }, note]);
  expect(ungroup(wrapped, '/events/0').sheet).toEqual(sheet);
});

test('the events of a disabled group stay disabled outside it', () => {
  const { events } = ungroup({ events: [{ group: 'G', disabled: true, events: [plain] }] }, '/events/0').sheet;
  expect(events).toEqual([{ ...plain, disabled: true }]);
});

test('adding an else keeps the one that is there', () => {
  expect(addElse(sheet, '/events/0').sheet).toBe(sheet);
  expect(addElse(sheet, '/events/1').sheet.events[1].else).toEqual([]);
});

test('only steps that follow each other can become a function', () => {
  expect(runOfSteps(sheet, ['/events/0'])).toEqual(['/events/0/do/0', '/events/0/do/1']);
  expect(runOfSteps(sheet, ['/events/0/do/0', '/events/1/do/0'])).toBeUndefined();
  expect(runOfSteps(sheet, ['/events/0/if/0'])).toBeUndefined();
});
