import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withValueAt } from '../pointer.ts';
import { mergeDocuments } from './merge.ts';

const sheet = (...events) => ({ sheets: { Main: { events } } });
const lines = (...steps) => sheet({ do: steps });
const scene = (...nodes) => ({ scenes: { Main: { nodes } } });
const map = (...rows) => scene({ behaviors: { tileMap: { rows } } });
const table = (...rows) => ({ tables: { Shop: { rows } } });
const coin = (x, more = {}) => ({ type: 'Coin', x, y: 5, ...more });
const [jump, shoot, heal] = ['jump', 'shoot', 'heal'].map((name) => ({ on: `key('${name}')`, do: [`${name}()`] }));
const group = (name, ...events) => ({ group: name, ...(events.length > 0 && { events }) });

// prettier-ignore
test.each([
  ['different fields', { name: 'A' }, { name: 'B' }, { name: 'A', start: 'X' }, { name: 'B', start: 'X' }],
  ['the first variables', {}, { variables: { a: 1 } }, { variables: { b: 2 } }, { variables: { a: 1, b: 2 } }],
  ['the last variable and a new one', { variables: { a: 1 } }, {}, { variables: { a: 1, b: 2 } }, { variables: { b: 2 } }],
  ['neighbouring lines', lines('a = 1', 'b = 1'), lines('a = 2', 'b = 1'), lines('a = 1', 'b = 2'), lines('a = 2', 'b = 2')],
  ['a rewritten line and a new one before it', lines('a()'), lines('z()'), lines('x()', 'a()'), lines('x()', 'z()')],
  ['a rewritten line and a new one after it', lines('a()'), lines('z()'), lines('a()', 'x()'), lines('z()', 'x()')],
  ['a condition and an action of one event', sheet(jump), sheet({ ...jump, if: ['up'] }), sheet({ ...jump, do: ['hop()'] }), sheet({ ...jump, if: ['up'], do: ['hop()'] })],
  ['a moved event and its edit', sheet(jump, shoot, heal), sheet(shoot, heal, jump), sheet({ ...jump, once: true }, shoot, heal), sheet(shoot, heal, { ...jump, once: true })],
  ['the same new event', sheet(jump), sheet(jump, heal), sheet(shoot, jump, heal), sheet(shoot, jump, heal)],
  ['the same deletion', sheet(jump, shoot), sheet(jump), sheet(heal, jump), sheet(heal, jump)],
  ['a place and a colour of like nodes', scene(coin(1), coin(2)), scene(coin(11), coin(12)), scene(coin(1), coin(2, { tint: 'red' })), scene(coin(11), coin(12, { tint: 'red' }))],
  ['members of one folder', { folders: { types: { F: ['A', 'B'] } } }, { folders: { types: { F: ['B'] } } }, { folders: { types: { F: ['A', 'B', 'C'] } } }, { folders: { types: { F: ['B', 'C'] } } }],
  ['tiles of one row', map('....', '....'), map('#...', '....'), map('...~', '..~~'), map('#..~', '..~~')],
  ['cells of one row, and a new row', table(['axe', 1, 2]), table(['axe', 5, 2]), table(['axe', 1, 7], ['bow', 0, 0]), table(['axe', 5, 7], ['bow', 0, 0])],
])('%s are merged', (_, base, mine, theirs, merged) => {
  expect(mergeDocuments(base, mine, theirs)).toEqual(merged);
  expect(mergeDocuments(base, theirs, mine)).toEqual(merged);
});

