import { expect, test } from 'vitest';
import { createChecker } from '../../../../index.ts';
import { bank, bankProject } from '../../../../providers/testing/bank.ts';
import { rename } from './rename.ts';
import { sectionPassages } from '../sources/section-mentions.ts';
import { mentionAt } from './uses.ts';

const checked = createChecker({ providers: [bank] }).check(bankProject);
const renamed = (path, name) => rename(checked, mentionAt(checked, { path }), name).project;

test("a rename follows the names and expressions in a provider's section", () => {
  expect(renamed('/types/Clerk', 'Banker').jobs.teller.boss).toBe('Banker');
  expect(renamed('/variables/bonus', 'tip').jobs.teller.pay).toBe('self.skill * abs(tip)');
  expect(renamed('/types/Clerk/variables/skill', 'wit').jobs.teller.pay).toBe('self.wit * abs(bonus)');
  const { jobs, types } = renamed('/jobs/teller', 'cashier');
  expect([Object.keys(jobs), types.Clerk.behaviors.worker.job]).toEqual([['cashier'], 'cashier']);
});

test('its expressions can be found', () => {
  expect(sectionPassages(checked)).toEqual([
    { path: ['jobs', 'teller', 'pay'], text: 'self.skill * abs(bonus)', note: 'pay' },
  ]);
});
