import { expect, it } from 'vitest';
import { createChecker } from '../../../../index.ts';
import { rename } from '../names/rename.ts';
import { mentionAt } from '../names/uses.ts';
import { SHOOT, TOWERS, withRules } from '../../rules/testing/towers.ts';

function renamedAt(project, path, name) {
  const checked = createChecker().check(project);
  return rename(checked, mentionAt(checked, { path }), name);
}

it.each([
  ['/types/Bat/groups/0', 'Hostile'],
  ['/scenes/Main/nodes/3/name', 'Gate'],
  ['/types/Tower/children/0/name', 'Flag'],
  ['/types/Bat/variables/hp', 'hp'],
  ['/types/Bat/variables/seenAt', 'seenAt'],
  ['/sheets/Main/events/0', 'mend'],
  ['/rules/Defend/Rules/1/then/1/2', 'alarm'],
  ['/variables/score', 'score'],
  ['/rules/Defend/Rules/0/then/0/1', 'foe'],
])('renames %s throughout the rules', (path, old) => {
  const { project } = renamedAt(TOWERS, path, 'fresh');
  expect(JSON.stringify(project.rules)).toBe(JSON.stringify(TOWERS.rules).replaceAll(old, 'fresh'));
  expect(createChecker().check(project).diagnostics).toEqual([]);
});

it("leaves alone another node's variable of the same name", () => {
  expect(renamedAt(TOWERS, '/scenes/Main/nodes/3/variables/hp', 'fresh').project.rules).toEqual(TOWERS.rules);
});

it('renames a wildcard within its own rule, and not to a name that the rule has', () => {
  const path = '/rules/Defend/Rules/0/if/1/0/5';
  const [first, second] = renamedAt(withRules(SHOOT, SHOOT), path, 'bat').project.rules.Defend.Rules;
  expect([first.then[1][1], second]).toEqual(['score = bat.hp', SHOOT]);
  expect(renamedAt(TOWERS, path, 'd').refusal).toContain('There is already a wildcard called “d”');
  expect(renamedAt(TOWERS, path, 'two words')).toHaveProperty('refusal');
});
