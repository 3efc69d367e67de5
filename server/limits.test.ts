import fc from 'fast-check';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { RateLimiter } from './limits.ts';
import { addressOf } from './net/gate.ts';
import { inputOf, isCallName } from './net/schemas.ts';
import { befriend, onEachDeployment, refusal, soon } from './testing/servers.ts';

const frameOf = (id, call, input = {}) => Buffer.from(`\x11\0${JSON.stringify({ id, call, input })}`);
const HELLO = { version: 1, game: 'club' };

/** Each test is a visitor with an address of its own, which the server takes from the proxy's header. */
const newAddress = () => `10.${[0, 0, 0].map(() => Math.floor(Math.random() * 256)).join('.')}`;

const limits = {
  requestsPerSecond: 40,
  newPlayersPerHourPerAddress: 1000,
  connectionsPerAddress: 12,
  connectionsPerPlayer: 2,
  awaySeconds: 1,
};

onEachDeployment({ limits, words: ['--proxies', '1', '--origin', 'https://games.test/'] }, (server) => {
  /** A socket that has joined or been closed, for what the real client would never send. */
  async function raw(headers = { 'X-Forwarded-For': newAddress() }, url = server.url) {
    const socket = new WebSocket(url, { headers });
    onTestFinished(() => socket.terminate());
    const replies = [];
    const closed = new Promise((resolve) => {
      socket
        .on('close', (code, reason) => resolve(`${code} ${reason.toString()}`))
        .on('error', ({ message }) => resolve(message));
    });
    socket.on('message', (data) =>
      data[0] === 10 ? socket.send(data.subarray(0, 1)) : replies.push(JSON.parse(data.subarray(2))),
    );
    await Promise.race([new Promise((resolve) => socket.once('message', resolve)), closed]);
    async function call(name, input) {
      const id = Math.random();
      socket.send(frameOf(id, name, input));
      await soon(() => replies.some((each) => each.id === id)).toBe(true);
      return replies.find((each) => each.id === id);
    }
    return { socket, replies, closed, call };
  }

  test('only pages from the allowed origins connect, and nothing is served over HTTP but a sign of life', async () => {
    expect(await (await raw({ Origin: 'https://other.test' })).closed).toContain('403');
    expect((await (await raw({ Origin: 'https://games.test' })).call('hello', HELLO)).result.token).toHaveLength(43);
    expect((await fetch(`${server.url}/health`)).status).toBe(200);
    expect((await fetch(`${server.url}/matchmake/create/connections`, { method: 'POST', body: '{}' })).status).toBe(
      404,
    );
  });

  test('a value that is too large or too deep is refused, and the connection stays', async () => {
    const ada = await server.player('Ada');
    await ada.createRoom();
    const deep = Array.from({ length: 17 }).reduce((inner) => [inner], 0);
    for (const send of [
      (value) => ada.broadcast(value),
      (value) => ada.sendToRoom(value),
      (value) => ada.shareValue('a', value),
    ]) {
      await expect(send('é'.repeat(2048))).rejects.toEqual(refusal('tooLarge', /4096 bytes, and this has 4098/));
      await expect(send('x'.repeat(70_000))).rejects.toEqual(refusal('tooLarge'));
      await expect(send(deep)).rejects.toEqual(refusal('tooLarge', /16 levels/));
      await send('x'.repeat(4094));
    }
    expect(ada.got('disconnected')).toEqual([]);
  });

  test('what is not a request closes its own socket, and nothing is done before signing in', async () => {
    const frames = [
      [Buffer.from([13, 0xdb, 0xff, 0xff, 0xff, 0x7f]), /^4400/],
      [Buffer.from([17, 0xdb, 0xff, 0xff, 0xff, 0x7f]), /^4400/],
      [Buffer.alloc(0), /^4400/],
      ['text', /^4400/],
      [Buffer.from('\x11\0{"id":'), /^4400/],
      [Buffer.alloc(70_000, 17), /^1009/],
      [frameOf(1, 'search', { text: 'a' }), /^4401/],
    ];
    for (const [frame, reason] of frames) {
      const { socket, closed, replies } = await raw();
      socket.send(frame);
      expect([await closed, replies]).toEqual([expect.stringMatching(reason), []]);
    }
    const { call } = await raw();
    await call('hello', HELLO);
    for (const [name, input] of [
      ['hello', HELLO],
      ['constructor', {}],
      ['subscribe', { player: 7 }],
      ['rename', null],
    ])
      expect((await call(name, input)).error).toEqual(refusal('invalid'));
  });

  test('a client that floods is refused and then closed, while another is served', async () => {
    const [ada, bob] = await server.players('Ada', 'Bob');
    await befriend(ada, bob);
    const { socket, call, replies, closed } = await raw();
    await call('hello', HELLO);
    for (let id = 0; id < 3000; id++) socket.send(frameOf(id, 'ping'));
    await ada.broadcast('calm');
    expect(await closed).toMatch(/^4429 Too many requests/);
    expect(replies.find(({ error }) => error).error).toEqual(refusal('rate', /40 a second/));
    await soon(() => bob.got('message')).toEqual([[ada.who, 'calm']]);
  });

  test('connections are limited for each address and each player', async () => {
    const headers = { 'X-Forwarded-For': `1.2.3.4, ${newAddress()}` };
    const { url } = server.processes[0];
    for (let count = 0; count < 12; count++) await raw(headers, url);
    expect(await (await raw(headers, url)).closed).toMatch(/^4429 At most 12 connections/);
    const { token } = await server.player('Ada');
    await server.player(undefined, { token });
    await expect(server.player(undefined, { token })).rejects.toEqual(refusal('full', /2 times/));
  });

  test('a player who stays away loses their seat', async () => {
    const [ada, bob] = await server.players('Ada', 'Bob');
    await bob.joinRoom((await ada.createRoom()).code);
    ada.close();
    await soon(() => [bob.got('left'), bob.room.host]).toEqual([[[ada.who]], bob.id]);
  });
});

