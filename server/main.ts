#!/usr/bin/env node
import { Command, InvalidArgumentError, Option } from 'commander';
import { fileURLToPath } from 'node:url';
import { openDatabase } from './database/open.ts';
import { Games } from './games.ts';
import { DEFAULT_LIMITS, type Limits } from './limits.ts';
import { openPresence } from './net/bus.ts';
import { Hub } from './net/hub.ts';
import { listen } from './net/listen.ts';
import manifest from './package.json' with { type: 'json' };
import { log, messageOf } from './refusal.ts';
import { Replayer } from './replay/replayer.ts';

const USUAL_PORT = 7540;
const STOPPING_MS = 5000;

interface Options {
  port: number;
  host: string;
  data: string;
  database?: string;
  redis?: string;
  origin?: string[];
  proxies: number;
  limit?: Partial<Limits>;
  watch?: boolean;
}

function wholeNumber(text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
}

function withLimit(text: string, earlier: Partial<Limits> = {}): Partial<Limits> {
  const [name = '', amount = ''] = text.split('=');
  if (Object.hasOwn(DEFAULT_LIMITS, name)) return { ...earlier, [name]: wholeNumber(amount, 1, 1e9) };
  throw new InvalidArgumentError(`The limits are: ${Object.keys(DEFAULT_LIMITS).join(', ')}.`);
}

function withOrigin(text: string, earlier: readonly string[] = []): string[] {
  // A page that is opened from a file has the origin "null".
  if (text === 'null') return [...earlier, text];
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return [...earlier, new URL(text).origin];
  throw new InvalidArgumentError('Expected an origin such as https://example.com.');
}

async function step<Result>(what: string, work: Promise<Result>): Promise<Result> {
  return work.catch((error: unknown) => {
    throw new Error(`${what}: ${messageOf(error)}`, { cause: error });
  });
}

function stopWhenTold(hub: Hub): void {
  function stop(): void {
    setTimeout(() => process.exit(1), STOPPING_MS);
    void hub
      .stop()
      .then(() => hub.store.db.destroy())
      .finally(() => process.exit(0));
  }
  // The last comes when the editor that started this server has ended.
  for (const event of ['SIGINT', 'SIGTERM', 'disconnect']) process.once(event, stop);
}

async function serve(files: string[], options: Options): Promise<void> {
  const { database: postgres, redis, host, origin: origins = [] } = options;
  if (postgres !== undefined && !/^postgres(ql)?:\/\//.test(postgres))
    throw new Error('--database starts with postgres://.');
  if (redis !== undefined && !/^rediss?:\/\//.test(redis))
    throw new Error('--redis starts with redis:// or rediss://.');
  if (redis && !postgres) throw new Error('--redis is for several processes, which need --database too.');
  const limits = { ...DEFAULT_LIMITS, ...options.limit };
  const games = new Games(files);
  const replayer = new Replayer(limits, fileURLToPath(new URL('worker.js', import.meta.url)));
  // A file that is being edited may have errors for a while.
  for (const { file, project, boards } of options.watch ? [] : games.all)
    if ([...boards.values()].some(({ verified }) => verified))
      await step(`${file} has a verified leaderboard, but cannot be replayed`, replayer.check(project));
  if (options.watch) games.watch();

  const database = await step('The database cannot be opened', openDatabase(options.data, postgres));
  let hub: Hub | undefined = undefined;
  const resync = (): void => void hub?.bus.announce([{ kind: 'resync' }]);
  const presence = await step('Redis cannot be reached', openPresence(redis, resync));
  hub = new Hub(database, presence, games, replayer, limits);
  // Colyseus does not wait for its writes to Redis, which fail while that is away.
  process.on('unhandledRejection', (error) => log('Something failed in the background', error));
  const port = await step(`Cannot listen on port ${options.port}`, listen(hub, presence, { ...options, origins }));
  // Only now, so that starting a second server by mistake cannot sign the first one's players out.
  await hub.start(redis === undefined);
  stopWhenTold(hub);
  console.log(`http://${host.includes(':') ? `[${host}]` : host}:${port}`);
  const place = postgres ? 'Postgres' : options.data;
  log(`Serving ${games.all.map(({ name }) => name).join(', ')}, and keeping players in ${place}. Ctrl+C stops it.`);
}

await new Command('playsheet-server')
  .description('serve the players, rooms and leaderboards of Playsheet games')
  .version(manifest.version)
  .argument('<FILE...>', 'project files with online settings')
  .option('--port <N>', 'the port; 0 takes any free one', (text) => wholeNumber(text, 0, 65_535), USUAL_PORT)
  .option('--host <ADDRESS>', 'the address to listen on; 0.0.0.0 is all of them', '127.0.0.1')
  .option('--data <DIR>', 'the folder of the SQLite file', 'playsheet-data')
  .addOption(new Option('--database <URL>', 'keep all in Postgres instead').env('PLAYSHEET_DATABASE'))
  .addOption(new Option('--redis <URL>', 'act as one with the other processes on this Redis').env('PLAYSHEET_REDIS'))
  .option('--origin <ORIGIN>', 'let only pages from here connect; may be repeated', withOrigin)
  .option('--proxies <N>', 'how many proxies in front add to X-Forwarded-For', (text) => wholeNumber(text, 0, 9), 0)
  .option('--limit <NAME=N>', 'change a limit; may be repeated', withLimit)
  .option('--watch', 'follow changes to the project files')
  .action(serve)
  .parseAsync()
  .catch((error: unknown) => {
    log(messageOf(error));
    process.exit(1);
  });
