import { Command } from 'commander';
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { GivenFile } from '../importers/godot/given.ts';
import { importGodotFiles } from '../importers/godot/load.ts';
import { describeContents, describeNote, NOTHING_TO_IMPORT } from '../importers/godot/report.ts';
import { roleOfFile } from '../importers/godot/roles.ts';
import { kindByName } from '../importers/kinds.ts';
import { stemOf } from '../importers/paths.ts';
import { parseDocument } from '../providers/read-project.ts';
import { FORMAT_VERSION, type Project } from '../sheets/project.ts';
import { causeOf, EXIT, Failure } from './failure.ts';
import { noteOfLostComments, readBytes, readWithinLimit } from './files.ts';
import { addArt, artKindOf } from './import-art.ts';
import { readWholeProject } from './project-file.ts';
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
    const mayMatter = roleOfFile(path) ?? kindByName(path) ?? /\.xml$/i.test(path);
    return mayMatter && fs.statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
  });
}

const isArt = (file: string) => ['map', 'sprite'].includes(artKindOf(file) ?? '');
const isGodots = (file: string) => roleOfFile(file) === 'resource' || roleOfFile(file) === 'settings';

/** A Tiled project stands for its folder. Of a folder, either Godot's files count or else its maps and sprites. */
function filesAt(path: string): string[] {
  try {
    const isFolder = fs.statSync(path).isDirectory();
    if (!isFolder && kindByName(path) !== 'tiledProject') return [path];
    const files = filesUnder(isFolder ? path : dirname(path));
    const art = files.some(isGodots) ? [] : files.filter(isArt);
    return art.length > 0 ? art : files.filter((file) => roleOfFile(file));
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

/** A file of another tool's or a rule list, as opposed to a project from an earlier import. */
function isSource(file: string): boolean {
  const role = roleOfFile(file);
  if (artKindOf(file)) return true;
  if (role !== 'json') return role !== undefined;
  try {
    return fs.statSync(file).isFile() && parseDocument(readWithinLimit(file)).kind === 'rule list';
  } catch {
    return false;
  }
}

interface Imported {
  readonly project: Project;
  readonly report: readonly string[];
}

const refuse = (reasons: readonly string[]) => new Failure(EXIT.projectFault, reasons.join('\n'));

async function projectFromGodot(files: readonly string[], paths: readonly string[]): Promise<Imported> {
  const { project, notes, refusals } = await importGodotFiles(files.map(givenFile));
  const reasons = refusals.map(({ file, ...rest }) =>
    describeDiagnostics(onOneLine(file), [{ ...rest, severity: 'error', path: '' }]),
  );
  // A project's folder may hold binary meshes and the like. A file that was named is one that matters.
  if (refusals.some(({ file }) => paths.includes(file))) throw refuse([...reasons, 'Nothing was written.']);
  const report = [...refusals, ...notes].map((note) => onOneLine(describeNote(note)));
  if (!project.scenes) throw refuse([...report, `${NOTHING_TO_IMPORT} Nothing was written.`]);
  return { project, report };
}

/** The project that is in a file, or else a new one. */
function projectAt(output: string, first: string): Imported {
  const stats = fs.statSync(output, { throwIfNoEntry: false });
  const isThere = stats?.isFile() && stats.size > 0;
  return {
    project: isThere ? readWholeProject(output).project : { playsheet: FORMAT_VERSION, name: stemOf(first) },
    report: [],
  };
}

async function importFiles(paths: readonly string[], output: string): Promise<void> {
  if (isSource(output) || paths.some((path) => resolve(path) === resolve(output))) {
    throw new Failure(
      EXIT.wrongUsage,
      `${output} would be overwritten. Give -o a file of its own, such as game.playsheet.json.`,
    );
  }
  const names = new Map(paths.flatMap(filesAt).map((name) => [resolve(name), name]));
  names.delete(resolve(output));
  const files = [...names.values()];
  const [art, rest] = [files.filter(isArt), files.filter((file) => !artKindOf(file))];
  const [first] = art;
  if (first === undefined && rest.length === 0 && files.length > 0)
    throw refuse([`${files[0]} is a tileset or a template of Tiled. Name a map that uses it.`, 'Nothing was written.']);
  const isAddition = first !== undefined && !rest.some((file) => isGodots(file) || roleOfFile(file) === 'json');
  const base = isAddition ? projectAt(output, first) : await projectFromGodot(rest, paths);
  const added = first === undefined ? undefined : await addArt(base.project, art, output);
  const reasons = added?.refusals.map(({ reason }) => reason) ?? [];
  if (added?.summaries.length === 0 || added?.refusals.some(({ file }) => paths.includes(file)))
    throw refuse([...reasons, 'Nothing was written.']);

  const { project } = added ?? base;
  const report = [...base.report, ...reasons, ...(added?.report ?? [])];
  const loss = noteOfLostComments(output);
  try {
    writeProjectFile(output, project);
  } catch (error) {
    throw new Failure(EXIT.wrongUsage, `Cannot write ${output}: ${causeOf(error)}.`);
  }
  if (loss) printMessage(loss);
  for (const line of report) printResult(line);
  for (const summary of added?.summaries ?? []) printMessage(summary);
  const verdict = report.length === 0 ? 'Everything came over.' : 'The report lists what did not come over as it was.';
  printMessage(`Wrote ${output}${isAddition ? '' : `, with ${describeContents(project)}`}. ${verdict}`);
}

export const importCommand = new Command('import')
  .description("make a project of Godot's files, or add Tiled's maps and Aseprite's sprites to one")
  .argument('<FILE...>', '.tscn, .tres, .tmx, .tmj, .aseprite and JSON files, images and sounds, or folders')
  .requiredOption('-o, --output <OUT>', 'the project file to write; maps and sprites update the one that is there')
  .action((paths: string[], { output }: { output: string }) => importFiles(paths, output));
