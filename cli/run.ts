import { Command } from 'commander';
import { createChecker, createGame, type Game } from '../index.ts';
import { isError, type Diagnostic } from '../sheets/diagnostic.ts';
import { namesOf } from '../sheets/dictionary.ts';
import { locate } from '../sheets/locate.ts';
import { causeOf, EXIT, Failure } from './failure.ts';
import { readProjectFile } from './files.ts';
import { wholeNumber } from './options.ts';
import { describeDiagnostics, onOneLine, printMessage, printResult } from './report.ts';

interface RunOptions {
  ticks: number;
  seed?: number;
  scene?: string;
  print?: string[];
}

function valueOf(game: Game, expression: string): string {
  try {
    return JSON.stringify(game.get(expression));
  } catch (error) {
    throw new Failure(EXIT.wrongUsage, onOneLine(`Cannot print "${expression}": ${causeOf(error)}`));
  }
}

function run(file: string, { ticks, seed, scene, print = [] }: RunOptions): void {
  const { project, text } = readProjectFile(file);
  const describe = (diagnostics: readonly Diagnostic[]) => describeDiagnostics(file, locate(text, diagnostics));
  const checked = createChecker().check(project);
  if (!checked.ok) throw new Failure(EXIT.projectFault, describe(checked.diagnostics.filter(isError)));
  const scenes = namesOf(project.scenes);
  if (scene !== undefined && !scenes.includes(scene)) {
    throw new Failure(
      EXIT.wrongUsage,
      onOneLine(`There is no scene "${scene}". ${file} has: ${scenes.join(', ') || 'none'}.`),
    );
  }

  const game = createGame(checked, { seed, scene });
  game.subscribe('print', (printed: string) => printMessage(onOneLine(printed)));
  game.step(ticks);
  if (game.faults.length > 0) {
    printMessage(describe(game.faults.map((fault) => ({ ...fault, severity: 'error' }))));
    process.exitCode = EXIT.projectFault;
  }
  for (const line of print.map((expression) => valueOf(game, expression))) printResult(line);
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
  .option('--print <EXPR>', 'an expression to print at the end; may be repeated', (next, earlier?: string[]) => [
    ...(earlier ?? []),
    next,
  ])
  .action(run);
