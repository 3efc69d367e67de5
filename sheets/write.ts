import { isFolderPath } from './assets/paths.ts';
import { isListOfBlocks, isMeantAsBehavior } from './behaviors.ts';
import { BLOCK_FIELDS, kindOf } from './blocks.ts';
import { entriesOf, isObject, namesOf } from './dictionary.ts';
import { canHaveFolders } from './folders.ts';
import { graphWriter } from './graphs.ts';
import {
  eachEntryOnALine,
  eachOnALine,
  flowing,
  inline,
  stacked,
  writeObject,
  writerOf,
  type Writer,
} from './json-layout.ts';
import { writeAssets, writeLayers } from './looks-format.ts';
import { FORMAT_VERSION, PROPERTY_DEFAULTS, SCREEN_DEFAULTS, type Project, type Sheet, type Step } from './project.ts';
import { writeRuleList } from './rules.ts';
import { inFileOrder, type Section } from './sections.ts';
import { writeTests } from './tests.ts';
import { writeTunables } from './tunables.ts';
import { resolvedType } from './types.ts';

const writeSteps = eachOnALine(writeStep);
const writeVariables = eachEntryOnALine(flowing);
const BLOCK_WRITERS = { if: eachOnALine(inline), do: writeSteps, else: writeSteps, events: writeSteps };
// An empty "else" stays: it is a branch that its author has yet to fill.
const BLOCK_DEFAULTS = { disabled: false, once: false, descending: false, active: true, if: [], do: [] };

function writeStep(step: unknown): string {
  if (!isObject(step)) return inline(step);
  const kind = kindOf(step);
  const compact = kind === 'comment' || kind === 'include';
  return writeObject(step, { order: BLOCK_FIELDS[kind], writers: BLOCK_WRITERS, defaults: BLOCK_DEFAULTS, compact });
}

function writeSheet(sheet: unknown): string {
  return writeObject(sheet, { order: ['playsheet', 'events'], writers: { events: writeSteps } });
}

const NODE_FIELDS = ['type', 'name', ...Object.keys(PROPERTY_DEFAULTS), 'groups', 'variables', 'behaviors', 'children'];
const SCENE_FIELDS = ['sheet', 'background', 'variables', 'nodes'];
const EMPTY_PARTS = { groups: [], variables: {}, behaviors: {}, children: [] };

/** Writes a node's behaviors as `usual` does, unless one of them has a layout of its own: then each starts a line. */
function behaviorsWriter(sections: readonly Section[], usual: Writer): Writer {
  const layouts = sections.flatMap(({ behaviorLayouts }) => entriesOf(behaviorLayouts));
  const writers = new Map(layouts.map(([id, layout]) => [id, writerOf(layout)]));
  return (behaviors) => {
    if (!isObject(behaviors) || !namesOf(behaviors).some((id) => writers.has(id) && behaviors[id] !== undefined))
      return usual(behaviors);
    const parts = entriesOf(behaviors).map(
      ([id, settings]) => `${inline(id)}: ${(writers.get(id) ?? inline)(settings)}`,
    );
    return stacked('{', parts, '}');
  };
}

const writeOptions = eachEntryOnALine((options) =>
  writeObject(options, { order: ['help', 'unit', 'min', 'max', 'choices', 'refers', 'control'], compact: true }),
);

export function formatBehavior(behavior: unknown): string {
  if (!isMeantAsBehavior(behavior)) return flowing(behavior);
  return writeObject(behavior, {
    order: ['help', 'settings', 'options', 'state', 'events'],
    writers: { settings: writeVariables, options: writeOptions, state: writeVariables, events: writeSteps },
  });
}

