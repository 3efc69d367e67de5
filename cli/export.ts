import { Command, Option } from 'commander';
import { accessSync, constants, mkdirSync, statSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { exportForGodot, type ProviderBundle } from '../engine/internal.ts';
import { ExportError } from '../export/export-error.ts';
import { withOverride } from '../export/overrides.ts';
import { raised, VERSION_PARTS, withVersion, type VersionPart } from '../export/version.ts';
import { createChecker, type CheckedProject } from '../index.ts';
import { isError } from '../sheets/diagnostic.ts';
import { entryOf, namesOf } from '../sheets/dictionary.ts';
import type { Dictionary, Project } from '../sheets/project.ts';
import { parseDocument } from '../providers/read-project.ts';
import { formatRuleList } from '../sheets/rules.ts';
import { didYouMean } from '../sheets/suggest.ts';
import { formatSheet } from '../sheets/write.ts';
import { causeOf, EXIT, Failure, type ExitStatus } from './failure.ts';
import { noteOfLostComments, readBytes, writeAtomically } from './files.ts';
import { repeated } from './options.ts';
import { ProjectFile } from './project-file.ts';
import { loadProviders, providerOption } from './providers/load.ts';
import { onOneLine, printMessage, printResult } from './report.ts';
import { textOfProject } from './write-project.ts';

interface ExportOptions {
  output: string;
  sheet?: string;
  rules?: string;
  set?: string[];
  bump?: VersionPart;
  assetsApart?: boolean;
  provider?: string[];
}

interface Exported {
  readonly content: string | Uint8Array;
  readonly notes: readonly string[];
}

const ENDINGS = ['.html', '.zip', '.json'];

function refuseUsage(message: string): never {
  throw new Failure(EXIT.wrongUsage, onOneLine(message));
}

function isSameFile(one: string, other: string): boolean {
  try {
    const [first, second] = [statSync(one, { bigint: true }), statSync(other, { bigint: true })];
    return first.dev === second.dev && first.ino === second.ino;
  } catch {
    return false;
  }
}

function endingOf(file: string, { output: out, sheet, rules, assetsApart }: ExportOptions): string {
  const ending = extname(out).toLowerCase();
  if (!ENDINGS.includes(ending)) refuseUsage(`Cannot tell what to make of ${out}: end it in .html, .zip or .json.`);
  if ((sheet ?? rules) !== undefined && ending !== '.json')
    refuseUsage('A sheet or a rule list is exported as JSON: end OUT in .json.');
  if (assetsApart && ending !== '.zip') refuseUsage('Only a zip file can keep assets apart: end OUT in .zip.');
  if (isSameFile(file, out)) refuseUsage(`${out} is the project's own file. Choose another name.`);
  return ending;
}

/** Turns an `ExportError` into the command's failure. */
function fail(what: string, status: ExitStatus, error: unknown): never {
  throw error instanceof ExportError ? new Failure(status, onOneLine(`${what}: ${error.message}`)) : error;
}

function trying<Result>(what: string, status: ExitStatus, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    return fail(what, status, error);
  }
}

function writing(file: string, outcome: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    refuseUsage(`Cannot write ${file}: ${causeOf(error)}. ${outcome}`);
  }
}

function entryNamed<Entry>(entries: Dictionary<Entry> | undefined, noun: string, name: string): Entry {
  const names = namesOf(entries);
  const hint = didYouMean(name, names) || ` The project has: ${names.join(', ') || 'none'}.`;
  return entryOf(entries, name) ?? refuseUsage(`There is no ${noun} "${name}".${hint}`);
}

function checkedWith(file: ProjectFile, assignments: readonly string[], version: string | undefined): CheckedProject {
  let project: Project = version === undefined ? file.project : { ...file.project, version };
  for (const assignment of assignments)
    project = trying(`--set ${assignment}`, EXIT.wrongUsage, () => withOverride(project, assignment));
  if (project === file.project) return file.checked;
  const checked = createChecker({ providers: file.checked.vocabulary.providers }).check(project);
  if (checked.ok) return checked;
  const errors = file.describe(checked.diagnostics.filter(isError));
  throw new Failure(EXIT.wrongUsage, `With the values of --set, the project has errors:\n${errors}`);
}

