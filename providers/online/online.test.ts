import { expect, test, vi } from 'vitest';
import { debug, runTest } from '../../engine/debug/index.ts';
import { projectOf } from '../../engine/testing/games.ts';
import { exportPage } from '../../export/page.ts';
import { checkProject, createChecker, createGame, formatProject } from '../../index.ts';
import { channel } from './channel.ts';
import { Events } from './client/events.ts';
import { RoomCopy } from './client/room-copy.ts';
import { online } from './index.ts';

const SETTINGS = { game: 'club', leaderboards: { High: {}, Fair: { verified: true } } };
const providers = [online];
const withEvents = (events, settings = SETTINGS) => ({
  ...projectOf({ variables: { log: [] }, events }),
  online: settings,
});
const noticeOf = (answer) => ({ topic: 'channel:online', value: JSON.stringify(answer) });

function told(game, ...answers) {
  for (const { topic, value } of answers.map(noticeOf)) game.input.notify(topic, value);
  game.step();
  return game;
}

test('with no server the game plays on, and a sheet can tell', async () => {
  const game = createGame(
    withEvents([
      {
        on: 'start()',
        do: ["broadcastMessage('hi')", "submitScore('High', 1)", "submitScore('Fair', 1)", "startVerifiedRun('Fair')"],
      },
      { on: 'onlineFailed()', do: ['log += event.code'] },
      { on: 'scoreRefused()', do: ['log += event.reason'] },
    ]),
    { providers },
  );
  const connection = game.connect();
  game.step();
  await connection.settled();
  game.step();
  expect(game.get('[onlineStatus, isOnline(), isInVerifiedRun(), tick]')).toEqual(['none', false, false, 2]);
  expect(game.get('sorted(log)')).toEqual([
    expect.stringMatching(/^Only a verified run/),
    'This game names no server.',
    'offline',
    'offline',
  ]);
  expect(game.faults).toEqual([]);
});

test('a scrub and a test send nothing, and a test can give the answers', () => {
  const project = withEvents([
    { on: 'broadcastReceived()', do: ['log += event.name + event.message', 'broadcastMessage(1)'] },
  ]);
  const answer = { event: 'broadcastReceived', player: 'B', name: 'Bob', message: '!' };
  const send = vi.fn();
  const open = vi.spyOn(channel, 'open').mockImplementation((host) => (host.answer(answer), { send }));
  const game = createGame(project, { providers });
  const watcher = debug(game);
  game.connect();
  game.step(3);
  watcher.seek(0);
  game.step(3);
  const steps = [{ notices: [noticeOf(answer)], ticks: 1, expect: { log: ['Bob!'] } }];
  expect(runTest(createChecker({ providers }).check(project), { steps }).passed).toBe(true);
  expect([game.get('log'), send.mock.calls.length, open.mock.calls.length]).toEqual([['Bob!'], 1, 1]);
  open.mockRestore();
});

test('lists have filters and pages, and all that is known is in a snapshot', () => {
  const friend = { friend: true, following: true, follower: true };
  const game = told(createGame(withEvents([]), { providers }), {
    me: { id: 'ME', name: 'Me' },
    contacts: [
      { id: 'A', name: 'Ann', ...friend },
      { id: 'Z', name: 'Zoe', online: true, ...friend },
      { id: 'F', name: 'Fan', follower: true, asks: 'mutual' },
    ],
    room: {
      code: 'C',
      size: 2,
      host: 'ME',
      players: [{ id: 'ME', name: 'Me', seat: 2 }],
      values: [['at', { x: 1, y: 2 }]],
    },
    board: 'High',
    rows: [
      { rank: 1, id: 'Z', name: 'Zoe', score: 9 },
      { rank: null, id: 'ME', name: 'Me', score: 1.5 },
    ],
  });
  const restored = createGame(withEvents([]), { providers });
  restored.restore(JSON.parse(JSON.stringify(game.snapshot())));
  const expected = {
    'namesOfPlayers()': 'Zoe\nAnn',
    "namesOfPlayers('followers', 'one-way')": 'Fan',
    "namesOfPlayers('followers', 'any', 2, 2)": 'Fan',
    "listOfPlayers('requests')": [{ id: 'F', name: 'Fan', online: false, mutual: true, seat: 0 }],
    "[isMyFriend(' a '), isMyFriend(listOfPlayers('requests')[0]), hasRequestFrom('F'), isPlayerOnline('Z')]": [
      true,
      false,
      true,
      true,
    ],
    '[myRoomSeat, playerInSeat(1), isRoomHost(), isRoomFull()]': [2, '', true, false],
    "[sharedValue('at', vec(0, 0)) * 2, sharedValue('at', 7)]": [{ x: 2, y: 4 }, 7],
    "[leaderboardText('High'), leaderboardText('High', 'scores')]": ['1. Zoe  9\n- Me  1.5', '9\n1.5'],
  };
  expect(Object.fromEntries(Object.keys(expected).map((line) => [line, restored.get(line)]))).toEqual(expected);
  expect(told(game, { contacts: 7 }).faults[0].message).toMatch(/wrong at "contacts"/);
});

