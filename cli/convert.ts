import { Command, InvalidArgumentError, Option } from 'commander';
import { mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseDocument } from '../providers/read-project.ts';
import { layoutForCopy, USUAL_FOLDER, type Layout } from '../sheets/assets/layout.ts';
import { isFolderPath } from '../sheets/assets/paths.ts';
import { causeOf, EXIT, Failure } from './failure.ts';
import { noteOfLostComments } from './files.ts';
import { readWholeProject } from './project-file.ts';
import { loadProviders, providerOption } from './providers/load.ts';
import { onOneLine, printMessage, printResult } from './report.ts';
import { writeLaidOut } from './write-project.ts';

interface ConvertOptions {
  to: 'folder' | 'file';
  output?: string;
  assets?: string;
  dropComments?: boolean;
  provider?: string[];
}

function folderName(text: string): string {
  const path = text.replaceAll('\\', '/').replace(/^\.\/(?=.)|\/$/g, '');
  if (isFolderPath(path)) return path;
  throw new InvalidArgumentError('Name a folder within the project’s own, which is not hidden.');
}

async function convert(file: string, options: ConvertOptions): Promise<void> {
  const { to, output = file, assets, dropComments } = options;
  if (to === 'file' && assets !== undefined) throw new Failure(EXIT.wrongUsage, '--assets goes with --to folder.');
  const { providers } = await loadProviders(options.provider, 'node');
  const { project, layout: before, text } = readWholeProject(file);
  const isInPlace = resolve(output) === resolve(file);
  const { hasComments } = parseDocument(text);
  if (isInPlace && hasComments && !dropComments) {
    const advice = 'Give -o another file, or pass --drop-comments.';
    throw new Failure(EXIT.projectFault, `${file} was left alone: converting would drop its comments. ${advice}`);
  }
  const kept = before && (isInPlace ? before : layoutForCopy(before));
  const layout: Layout = { files: [], ...kept, folder: assets ?? before?.folder ?? USUAL_FOLDER };
  const loss = noteOfLostComments(output);
  try {
    mkdirSync(dirname(output), { recursive: true });
    const written = writeLaidOut(output, project, to === 'folder' ? layout : undefined, providers);
    for (const path of written) printResult(onOneLine(`${dirname(output)}/${path}`.replace(/^\.\//, '')));
  } catch (error) {
    throw new Failure(EXIT.wrongUsage, onOneLine(`Cannot write ${output}: ${causeOf(error)}.`));
  }
  printResult(output);
  if (loss) printMessage(loss);
  else if (hasComments) printMessage(`${output} is plain JSON, without the comments of ${file}.`);
  if (to === 'file' && isInPlace && before?.files.length)
    printMessage(`${file} now holds its assets itself. Their files are still there, and are no longer read.`);
}

export const convertCommand = new Command('convert')
  .description('make a project a folder, with its images, sounds and fonts as files, or one file again')
  .argument('<FILE>')
  .addOption(new Option('--to <FORM>', 'what to make of it').choices(['folder', 'file']).makeOptionMandatory())
  .option('-o, --output <OUT>', 'the project file to write (default: FILE)')
  .option('--assets <FOLDER>', `where new files go, from the project file (default: ${USUAL_FOLDER})`, folderName)
  .option('--drop-comments', 'also rewrite a file with // or /* */ comments')
  .addOption(providerOption())
  .action(convert);
