import { expect, test } from 'vitest';
import { connect } from '../providers/online/index.ts';
import { befriend, onEachDeployment, refusal, soon } from './testing/servers.ts';

const names = ({ items }) => items.map((item) => (item.player ?? item).name);
const limits = { pageSize: 3, subscriptions: 6, subscribers: 5, requests: 4, blocks: 2 };

onEachDeployment({ limits }, (server) => {
  test("the manual's sample of the plain client works", async () => {
    const [{ url }, heard] = [server, []];
    const ada = await connect(url, { game: 'club', name: 'Ada' }); // or { game, token } to come back
    const bob = await connect(url, { game: 'club', name: 'Bob' });
    bob.on('message', (from, value) => heard.push(`${from.name} reached level ${value.level}`));
    await ada.subscribe(bob.id, { mutual: true }); // without `mutual`, it asks to follow
    await bob.confirm(ada.id);
    await ada.broadcast({ level: 2 });
    await soon(() => heard).toEqual(['Ada reached level 2']);
    for (const each of [ada, bob]) each.close();
    await expect(ada.broadcast(1)).rejects.toThrow('has been closed');
  });

  test('a player comes back with their token, which only its own game takes and which is stored hashed', async () => {
    const ada = await server.player('Ada');
    const again = await server.player('Ignored', { token: ada.token });
    expect(again.who).toEqual(ada.who);
    await ada.rename('  Ada L  ');
    await soon(() => [ada.name, again.name]).toEqual(['Ada L', 'Ada L']);
    expect((await server.player()).name).toMatch(/^Player \d{4}$/);
    for (const options of [{ token: ada.id }, { token: '' }, { token: ada.token, game: 'other' }])
      await expect(server.player('X', options)).rejects.toEqual(refusal('unauthorized'));
    await expect(server.player('X', { game: 'chess' })).rejects.toEqual(refusal('notFound', /no game "chess"/));
    const code = await ada.makeTransferCode();
    const dump = await server.dump();
    expect([ada.id, ada.token, code.replaceAll('-', '')].map((text) => dump.includes(text))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('a transfer code works once, and other devices can be signed out', async () => {
    const ada = await server.player('Ada');
    const transferCode = (await ada.makeTransferCode()).toLowerCase();
    await expect(server.player('X', { transferCode, game: 'other' })).rejects.toEqual(refusal('unauthorized'));
    const tries = await Promise.allSettled([1, 2].map(() => server.player('X', { transferCode })));
    const [phone, ...more] = tries.flatMap(({ value }) => value ?? []);
    expect([phone.who, phone.token === ada.token, more]).toEqual([ada.who, false, []]);
    await phone.signOutOthers();
    await soon(() => ada.got('closed')).toEqual([[refusal('unauthorized')]]);
    await expect(server.player('X', { token: ada.token })).rejects.toEqual(refusal('unauthorized'));
    await phone.rename('Still me');
  });

  test('deleting a player leaves nothing of them', async () => {
    const [gone, friend, foe] = await server.players('Vanishing', 'Friend', 'Foe');
    const phone = await server.player(undefined, { token: gone.token });
    await befriend(gone, friend);
    await foe.block(gone.id);
    await friend.joinRoom((await gone.createRoom()).code);
    await gone.sendToRoom('secret-message');
    await gone.shareValue('note', 'secret-value');
    await gone.submitScore('High', 5);
    await gone.makeTransferCode();
    await gone.deletePlayer();
    await soon(() => [friend.got('ended'), friend.got('left'), friend.room.values]).toEqual([
      [[gone.who]],
      [[gone.who]],
      {},
    ]);
    await soon(() => [phone.got('closed').length, foe.contacts]).toEqual([1, []]);
    expect(await server.dump()).not.toMatch(new RegExp(`${gone.id}|vanishing|secret-`, 'i'));
  });

  test('names and messages stay text, and names that cannot be shown are refused', async () => {
    const texts = [
      '<img src=x onerror=alert(1)>',
      "Robert'); drop table players;--",
      '100%_\\',
      '__proto__',
      '😀'.repeat(32),
    ];
    const [reader] = await server.players('Reader');
    for (const name of texts) {
      await server.player(name);
      expect(names(await reader.search(name))).toEqual([name]);
    }
    expect(names(await reader.search('%'))).toEqual([]);
    for (const name of ['', ' \u200b ', 'a\nb', 'a\0', '\u202eabc', '\ud800', 'x'.repeat(33), 7, null])
      await expect(reader.rename(name), String(name)).rejects.toEqual(refusal('invalid', /name/));
    const writer = await server.player('Writer');
    await befriend(reader, writer);
    const values = ['<b>\0\ud800', JSON.parse('{"__proto__":{"a":1}}'), null, 0, [false]];
    for (const value of values) await writer.broadcast(value);
    await soon(() => JSON.stringify(reader.got('message'))).toBe(
      JSON.stringify(values.map((each) => [writer.who, each])),
    );
  });

  test('players are found by id or by the start of a name, in pages, and only in their own game', async () => {
    const [seeker, first] = await server.players('Zeb', 'Zéa', 'ZED 1', 'zed 2', 'Zed 3', 'Zed 4');
    const stranger = await server.player('Zed 0', { game: 'other' });
    expect(await seeker.search('zed')).toMatchObject({ page: 0, isLastPage: false });
    expect(names(await seeker.search('zed'))).toEqual(['ZED 1', 'zed 2', 'Zed 3']);
    expect(await seeker.search('zed', { page: 1 })).toMatchObject({ items: [{ name: 'Zed 4' }], isLastPage: true });
    for (const text of [first.id.toLowerCase(), 'ZÉ'])
      expect((await seeker.search(text)).items).toEqual([{ ...first.who, online: true }]);
    expect(names(await seeker.search(stranger.id))).toEqual([]);
    for (const act of ['player', 'subscribe', 'block'])
      await expect(seeker[act](stranger.id)).rejects.toEqual(refusal('notFound'));
  });

  test('following is one-way, and counts only once the one who was asked confirms it', async () => {
    const [fan, star, third] = await server.players('Fan', 'Star', 'Third');
    const request = await fan.subscribe(star.id);
    expect(request).toMatchObject({ player: star.who, mutual: false, confirmed: false });
    await soon(() => star.got('request')).toEqual([[fan.who, { mutual: false }]]);
    expect([await fan.isSubscribed(star.id), await fan.isSubscribed(star.id, { confirmed: true })]).toEqual([
      true,
      false,
    ]);
    await star.broadcast('too early');
    for (const which of [star.id, request]) await expect(fan.confirm(which)).rejects.toEqual(refusal('forbidden'));
    for (const which of [fan.id, request]) await expect(third.confirm(which)).rejects.toEqual(refusal('notFound'));
    await star.confirm(request);
    await fan.broadcast('the wrong way');
    await star.broadcast('hello');
    await soon(() => fan.heard).toEqual([
      ['confirmed', star.who],
      ['message', star.who, 'hello'],
    ]);
    await expect(star.unsubscribe(request)).rejects.toEqual(refusal('forbidden'));
    await star.unsubscribe(fan.id);
    expect(await fan.isSubscribed(star.id, { confirmed: true })).toBe(true);
    await fan.unsubscribe(request);
    await star.broadcast('too late');
    await soon(() => star.heard.slice(1)).toEqual([['ended', fan.who]]);
    await fan.subscribers();
    expect([fan.got('message').length, third.heard]).toEqual([1, []]);
    await expect(fan.subscribe(fan.id)).rejects.toEqual(refusal('invalid'));
  });

  test('a friendship goes both ways, and ends both ways', async () => {
    const [ada, bob] = await server.players('Ada', 'Bob');
    await befriend(ada, bob, false);
    await ada.subscribe(bob.id, { mutual: true });
    await bob.decline(ada.id);
    expect((await ada.subscriptions()).items).toMatchObject([{ mutual: false, confirmed: true }]);
    await befriend(ada, bob);
    await Promise.all([ada.broadcast(1), bob.broadcast(2)]);
    await soon(() => [ada.got('message'), bob.got('message')]).toEqual([[[bob.who, 2]], [[ada.who, 1]]]);
    await bob.unsubscribe(ada.id);
    await soon(() => [ada.got('ended'), bob.got('ended')]).toEqual([[[bob.who]], [[ada.who]]]);
    expect([names(await ada.subscriptions()), names(await ada.subscribers()), ada.contacts]).toEqual([[], [], []]);
  });

  test('a request can be declined or withdrawn, and waits for one who is away', async () => {
    const [ada, bob] = await server.players('Ada', 'Bob');
    for (const end of [() => bob.decline(ada.id), () => ada.cancel(bob.id), () => ada.unsubscribe(bob.id)]) {
      await ada.subscribe(bob.id, { mutual: true });
      await end();
    }
    await soon(() => [ada, bob].map((each) => each.got('cancelled').length)).toEqual([3, 3]);
    await expect(bob.confirm(ada.id)).rejects.toEqual(refusal('notFound'));
    bob.close();
    await ada.subscribe(bob.id, { mutual: true });
    const back = await server.player(undefined, { token: bob.token });
    expect(back.contacts).toMatchObject([{ ...ada.who, asks: 'mutual' }]);
    await soon(() => back.heard).toEqual([['request', ada.who, { mutual: true }]]);
  });

  test('two who ask each other at once end with one relationship', async () => {
    const [ada, bob] = await server.players('Ada', 'Bob');
    for (let round = 1; round <= 8; round++) {
      await Promise.all([ada.subscribe(bob.id, { mutual: true }), bob.subscribe(ada.id, { mutual: true })]);
      for (const each of [ada, bob]) {
        for (const list of [await each.subscriptions(), await each.subscribers()])
          expect(list.items).toMatchObject([{ mutual: true, confirmed: true }]);
        await soon(() => each.got('confirmed').length).toBe(round);
      }
      await ada.unsubscribe(bob.id);
      await soon(() => bob.contacts).toEqual([]);
    }
  });

  test('lists have filters and pages, and stated lengths', async () => {
    const [hub, ...others] = await server.players('Hub', 'A', 'B', 'C', 'D', 'E', 'F', 'G');
    const [a, b, c, d, e, f, g] = others;
    for (const each of [a, b, c, d]) await each.subscribe(hub.id, { mutual: each === a || each === c });
    await expect(e.subscribe(hub.id)).rejects.toEqual(refusal('full', /That player has 4 requests/));
    for (const each of [a, b]) await hub.confirm(each.id);
    const listed = async (filter) => names(await hub.subscribers(filter)).sort();
    expect(await listed({ confirmed: true })).toEqual(['A', 'B']);
    expect(await listed({ confirmed: false, mutual: true })).toEqual(['C']);
    expect(await listed({ mutual: false })).toEqual(['B', 'D']);
    expect(await listed({ player: d.id })).toEqual(['D']);
    expect([...(await listed({})), ...(await listed({ page: 1 }))].map(String).sort()).toEqual(['A', 'B', 'C', 'D']);
    expect(names(await hub.subscriptions())).toEqual(['A']);
    for (const each of [c, d]) await hub.confirm(each.id);
    await befriend(e, hub, false);
    await expect(befriend(f, hub, false)).rejects.toEqual(refusal('full', /You have 5 friends and followers/));
    for (const each of [b, d, e, f]) await hub.subscribe(each.id);
    await expect(hub.subscribe(g.id)).rejects.toEqual(refusal('full', /You have 6/));
    for (const each of [a, b]) await g.block(each.id);
    await expect(g.block(c.id)).rejects.toEqual(refusal('full', /blocked 2/));
  });

  test('a player is online while any of their devices is', async () => {
    const [ada, bob] = await server.players('Ada', 'Bob');
    await befriend(ada, bob);
    const phone = await server.player(undefined, { token: bob.token });
    bob.close();
    await phone.rename('Robert');
    await soon(() => ada.contacts).toMatchObject([{ name: 'Robert', online: true }]);
    phone.close();
    await soon(() => ada.got('presence').length).toBe(1);
    expect((await ada.player(bob.id)).online).toBe(false);
    await server.player(undefined, { token: bob.token });
    await soon(() => ada.got('presence').map(([{ online }]) => online)).toEqual([false, true]);
  });

  test('blocking ends all between two players, and hides each from the other', async () => {
    const [ada, pest] = await server.players('Quiet', 'Pest');
    await befriend(pest, ada);
    await ada.block(pest.id);
    await soon(() => [pest.got('ended'), pest.contacts]).toEqual([[[ada.who]], []]);
    await pest.broadcast('hey');
    for (const act of ['subscribe', 'player']) await expect(pest[act](ada.id)).rejects.toEqual(refusal('notFound'));
    await expect(ada.subscribe(pest.id)).rejects.toEqual(refusal('forbidden'));
    expect([names(await pest.search('Quiet')), names(await ada.search('Pest'))]).toEqual([[], []]);
    const { code } = await ada.findRoom({ kind: 'blocks' });
    await expect(pest.joinRoom(code)).rejects.toEqual(refusal('notFound'));
    expect((await pest.findRoom({ kind: 'blocks' })).code).not.toBe(code);
    expect([ada.got('message'), ada.contacts]).toMatchObject([[], [{ ...pest.who, blocked: true }]]);
    await ada.unblock(pest.id);
    await pest.subscribe(ada.id);
  });

  test('a leaderboard keeps each best, and shows the top, those around and friends', async () => {
    const players = await server.players('P1', 'P2', 'P3', 'P4', 'P5');
    const [p1, p2, p3, p4, p5] = players;
    for (const [place, each] of players.entries()) await each.submitScore('Fast', [10, 20, 20, 40.5, 50][place]);
    expect(await p4.submitScore('Fast', 60)).toEqual({ score: 60, best: 40.5, isBest: false, rank: 4 });
    const rows = async (who, options) =>
      (await who.leaderboard('Fast', { count: 3, ...options })).items.map(({ rank, name }) => `${rank} ${name}`).join();
    expect(await rows(p1)).toBe('1 P1,2 P2,3 P3');
    expect(await rows(p1, { page: 1 })).toBe('4 P4,5 P5');
    const around = await Promise.all([p1, p3, p5].map((each) => rows(each, { view: 'around' })));
    expect(around).toEqual(['1 P1,2 P2,3 P3', '2 P2,3 P3,4 P4', '3 P3,4 P4,5 P5']);
    await befriend(p5, p2);
    await befriend(p5, p1, false);
    expect(await rows(p5, { view: 'friends' })).toBe('1 P2,2 P5');
    expect(await p5.submitScore('Fast', -1)).toEqual({ score: -1, best: -1, isBest: true, rank: 1 });

    await p1.submitScore('High', 0);
    await p2.submitScore('High', 7);
    expect((await p1.leaderboard('High', { count: 2 })).items.map(({ score }) => score)).toEqual([7, 0]);
    const stranger = await server.player('S', { game: 'other' });
    expect((await stranger.leaderboard('High', { count: 2 })).items).toEqual([]);
    await expect(p1.submitScore('Nope', 1)).rejects.toEqual(refusal('notFound'));
    await expect(p1.submitScore('High', Infinity)).rejects.toEqual(refusal('invalid'));
    await expect(p1.leaderboard('High', { count: 4 })).rejects.toEqual(refusal('tooLarge', /3 rows/));
  });
});
