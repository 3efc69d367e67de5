import { Command } from 'commander';
import * as fs from 'node:fs';
import { join, resolve } from 'node:path';
import { checkProject } from '../index.ts';
import type { GivenFile } from '../importers/godot/given.ts';
import { importGodot } from '../importers/godot/import.ts';
import { describeContents, describeNote, NOTHING_TO_IMPORT } from '../importers/godot/report.ts';
import { roleOfFile } from '../importers/godot/roles.ts';
import { parseDocument } from '../providers/read-project.ts';
import { causeOf, EXIT, Failure } from './failure.ts';
import { noteOfLostComments, readBytes, readWithinLimit } from './files.ts';
import { describeDiagnostics, onOneLine, printMessage, printResult } from './report.ts';
import { writeProjectFile } from './write-project.ts';

/** Like Godot, it passes over hidden folders and those with a `.gdignore`. It follows no link to a folder. */
function filesUnder(folder: string): string[] {
  const entries = fs
    .readdirSync(folder, { withFileTypes: true })
    .toSorted((one, other) => (one.name < other.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.')) return [];
    if (entry.isDirectory()) return fs.existsSync(join(path, '.gdignore')) ? [] : filesUnder(path);
    return roleOfFile(path) && fs.statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
  });
}

function filesAt(path: string): string[] {
  try {
    return fs.statSync(path).isDirectory() ? filesUnder(path) : [path];
  } catch (error) {
    throw new Failure(EXIT.wrongUsage, `Cannot read ${path}: ${causeOf(error)}.`);
  }
}

function givenFile(name: string): GivenFile {
  return {
    name,
    get content() {
      return readBytes(name);
    },
  };
}

/** A file of Godot's or a rule list, as opposed to a project from an earlier import. */
function isSource(file: string): boolean {
  const role = roleOfFile(file);
  if (role !== 'json') return role !== undefined;
  try {
    return fs.statSync(file).isFile() && parseDocument(readWithinLimit(file)).kind === 'rule list';
  } catch {
    return false;
  }
}

function importFiles(paths: readonly string[], output: string): void {
  if (isSource(output) || paths.some((path) => resolve(path) === resolve(output))) {
    throw new Failure(
      EXIT.wrongUsage,
      `${output} would be overwritten. Give -o a file of its own, such as game.playsheet.json.`,
    );
  }
  const names = new Map(paths.flatMap(filesAt).map((name) => [resolve(name), name]));
  names.delete(resolve(output));
  const { project, notes, refusals } = importGodot([...names.values()].map(givenFile), checkProject);
  const reasons = refusals.map(({ file, ...rest }) =>
    describeDiagnostics(onOneLine(file), [{ ...rest, severity: 'error', path: '' }]),
  );
  // A project's folder may hold binary meshes and the like. A file that was named is one that matters.
  if (refusals.some(({ file }) => paths.includes(file)))
    throw new Failure(EXIT.projectFault, [...reasons, 'Nothing was written.'].join('\n'));
  const report = [...refusals, ...notes].map((note) => onOneLine(describeNote(note)));
  if (!project.scenes)
    throw new Failure(EXIT.projectFault, [...report, `${NOTHING_TO_IMPORT} Nothing was written.`].join('\n'));
  const loss = noteOfLostComments(output);
  try {
    writeProjectFile(output, project);
  } catch (error) {
    throw new Failure(EXIT.wrongUsage, `Cannot write ${output}: ${causeOf(error)}.`);
  }
  if (loss) printMessage(loss);
  for (const line of report) printResult(line);
  const rest = report.length === 0 ? 'Everything came over.' : 'The report lists what did not come over as it was.';
  printMessage(`Wrote ${output}, with ${describeContents(project)}. ${rest}`);
}

export const importCommand = new Command('import')
  .description('make a project of FlowKit and Rule-Based Godot files, and list what has no counterpart')
  .argument('<FILE...>', '.tscn, .tres and JSON files with their images and sounds, or folders')
  .requiredOption('-o, --output <OUT>', 'the project file to write')
  .action((paths: string[], { output }: { output: string }) => importFiles(paths, output));