function oneFileOf(project: Project): string {
  try {
    return textOfProject(project);
  } catch (error) {
    throw new Failure(EXIT.projectFault, `The project cannot be exported as JSON: ${causeOf(error)}.`);
  }
}

function asJson({ project, vocabulary }: CheckedProject, { sheet, rules }: ExportOptions): Exported {
  if (sheet !== undefined) return { content: formatSheet(entryNamed(project.sheets, 'sheet', sheet)), notes: [] };
  if (rules === undefined) return { content: oneFileOf(project), notes: [] };
  const { list, additions } = exportForGodot(entryNamed(project.rules, 'rule list', rules), vocabulary);
  const notes = additions.map(({ label, uses }) => `${label} uses what Rule-Based Godot lacks: ${uses.join(', ')}.`);
  return { content: formatRuleList(list), notes };
}

/** The code of a page is large, and no other command needs it. */
async function asPage(
  checked: CheckedProject,
  bundle: ProviderBundle | undefined,
  ending: string,
  options: ExportOptions,
): Promise<Exported> {
  const { html, files, notes } = await (await import('../export/page.ts')).exportPage(checked, bundle, options);
  return { content: ending === '.zip' ? (await import('../export/zip.ts')).zipOfPage(html, files) : html, notes };
}

async function exportFile(name: string, options: ExportOptions): Promise<void> {
  const { output: out, bump, set = [] } = options;
  const ending = endingOf(name, options);
  const { providers, bundle } = await loadProviders(options.provider);
  const file = await ProjectFile.open(name, providers);
  const version = bump && trying(name, EXIT.projectFault, () => raised(bump, file.project.version));
  if (bump) writing(name, 'Nothing was exported.', () => accessSync(name, constants.W_OK));
  const checked = checkedWith(file, set, version);
  const { content, notes } =
    ending === '.json'
      ? asJson(checked, options)
      : await asPage(checked, bundle, ending, options).catch((error: unknown) => fail(name, EXIT.projectFault, error));

  const loss = noteOfLostComments(out);
  // The export comes first, so that one that fails uses up no version.
  writing(out, 'Nothing has changed.', () => {
    mkdirSync(dirname(out), { recursive: true });
    writeAtomically(out, content);
  });
  if (loss) printMessage(loss);
  if (version !== undefined) {
    writing(name, `${out} has version ${version}, but the project does not.`, () =>
      writeAtomically(name, withVersion(readBytes(name), version)),
    );
    printMessage(`${name} is now at version ${version}.`);
  }
  if (ending === '.json' && parseDocument(file.text).hasComments)
    printMessage(`${out} is plain JSON, without the comments of ${name}.`);
  for (const note of notes) printMessage(onOneLine(note));
  printResult(out);
}

export const exportCommand = new Command('export')
  .description('make a page that plays offline (.html), an upload for itch.io (.zip), or JSON (.json)')
  .argument('<FILE>')
  .requiredOption('-o, --output <OUT>', 'the file to write; its ending says what to make')
  .option('--assets-apart', 'in a .zip, keep assets as files that come behind a loading bar')
  .option('--set <NAME=VALUE>', "another first value for a variable, or for a scene's; may be repeated", repeated)
  .addOption(
    new Option('--bump [PART]', "raise the project's version, in FILE too").choices(VERSION_PARTS).preset('patch'),
  )
  .addOption(new Option('--sheet <NAME>', 'only this sheet, as JSON').conflicts(['rules', 'set', 'bump']))
  .addOption(new Option('--rules <NAME>', 'only this rule list, as JSON').conflicts(['set', 'bump']))
  .addOption(providerOption())
  .action(exportFile);
