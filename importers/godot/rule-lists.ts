/** Rule-Based Godot's resources, in the JSON syntax that the plugin itself has for them. */
import type { Json } from '../../sheets/project.ts';
import type { Rule, RuleList } from '../../sheets/rules.ts';
import type { GivenFiles } from './given.ts';
import type { Report } from './types.ts';
import { jsonOf } from './json.ts';
import { GODOT_LIMITS } from './limits.ts';
import {
  dictionaryOf,
  listOf,
  otherFieldsOf,
  pointOf,
  quoteValue,
  scriptOf,
  textOf,
  type GodotResource,
  type GodotValue,
} from './values.ts';
import { words } from './words.ts';

const AGENT = { groups: 1, wildcard: 2 };
const BY_METHOD = 1;
const TOO_LARGE = 'its matches are too many or too deep in each other, and were left out';

/** Reads a field of one resource. It takes several names, because versions of the plugin name fields differently. */
type Fields = (...names: string[]) => GodotValue | undefined;

/** Fields that a match or an action may still hold although its current mode ignores them. */
const OF_OTHER_MODES = words(`tester_path tester_identifier tester_search_groups should_retrieve_data data_variable
  retrieval_should_retrieve retrieval_variable extraction_type extraction_property extraction_method extraction_arguments
  agent_path agent_groups agent_identifier`);

/** Makes the field reader of a resource. Each name that is read is added to `asked`. */
function fieldsOf({ properties }: GodotResource, asked = new Set<string>()): Fields {
  return (...names) => {
    for (const name of names) asked.add(name);
    return names.map((name) => properties.get(name)).find((value) => value !== undefined);
  };
}

const text = (value: GodotValue | undefined) => textOf(value) ?? '';
const path = (value: GodotValue | undefined) => `^${text(value) || '.'}`;
const variable = (value: GodotValue | undefined) => `?${text(value)}`;
const names = (value: GodotValue | undefined) => listOf(value).map(text);
const values = (value: GodotValue | undefined) => listOf(value).map(valueOf);

/** Adds a second pair of quotes to quoted text, because rules strip one pair, as the plugin's JSON requires. */
function literal(value: string): string {
  return /^([&^]?".*"|(NodePath|StringName)\(".*"\))$/s.test(value) ? `"${value.replace(/["\\]/g, '\\$&')}"` : value;
}

function valueOf(value: GodotValue): Json {
  const point = pointOf(value);
  if (point) return `Vector2(${point.x}, ${point.y})`;
  return typeof value === 'string' ? literal(value) : jsonOf(value);
}

function bound(value: GodotValue | undefined): Json {
  if (value === Infinity || value === -Infinity) return value > 0 ? 'inf' : '-inf';
  return jsonOf(value ?? 0);
}

function dataOf(field: Fields): Json[] {
  const keeps = field('should_retrieve_data', 'retrieval_should_retrieve') === true;
  return keeps ? [variable(field('data_variable', 'retrieval_variable'))] : [];
}

function testerOf(field: Fields): Json[] {
  if (field('tester_is_wildcard') !== true) return [path(field('tester_path'))];
  return [variable(field('tester_identifier')), names(field('tester_search_groups'))];
}

function readingOf(field: Fields): Json[] {
  if (field('extraction_type') !== BY_METHOD) return [text(field('extraction_property'))];
  return [text(field('extraction_method')), values(field('extraction_arguments'))];
}

function agentOf(field: Fields): Json {
  if (field('agent_type') === AGENT.groups) return names(field('agent_groups'));
  return field('agent_type') === AGENT.wildcard ? variable(field('agent_identifier')) : path(field('agent_path'));
}

function recordOf(value: GodotValue | undefined): Json {
  return Object.fromEntries([...dictionaryOf(value)].map(([key, each]) => [key, valueOf(each)]));
}

const sourceOf = (field: Fields) => path(field('source_path', 'source_node_path'));

/** The converters of basic matches and actions, keyed by the name of the plugin's script. */
const ATOMS = new Map<string, (field: Fields) => Json[]>([
  [
    'numeric_match',
    (field) => [
      'Numeric',
      ...dataOf(field),
      bound(field('min_value')),
      bound(field('max_value')),
      ...testerOf(field),
      ...readingOf(field),
    ],
  ],
  [
    'string_match',
    (field) => [
      'String',
      ...dataOf(field),
      literal(text(field('string_value'))),
      ...testerOf(field),
      ...readingOf(field),
    ],
  ],
  [
    'distance_match',
    (field) => [
      'Distance',
      ...dataOf(field),
      sourceOf(field),
      bound(field('min_distance')),
      bound(field('max_distance')),
      ...testerOf(field),
    ],
  ],
  ['area_detection_match', (field) => ['AreaDetection', path(field('area_path')), ...testerOf(field)]],
  [
    'hierarchy_match',
    (field) => ['Hierarchy', sourceOf(field), jsonOf(field('relation') ?? 'Parent of'), ...testerOf(field)],
  ],
  ['variables_match', (field) => ['DistinctVariables', names(field('distinct_variables'))]],
  ['set_property_action', (field) => ['SetProperty', agentOf(field), recordOf(field('property_and_value'))]],
  ['call_method_action', (field) => ['CallMethod', agentOf(field), text(field('method')), values(field('arguments'))]],
  [
    'emit_signal_action',
    (field) => [
      'EmitSignal',
      agentOf(field),
      text(field('signal_name')),
      recordOf(field('parameter_to_type')),
      values(field('arguments')),
    ],
  ],
]);

