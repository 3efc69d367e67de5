import { expect, test } from 'vitest';
import { eventOf, notesWith } from '../testing/sheets.ts';
import { tagOf } from './sentence-of.ts';
import { isChip, textOf } from './sentence.ts';
import { negated } from './template.ts';

function sentenceFor(role, text) {
  const [event, pointer] = eventOf(role, text);
  return notesWith([event, { function: 'heal(who: Enemy, amount: number)' }]).lineAt(pointer).sentence;
}

test.each([
  ['trigger', "keyPressed('Space')", 'When Space is pressed'],
  ['trigger', 'Enemy.collides(Enemy as Other)', 'When Enemy hits Enemy as Other'],
  ['condition', 'Enemy.within(distance: 160, other: Player)', 'Enemy is within 160 px of Player'],
  ['condition', 'Enemy.hp <= 0', 'Enemy hp ≤ 0'],
  ['condition', 'not Player.overlaps(Wall)', 'Player does not overlap some Wall'],
  ['condition', 'not any(Wall)', 'There is no Wall'],
  ['condition', 'not paused', 'the game is not paused'],
  ['condition', 'not (score > 1)', 'not (score > 1)'],
  ['condition', 'alive or score > 1 and chance(0.5)', 'alive or (score > 1 and by a chance of 0.5)'],
  ['condition', 'count(Enemy, Enemy.hp > 1) == 0', 'the number of Enemy where (Enemy hp > 1) = 0'],
  ['action', 'score += 10', 'Add 10 to score'],
  ['action', 'Enemy.hp -= Player.hp', 'Take the first Player hp from every Enemy hp'],
  ['action', 'Enemy.x = Enemy.x - -2', 'Set every Enemy x to Enemy x − −2'],
  ['action', '`high score` = (score + 1) * 2 - (3 - 4)', 'Set high score to (score + 1) × 2 − (3 − 4)'],
  ['action', "title = alive ? 'Go' : '<b>'", 'Set title to “Go” if alive, otherwise “<b>”'],
  ['action', 'Enemy.turnToward(pointer)', 'Turn every Enemy toward the pointer'],
  ['action', 'Enemy.turnToward(pointer, 90)', 'Turn every Enemy toward the pointer at 90°/s'],
  ['action', 'wait(score)', 'Wait score s'],
  ['action', 'let next = names[0]', 'Let next be names[0]'],
  ['action', 'heal(Enemy, amount: 2)', 'heal(every Enemy, amount: 2)'],
  ['action', '// Enemy.destroy()', 'Destroy every Enemy'],
  ['action', 'score +=', 'score +='],
])('the %s %s reads “%s”', (role, text, reading) => expect(textOf(sentenceFor(role, text))).toBe(reading));

test.each([
  ['is placed once', [{ name: 'Sign' }], {}, 'Destroy Sign', undefined],
  ['is placed twice', [{ name: 'Sign' }, { name: 'Sign' }], {}, 'Destroy every Sign', 'each Sign'],
  ['is a group', [{ groups: ['Sign'] }], {}, 'Destroy every Sign', 'each Sign'],
  ['is a type', [{ type: 'Sign' }], { Sign: {} }, 'Destroy every Sign', 'each Sign'],
  [
    'comes with a type',
    [{ type: 'Shop' }],
    { Shop: { children: [{ name: 'Sign' }] } },
    'Destroy every Sign',
    'each Sign',
  ],
])('a name that %s reads accordingly', (_, nodes, types, reading, tag) => {
  const notes = notesWith([{ do: ['Sign.destroy()'] }, { if: ['Sign.x > 0'] }], { types, nodes });
  expect(textOf(notes.lineAt('/events/0/do/0').sentence)).toBe(reading);
  expect(tagOf(notes.runsFor('/events/1'), notes.checked)).toBe(tag);
});

test('each chip knows its stretch of the line as it is stored', () => {
  const text = '// Enemy.hp -= -1.5';
  const chips = sentenceFor('action', text).parts.filter(isChip);
  expect(chips.map(({ kind, span }) => [kind, text.slice(span.start, span.end)])).toEqual([
    ['number', '-1.5'],
    ['node', 'Enemy'],
    ['variable', 'hp'],
  ]);
});

test('the head of a loop reads as a whole', () => {
  const notes = notesWith([{ each: 'Enemy', orderBy: 'Enemy.hp', descending: true, limit: 2 }]);
  expect(['each', 'orderBy', 'limit'].map((field) => textOf(notes.lineAt(`/events/0/${field}`).sentence))).toEqual([
    'For each Enemy',
    'in order of Enemy hp, highest first',
    'at most 2 of them',
  ]);
});

test.each([
  ['The group {title} is on', 'The group {title} is not on'],
  ['{target} has {count} {item}', '{target} does not have {count} {item}'],
  ['{target} touches {other}', '{target} does not touch {other}'],
  ['{target} carries {item}', '{target} does not carry {item}'],
  ['There is any {nodes}[ where {where}]', 'There is no {nodes}[ where {where}]'],
  ['A line from {a} to {b} is open', undefined],
])('“%s” is negated as %j', (sentence, opposite) => expect(negated(sentence)).toBe(opposite));
