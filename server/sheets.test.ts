/** The provider's lines, in games that play against a real server. */
import { expect, onTestFinished, test } from 'vitest';
import { createGame } from '../index.ts';
import { online } from '../providers/online/index.ts';
import { TRIGGERS } from '../providers/online/triggers.ts';
import { onEachDeployment, soon, startRelay } from './testing/servers.ts';

const QUIET = ['contactsChanged', 'roomChanged'];

/** It writes each trigger into `log`, with all that it gives but the player's id. */
const PROJECT = {
  playsheet: 1,
  variables: { log: [] },
  online: { game: 'club', leaderboards: { High: {} } },
  scenes: { Main: {} },
  sheets: {
    Main: {
      events: TRIGGERS.filter(({ id }) => !QUIET.includes(id)).map(({ id, gives }) => ({
        on: `${id}()`,
        do: [`log += '${id}'${gives.map(({ name }) => (name === 'player' ? '' : ` + ' ' + event.${name}`)).join('')}`],
      })),
    },
  },
};

function memory() {
  const items = new Map();
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  };
}

onEachDeployment({}, (server) => {
  async function start(name, storage = memory(), url = server.url) {
    const game = createGame(PROJECT, { providers: [online] });
    const connection = game.connect({ online: { server: url, name, storage } });
    onTestFinished(() => (game.dispose(), expect(game.faults).toEqual([])));
    const reads = (line) => soon(() => (game.step(), game.get(line)));
    async function does(...lines) {
      for (const line of lines) game.run(line);
      await connection.settled();
      game.step();
    }
    const quoted = (line) => JSON.stringify(game.get(line));
    const hears = (...entries) => reads('log').toEqual(expect.arrayContaining(entries));
    await reads("onlineStatus != 'connecting' and onlineStatus != 'none'").toBe(true);
    return { game, storage, reads, does, hears, quoted, id: quoted('myPlayerId') };
  }

  test('friends and followers', async () => {
    const [ada, bob] = [await start('Ada'), await start('Bob')];
    await ada.does("findPlayers('bo')");
    await ada.does("askToBeFriends(listOfPlayers('found')[0])", `cancelRequest(${bob.id})`, `askToFollow(${bob.id})`);
    await bob.hears('requestReceived Ada true', 'requestCancelled Ada', 'requestReceived Ada false');
    await bob.does(`declineRequest(${ada.id})`, `askToBeFriends(${ada.id})`);
    await ada.does(`acceptRequest(${bob.id})`, "setMyPlayerName('Ada L')", 'broadcastMessage({level: 2})');
    await bob.hears('requestAccepted Ada', 'broadcastReceived Ada L {level: 2}');
    await ada.does('goOffline()');
    await bob.hears('playerWentOffline Ada L');
    await ada.does('goOnline()', "askToFollow('nobody')");
    await bob.hears('playerCameOnline Ada L');
    await ada.hears('playersFound', 'wentOffline', 'onlineFailed There is no such player. notFound');
    await bob.does(`endRelationship(${ada.id})`, `blockPlayer(${ada.id})`);
    await ada.hears('relationshipEnded Bob');
    expect(bob.game.get("namesOfPlayers('blocked')")).toBe('Ada L');
    await bob.does(`unblockPlayer(${ada.id})`);
    expect(bob.game.get(`isPlayerBlocked(${ada.id})`)).toBe(false);
  });

  test('rooms and leaderboards', async () => {
    const [ada, bob] = [await start('Ada'), await start('Bob')];
    await ada.does('createRoom()', "shareValue('turn', 1)");
    await bob.does(
      `joinRoom(${ada.quoted('myRoomCode')})`,
      "sendToRoom('hi')",
      "shareValue('turn', sharedValue('turn', 0) + 5)",
    );
    await ada.hears('roomEntered', 'playerJoinedRoom Bob', 'roomMessageReceived Bob hi', 'sharedValueChanged 5');
    expect(bob.game.get('[myRoomSeat, isRoomFull(), isRoomHost(), nameOfPlayer(playerInSeat(1))]')).toEqual([
      2,
      true,
      false,
      'Ada',
    ]);
    await ada.does(
      'lockRoom()',
      'leaveRoom()',
      "findRoom(3, 'trio')",
      "submitScore('High', 12)",
      "loadLeaderboard('High')",
    );
    await bob.hears('playerLeftRoom Ada');
    await ada.hears('roomExited', 'scoreAccepted 12 1 true', 'leaderboardLoaded');
    expect(ada.game.get("leaderboardText('High')")).toBe('1. Ada  12');
  });

  test('a player is kept across visits, moves to another device, and is deleted on all', async () => {
    const first = await start('Ada');
    first.game.dispose();
    const [ada, phone] = [await start('Other', first.storage), await start('Phone')];
    expect(ada.id).toBe(first.id);
    await ada.does('makeTransferCode()');
    await phone.does(`useTransferCode(${ada.quoted('myTransferCode')})`);
    expect(phone.game.get('[myPlayerName, isOnline()]')).toEqual(['Ada', true]);
    await phone.does('deleteMyPlayer()');
    for (const each of [ada, phone]) await each.reads('[onlineStatus, myPlayerId]').toEqual(['offline', '']);
    expect([ada.storage.items.size, phone.storage.items.size]).toEqual([0, 0]);
    await ada.does('goOnline()');
    await ada.reads('myPlayerName').toBe('Other');
  });

  test('a game whose server is away at first goes online when it is there', async () => {
    const relay = await startRelay(() => server.front.port);
    onTestFinished(relay.close);
    relay.cut();
    const ada = await start('Ada', memory(), relay.url);
    expect(ada.game.get('log')).toEqual(['wentOffline', expect.stringMatching(/cannot be reached.* offline$/)]);
    relay.mend();
    await ada.hears('wentOnline');
  });
});
