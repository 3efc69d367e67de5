import { accessSync, constants, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { brainNamed } from '../../providers/learning/agents/section.ts';
import { LearningError } from '../../providers/learning/learners/options.ts';
import { parseProject } from '../../providers/read-project.ts';
import type { Project } from '../../sheets/project.ts';
import { causeOf, EXIT, Failure, type ExitStatus } from '../failure.ts';
import { noteOfLostComments, readProjectFile, writeAtomically } from '../files.ts';
import type { ProjectFile } from '../project-file.ts';
import { onOneLine, printMessage } from '../report.ts';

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

/**
 * The project that what was learned goes into. Beside its own file it keeps naming its assets' files, and elsewhere it holds
 * them. A file that is trained in place may have been edited meanwhile, and those edits stay.
 */
export function projectToWrite(file: ProjectFile, output: string, brain: string): Project {
  const [from, to] = [resolve(file.name), resolve(output)];
  const written = dirname(from) === dirname(to) ? parseProject(file.text) : file.project;
  try {
    const latest = from === to ? readProjectFile(output).project : written;
    return brainNamed(latest, brain) ? latest : written;
  } catch {
    return written;
  }
}

export function writeOutput(file: string, content: string | Uint8Array): void {
  const note = noteOfLostComments(file);
  try {
    writeAtomically(file, content);
  } catch (error) {
    throw new Failure(EXIT.wrongUsage, `Cannot write ${file}: ${causeOf(error)}.`);
  }
  if (note) printMessage(note);
}
