import { expect, it } from 'vitest';
import { createChecker } from '../../../../index.ts';
import { TOWERS, withRules } from '../testing/towers.ts';
import { completeRules } from './complete.ts';
import { templatesOf } from './templates.ts';

const checked = createChecker().check(TOWERS);
const NEAR = '["Distance", "?d", "^.", 0, 9, "?foe", ["Bat"]]';

/** The caret stands at the bar. */
function offersIn(condition, action = '') {
  const text = `{"Rules": [{"if": ${condition}, "then": [${action}]}]}`;
  return completeRules(checked, 'Defend', text.replace('|', ''), text.indexOf('|')).offers;
}

it.each([
  ['["|"]', '', 'Distance', 'SetProperty'],
  ['["NOT", ["OR", [["Distance", "|"]]]]', '', '^Flag', 'Bat'],
  ['["Distance", "^.", 0, "|"]', '', 'inf', '^.'],
  ['["Distance", "?d", "^.", 0, 9, "?a", ["|"]]', '', 'Hostile', '^.'],
  ['["Numeric", 0, 1, "^../Gate", "|"]', '', 'armor', 'seenAt'],
  [`["AND", [${NEAR}, ["Numeric", 0, 1, "?foe", [], "|"]]]`, '', 'seenAt', 'armor'],
  ['["Hierarchy", "^.", "|"]', '', 'Sibling of', '^.'],
  [NEAR, '["SetProperty", "|"]', '?foe', '?d'],
  [NEAR, '["SetProperty", "?foe", {"|"}]', 'hp', '?d'],
  [NEAR, '["SetProperty", "?foe", {"hp": "|"}]', '?d', 'hp'],
  [NEAR, '["CallMethod", "^.", "|"]', 'mend', 'distanceTo'],
  [NEAR, '["EmitSignal", "^.", "|"]', 'alarm', 'mend'],
])('in %s %s offers %s and not %s', (condition, action, offered, withheld) => {
  const labels = offersIn(condition, action).map(({ label }) => label);
  expect(labels).toContain(offered);
  expect(labels).not.toContain(withheld);
});

it('completes an id that stands alone with its whole shape', () => {
  expect(offersIn('["Num|"]')[0].insert).toBe('"Numeric", 0, "inf", "^.", "x"');
  expect(offersIn('["Num|", 1]')[0].insert).toBe('"Numeric"');
});

it('inserts only what has no error', () => {
  const examplesOf = (kind) => templatesOf(kind, checked.vocabulary).map(({ example }) => example);
  const project = withRules({ if: ['AND', examplesOf('match')], then: examplesOf('action') });
  expect(createChecker().check(project).diagnostics).toEqual([]);
});
