/** Reads the files that were given, and tells what each of them is. */
import { decodeText } from '../../sheets/decode.ts';
import { ReadError } from '../../sheets/diagnostic.ts';
import { parseDocument } from '../../providers/read-project.ts';
import type { RuleList } from '../../sheets/rules.ts';
import { isFlowKitSheet } from './flowkit/index.ts';
import { GivenFiles, type GivenFile } from './given.ts';
import type { ImportNote, Report } from './types.ts';
import { readGodotFile, readSettings } from './read.ts';
import { isRuleList, ruleListOf } from './rule-lists.ts';
import { roleOfFile } from './roles.ts';
import type { Section } from './values.ts';

export interface Refusal extends ImportNote {
  line: number;
  column: number;
}

export interface SortedFiles {
  readonly given: GivenFiles;
  readonly scenes: GivenFile[];
  readonly sheets: GivenFile[];
  readonly lists: Map<GivenFile, RuleList>;
  settings?: { file: string; sections: readonly Section[] };
  /** The files of the project's addons, which count only where the project's own files lead to them. */
  readonly ofAddons: ReadonlySet<GivenFile>;
  readonly refusals: Refusal[];
}

function addonsAmong(files: readonly GivenFile[], settings: GivenFile | undefined): Set<GivenFile> {
  const folder = settings?.name.replace(/[^/\\]*$/, '');
  const isOfAddon = ({ name }: GivenFile) =>
    folder !== undefined && name.startsWith(folder) && /^addons[/\\]/.test(name.slice(folder.length));
  return new Set(files.filter(isOfAddon));
}

/** FlowKit keeps the project's sheets within its own folder. */
const SHEET_FOLDER = /[/\\]flowkit[/\\]saved[/\\]event_sheet[/\\]/i;

/** Lists the unreadable files, except unused files of addons. Call it when the import is complete. */
export function refusalsThatMatter({ refusals, ofAddons, given }: SortedFiles): Refusal[] {
  const idle = new Set(
    [...ofAddons].filter((file) => !given.used.has(file) && !SHEET_FOLDER.test(file.name)).map(({ name }) => name),
  );
  return refusals.filter(({ file }) => !idle.has(file));
}

function sortFile(file: GivenFile, sorted: SortedFiles, report: Report): void {
  const role = roleOfFile(file.name);
  if (role === 'json') {
    const document = parseDocument(file.content);
    if (document.kind !== 'rule list') return;
    sorted.lists.set(file, document.list);
    if (document.hasComments) report({ file: file.name, message: 'Its comments were left out.' });
  } else if (role === 'resource') {
    const content = readGodotFile(file.content);
    sorted.given.addRead(file, content);
    if (content.kind === 'scene') sorted.scenes.push(file);
    else if (isFlowKitSheet(content)) sorted.sheets.push(file);
  } else if (role === 'script') {
    // A script is parsed later. It is decoded now so that an unreadable one is reported with the other files.
    decodeText(file.content);
  } else if (role === 'soundSettings') {
    sorted.given.addSoundSettings(file, readSettings(file.content));
  } else if (role === 'settings' && !sorted.settings) {
    sorted.settings = { file: file.name, sections: readSettings(file.content) };
    sorted.given.used.add(file);
  }
}

export function sortFiles(files: readonly GivenFile[], report: Report): SortedFiles {
  const given = new GivenFiles(files);
  const ofAddons = addonsAmong(
    files,
    files.find(({ name }) => roleOfFile(name) === 'settings'),
  );
  const sorted: SortedFiles = { given, scenes: [], sheets: [], lists: new Map(), ofAddons, refusals: [] };
  for (const file of files) {
    try {
      sortFile(file, sorted, report);
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      const [{ line, column, message } = { line: 1, column: 1, message: error.message }] = error.diagnostics;
      // A game may have JSON files that are not rule lists. Those are not errors.
      const isOtherJson = /^(This is not a Playsheet file|Expected a Playsheet project)/.test(message);
      if (!isOtherJson) sorted.refusals.push({ file: file.name, line, column, message });
    }
  }
  // A list can have its rules in other files, so it waits until all are read.
  for (const [file, { main }] of given.read) {
    if (main && isRuleList(main)) sorted.lists.set(file, ruleListOf(main, file.name, given, report));
  }
  return sorted;
}
