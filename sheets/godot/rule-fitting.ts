/** Fits a rule list to the scene that it has come into: its paths, and the names that Godot has for properties and methods. */
import { entriesOf, isObject } from '../dictionary.ts';
import { unquoted } from '../godot-literals.ts';
import type { Json } from '../project.ts';
import type { RuleList } from '../rules.ts';

const PROPERTIES = new Map(
  Object.entries({
    global_position: 'position',
    'position:x': 'x',
    'position:y': 'y',
    rotation_degrees: 'angle',
    modulate: 'tint',
    self_modulate: 'tint',
    'modulate:a': 'opacity',
    'size:x': 'width',
    'size:y': 'height',
    z_index: 'z',
    flip_h: 'flipX',
    flip_v: 'flipY',
    placeholder_text: 'textField:placeholder',
    child_count: 'childCount',
  }),
);

/** Godot's own methods that only get or set a property. */
const ACCESSOR =
  /^(?:get|set|is)_(text|value|visible|color|name|position|global_position|rotation_degrees|modulate|z_index|flip_[hv]|child_count)$/;

/** Where the path of a match's source stands, and where its tester does, counted after its `?data`. */
const PLACES = new Map([
  ['Numeric', { source: undefined, tester: 3 }],
  ['String', { source: undefined, tester: 2 }],
  ['Distance', { source: 1, tester: 4 }],
  ['AreaDetection', { source: 1, tester: 2 }],
  ['Hierarchy', { source: 1, tester: 3 }],
]);

export type FitPath = (path: string) => string;

const isVariable = (json: Json | undefined) => typeof json === 'string' && unquoted(json).startsWith('?');
const nameIn = (json: Json | undefined) => (typeof json === 'string' ? unquoted(json) : '');

function propertyOf(name: string): string {
  return PROPERTIES.get(name) ?? name.replace(/^global_position:/, 'position:');
}

/** Older versions of the plugin write a list of groups as one text. */
function unpacked(json: Json): Json {
  const names = typeof json === 'string' ? /^PackedStringArray\((.*)\)$/s.exec(json)?.[1] : undefined;
  return names?.split(',').flatMap((name) => unquoted(name.trim()) || []) ?? json;
}

function fitMember(json: Json, fitPath: FitPath): Json {
  return typeof json === 'string' && !isVariable(json) ? fitPath(unquoted(json).replace(/^\^/, '')) : json;
}

function fitReading(reading: Json[]): Json[] {
  const [name, inputs] = reading;
  if (typeof name !== 'string') return reading;
  const accessed = Array.isArray(inputs) && inputs.length === 0 ? ACCESSOR.exec(nameIn(name))?.[1] : undefined;
  return accessed !== undefined || inputs === undefined ? [propertyOf(accessed ?? nameIn(name))] : reading;
}

function fitMatch(match: Json, fitPath: FitPath): Json {
  if (!Array.isArray(match)) return match;
  const [id = null, operand = null] = match;
  if (id === 'NOT' && match.length === 2) return [id, fitMatch(operand, fitPath)];
  if ((id === 'AND' || id === 'OR') && Array.isArray(operand))
    return match.with(
      1,
      operand.map((each) => fitMatch(each, fitPath)),
    );
  const places = PLACES.get(nameIn(id));
  if (!places) return match;
  const data = isVariable(operand) ? 1 : 0;
  const end = places.tester + data + (isVariable(match[places.tester + data]) ? 2 : 1);
  const isPath = (place: number) => place - data === places.source || place - data === places.tester;
  return [
    ...match.slice(0, end).map((member, place) => (isPath(place) ? fitMember(member, fitPath) : unpacked(member))),
    ...fitReading(match.slice(end)),
  ];
}

function fitCall(agent: Json, method: string, inputs: readonly Json[]): Json[] | undefined {
  const [input] = inputs;
  const property = method.startsWith('set_') ? ACCESSOR.exec(method)?.[1] : undefined;
  if (property !== undefined && input !== undefined) return ['SetProperty', agent, { [propertyOf(property)]: input }];
  if (method === 'show' || method === 'hide') return ['SetProperty', agent, { visible: method === 'show' }];
  return method === 'queue_free' || method === 'free' ? ['CallMethod', agent, 'destroy', []] : undefined;
}

function fitAction(action: Json, fitPath: FitPath): Json {
  if (!Array.isArray(action)) return action;
  const [id, given = null, member, inputs] = action;
  // An action that leaves its agent out has too few members, or no text where the agent's name would follow.
  const hasAgent =
    id === 'SetProperty'
      ? isObject(member)
      : (id === 'CallMethod' || id === 'EmitSignal') && typeof member === 'string';
  if (!hasAgent) return action;
  const agent = fitMember(unpacked(given), fitPath);
  const fitted = action.with(1, agent);
  if (isObject(member))
    return fitted.with(
      2,
      Object.fromEntries(entriesOf<Json>(member).map(([name, value]) => [propertyOf(nameIn(name)), value])),
    );
  return (id === 'CallMethod' && Array.isArray(inputs) && fitCall(agent, nameIn(member), inputs)) || fitted;
}

export function fitRuleList(list: RuleList, fitPath: FitPath): RuleList {
  const rules = list.Rules.map((rule) => ({
    ...rule,
    ...(rule.if !== undefined && { if: fitMatch(rule.if, fitPath) }),
    ...(Array.isArray(rule.then) && { then: rule.then.map((action) => fitAction(action, fitPath)) }),
  }));
  return { ...list, Rules: rules };
}

export function pathsOf(list: RuleList): string[] {
  const paths: string[] = [];
  fitRuleList(list, (path) => {
    paths.push(path);
    return path;
  });
  return paths;
}
