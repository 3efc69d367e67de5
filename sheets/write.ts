import { BLOCK_FIELDS, kindOf } from './blocks.ts';
import { writeInputActions, writeInputSets } from './controls.ts';
import { entryOf, isObject } from './dictionary.ts';
import { graphWriter } from './graphs.ts';
import { writeItems } from './items.ts';
import { eachEntryOnALine, eachOnALine, flowing, inline, writeObject, type Writer } from './json-layout.ts';
import { writeAssets, writeLayers } from './looks.ts';
import { FORMAT_VERSION, NODE_DEFAULTS, SCREEN_DEFAULTS, type Project, type Sheet, type Step } from './project.ts';
import { writeRuleList } from './rules.ts';
import { writeTests } from './tests.ts';
import { writeTunables } from './tunables.ts';
import { withRowsOnLines, writeTilesets } from './tiles.ts';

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

const NODE_FIELDS = ['type', 'name', ...Object.keys(NODE_DEFAULTS), 'groups', 'variables', 'behaviors', 'children'];
const SCENE_FIELDS = ['sheet', 'background', 'variables', 'nodes'];
const EMPTY_PARTS = { groups: [], variables: {}, behaviors: {}, children: [] };

function nodesWriter(project: Project): Writer {
  const writeNodes: Writer = eachOnALine((node) => {
    const type = isObject(node) && typeof node.type === 'string' ? entryOf(project.types, node.type) : undefined;
    // Where the type says otherwise, the built-in default is the node's own choice.
    const overridden = new Map<string, unknown>(Object.entries(type ?? {}));
    const inherited = Object.entries(NODE_DEFAULTS).filter(([key, value]) => (overridden.get(key) ?? value) === value);
    const defaults = { ...Object.fromEntries(inherited), ...EMPTY_PARTS };
    const writers = { behaviors: withRowsOnLines(inline), children: writeNodes };
    return writeObject(node, { order: NODE_FIELDS, writers, defaults, compact: true });
  });
  return writeNodes;
}

/** How each part of a project is written, in the file's order. */
function sectionWriters(project: Project): Record<string, Writer> {
  const writeNodes = nodesWriter(project);
  return {
    screen: (screen) =>
      writeObject(screen, { order: Object.keys(SCREEN_DEFAULTS), defaults: { ...SCREEN_DEFAULTS }, compact: true }),
    layers: writeLayers,
    variables: writeVariables,
    tunables: writeTunables,
    inputActions: writeInputActions,
    inputSets: writeInputSets,
    types: eachEntryOnALine((type) =>
      writeObject(type, {
        order: NODE_FIELDS,
        writers: {
          variables: writeVariables,
          behaviors: withRowsOnLines(eachEntryOnALine(writeVariables)),
          children: writeNodes,
        },
        defaults: { ...NODE_DEFAULTS, ...EMPTY_PARTS },
      }),
    ),
    rules: eachEntryOnALine(writeRuleList),
    graphs: eachEntryOnALine(graphWriter(writeSteps)),
    items: writeItems,
    tests: writeTests,
    tilesets: writeTilesets,
    scenes: eachEntryOnALine((scene) =>
      writeObject(scene, {
        order: SCENE_FIELDS,
        writers: { variables: writeVariables, nodes: writeNodes },
        defaults: { variables: {}, nodes: [] },
      }),
    ),
    sheets: eachEntryOnALine(writeSheet),
    assets: writeAssets,
  };
}

/** The canonical text: fixed key order, defaults left out, one instruction on one line, LF. */
export function formatProject(project: Project): string {
  const writers = sectionWriters(project);
  const sections = Object.keys(writers);
  // No input actions is not the same as the default ones.
  const optional = sections.filter((section) => section !== 'inputActions');
  const defaults = Object.fromEntries(optional.map((section) => [section, {}]));
  // A version of another kind is the file's own business, and stays among the unknown fields.
  const version = typeof project.version === 'string' ? ['version'] : [];
  const order = ['$schema', 'playsheet', 'name', ...version, 'saveId', 'start', ...sections];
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
