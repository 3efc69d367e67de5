/** Real server processes for tests, from server/dist/, on loopback and in temporary folders. */
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect as dial, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { connect } from '../../providers/online/index.ts';

export const MAIN = join(import.meta.dirname, '../dist/main.js');
const { PLAYSHEET_TEST_DATABASE: POSTGRES, PLAYSHEET_TEST_REDIS: REDIS } = process.env;

const CLUB = { playsheet: 1, online: { game: 'club', leaderboards: { High: {}, Fast: { order: 'lowest' } } } };
const OTHER = { playsheet: 1, online: { game: 'other', leaderboards: { High: {} } } };

/** All the tests' players come from one address, and as fast as they can. */
const ROOMY = { newPlayersPerHourPerAddress: 1e6, requestsPerSecond: 1e4, requestsPerSecondPerAddress: 1e5 };

export async function startProcess(words, main = MAIN) {
  const env = { ...process.env, PLAYSHEET_DATABASE: undefined, PLAYSHEET_REDIS: undefined };
  const child = spawn(process.execPath, [main, '--port', '0', ...words], { env });
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const exit = once(child, 'close');
  const [output] = await Promise.race([once(child.stdout, 'data'), exit]);
  if (child.exitCode !== null) throw new Error(log);
  const url = String(output).trim();
  return {
    url,
    port: Number(new URL(url).port),
    log: () => log,
    async kill(signal = 'SIGKILL') {
      child.kill(signal);
      return (await exit)[0];
    },
  };
}

/** Passes each connection on to the port that `pick` gives, as a load balancer does. It can also cut them all off. */
export async function startRelay(pick) {
  const sockets = new Set();
  const relay = { url: '', port: 0, isCut: false, cut, mend: () => (relay.isCut = false), close };
  const server = createServer((near) => {
    const port = pick();
    if (relay.isCut || !port) return void near.destroy();
    const far = dial(port, '127.0.0.1');
    for (const [one, other] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(one.setNoDelay());
      one.on('error', () => {}).on('close', () => (sockets.delete(one), other.end()));
      one.pipe(other);
    }
  });
  function cut() {
    relay.isCut = true;
    for (const socket of sockets) socket.destroy();
  }
  function close() {
    cut();
    server.close();
  }
  await once(server.listen(0, '127.0.0.1'), 'listening');
  relay.port = server.address().port;
  relay.url = `http://127.0.0.1:${relay.port}`;
  return relay;
}

async function inPostgres(connectionString, statement) {
  const client = new pg.Client({ connectionString });
  await client.connect();
  return (await client.query(statement).finally(() => client.end())).rows;
}

/** One process with SQLite, or two with Postgres and Redis, behind one address. Players who connect in turn get different processes. */
export class Deployment {
  processes = [];
  private readonly clients = [];
  private turn = 0;

  constructor(isCluster) {
    this.isCluster = isCluster;
  }

  async start({ projects = [CLUB, OTHER], limits = {}, words = [] }) {
    this.folder = mkdtempSync(join(tmpdir(), 'playsheet-server-'));
    this.files = projects.map((project) => join(this.folder, `${project.online.game}.json`));
    projects.forEach((project, place) => writeFileSync(this.files[place], JSON.stringify(project)));
    const options = Object.entries({ ...ROOMY, ...limits }).flatMap(([name, most]) => ['--limit', `${name}=${most}`]);
    this.words = [...this.files, '--data', join(this.folder, 'data'), ...options, ...words];
    if (this.isCluster) {
      const name = `test_${randomUUID().replaceAll('-', '')}`;
      await inPostgres(POSTGRES, `create database ${name}`);
      this.postgres = Object.assign(new URL(POSTGRES), { pathname: name }).href;
      this.redis = await startRelay(() => Number(new URL(REDIS).port));
      this.words.push('--database', this.postgres, '--redis', `redis://127.0.0.1:${this.redis.port}`);
    }
    // They start together, so both try to run the migrations.
    this.processes = await Promise.all(Array.from({ length: this.isCluster ? 2 : 1 }, () => startProcess(this.words)));
    this.front = await startRelay(() => this.processes[this.turn++ % this.processes.length]?.port);
    this.url = this.front.url;
  }

  /** Kills the process that the next player would get, and starts another in its place. */
  async killOne() {
    const [victim] = this.processes.splice(this.turn % this.processes.length, 1);
    await victim.kill();
    this.processes.push(await startProcess(this.words));
  }

  /** A client, with `heard` for the events that it has had, as [name, ...values]. */
  async player(name, options = {}, url = this.url) {
    const client = await connect(url, { game: 'club', name, ...options });
    const heard = [];
    for (const event of EVENTS) client.on(event, (...values) => heard.push([event, ...values]));
    this.clients.push(client);
    const got = (event) => heard.filter(([each]) => each === event).map(([, ...values]) => values);
    return Object.assign(client, { heard, got, who: { id: client.id, name: client.name } });
  }

  async players(...names) {
    const players = [];
    for (const name of names) players.push(await this.player(name));
    return players;
  }

  /** All that the database holds, as text. */
  async dump() {
    if (this.isCluster)
      return JSON.stringify(await inPostgres(this.postgres, "select database_to_xml(true, false, '')"));
    const { default: Sqlite } = await import('libsql');
    const file = new Sqlite(join(this.folder, 'data/playsheet.db'));
    const tables = file.prepare("select name from sqlite_master where type = 'table'").all();
    const text = JSON.stringify(tables.map(({ name }) => file.prepare(`select * from ${name}`).all()));
    file.close();
    return text;
  }

  closeClients() {
    for (const client of this.clients.splice(0)) client.close();
  }

  async stop() {
    this.closeClients();
    await Promise.all(this.processes.map((each) => each.kill()));
    for (const relay of [this.front, this.redis]) relay?.close();
    rmSync(this.folder, { recursive: true });
  }
}

// prettier-ignore
const EVENTS = [
  'message', 'request', 'cancelled', 'confirmed', 'ended', 'presence', 'renamed', 'joined', 'left', 'roomMessage', 'value',
  'disconnected', 'reconnected', 'closed',
];

function declare(isCluster, settings, tests) {
  const server = new Deployment(isCluster);
  beforeAll(() => server.start(settings), 120_000);
  afterEach(() => {
    server.closeClients();
    for (const each of server.processes) expect(each.log()).not.toContain('A request failed');
  });
  afterAll(() => server.stop());
  tests(server);
}

export function onOneProcess(settings, tests) {
  describe('one process with SQLite', () => declare(false, settings, tests));
}

/** Declares the same tests for both kinds of deployment. */
export function onEachDeployment(settings, tests) {
  onOneProcess(settings, tests);
  describe('two processes with Postgres and Redis', () => {
    if (POSTGRES && REDIS) return declare(true, settings, tests);
    test('are there to be tested', ({ skip }) => {
      const note = 'Skipped the tests on two processes, which need Postgres and Redis: .ci/with-services starts those.';
      process.stderr.write(`${note}\n`);
      skip(note);
    });
  });
}

/** Waits until something has a value. The patience is for a busy machine, and for a process to be found dead. */
export const soon = (read) => expect.poll(read, { timeout: 40_000, interval: 10 });

export const refusal = (code, words = /./) => expect.objectContaining({ code, message: expect.stringMatching(words) });

export async function befriend(asker, other, mutual = true) {
  await asker.subscribe(other.id, { mutual });
  await other.confirm(asker.id);
}
