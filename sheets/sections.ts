import type { GenericSchema } from 'valibot';
import { entriesOf, isArray, isObject } from './dictionary.ts';
import type { JsonLayout } from './json-layout.ts';
import { valueAt, type Path } from './pointer.ts';
import type { Dictionary, Json, Project } from './project.ts';

/**
 * A section is a top-level field of the project that belongs to a provider, such as `items`. The provider describes it
 * with this, and reading, writing, checking, finding and renaming all follow from the description.
 *
 * Places within a section are given as patterns: keys with `/` between them, in which `*` stands for every key of an
 * object or every item of a list.
 */
export interface Section {
  /** Its field in the project. An input or a setting that `refers` to this key names one of the section's entries. */
  readonly key: string;
  /** The shape that it must have, made with `schema` or with Valibot. */
  readonly schema: GenericSchema;
  /** Its canonical form. Without one it is written like a field that Playsheet does not know. */
  readonly layout?: JsonLayout;
  /** The built-in field that it stands before in a file, such as `scenes`. By default it follows them all. */
  readonly before?: string;
  /** What a project has until it writes the section out. */
  readonly default?: Dictionary<Json | object>;
  /** Texts that name something else, with what each `refers` to. They are checked, and follow a rename. */
  readonly references?: Readonly<Record<string, string>>;
  /** Keys below the top level that give something a name, with the word by which a `refers` asks for those names. */
  readonly declarations?: Readonly<Record<string, string>>;
  /**
   * Expressions. They are checked, and follow a rename, as the lines of a sheet do. Their `self` is a node whose behavior
   * has a setting that names the entry in which they stand.
   */
  readonly expressions?: readonly string[];
  /** Prose, such as a title, which the editor's Find and Replace should cover. */
  readonly texts?: readonly string[];
  /** The canonical form of a behavior's settings, by its id, for settings that are too long for one line. */
  readonly behaviorLayouts?: Readonly<Record<string, JsonLayout>>;
}

/** The fields of a project that belong to no provider, in a file's order. */
export const BUILT_IN_KEYS = [
  '$schema',
  'playsheet',
  'name',
  'version',
  'saveId',
  'start',
  'screen',
  'layers',
  'variables',
  'tunables',
  'types',
  'rules',
  'graphs',
  'tests',
  'scenes',
  'sheets',
  'assets',
];

/** The built-in fields with the sections among them, in a file's order. */
export function inFileOrder<Part>(
  builtIn: Readonly<Record<string, Part>>,
  sections: readonly Section[],
  partOf: (section: Section) => Part,
): Record<string, Part> {
  const before = (key: string | undefined): [string, Part][] =>
    sections.filter((section) => section.before === key).map((section) => [section.key, partOf(section)]);
  const entries = Object.entries(builtIn).flatMap((entry) => [...before(entry[0]), entry]);
  return Object.fromEntries([...entries, ...before(undefined)]);
}

/** The project with the default of each section that it leaves out. */
export function withSectionDefaults(project: Project, sections: readonly Section[]): Project {
  const absent = sections.filter((section) => section.default && valueAt(project, [section.key]) === undefined);
  if (absent.length === 0) return project;
  return { ...project, ...Object.fromEntries(absent.map((section) => [section.key, section.default])) };
}

function matches(value: unknown, path: Path, [key, ...rest]: readonly string[]): { path: Path; value: unknown }[] {
  if (value === undefined) return [];
  if (key === undefined) return [{ path, value }];
  if (key !== '*') return matches(valueAt(value, [key]), [...path, key], rest);
  const parts = isArray(value) ? [...value.entries()] : entriesOf(isObject(value) ? value : undefined);
  return parts.flatMap(([each, part]) => matches(part, [...path, each], rest));
}

function placesIn(project: Project, { key }: Section, pattern: string): { path: Path; value: unknown }[] {
  return matches(valueAt(project, [key]), [key], pattern.split('/'));
}

/** The texts at the places that fit some patterns. Values of other types are skipped. */
export function textsIn(
  project: Project,
  section: Section,
  patterns: readonly string[] = [],
): { path: Path; text: string }[] {
  return patterns
    .flatMap((pattern) => placesIn(project, section, pattern))
    .flatMap(({ path, value }) => (typeof value === 'string' ? [{ path, text: value }] : []));
}

export interface NameInSection {
  readonly path: Path;
  readonly name: string;
  /** What sort of thing has the name, as an input's `refers` would say it. */
  readonly refers: string;
}

/** Every place where a section names something else. An empty field names nothing. */
export function referencesIn(project: Project, section: Section): NameInSection[] {
  return entriesOf(section.references).flatMap(([pattern, refers]) =>
    textsIn(project, section, [pattern])
      .filter(({ path, text }) => text !== '' || typeof path.at(-1) === 'number')
      .map(({ path, text }) => ({ path, name: text, refers })),
  );
}

/** Every name that a section gives below its top level. */
export function declarationsIn(project: Project, section: Section): NameInSection[] {
  return entriesOf(section.declarations).flatMap(([pattern, refers]) =>
    placesIn(project, section, pattern).map(({ path }) => ({ path, name: String(path.at(-1)), refers })),
  );
}
