import { Command } from 'commander';
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Provider } from '../../index.ts';
import { causeOf, EXIT, Failure, type ExitStatus } from '../failure.ts';
import { writeAtomically } from '../files.ts';
import { ProjectFile } from '../project-file.ts';
import { loadProviders, providerOption } from '../providers/load.ts';
import { forEachFile, printMessage, printResult } from '../report.ts';
import { declarationsOf, stateOfTypes, typesFileOf } from './declarations.ts';

interface TypesOptions {
  output?: string;
  check?: boolean;
  provider?: string[];
}

async function writeTypes(name: string, options: TypesOptions, providers: readonly Provider[]): Promise<ExitStatus> {
  const { output = typesFileOf(name), check } = options;
  const declarations = declarationsOf((await ProjectFile.open(name, providers)).checked, name);
  const state = stateOfTypes(output, declarations);
  if (state === 'foreign')
    throw new Failure(
      EXIT.wrongUsage,
      `${output} was not written by Playsheet, and is left alone. Give -o another file.`,
    );
  if (state === 'current') return EXIT.fine;
  if (check) {
    printResult(output);
    printMessage(`${output} does not hold the present types of ${name}.`);
    return EXIT.projectFault;
  }
  try {
    mkdirSync(dirname(output), { recursive: true });
    writeAtomically(output, declarations);
  } catch (error) {
    throw new Failure(EXIT.wrongUsage, `Cannot write ${output}: ${causeOf(error)}.`);
  }
  printResult(output);
  return EXIT.fine;
}

export const typesCommand = new Command('types')
  .description("write projects' variables, signals and nodes as TypeScript types, and list the files that change")
  .argument('<FILE...>')
  .option('-o, --output <OUT>', 'the file to write (default: FILE with .d.ts for .json)')
  .option('--check', 'only compare, and exit with 1 if a file would change')
  .addOption(providerOption())
  .action(async (files: string[], options: TypesOptions) => {
    if (options.output !== undefined && files.length > 1)
      throw new Failure(EXIT.wrongUsage, 'Each project has a file of its own, so -o goes with one FILE.');
    const { providers } = await loadProviders(options.provider, 'node');
    process.exitCode = await forEachFile(files, (file) => writeTypes(file, options, providers));
  });
