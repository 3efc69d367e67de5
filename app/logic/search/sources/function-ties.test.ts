import { expect, test } from 'vitest';
import { createChecker } from '../../../../index.ts';
import { rename } from '../names/rename.ts';
import { mentionAt } from '../names/uses.ts';

const projectWith = (name) => ({
  playsheet: 1,
  scenes: { Main: { nodes: [{ name: 'Bot', behaviors: { minimax: { worth: name } } }] } },
  sheets: {
    Main: {
      events: [{ function: `${name}(board: list)`, do: ['return 1'] }, { do: [`Bot.minimax.worth = '${name}'`] }],
    },
  },
});

test('renaming a function follows it into the settings and texts that name it', () => {
  const checked = createChecker().check(projectWith('score'));
  expect(rename(checked, mentionAt(checked, { path: '/sheets/Main/events/0' }), 'points').project).toEqual(
    projectWith('points'),
  );
});
