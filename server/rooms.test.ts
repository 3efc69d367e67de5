import { expect, onTestFinished, test } from 'vitest';
import { befriend, onEachDeployment, refusal, soon, startRelay } from './testing/servers.ts';

const messagesOf = (player) => player.got('roomMessage').map(([, value]) => value);

onEachDeployment({ limits: { roomValues: 2 } }, (server) => {
  async function relayed(name) {
    const relay = await startRelay(() => server.front.port);
    onTestFinished(relay.close);
    return [await server.player(name, {}, relay.url), relay];
  }

  test('players join by a code, take seats, and see who comes and goes', async () => {
    const [ada, bob, cy] = await server.players('Ada', 'Bob', 'Cy');
    const { code } = await ada.createRoom();
    await expect((await server.player('S', { game: 'other' })).joinRoom(code)).rejects.toEqual(refusal('notFound'));
    await ada.sendToRoom('before');
    const room = await bob.joinRoom(` ${code.toLowerCase()} `);
    expect(room).toMatchObject({
      host: ada.id,
      size: 2,
      players: [
        { ...ada.who, seat: 1 },
        { ...bob.who, seat: 2 },
      ],
    });
    await expect(cy.joinRoom(code)).rejects.toEqual(refusal('full'));
    await expect(cy.sendToRoom('hi')).rejects.toEqual(refusal('notFound'));
    await expect(bob.lockRoom()).rejects.toEqual(refusal('forbidden'));
    await ada.lockRoom();
    await ada.leaveRoom();
    await expect(cy.joinRoom(code)).rejects.toEqual(refusal('forbidden', /locked/));
    await bob.lockRoom(false);
    expect((await cy.joinRoom(code)).players).toMatchObject([cy.who, bob.who]);
    await soon(() => bob.heard).toEqual([
      ['left', ada.who],
      ['joined', cy.who],
    ]);
    expect([ada.room, ada.got('joined'), cy.heard]).toEqual([undefined, [[bob.who]], []]);
    await Promise.all([bob.createRoom(), cy.leaveRoom()]);
    await expect(ada.joinRoom(code)).rejects.toEqual(refusal('notFound'));
    await expect(ada.createRoom({ size: 17 })).rejects.toEqual(refusal('full', /16/));
  });

  test('those who look for any room at once are paired, and never put in a private one', async () => {
    const [owner, ...players] = await server.players('Owner', 'A', 'B', 'C', 'D', 'E', 'F');
    await owner.createRoom({ kind: 'duel' });
    const rooms = await Promise.all(players.map((each) => each.findRoom({ kind: 'duel' })));
    expect(new Set(rooms.map(({ code }) => code)).size).toBe(3);
    await soon(() => [owner, ...players].map(({ room }) => room.players.length)).toEqual([1, 2, 2, 2, 2, 2, 2]);
  });

  test('of those who want the last seat at once, one gets it', async () => {
    const [owner, ...players] = await server.players('Owner', 'A', 'B', 'C', 'D');
    const { code } = await owner.createRoom();
    const tries = await Promise.allSettled(players.map((each) => each.joinRoom(code)));
    expect(tries.map(({ reason }) => String(reason?.code ?? 'in')).sort()).toEqual(['full', 'full', 'full', 'in']);
  });

  test('messages that are sent at once come to all in one order', async () => {
    const players = await server.players('A', 'B', 'C');
    const { code } = await players[0].createRoom({ size: 3 });
    for (const each of players) await each.joinRoom(code);
    const sent = players.map(({ name }) => Array.from({ length: 20 }, (_, count) => `${name}${count}`));
    await Promise.all(players.flatMap((each, place) => sent[place].map((text) => each.sendToRoom(text))));
    await soon(() => players.map((each) => messagesOf(each).length)).toEqual([60, 60, 60]);
    const order = messagesOf(players[0]);
    expect(players.map(messagesOf)).toEqual([order, order, order]);
    expect(players.map(({ name }) => order.filter((text) => text[0] === name))).toEqual(sent);
  });

  test('shared values reach those who come later, and are limited', async () => {
    const [ada, bob] = await server.players('Ada', 'Bob');
    const { code } = await ada.createRoom();
    await ada.shareValue('turn', 1);
    await ada.shareValue('__proto__', { a: [1] });
    expect(JSON.stringify((await bob.joinRoom(code)).values)).toBe('{"__proto__":{"a":[1]},"turn":1}');
    await expect(bob.shareValue('third', 1)).rejects.toEqual(refusal('full', /2 values/));
    await bob.shareValue('__proto__', null);
    await Promise.all([ada.shareValue('turn', 2), bob.shareValue('turn', 3)]);
    await soon(() => [ada.got('value').length, bob.got('value').length]).toEqual([5, 3]);
    expect(ada.room.values).toEqual(bob.room.values);
    expect(Object.keys(ada.room.values)).toEqual(['turn']);
  });

  test('a client that was cut off reconnects, and misses only broadcasts', async () => {
    const [[ada, relay], [bob, cy]] = [await relayed('Ada'), await server.players('Bob', 'Cy')];
    await befriend(ada, bob);
    await bob.joinRoom((await ada.createRoom()).code);
    await bob.sendToRoom('first');
    await soon(() => messagesOf(ada)).toEqual(['first']);
    relay.cut();
    await soon(() => [ada.isConnected, bob.room.players[0].online]).toEqual([false, false]);
    await bob.broadcast('lost');
    await bob.sendToRoom('second');
    await bob.shareValue('turn', 2);
    await bob.unsubscribe(ada.id);
    await cy.subscribe(ada.id);
    const waiting = ada.sendToRoom('third');
    relay.mend();
    await waiting;
    expect(messagesOf(ada)).toEqual(['first', 'second', 'third']);
    expect(['message', 'value', 'ended', 'request', 'reconnected'].map(ada.got)).toEqual([
      [],
      [['turn', 2]],
      [[bob.who]],
      [[cy.who, { mutual: false }]],
      [[]],
    ]);
  });

  test('all that was acknowledged survives a kill in the middle of play', async () => {
    const [lost, bob, ada] = await server.players('Lost', 'Bob', 'Ada');
    const [doomed, relay] = await relayed('Doomed');
    for (const each of [ada, doomed]) await befriend(each, bob);
    await lost.subscribe(bob.id);
    await ada.submitScore('High', 42);
    await bob.joinRoom((await ada.createRoom()).code);
    await ada.shareValue('board', [1, 2]);
    // The process to be killed is that of Bob and Doomed.
    await server.player('Filler');

    const acknowledged = [];
    let killing: Promise<void> | undefined;
    async function play(player) {
      for (let count = 0; count < 30; count++) {
        const move = `${player.name} ${count}`;
        if (count === 10) killing ??= server.killOne();
        if (count === 10) relay.cut();
        await player.sendToRoom(move).then(
          () => acknowledged.push(move),
          (error) => expect(error).toEqual(refusal('offline')),
        );
      }
    }
    await Promise.all([play(ada), play(bob)]);
    await killing;
    await soon(() => bob.got('reconnected').length).toBeGreaterThan(0);
    await soon(() => [ada, bob].map((each) => acknowledged.filter((move) => !messagesOf(each).includes(move)))).toEqual(
      [[], []],
    );
    await soon(() => messagesOf(ada).join() === messagesOf(bob).join()).toBe(true);
    expect([acknowledged.length > 40, new Set(messagesOf(ada)).size]).toEqual([true, messagesOf(ada).length]);

    const back = await server.player(undefined, { token: bob.token });
    expect([back.room.values, (await back.subscribers()).items.length]).toEqual([{ board: [1, 2] }, 3]);
    expect((await back.leaderboard('High')).items).toMatchObject([{ ...ada.who, score: 42 }]);
    await soon(() => ada.isConnected).toBe(true);
    await back.broadcast('still here');
    await soon(() => ada.got('message')).toEqual([[bob.who, 'still here']]);
    const onlineOf = ({ id }) => bob.contacts.find((each) => each.id === id).online;
    await soon(() => [ada, doomed].map(onlineOf)).toEqual([true, false]);
  }, 120_000);

  if (server.isCluster)
    test('what changed while Redis was away is told when it is back', async () => {
      const [ada, bob] = await server.players('Ada', 'Bob');
      server.redis.cut();
      const asking = ada.subscribe(bob.id);
      await soon(async () => (await bob.subscribers()).items.length).toBe(1);
      server.redis.mend();
      await asking;
      await soon(() => bob.got('request')).toEqual([[ada.who, { mutual: false }]]);
    });
});
