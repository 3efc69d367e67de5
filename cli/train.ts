/** `playsheet train` and `playsheet brain`. Their work is in `training/`, which loads only when it is needed. */
import { Command, Option } from 'commander';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { wholeNumber } from './options.ts';
import { providerOption } from './providers/load.ts';
import type { BrainOptions } from './training/brain.ts';
import type { TrainOptions } from './training/train.ts';

const USUAL_PORT = '11008';
/** The build puts it beside the command. */
const WORKER_SCRIPT = join(dirname(fileURLToPath(import.meta.url)), 'train-worker.js');

const brainOption = () => new Option('--brain <NAME>', 'which brain; needed if there are several');

export const trainCommand = new Command('train')
  .description('train a brain, and write the project with what it has learned')
  .argument('<FILE>')
  .option('--steps <N>', 'how many decisions to learn from, summed over all agents', wholeNumber(1, 1e12))
  .option('-o, --output <OUT>', 'the file to write, which may be FILE itself')
  .addOption(brainOption())
  .option(
    '--seed <S>',
    'the seed of the random numbers',
    wholeNumber(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  )
  .option('--scene <NAME>', 'train in this scene; by default the first in which an agent decides')
  .option('--threads <N>', 'how many threads play the game; by default one for each core', wholeNumber(1, 1024))
  .option('--fresh', 'start anew, and not from what the brain has learned')
  .addOption(
    new Option('--connect [PORT]', "let a trainer of Godot RL Agents' on this machine drive the game")
      .preset(USUAL_PORT)
      .argParser(wholeNumber(1, 65535))
      .conflicts(['steps', 'output', 'threads', 'fresh']),
  )
  .option('--copies <N>', 'with --connect: how many games to play side by side', wholeNumber(1, 1024))
  .addOption(providerOption())
  .action(async (file: string, options: TrainOptions) => {
    const { train } = await import('./training/train.ts');
    await train(file, options, WORKER_SCRIPT);
  });

export const brainCommand = new Command('brain')
  .description('tell what brains have learned, or exchange that with other tools as ONNX')
  .argument('<FILE>')
  .addOption(brainOption())
  .addOption(
    new Option('--export-onnx <MODEL>', 'write what the brain has learned to this file').conflicts([
      'importOnnx',
      'output',
    ]),
  )
  .option('--import-onnx <MODEL>', 'let the brain play by this policy')
  .option('-o, --output <OUT>', 'with --import-onnx: the file to write, which may be FILE itself')
  .addOption(providerOption())
  .action(async (file: string, options: BrainOptions) => {
    const { exchangeBrain } = await import('./training/brain.ts');
    await exchangeBrain(file, options);
  });
