import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { projectOf } from '../../../../engine/testing/games.ts';
import { linesOf } from '../../../../sheets/blocks.ts';
import { cargoOf, duplicateItems, paste } from '../../../../sheets/edits/clipboard.ts';
import { extractFunction, joinWithOr, runOfSteps, ungroup, wrapInGroup } from '../../../../sheets/edits/gather.ts';
import { addElse, inserted } from '../../../../sheets/edits/insert.ts';
import { moveItems, nudgeItems } from '../../../../sheets/edits/move.ts';
import { itemKindAt, outermost } from '../../../../sheets/edits/places.ts';
import { removeItems } from '../../../../sheets/edits/remove.ts';
import { invertConditions, toggleDisabled } from '../../../../sheets/edits/toggle.ts';
import { assertProject } from '../../../../providers/sections.ts';
import { getChecked } from '../../../core/document/checked.ts';
import { getProject, openDocument, redo, undo, useDocument } from '../../../core/document/store.ts';
import { CAST } from '../testing/sheets.ts';
import { addComment, typeNewCondition } from './adding.ts';
import { dropAt } from './drop-target.ts';
import { finishTyping } from './editing.ts';
import { moveCursor, moveLeft, moveRight } from './navigation.ts';
import { actionItemsOf, headItemsOf, isSelectable } from './rows.ts';
import { followSheets, sessionOf } from './session.ts';

const EVENTS = [
  {
    on: 'start()',
    if: ['alive', 'score > 1'],
    once: true,
    do: ['score = 1', { do: ['score = 2'] }, 'score = 3'],
    else: ['score = 4'],
  },
  { group: 'Group', events: [{ comment: 'Note' }, { each: 'Enemy', do: ['Enemy.hp = 5', { repeat: 2 }] }] },
  { function: 'heal()', do: ['score = 6'], unknownField: 1 },
  { if: ['score < 7'] },
];

function open(events = EVENTS) {
  openDocument(projectOf({ ...CAST, events: structuredClone(events) }));
  return sessionOf('Main');
}

const itemsOf = ({ state }) =>
  state.rows.flatMap((row) => [
    ...(isSelectable(row) ? [row.pointer] : []),
    ...headItemsOf(row),
    ...actionItemsOf(row),
  ]);
const textsOf = ({ events }) =>
  Array.from(linesOf({ group: '', events }), ({ text }) => text).toSorted((a, b) => a.localeCompare(b));

beforeAll(followSheets);

const MOVES = {
  drop(sheet, items, { row, height }) {
    const drop = dropAt(sheet, outermost(sheet, items), { row, height, isBelow: () => height > 0.5 });
    return 'gap' in drop ? moveItems(sheet, items, drop.gap) : drop;
  },
  ...Object.fromEntries(
    ['up', 'down', 'in', 'out'].map((way) => [way, (sheet, items) => nudgeItems(sheet, items, way)]),
  ),
  wrap: (sheet, items) => wrapInGroup(sheet, items, 'New'),
  ungroup: (sheet, [item = '']) => ungroup(sheet, item),
};
const EDITS = {
  ...MOVES,
  removeItems,
  duplicateItems,
  toggleDisabled,
  invertConditions,
  joinWithOr,
  addElse: (sheet, [item = '']) => addElse(sheet, item),
  paste: (sheet, items, { cursor }) => paste(sheet, cursor, cargoOf(sheet, items)),
  extract: (sheet, items) => extractFunction(sheet, runOfSteps(sheet, items) ?? [], 'heal()', { function: 'part()' }),
};

