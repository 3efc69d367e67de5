import { expect, it } from 'vitest';
import { createGame } from '../index.ts';
import { EXAMPLES } from '../sheets/examples/index.ts';
import { checkedWithProviders } from '../sheets/examples/testing/check.ts';
import { forPlayers } from './for-players.ts';

it('leaves out what only authors need, and keeps the rest', () => {
  const authors = [{ comment: 'Spoiler' }, { disabled: true, do: ['print(0)'] }];
  const event = {
    comment: 'Why',
    if: ['// false', 'true'],
    do: ['// print(0)', ...authors, 'print(1)'],
    else: authors,
  };
  const project = {
    $schema: './project.schema.json',
    playsheet: 1,
    levels: [1, 2],
    variables: { comment: 1 },
    tunables: { comment: { min: 0, max: 2 } },
    tests: { wins: { steps: [] } },
    graphs: { Mood: { kind: 'stateMachine', nodes: { Idle: {} }, positions: { Idle: [1, 2] } } },
    sheets: { Main: { events: [...authors, { group: 'All', events: [...authors, event] }] } },
  };
  expect(forPlayers(project)).toEqual({
    playsheet: 1,
    levels: [1, 2],
    variables: { comment: 1 },
    graphs: { Mood: { kind: 'stateMachine', nodes: { Idle: {} } } },
    sheets: { Main: { events: [{ group: 'All', events: [{ if: ['true'], do: ['print(1)'], else: [] }] }] } },
  });
});

async function nodesAfterPlaying(project) {
  const game = createGame(await checkedWithProviders(project));
  for (const key of ['ArrowRight', 'Space']) game.input.press(key);
  game.step(60);
  return game.nodes().map(({ id, x, y, text }) => ({ id, x, y, text }));
}

it.each(EXAMPLES)('leaves $title playing the same', async ({ load }) => {
  const project = await load();
  expect(await nodesAfterPlaying(forPlayers(project))).toEqual(await nodesAfterPlaying(project));
});