/** What can be left out of a node or a type. Where its type says otherwise, the built-in default is its own choice. */
function defaultsUnder(project: Project, type: unknown): Record<string, unknown> {
  const inherited = typeof type === 'string' ? resolvedType(project, type) : undefined;
  const overridden = new Map<string, unknown>(Object.entries(inherited ?? {}));
  const kept = Object.entries(PROPERTY_DEFAULTS).filter(([key, value]) => (overridden.get(key) ?? value) === value);
  return { ...Object.fromEntries(kept), ...EMPTY_PARTS };
}

function nodesWriter(project: Project, behaviors: Writer): Writer {
  const writeNodes: Writer = eachOnALine((node) => {
    const defaults = defaultsUnder(project, isObject(node) && node.type);
    const writers = { behaviors, children: writeNodes };
    return writeObject(node, { order: NODE_FIELDS, writers, defaults, compact: true });
  });
  return writeNodes;
}

/** How each built-in part of a project is written, in the file's order. */
function builtInWriters(project: Project, sections: readonly Section[]): Record<string, Writer> {
  const writeNodes = nodesWriter(project, behaviorsWriter(sections, inline));
  return {
    screen: (screen) =>
      writeObject(screen, { order: Object.keys(SCREEN_DEFAULTS), defaults: { ...SCREEN_DEFAULTS }, compact: true }),
    layers: writeLayers,
    variables: writeVariables,
    tunables: writeTunables,
    behaviors: eachEntryOnALine(formatBehavior),
    types: eachEntryOnALine((type) =>
      writeObject(type, {
        order: ['extends', ...NODE_FIELDS, 'events'],
        writers: {
          variables: writeVariables,
          behaviors: behaviorsWriter(sections, eachEntryOnALine(writeVariables)),
          children: writeNodes,
          events: (events) => (isListOfBlocks(events) ? writeSteps : flowing)(events),
        },
        defaults: defaultsUnder(project, isObject(type) && type.extends),
      }),
    ),
    rules: eachEntryOnALine(writeRuleList),
    graphs: eachEntryOnALine(graphWriter(writeSteps)),
    tests: writeTests,
    scenes: eachEntryOnALine((scene) =>
      writeObject(scene, {
        order: SCENE_FIELDS,
        writers: { variables: writeVariables, nodes: writeNodes },
        defaults: { variables: {}, nodes: [] },
      }),
    ),
    sheets: eachEntryOnALine(writeSheet),
    assets: writeAssets,
    // A field that only shares the name stays among the unknown fields.
    ...(canHaveFolders(project) && { folders: eachEntryOnALine(eachEntryOnALine(flowing)) }),
  };
}

/** The canonical text of a project. Of two sections with one key the later counts. Any other field is kept, at the end. */
export function writeProject(project: Project, sections: readonly Section[]): string {
  const latest = [...new Map(sections.map((section) => [section.key, section])).values()];
  const writers = inFileOrder(builtInWriters(project, latest), latest, ({ layout }) =>
    layout ? writerOf(layout) : flowing,
  );
  const parts = Object.keys(writers);
  // An empty part is left out, unless that would bring a section's default back.
  const optional = parts.filter((key) => !latest.some((section) => section.key === key && section.default));
  const defaults = Object.fromEntries(optional.map((key) => [key, {}]));
  // A version that is not text is a field of the file's own, and stays among the unknown fields.
  const version = typeof project.version === 'string' ? ['version'] : [];
  const assetFolder = isFolderPath(Reflect.get(project, 'assetFolder')) ? ['assetFolder'] : [];
  const order = ['$schema', 'playsheet', 'name', ...version, ...assetFolder, 'saveId', 'start', ...parts];
  return `${writeObject(project, { order, writers, defaults })}\n`;
}

/** A sheet as a file of its own. */
export function formatSheet(sheet: Sheet): string {
  return `${writeSheet({ playsheet: FORMAT_VERSION, events: [], ...sheet })}\n`;
}

export function formatGraph(graph: object): string {
  return graphWriter(writeSteps)(graph);
}

export function formatSteps(steps: readonly Step[]): string {
  return writeSteps(steps);
}