test(
  'any sequence of edits, undone, gives back the first document',
  { tags: 'long' },
  () => {
    const step = fc.record({
      name: fc.constantFrom(...Object.keys(EDITS)),
      picks: fc.oneof(
        fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
        fc.nat().map((first) => [first, first + 1]),
      ),
      target: fc.nat(),
      height: fc.constantFrom(0.1, 0.45, 0.55, 0.9),
    });
    const made = new Set();
    const property = fc.property(fc.array(step, { minLength: 8, maxLength: 20 }), (steps) => {
      const session = open();
      const first = structuredClone(getProject());
      for (const { name, picks, target, height } of steps) {
        const { sheet, state } = session;
        const all = itemsOf(session);
        const items = picks.flatMap((pick) => all[pick % all.length] ?? []);
        const row = state.rows[target % state.rows.length];
        const outcome = EDITS[name](sheet, items, { row, height, cursor: all[target % all.length] });
        if ('refusal' in outcome) continue;
        session.apply(name, outcome);
        if (session.sheet !== sheet) made.add(name);

        assertProject(getProject());
        expect(outcome.selection.filter((item) => !itemKindAt(session.sheet, item))).toEqual([]);
        expect(getChecked().diagnostics.filter(({ message }) => /stand only|Only a top-level/.test(message))).toEqual(
          [],
        );
        if (name in MOVES) expect(textsOf(session.sheet)).toEqual(textsOf(sheet));
      }
      const last = getProject();
      while (useDocument.getState().past.length > 0) undo();
      expect(getProject()).toStrictEqual(first);
      while (useDocument.getState().future.length > 0) redo();
      expect(getProject()).toBe(last);
    });
    fc.assert(property, { seed: 4, numRuns: 150 });
    expect(made).toEqual(new Set(Object.keys(EDITS)));
  },
  60_000,
);

test('undoing a delete brings the events back, selected', () => {
  const session = open();
  session.select(['/events/0', '/events/2']);
  session.apply('Delete', removeItems(session.sheet, session.selected));
  undo();
  expect(session.sheet.events).toEqual(EVENTS);
  expect(session.selected).toEqual(['/events/0', '/events/2']);
});

test('rows show actions and sub-events in the order in which they run', () => {
  expect(
    open()
      .state.rows.slice(0, 4)
      .map(({ kind, depth, actions }) => [kind, depth, actions]),
  ).toEqual([
    ['block', 0, ['score = 1']],
    ['block', 1, ['score = 2']],
    ['then', 1, ['score = 3']],
    ['else', 0, ['score = 4']],
  ]);
});

test('a collapsed block stays so while it is edited and moved, and later events keep their numbers', () => {
  const session = open();
  const numbered = () => session.state.rows.flatMap(({ number }) => number ?? []);
  session.fold([session.sheet.events[1]], true);
  expect(numbered()).toEqual([1, 2, 5, 6]);
  session.apply('Disable', toggleDisabled(session.sheet, ['/events/1']));
  session.apply('Move', nudgeItems(session.sheet, ['/events/1'], 'up'));
  session.apply('Add', inserted(session.sheet, { list: '/events', index: 0 }, [{}]));
  expect(numbered()).toEqual([1, 4, 5, 6, 7]);
  session.show(['/events/1/events/1/do/0']);
  expect(numbered()).toEqual([1, 2, 3, 4, 5, 6, 7]);
});

test('the arrow keys reach every item', () => {
  const session = open();
  const reached = new Set(['/events/0']);
  for (const item of reached) {
    for (const move of [moveLeft, moveRight, () => moveCursor(session, 1), () => moveCursor(session, -1)]) {
      session.select([item]);
      move(session);
      reached.add(session.state.cursor);
    }
  }
  expect(reached).toEqual(new Set(itemsOf(session)));
});

test('something new is one step once it is typed, and none if it is left empty', () => {
  const session = open();
  addComment(session);
  finishTyping(session, '  ');
  expect(useDocument.getState().past).toHaveLength(0);
  addComment(session);
  finishTyping(session, 'The end');
  expect(session.sheet.events.at(-1)).toEqual({ comment: 'The end' });
  expect(useDocument.getState().past).toHaveLength(1);
});

test('a trigger that is typed as a condition becomes the trigger', () => {
  const session = open();
  session.select(['/events/3']);
  typeNewCondition(session);
  finishTyping(session, 'every(2)');
  expect(session.sheet.events[3]).toEqual({ on: 'every(2)', if: ['score < 7'] });
});
