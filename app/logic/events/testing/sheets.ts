import { projectOf } from '../../../../engine/testing/games.ts';
import { createChecker } from '../../../../index.ts';
import { homeOfSheet } from '../sheet/home.ts';
import { SheetNotes } from '../sheet/notes.ts';

export const CAST = {
  variables: { score: 0, title: '', alive: true, names: [], 'high score': 0 },
  types: {
    Player: { variables: { hp: 3 } },
    Enemy: { groups: ['Hostile'], variables: { hp: 3 } },
    Bullet: {},
    Wall: {},
  },
};

export function checkedWith(events, parts = {}) {
  return createChecker().check(projectOf({ ...CAST, ...parts, events }));
}

export function notesWith(events, parts) {
  const checked = checkedWith(events, parts);
  return new SheetNotes(checked, homeOfSheet('Main'), checked.project.sheets.Main);
}

/** An event of one line, and the pointer to that. */
export function eventOf(role, text) {
  if (role === 'trigger') return [{ on: text }, '/events/0/on'];
  return role === 'condition' ? [{ if: [text] }, '/events/0/if/0'] : [{ do: [text] }, '/events/0/do/0'];
}
