/** Checks the providers' sections of a project: their shapes, the names in them and their expressions. */
import type { Diagnostic } from '../../sheets/diagnostic.ts';
import { entryOf } from '../../sheets/dictionary.ts';
import { toPointer, valueAt, type Path } from '../../sheets/pointer.ts';
import type { Project } from '../../sheets/project.ts';
import { nodesWithBehavior, type NodeVisit } from '../../sheets/refactor/walk.ts';
import { referencesIn, textsIn, type Section } from '../../sheets/sections.ts';
import { mismatches } from '../../sheets/mismatches.ts';
import type { Vocabulary } from '../provider/vocabulary.ts';
import { selfSetOf } from './bindings.ts';
import { checkHeader } from './blocks.ts';
import { entryNames, noSuchEntry } from './prefabs.ts';
import type { SceneLogic } from './checked-project.ts';
import { bestFit, scenesWith } from './homes.ts';
import type { BlockNotes } from './notes.ts';
import type { Local } from './program.ts';
import { CompilationUnit, type Environment, type Remarks } from './unit.ts';
import { isOfType } from '../world/kinds.ts';

/** Whether such a name exists depends on a node or a sheet, or it needs no declaring. The provider checks those itself. */
const NOT_CHECKED = ['nodeVariables', 'eventGroups', 'signals'];

/** Finds what is wrong with the shape of a section, once for each version of its content. */
export class SectionShapes {
  private readonly last = new Map<Section, { content: unknown; diagnostics: Diagnostic[] }>();

  check(project: Project, section: Section): Diagnostic[] {
    const content = valueAt(project, [section.key]);
    if (content === undefined) return [];
    const known = this.last.get(section);
    if (known?.content === content) return known.diagnostics;
    const root = toPointer([section.key]);
    const diagnostics = mismatches(section.schema, content).map((each) => ({ ...each, path: root + each.path }));
    this.last.set(section, { content, diagnostics });
    return diagnostics;
  }
}

/** A missing asset is only a warning, since a game can run without its picture. */
export function checkReferences(project: Project, section: Section, vocabulary: Vocabulary): Diagnostic[] {
  const namesByKind = new Map<string, string[]>();
  return referencesIn(project, section).flatMap(({ path, name, refers }): Diagnostic[] => {
    if (NOT_CHECKED.includes(refers)) return [];
    const known = namesByKind.get(refers) ?? entryNames(project, refers, vocabulary);
    namesByKind.set(refers, known);
    if (known.includes(name)) return [];
    const severity = refers === 'assets' ? 'warning' : 'error';
    return [{ severity, path: toPointer(path), message: noSuchEntry(refers, name, known) }];
  });
}

export interface SectionExpression {
  readonly path: Path;
  readonly text: string;
  /** The types and placed nodes that can be its `self`. With none, `self` may be any node. */
  readonly owners: readonly NodeVisit[];
}

/** The nodes with a setting that names an entry of a section. */
function nodesNaming(project: Project, { behaviors }: Vocabulary, key: string, entry: unknown): NodeVisit[] {
  return [...behaviors.values()].flatMap(({ id, settings }) =>
    settings
      .filter(({ refers }) => refers === key)
      .flatMap(({ name }) => nodesWithBehavior(project, id).filter((node) => entryOf(node.settings, name) === entry)),
  );
}

export function sectionExpressionsOf(project: Project, vocabulary: Vocabulary): SectionExpression[] {
  return vocabulary.sections.flatMap((section) => {
    const ownersByEntry = new Map<unknown, NodeVisit[]>();
    return textsIn(project, section, section.expressions).map(({ path, text }) => {
      const owners = ownersByEntry.get(path[1]) ?? nodesNaming(project, vocabulary, section.key, path[1]);
      ownersByEntry.set(path[1], owners);
      return { path, text, owners };
    });
  });
}

/** Checks an expression whose `self` is a node of a type or a name, or any node if `set` is undefined. */
export function checkAboutSelf(environment: Environment, text: string, set: string | undefined, notes?: BlockNotes) {
  const unit = new CompilationUnit(environment, notes);
  const self: Local = { name: 'self', type: 'node', set };
  const header = checkHeader(unit, text, '', { local: self, outer: undefined }, 'any', 'This');
  return { self, header, remarks: unit.remarks() };
}

/** Each scene in which an expression has to check, with what `self` is there. */
export function contextsOf(
  project: Project,
  { text, owners }: SectionExpression,
  scenes: ReadonlyMap<string, SceneLogic>,
  blank: SceneLogic,
): { logic: SceneLogic; set: string | undefined }[] {
  const places = owners.map(({ node, type, path: [part, name] }) => ({
    part,
    name,
    set: selfSetOf(project, node, type),
  }));
  const distinct = [...new Map(places.map((place) => [JSON.stringify(place), place])).values()];
  const fitting = (set: string | undefined): SceneLogic =>
    bestFit(scenes, blank, ({ environment }) => checkAboutSelf(environment, text, set).remarks.diagnostics.length);
  if (distinct.length === 0) return [{ logic: fitting(undefined), set: undefined }];
  return distinct.flatMap(({ part, name, set }) => {
    const own = part === 'scenes' ? scenes.get(String(name)) : undefined;
    const found = own ? [own] : scenesWith(scenes, ({ kind }) => isOfType(kind, name));
    return (found.length > 0 ? found : [fitting(set)]).map((logic) => ({ logic, set }));
  });
}

export function checkSectionExpressions(
  project: Project,
  scenes: ReadonlyMap<string, SceneLogic>,
  blank: SceneLogic,
): { remarks: Remarks; path: string }[] {
  return sectionExpressionsOf(project, blank.environment.vocabulary).flatMap((expression) =>
    contextsOf(project, expression, scenes, blank).map(({ logic, set }) => ({
      remarks: checkAboutSelf(logic.environment, expression.text, set).remarks,
      path: toPointer(expression.path),
    })),
  );
}