test('triggers wait during a verified run, which ends when it has lasted too long', () => {
  const events = [
    { on: "keyPressed('A')", do: ["startVerifiedRun('Fair')"] },
    { on: 'verifiedRunStarted()', do: ["log += 'started'"] },
    { on: 'requestReceived()', do: ['log += event.name'] },
    { on: 'scoreRefused()', do: ["log += 'too long'"] },
  ];
  const game = createGame(withEvents(events), { providers });
  const ticket = { id: 'run', board: 'Fair', seed: 's', ticks: 3 };
  expect(told(game, { ticket }).get('isInVerifiedRun()')).toBe(false);
  game.input.press('A');
  told(told(told(game), { ticket }), { event: 'requestReceived', name: 'Bob' });
  expect(game.get('log')).toEqual(['started']);
  game.step(3);
  expect(game.get('[log, isInVerifiedRun()]')).toEqual([['started', 'Bob', 'too long'], false]);
});

test('mistakes in the settings are named, and a field of an older project by that name is left alone', () => {
  const messages = (settings, events = []) =>
    checkProject(withEvents(events, settings), { providers })
      .map(({ message }) => message)
      .join();
  expect(messages({ game: 'my game' })).toMatch(/no spaces/);
  expect(messages({ game: 'a', server: 'example.com' })).toMatch(/not the address of a server/);
  expect(messages({ game: 'a', server: 'http://example.com' })).toMatch(/Without https/);
  expect(messages({ game: 'a', leaderboards: { B: { order: 'up' } } })).toMatch(/"highest", "lowest"/);
  expect(messages({ game: 'a', leaderboards: { B: { scene: 'Gone', keep: ['lost'] } } })).toMatch(/"Gone".*"lost"/);
  expect(messages(SETTINGS, [{ do: ["submitScore('Hihg', 1)"] }])).toMatch(/no "Hihg" among the online leaderboards/);
  for (const own of [true, ['a'], { since: 2020 }]) {
    expect(messages(own)).toBe('');
    expect(JSON.parse(formatProject(withEvents([], own))).online).toEqual(own);
  }
});

test("an exported page may reach the project's server and no other", async () => {
  const project = withEvents([{ do: ['log = [myPlayerName]'] }], { game: 'club', server: 'https://example.com/play' });
  const { html } = await exportPage(createChecker({ providers }).check(project));
  expect(html).toContain('; connect-src wss://example.com; ');
});

test("a room's changes are taken in their order, and a gap that stays is filled from the server", async () => {
  const [events, heard] = [new Events(), []];
  events.on('roomMessage', (_, value) => heard.push(value));
  const state = { players: [], values: {} };
  const messages = [4, 5].map((sequence) => ({ sequence, value: sequence }));
  const copy = new RoomCopy(
    events,
    () => 'ME',
    async () => ({ room: 'r', sequence: 5, state, messages }),
  );
  copy.enter({ room: 'r', sequence: 1, state, messages: [] });
  for (const sequence of [3, 2, 2, 6, 5])
    copy.receive({ room: 'r', sequence, change: { message: { value: sequence } } });
  expect(heard).toEqual([2, 3]);
  await expect.poll(() => heard, { timeout: 30_000 }).toEqual([2, 3, 4, 5, 6]);
  copy.stop();
});
