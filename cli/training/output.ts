import { accessSync, constants, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Provider } from '../../index.ts';
import { withAssetFiles } from '../../loader/asset-files.ts';
import { brainNamed } from '../../providers/learning/agents/section.ts';
import { LearningError } from '../../providers/learning/learners/options.ts';
import type { Project } from '../../sheets/project.ts';
import { causeOf, EXIT, Failure, type ExitStatus } from '../failure.ts';
import { noteOfLostComments, readProjectFile, writeAtomically } from '../files.ts';
import type { ProjectFile } from '../project-file.ts';
import { onOneLine, printMessage } from '../report.ts';
import { writeProjectFile } from '../write-project.ts';

/** Runs some work, and turns its `LearningError` into the command's failure. */
export function failingAs<Result>(status: ExitStatus, file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof LearningError) throw new Failure(status, onOneLine(`${file}: ${error.message}`));
    throw error;
  }
}

/** So that a long training does not end at a mistyped folder. */
export function requireWritable(file: string): void {
  try {
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) throw new Error('it is not an ordinary file');
    accessSync(existing ? file : dirname(file), constants.W_OK);
  } catch (error) {
    throw new Failure(EXIT.wrongUsage, `Cannot write ${file}: ${causeOf(error)}.`);
  }
}

/** The project that what was learned goes into. A file that is trained in place may have been edited meanwhile, and those edits stay. */
export function projectToWrite(file: ProjectFile, output: string, brain: string): Project {
  if (resolve(file.name) !== resolve(output)) return file.project;
  try {
    const latest = withAssetFiles(output, readProjectFile(output).project).project;
    return brainNamed(latest, brain) ? latest : file.project;
  } catch {
    return file.project;
  }
}

function writing(file: string, write: () => void): void {
  const note = noteOfLostComments(file);
  try {
    write();
  } catch (error) {
    throw new Failure(EXIT.wrongUsage, `Cannot write ${file}: ${causeOf(error)}.`);
  }
  if (note) printMessage(note);
}

export function writeOutput(file: string, content: string | Uint8Array): void {
  writing(file, () => writeAtomically(file, content));
}

/** A project that was read from a folder is written as one. */
export function writeTrained(
  from: ProjectFile,
  output: string,
  project: Project,
  providers: readonly Provider[],
): void {
  writing(output, () => writeProjectFile(output, project, { source: from.layout, providers }));
}
