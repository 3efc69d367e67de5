import { Command } from 'commander';
import { setImmediate } from 'node:timers/promises';
import { createGame, type Game, type TraceLevel } from '../index.ts';
import { namesOf } from '../sheets/dictionary.ts';
import { causeOf, EXIT, Failure } from './failure.ts';
import { repeated, wholeNumber } from './options.ts';
import { ProjectFile } from './project-file.ts';
import { loadProviders, providerOption } from './providers/load.ts';
import { onOneLine, printMessage, printResult } from './report.ts';
import { traceOption, tracePrinter } from './traces.ts';
import { answersTo, findEvent, requireNodeName, type Replay } from './why.ts';

interface RunOptions {
  ticks: number;
  seed?: number;
  scene?: string;
  print?: string[];
  why?: string[];
  node?: string;
  trace?: TraceLevel;
  provider?: string[];
}

function valueOf(game: Game, expression: string): string {
  try {
    return JSON.stringify(game.get(expression));
  } catch (error) {
    throw new Failure(EXIT.wrongUsage, onOneLine(`Cannot print "${expression}": ${causeOf(error)}`));
  }
}

function startGame(file: ProjectFile, { seed, scene }: RunOptions): Game {
  const scenes = namesOf(file.project.scenes);
  if (scene !== undefined && !scenes.includes(scene)) {
    throw new Failure(
      EXIT.wrongUsage,
      onOneLine(`There is no scene "${scene}". ${file.name} has: ${scenes.join(', ') || 'none'}.`),
    );
  }
  return createGame(file.checked, { seed, scene });
}

/** Steps a game with its channels open, waiting after each tick for its requests. Gives a way to play another game alike. */
async function stepConnected(file: ProjectFile, game: Game, ticks: number): Promise<Replay> {
  if (file.checked.vocabulary.channels.size === 0) {
    game.step(ticks);
    return (again) => again.step(ticks);
  }
  const answers = new Map<number, typeof game.context.input.notices>();
  const connection = game.connect();
  for (let tick = 0; tick < ticks; tick++) {
    await connection.settled();
    await setImmediate();
    game.step();
    if (game.context.input.notices.length > 0) answers.set(tick, game.context.input.notices);
  }
  await connection.settled();
  connection.close();
  return (again) => {
    for (let tick = 0; tick < ticks; tick++) {
      for (const { topic, value } of answers.get(tick) ?? []) again.input.notify(topic, value);
      again.step();
    }
  };
}

async function play(file: ProjectFile, game: Game, { ticks, trace }: RunOptions): Promise<Replay> {
  if (trace) {
    const printTrace = tracePrinter(file, trace);
    for (const fault of game.faults) printTrace({ ...fault, level: 'error', tick: game.tick });
    game.subscribe('trace', printTrace);
  } else game.subscribe('print', (printed: string) => printMessage(onOneLine(printed)));
  const replay = await stepConnected(file, game, ticks);
  if (game.faults.length === 0) return replay;
  if (!trace) printMessage(file.describe(game.faults.map((fault) => ({ ...fault, severity: 'error' }))));
  process.exitCode = EXIT.projectFault;
  return replay;
}

async function run(fileName: string, options: RunOptions): Promise<void> {
  const { print = [], why = [], node } = options;
  if (node !== undefined && why.length === 0) throw new Failure(EXIT.wrongUsage, '--node goes with --why.');
  const { providers } = await loadProviders(options.provider, 'node');
  const file = await ProjectFile.open(fileName, providers);
  const start = (): Game => startGame(file, options);
  const game = start();
  const events = why.map((words) => findEvent(file, game.scene, words));
  if (node !== undefined) requireNodeName(file, node);
  const replay = await play(file, game, options);
  const values = print.map((expression) => valueOf(game, expression));
  for (const line of [...values, ...answersTo({ file, events, node, ended: game, start, replay })]) printResult(line);
  game.dispose();
}

export const runCommand = new Command('run')
  .description('run a project without a screen, then print expressions as JSON, one a line')
  .argument('<FILE>')
  .requiredOption('--ticks <N>', 'how many ticks to run; 60 make a second', wholeNumber(0, Number.MAX_SAFE_INTEGER))
  .option(
    '--seed <S>',
    'the seed of the random numbers',
    wholeNumber(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  )
  .option('--scene <NAME>', 'start in this scene')
  .option('--print <EXPR>', 'an expression to print at the end; may be repeated', repeated)
  .option(
    '--why <EVENT>',
    'say why an event did or did not run: 7, Main:7, line:42 or a JSON pointer; may be repeated',
    repeated,
  )
  .option('--node <NODE>', "answer --why for this node: a name, a type, a group or a node's id")
  .addOption(traceOption())
  .addOption(providerOption())
  .action(run);