// prettier-ignore
test.each([
  ['two values', { name: 'A' }, { name: 'B' }, { name: 'C' }],
  ['two new things of one name', {}, { types: { A: { x: 1 } } }, { types: { A: { y: 1 } } }],
  ['an edit and a deletion', { types: { A: {}, B: {} } }, { types: { A: { x: 1 }, B: {} } }, { types: { B: {} } }],
  ['two new names', { types: { A: { x: 1 } } }, { types: { B: { x: 1 } } }, { types: { C: { x: 1 } } }],
  ['two edits of a line', lines('a = 1'), lines('a = 2'), lines('a = 3')],
  ['two rewritings of a line', lines('a()', 'k()'), lines('b()', 'k()'), lines('c()', 'k()')],
  ['a rewritten line and its deletion', lines('a()', 'k()'), lines('b()', 'k()'), lines('k()')],
  ['an edit within a deleted event', sheet(jump, heal), sheet(heal), sheet({ ...jump, once: true }, heal)],
  ['two moves of an event', sheet(jump, shoot, heal, group('A'), group('B')), sheet(shoot, heal, jump, group('A'), group('B')), sheet(shoot, heal, group('A'), group('B'), jump)],
  ['two moves into groups', sheet(jump, group('A'), group('B')), sheet(group('A', jump), group('B')), sheet(group('A'), group('B', jump))],
  ['an edit of a node that may be the deleted one', scene(coin(1), coin(2)), scene(coin(3)), scene(coin(1, { tint: 'red' }), coin(2))],
  ['two edits of a list that is a value', { variables: { bag: [1] } }, { variables: { bag: [1, 2] } }, { variables: { bag: [0, 1] } }],
  ['one tile', map('..'), map('#.'), map('~.')],
  ['a resized map and a tile', map('..', '..'), map('..', '..', '..'), map('#.', '..')],
])('%s conflict', (_, base, mine, theirs) => {
  expect([mergeDocuments(base, mine, theirs), mergeDocuments(base, theirs, mine)]).toEqual([undefined, undefined]);
});

test('events that both sides add at the end are both kept, and the first scene stays the first', () => {
  expect(mergeDocuments(sheet(jump), sheet(jump, shoot), sheet(jump, heal))).toEqual(sheet(jump, heal, shoot));
  const [base, mine, theirs] = ['{"A":{},"B":{}}', '{"Z":{},"B":{}}', '{"A":{},"B":{},"__proto__":{}}'].map((scenes) =>
    JSON.parse(`{"scenes":${scenes}}`),
  );
  expect(Object.keys(mergeDocuments(base, mine, theirs).scenes)).toEqual(['Z', 'B', '__proto__']);
  expect(Object.keys(mergeDocuments(base, theirs, mine).scenes)).toEqual(['Z', 'B', '__proto__']);
});

const eventOf = (id) => ({
  on: `signal('s${id}')`,
  if: [`c${id} > m${id}`],
  do: [`a${id} += n${id}`, `b${id}(p${id})`],
});
const EDITS = {
  none: (event) => [event],
  remove: () => [],
  condition: (event, id) => [{ ...event, if: [`c${id} < m${id}`] }],
  action: (event, id) => [withValueAt(event, ['do', 0], `a${id} -= n${id}`)],
  step: (event) => [{ ...event, do: [...event.do, 'more()'] }],
  once: (event) => [{ ...event, once: true }],
  comment: (event, id) => [event, { comment: `Note${id}` }],
};

test('edits of different things in one sheet give what making one after the other does', () => {
  const edit = fc.constantFrom(...Object.keys(EDITS));
  const pair = fc
    .tuple(edit, edit)
    .filter(
      ([one, other]) => one === 'none' || other === 'none' || (one !== other && ![one, other].includes('remove')),
    );
  const property = fc.property(fc.array(pair, { minLength: 1, maxLength: 8 }), (pairs) => {
    const edited = (...sides) =>
      sheet(
        ...pairs.flatMap((names, id) =>
          sides.reduce(
            ([event, ...rest], side) => (event ? [...EDITS[names[side]](event, id), ...rest] : []),
            [eventOf(id)],
          ),
        ),
      );
    const merged = mergeDocuments(edited(), edited(0), edited(1));
    expect(merged).toEqual(edited(0, 1));
  });
  fc.assert(property, { seed: 24, numRuns: 300 });
});

test('whatever two sides do to a list, a merge has each one’s additions and deletions, and nothing twice', () => {
  const base = ['a()', 'b()', 'c()', 'd()', 'e()'];
  const side = (own) => fc.shuffledSubarray([...base, `${own}1()`, `${own}2()`], { minLength: 3 });
  let merges = 0;
  const property = fc.property(side('my'), side('their'), (mine, theirs) => {
    expect(mergeDocuments(lines(...base), lines(...mine), lines(...mine))).toEqual(lines(...mine));
    const merged = mergeDocuments(lines(...base), lines(...mine), lines(...theirs))?.sheets.Main.events[0].do;
    if (!merged) return;
    merges++;
    const wanted = new Set(
      [...mine, ...theirs].filter((line) => !base.includes(line) || (mine.includes(line) && theirs.includes(line))),
    );
    expect(merged.toSorted()).toEqual([...wanted].toSorted());
  });
  fc.assert(property, { seed: 24, numRuns: 600 });
  expect(merges).toBeGreaterThan(60);
});
