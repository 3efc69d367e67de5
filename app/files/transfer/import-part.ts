/** Adds a behavior or a type from a file to a project. */
import type { CheckedProject } from '../../../engine/index.ts';
import { Checker } from '../../../engine/internal.ts';
import { formatProject } from '../../../providers/sections.ts';
import { entriesOf, entryOf, isObject, namesOf } from '../../../sheets/dictionary.ts';
import type { Holder } from '../../../sheets/holders.ts';
import { parseSignature } from '../../../sheets/lines/parse.ts';
import { toPointer, valueAt, withValueAt, type Path } from '../../../sheets/pointer.ts';
import { FORMAT_VERSION, type Block, type Project } from '../../../sheets/project.ts';
import { nodesOf, topBlocksOf } from '../../../sheets/refactor/walk.ts';
import { withSectionDefaults } from '../../../sheets/sections.ts';
import { formatSteps } from '../../../sheets/write.ts';
import { freeName } from '../../core/document/names.ts';
import { rename } from '../../logic/search/names/rename.ts';
import { mentionsOf, nounOf } from '../../logic/search/names/uses.ts';
import { namesInUse } from '../../world/nodes/names.ts';
import type { Part } from './export-part.ts';

/** What to do about a name that both have: add the file's under a new name, use the project's, or replace the project's. */
export type Choice = 'both' | 'mine' | 'theirs';

export interface Clash {
  /** Its kind, as mentions have it. */
  readonly kind: string;
  readonly name: string;
  readonly noun: string;
  /** The name that the file's gets if both are kept. */
  readonly newName: string;
  /** The likeliest first. */
  readonly choices: readonly [Choice, ...Choice[]];
}

/** Something in a file that has a name. A group or a child has no `path`, since it comes along with its type. */
interface Item {
  readonly kind: string;
  readonly name: string;
  readonly path?: Path;
}

function functionsOf(project: Project): (Item & { path: Path; block: Block })[] {
  return [...topBlocksOf(project)].flatMap(({ holder, block, path }) => {
    const parsed = holder.section === 'sheets' && 'function' in block ? parseSignature(block.function) : undefined;
    return parsed?.ok ? [{ kind: 'functions', name: parsed.syntax.name.name, path, block }] : [];
  });
}

function itemsOf(project: Project): Item[] {
  const sections: [string, unknown][] = Object.entries(project);
  const entries = sections.flatMap(([section, content]) =>
    section === 'sheets' || !isObject(content)
      ? []
      : namesOf(content).map((name) => ({
          kind: section === 'types' ? 'nodes' : section,
          name,
          path: [section, name],
        })),
  );
  const members = new Set(nodesOf(project).flatMap(({ node }) => [node.name ?? [], node.groups ?? []].flat()));
  // A file's scene that runs its sheet of functions is there only so that the file checks.
  const isScaffold = ({ kind, name }: Item): boolean =>
    kind === 'scenes' && entryOf(project.sheets, name) !== undefined;
  return [
    ...entries.filter((entry) => !isScaffold(entry)),
    ...functionsOf(project),
    ...Array.from(members, (name) => ({ kind: 'nodes', name })),
  ];
}

/** An entry in canonical form, so that the order of its fields makes no difference. */
function textAt(project: Project, path: Path): string {
  return formatProject(withValueAt<Project>({ playsheet: FORMAT_VERSION }, path, valueAt(project, path)));
}

/** How an item stands to a project: it is `new` there, the project has the `same` already, or there are choices to make. */
function verdictOn(mine: Project, part: Part, { kind, name, path }: Item): 'new' | 'same' | Clash['choices'] {
  if (kind === 'functions') {
    const rival = functionsOf(mine).find((each) => each.name === name);
    const own = functionsOf(part.project).find((each) => each.name === name);
    return !rival || !own ? 'new' : formatSteps([rival.block]) === formatSteps([own.block]) ? 'same' : ['both', 'mine'];
  }
  const usedAs = kind === 'nodes' || kind === 'variables' ? namesInUse(mine).get(name) : undefined;
  if (usedAs !== undefined && (usedAs === 'variable') !== (kind === 'variables')) return ['both'];
  if (!path) return 'new';
  const isThere = valueAt(mine, path) !== undefined;
  if (!isThere && usedAs === undefined) return 'new';
  if (part.standIns.includes(toPointer(path)) || textAt(mine, path) === textAt(part.project, path)) return 'same';
  if (!isThere) return ['both', 'mine'];
  // A variable such as the score is most likely meant to be shared.
  const isAlike = kind === 'variables' && typeof valueAt(mine, path) === typeof valueAt(part.project, path);
  return isAlike ? ['mine', 'both', 'theirs'] : ['both', 'mine', 'theirs'];
}

