import { describe, expect, it } from 'vitest';
import { createChecker } from '../../../../index.ts';
import { MEND, REST, SHOOT, TOWERS } from '../testing/towers.ts';
import { copyText, paste } from './clipboard-text.ts';
import { ALWAYS, insert, invert, move, nudge, remove, unwrap, wrap } from './edits.ts';
import { itemAround, jsonAt, parentOf } from './places.ts';
import { holdersOf, runnersOf, withListGiven, withListTaken } from './runners.ts';

const [a, b, c] = ['a', 'b', 'c'].map((line) => ['Expression', line]);
const listOf = (...conditions) => ({ Rules: conditions.map((condition) => ({ if: condition, then: [] })) });
const conditionsOf = ({ list }) => list.Rules.map((rule) => rule.if);
const IF = '/Rules/0/if';

describe('conditions', () => {
  it.each([
    ['a lone match', a, ['AND', [a, b]]],
    ['"always"', ALWAYS, b],
    ['an OR', ['OR', [a, c]], ['AND', [['OR', [a, c]], b]]],
    ['an empty OR', ['OR', []], ['OR', [b]]],
    ['a malformed one', 7, ['AND', [7, b]]],
  ])('are added to a rule that has %s', (_, before, after) => {
    const outcome = insert(listOf(before), 'match', b, { item: '/Rules/0', side: 'inside' });
    expect([conditionsOf(outcome), jsonAt(outcome.list, outcome.cursor)]).toEqual([[after], b]);
  });

  it('leave a rule that never holds when the last is deleted', () => {
    const one = remove(listOf(['AND', [a, b]]), `${IF}/1/0`);
    expect(conditionsOf(one)).toEqual([b]);
    expect(conditionsOf(remove(one.list, IF))).toEqual([['AND', []]]);
  });

  it('come back from being inverted twice, or wrapped and unwrapped', () => {
    expect(conditionsOf(invert(listOf(a), IF))).toEqual([['NOT', a]]);
    expect(conditionsOf(invert(invert(listOf(a), IF).list, IF))).toEqual([a]);
    expect(conditionsOf(unwrap(wrap(listOf(a), IF, 'OR').list, IF))).toEqual([a]);
    expect(unwrap(listOf(['AND', [a, ['NOT', ['OR', [b, c]]]]]), `${IF}/1/1`)).toBeUndefined();
  });

  it('are nudged through a group and on into the next rule', () => {
    let outcome = { list: listOf(['AND', [a, ['NOT', ['OR', [b]]]]], c), cursor: `${IF}/1/0` };
    const steps = [1, 2, 3, 4].map(() => conditionsOf((outcome = nudge(outcome.list, outcome.cursor, 1))));
    expect(steps).toEqual([
      [['NOT', ['OR', [a, b]]], c],
      [['NOT', ['OR', [b, a]]], c],
      [['AND', [['NOT', ['OR', [b]]], a]], c],
      [
        ['NOT', ['OR', [b]]],
        ['AND', [a, c]],
      ],
    ]);
  });

  it('cannot be moved into themselves', () => {
    const list = listOf(['OR', [a, b]]);
    expect(move(list, IF, { item: `${IF}/1/0`, side: 'after' }).list).toBe(list);
  });

  it('are found with the NOTs round them', () => {
    const list = listOf(['AND', [a, ['NOT', ['OR', [b, c]]]]]);
    expect(itemAround(list, `${IF}/1/1/1/0`)).toBe(`${IF}/1/1`);
    expect(itemAround(list, `${IF}/1/1/1/1/1/1`)).toBe(`${IF}/1/1/1/1/1`);
    expect(parentOf(list, `${IF}/1/1/1/1/1`)).toBe(`${IF}/1/1`);
  });
});

describe('the clipboard', () => {
  const list = TOWERS.rules.Defend;
  const environment = createChecker().check(TOWERS).environmentOfRules('Defend');
  const pasted = (text) => paste(list, text, { item: '/Rules/2', side: 'inside' }, environment).list.Rules.slice(2);

  it('puts each kind of item in its own place', () => {
    expect(pasted(copyText(list, '/Rules/0'))).toEqual([REST, SHOOT]);
    expect(pasted(copyText(list, '/Rules/1/if'))).toEqual([{ ...REST, if: MEND.if }]);
    expect(pasted(copyText(list, '/Rules/1/then/0'))).toEqual([{ ...REST, then: [...REST.then, MEND.then[0]] }]);
  });

  it("takes a sheet's lines, and refuses anything else", () => {
    const [{ if: condition, then: actions }] = pasted('score > 1\nscore = 0');
    expect([condition, actions[1]]).toEqual([
      ['Expression', 'score > 1'],
      ['Do', 'score = 0'],
    ]);
    expect(() => pasted('Dear all, hello')).toThrow('is no condition and no action');
    expect(() => pasted('["Numerc", 1]')).toThrow('There is no match or action “Numerc”.');
  });
});

it('gives a list to a node and takes it away again', () => {
  const given = withListGiven(
    TOWERS,
    holdersOf(TOWERS).find(({ set }) => set === 'Gate'),
    'Defend',
  );
  expect(runnersOf(given, 'Defend').map(({ label }) => label)).toEqual(['Tower', 'Gate in Main']);
  expect(runnersOf(withListTaken(given, runnersOf(given, 'Defend')[1]), 'Defend')).toHaveLength(1);
});