export function isRuleList(resource: GodotResource): boolean {
  return (
    ['rule_list', 'rule_set'].includes(scriptOf(resource) ?? '') ||
    resource.properties.get('_rule_based_godot') === 'RuleList'
  );
}

class RuleReader {
  readonly #given: GivenFiles;
  #parts = 0;
  /** The reasons why the current rule cannot run. */
  problems = new Set<string>();

  constructor(given: GivenFiles) {
    this.#given = given;
  }

  /** Converts a match or an action. One that has no equivalent keeps its script's name and its fields. */
  part(value: GodotValue, depth = 0): Json {
    if (++this.#parts > GODOT_LIMITS.parts || depth > GODOT_LIMITS.depth) return this.#lacking(TOO_LARGE, []);
    if (value === null) return this.#lacking('one of its matches is empty', []);
    const resource = this.#given.resource(value);
    if (!resource) return this.#lacking(`${quoteValue(value)} was not given`, [quoteValue(value)]);
    const asked = new Set(OF_OTHER_MODES);
    const field = fieldsOf(resource, asked);
    const script = scriptOf(resource) ?? resource.type;
    const known = this.#known(script.toLowerCase(), field, depth);
    const strange = otherFieldsOf(resource, asked);
    if (known && strange.length === 0) return known;
    const own = [...resource.properties]
      .filter(([key]) => key !== 'script')
      .map(([key, each]) => [key, valueOf(each)] as const);
    const problem = known
      ? `its ${script} has fields that are not known here (${strange.join(', ')})`
      : `it uses the custom script ${quoteValue(field('script') ?? script)}`;
    return this.#lacking(problem, [script, Object.fromEntries(own)]);
  }

  #known(id: string, field: Fields, depth: number): Json | undefined {
    const inner = (each: GodotValue) => this.part(each, depth + 1);
    if (id === 'not_match')
      return ['NOT', inner(field('negated_condition') ?? listOf(field('subconditions'))[0] ?? null)];
    if (id === 'and_match' || id === 'or_match') {
      const room = Math.max(1, GODOT_LIMITS.parts - this.#parts + 1);
      return [id === 'or_match' ? 'OR' : 'AND', listOf(field('subconditions')).slice(0, room).map(inner)];
    }
    return ATOMS.get(id.replace(/^distinct_/, ''))?.(field);
  }

  #lacking(problem: string, kept: Json): Json {
    this.problems.add(problem);
    return kept;
  }
}

export function ruleListOf(list: GodotResource, file: string, given: GivenFiles, report: Report): RuleList {
  const reader = new RuleReader(given);
  function noteOtherFields(resource: GodotResource, owner: string, line: number, ...known: string[]): void {
    const others = otherFieldsOf(resource, known);
    if (others.length > 0)
      report({ file, line, message: `${owner} has fields with no counterpart. Left out: ${others.join(', ')}.` });
  }
  noteOtherFields(list, 'The rule list', list.line, 'rules');
  const rules = listOf(list.properties.get('rules')).map((value, place): Rule => {
    const resource = given.resource(value);
    const line = resource === value ? resource.line : list.line;
    const note = (reason: string) =>
      report({ file, line, message: `Rule ${place + 1} is disabled, because ${reason}.` });
    if (!resource) {
      note(value === null ? 'it is empty' : `${quoteValue(value)} was not given`);
      return { name: quoteValue(value), disabled: true };
    }
    noteOtherFields(resource, `Rule ${place + 1}`, line, 'condition', 'actions');
    const field = fieldsOf(resource);
    const name = text(field('resource_name'));
    const actions = listOf(field('actions')).filter((action) => action !== null);
    reader.problems = new Set();
    const parts = { if: reader.part(field('condition') ?? null), then: actions.map((action) => reader.part(action)) };
    if (reader.problems.size > 0) note([...reader.problems].join(', and '));
    return {
      ...(name && { name }),
      ...(reader.problems.size > 0 && { disabled: true }),
      ...(!reader.problems.has(TOO_LARGE) && parts),
    };
  });
  return { Rules: rules };
}