/** A section that the project has only by default is written out, or adding one entry would drop the rest. */
function withSectionsFor({ project, vocabulary }: CheckedProject, part: Part): Project {
  return withSectionDefaults(
    project,
    vocabulary.sections.filter(({ key }) => Object.hasOwn(part.project, key)),
  );
}

export function clashesOf(checked: CheckedProject, part: Part): Clash[] {
  const mine = withSectionsFor(checked, part);
  const items = itemsOf(part.project);
  const theirs = new Checker(checked.vocabulary).check(part.project);
  const taken = new Set([...[...itemsOf(mine), ...items].map(({ name }) => name), ...namesInUse(mine).keys()]);
  return items.flatMap((item) => {
    const choices = verdictOn(mine, part, item);
    if (typeof choices === 'string') return [];
    const { kind, name } = item;
    const newName = freeName(name, taken);
    taken.add(newName);
    return [{ kind, name, noun: nounOf(theirs, { kind, name, ties: [''] }), newName, choices }];
  });
}

/** The functions that a part calls go into a sheet of their own, which the sheet of every scene includes. */
function withFunctions(project: Project, wanted: string, events: readonly Block[]): Project {
  if (events.length === 0) return project;
  const name = freeName(wanted, [...namesOf(project.sheets), ...namesOf(project.scenes)]);
  const running = new Set(entriesOf(project.scenes).map(([scene, { sheet }]) => sheet ?? scene));
  return [...running].reduce(
    (result, sheet) =>
      withValueAt(result, ['sheets', sheet, 'events', entryOf(result.sheets, sheet)?.events?.length ?? 0], {
        include: name,
      }),
    withValueAt(project, ['sheets', name], { events }),
  );
}

/** `choose` answers for each of the `clashesOf`. Throws if a name cannot be changed within the file. */
export function importPart(
  checked: CheckedProject,
  part: Part,
  choose: (clash: Clash) => Choice,
): { project: Project; main: Holder } {
  let project = withSectionsFor(checked, part);
  const keyOf = ({ kind, name }: Item): string => toPointer([kind, name]);
  const skipped = new Set(
    itemsOf(part.project)
      .filter((item) => verdictOn(project, part, item) === 'same')
      .map(keyOf),
  );
  const checker = new Checker(checked.vocabulary);
  let { project: file, main } = part;
  for (const clash of clashesOf(checked, part)) {
    const choice = choose(clash);
    if (choice === 'mine') skipped.add(keyOf(clash));
    if (choice !== 'both') continue;
    const theirs = checker.check(file);
    const declared = mentionsOf(theirs, clash.name).find(({ kind, declares }) => declares && kind === clash.kind);
    const renaming = declared
      ? rename(theirs, declared, clash.newName)
      : { refusal: `“${clash.name}” cannot be renamed.` };
    if ('refusal' in renaming) throw new Error(renaming.refusal);
    file = renaming.project;
    if (toPointer(declared?.path ?? []) === toPointer([main.section, main.name]))
      main = { ...main, name: clash.newName };
  }
  for (const item of itemsOf(file)) {
    if (item.path && item.kind !== 'functions' && !skipped.has(keyOf(item)))
      project = withValueAt(project, item.path, valueAt(file, item.path));
  }
  const functions = functionsOf(file).filter((item) => !skipped.has(keyOf(item)));
  return {
    project: withFunctions(
      project,
      `${main.name} functions`,
      functions.map(({ block }) => block),
    ),
    main,
  };
}