onEachDeployment(
  { limits: { newPlayersPerHourPerAddress: 2, unsentBytes: 50_000 }, words: ['--proxies', '1'] },
  (server) => {
    test('new players are limited for each address, and one who does not read is cut off', async () => {
      const address = newAddress();
      async function join() {
        const socket = new WebSocket(server.url, { headers: { 'X-Forwarded-For': address } });
        onTestFinished(() => socket.terminate());
        const frames = [];
        await once(socket, 'message');
        socket.on('message', (data) => frames.push(JSON.parse(data.subarray(2))));
        for (const frame of [Buffer.from([10]), frameOf(1, 'hello', HELLO)]) socket.send(frame);
        await soon(() => frames.some(({ id }) => id === 1)).toBe(true);
        return { socket, me: frames[0].me, ...frames.at(-1) };
      }
      const [idler, { me, result }] = [await join(), await join()];
      // The count starts again on the hour, which may fall within this test.
      const later = [await join(), await join(), await join()];
      expect(later.map(({ error }) => error)).toContainEqual(refusal('rate', /2 new players an hour/));

      const talker = await server.player(undefined, { token: result.token });
      idler.socket.send(frameOf(2, 'subscribe', { player: me.id }));
      await soon(() => talker.got('request').length).toBe(1);
      await talker.confirm(idler.me.id);
      idler.socket.pause();
      for (let batch = 0; batch < 200 && talker.contacts[0].online; batch++)
        await Promise.all(Array.from({ length: 100 }, () => talker.broadcast('x'.repeat(4000))));
      await soon(() => talker.contacts[0].online).toBe(false);
    });
  },
);

test('a bucket refills at its rate, and a cost above its size leaves a debt', () => {
  const rates = new RateLimiter(2, 5);
  const takes = [
    ['a', 10, 0],
    ['a', 1, 400],
    ['b', 1, 400],
    ['a', 1, 500],
    ['c', 30, 0],
    ['c', 1, 10_000],
    ['c', 1, 10_500],
  ];
  expect(takes.map((each) => rates.take(...each))).toEqual([true, false, true, true, true, false, true]);
});

test.each([
  ['9.9.9.9', 0, '::ffff:127.0.0.1', '127.0.0.1'],
  ['9.9.9.9, 10.0.0.1', 1, '::1', '10.0.0.1'],
  ['9.9.9.9, 10.0.0.1', 2, '::1', '9.9.9.9'],
  ['__proto__', 1, '127.0.0.1', '127.0.0.1'],
  ['2001:DB8::5:6', 1, '::1', '2001:db8:0:0::/64'],
])(
  'with X-Forwarded-For "%s" and %i proxies, the address is counted rightly',
  (header, proxies, remoteAddress, address) => {
    expect(addressOf({ headers: { 'x-forwarded-for': header }, socket: { remoteAddress } }, proxies)).toBe(address);
  },
);

test('any input of any request is taken or refused', () => {
  const calls = fc.constantFrom(
    'hello',
    'search',
    'confirm',
    'subscribers',
    'createRoom',
    'readRoom',
    'leaderboard',
    'uploadRun',
  );
  const field = fc.constantFrom(
    'name',
    'game',
    'version',
    'text',
    'page',
    'player',
    'size',
    'after',
    'board',
    '__proto__',
  );
  const holds = (call, input) => {
    try {
      expect(isCallName(call) && inputOf(call, input)).toBeTypeOf('object');
    } catch (error) {
      expect(error).toEqual(refusal('invalid'));
    }
  };
  fc.assert(fc.property(calls, fc.oneof(fc.jsonValue(), fc.dictionary(field, fc.jsonValue())), holds), {
    seed: 1,
    numRuns: 1000,
  });
});
