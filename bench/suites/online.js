// Broadcasts among many players on loopback, through playsheet-server and through a bare ws relay.
import Sqlite from 'libsql';
import { fork } from 'node:child_process';
import { on, once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { WebSocket } from 'ws';
import { connect } from '../../dist/lib/providers/online.js';
import { figure, printTable, verdict } from '../support/measure.js';

const PLAYERS = 2000;
const SUBSCRIBERS = 20;
const PERIOD_MS = 10_000;
/** The first warms up, and only its deliveries are counted, not its times. */
const ROUNDS = 3;
const AT_ONCE = 50;
const LONGEST_MS = 10 * 60_000;

const folder = mkdtempSync(join(tmpdir(), 'playsheet-bench-'));
const children = [];
process.on('exit', () => {
  for (const child of children) child.kill('SIGKILL');
  rmSync(folder, { recursive: true, force: true });
});
setTimeout(() => {
  throw new Error('The benchmark has taken too long.');
}, LONGEST_MS).unref();

async function start(script, words) {
  const child = fork(new URL(script, import.meta.url), words, {
    execArgv: ['--expose-gc', '--import', new URL('../online/meter.js', import.meta.url).href],
    env: { ...process.env, PLAYSHEET_DATABASE: undefined, PLAYSHEET_REDIS: undefined },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  children.push(child);
  const [address] = await once(child.stdout, 'data');
  async function usage(wantsMemory = false) {
    child.send(wantsMemory);
    // Colyseus sends messages of its own, for a process manager.
    for await (const [message] of on(child, 'message')) if ('heapUsed' in message) return message;
  }
  return { url: String(address).trim(), usage, stop: () => (child.kill('SIGKILL'), once(child, 'exit')) };
}

async function forEachPlayer(work) {
  const results = [];
  for (let first = 0; first < PLAYERS; first += AT_ONCE)
    results.push(...(await Promise.all(Array.from({ length: AT_ONCE }, (_, place) => work(first + place)))));
  return results;
}

/** Player n's subscribers are the next 20. They are written into the database, since 80,000 requests would take minutes. */
function subscribeInRing(players) {
  const database = new Sqlite(join(folder, 'playsheet.db'));
  const insert = database.prepare('insert into subscriptions values (?, ?, ?, 0, 1, 0)');
  database.transaction(() => {
    for (const [player, { id }] of players.entries())
      for (let step = 1; step <= SUBSCRIBERS; step++)
        insert.run([`${player} ${step}`, players[(player + step) % PLAYERS].id, id]);
  })();
  database.close();
}

const CONTESTANTS = {
  'playsheet-server': {
    async start() {
      const file = join(folder, 'bench.playsheet.json');
      writeFileSync(file, JSON.stringify({ playsheet: 1, online: { game: 'bench' } }));
      // All the players share one address. Each one's own limits stay as they are.
      const lifted = ['newPlayersPerHour', 'connections', 'connectionsPerMinute', 'requestsPerSecond'];
      const limits = lifted.flatMap((name) => ['--limit', `${name}PerAddress=1000000`]);
      const words = [file, '--port', '0', '--data', folder, ...limits];
      const first = await start('../../server/dist/main.js', words);
      const players = await forEachPlayer(() => connect(first.url, { game: 'bench' }));
      for (const player of players) player.close();
      await first.stop();
      subscribeInRing(players);
      return { ...(await start('../../server/dist/main.js', words)), tokens: players.map(({ token }) => token) };
    },
    async join({ url, tokens }, hear) {
      const clients = await forEachPlayer((player) => connect(url, { game: 'bench', token: tokens[player] }));
      clients.forEach((client, player) => client.on('message', (_, value) => hear(player, value)));
      return clients.map((client) => ({ send: (value) => client.broadcast(value), close: () => client.close() }));
    },
  },
  'bare ws': {
    start: () => start('../online/relay.js', [PLAYERS, SUBSCRIBERS].map(String)),
    join: ({ url }, hear) =>
      forEachPlayer(async (player) => {
        const socket = new WebSocket(`${url}/${player}`);
        socket.on('message', (data) => hear(player, JSON.parse(data)));
        await once(socket, 'open');
        return { send: (value) => socket.send(JSON.stringify(value)), close: () => socket.terminate() };
      }),
  },
};

async function measure(contestant) {
  const counts = new Uint8Array(ROUNDS * PLAYERS * SUBSCRIBERS);
  const latencies = [];
  let [strays, heard] = [0, 0];
  function hear(player, { from, round, at }) {
    const step = (player - from + PLAYERS) % PLAYERS;
    heard++;
    if (step < 1 || step > SUBSCRIBERS) strays++;
    else counts[(round * PLAYERS + from) * SUBSCRIBERS + step - 1]++;
    if (round > 0) latencies.push(performance.now() - at);
  }

  const server = await contestant.start();
  const empty = await server.usage(true);
  const players = await contestant.join(server, hear);
  const full = await server.usage(true);
  const begin = performance.now();
  let warm;
  for (let turn = 0; turn < ROUNDS * PLAYERS; turn++) {
    if (turn === PLAYERS) warm = server.usage();
    const due = begin + (turn * PERIOD_MS) / PLAYERS;
    if (due > performance.now()) await delay(due - performance.now());
    const from = turn % PLAYERS;
    // A refusal shows as lost deliveries.
    const value = { from, round: Math.floor(turn / PLAYERS), at: performance.now(), text: 'Reached level 15' };
    players[from].send(value)?.catch(() => {});
  }
  for (let waits = 0; waits < 50 && (waits < 3 || heard < counts.length); waits++) await delay(100);
  const seconds = (await server.usage()).seconds - (await warm).seconds;
  for (const player of players) player.close();
  await server.stop();
  latencies.sort((first, second) => first - second);
  return {
    lost: counts.filter((count) => count === 0).length,
    doubled: counts.filter((count) => count > 1).length + strays,
    median: latencies[latencies.length >> 1],
    p99: latencies[Math.floor(latencies.length * 0.99)],
    rate: latencies.length / seconds,
    rss: (full.rss - empty.rss) / PLAYERS / 1000,
    heap: (full.heapUsed - empty.heapUsed) / PLAYERS / 1000,
  };
}

const results = [];
for (const [name, contestant] of Object.entries(CONTESTANTS)) results.push({ name, ...(await measure(contestant)) });
printTable(
  results.map(({ name, lost, doubled, median, p99, rate, rss, heap }) => ({
    Server: name,
    Lost: lost,
    Doubled: doubled,
    'Median, ms': figure(median),
    '99th percentile, ms': figure(p99),
    'Deliveries per CPU second': figure(rate),
    'kB a player': `${figure(rss)}, of which ${figure(heap)} heap`,
  })),
);
const [ours, bare] = results;
const ratio = ours.rate / bare.rate;
console.log(
  `\nNone of ${ROUNDS * PLAYERS * SUBSCRIBERS} deliveries lost or doubled: ${verdict(ours.lost + ours.doubled === 0)}.`,
);
console.log(`99th percentile under 100 ms: ${verdict(ours.p99 < 100)}.`);
console.log(`At least half the deliveries per CPU second of bare ws: ${figure(ratio)}, ${verdict(ratio >= 0.5)}.`);
