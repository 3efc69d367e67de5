/** Adapts a rule list to the imported scene, by rewriting its node paths, properties and methods. */
import { entriesOf, isObject } from '../../sheets/dictionary.ts';
import { unquoted } from '../../sheets/godot-literals.ts';
import type { Json } from '../../sheets/project.ts';
import type { Rule, RuleList } from '../../sheets/rules.ts';
import { playerLine } from './counterparts.ts';
import type { ImportedNode } from './types.ts';
import { tintsOf } from './looks.ts';
import { offsetInScene } from './coordinates.ts';
import { assignmentsOf, converted, counterpartOf, keepsNumbers, paintOf } from './rule-properties.ts';

/** The scene, as the node that runs a list sees it. */
export interface RuleScope {
  find(path: string): ImportedNode | undefined;
  pathTo(node: ImportedNode): string;
  /** Returns the nodes that a wildcard with these groups can match. */
  within(groups: readonly string[]): readonly ImportedNode[];
  /** Reports how the rule at this index differs from the original. */
  note(place: number, sentence: string): void;
}

export const NO_SCENE: RuleScope = {
  find: () => undefined,
  pathTo: () => '.',
  within: () => [],
  note: () => undefined,
};

/** Godot's own methods that only get or set a property. */
const ACCESSOR =
  /^(?:get|set|is)_(text|value|visible|disabled|color|name|size|velocity|(?:global_)?position|rotation(?:_degrees)?|(?:self_)?modulate|z_index|flip_[hv]|child_count)$/;

/** For each kind of match, the indexes of its source path and its tester, counted after its `?data`. */
const PLACES = new Map([
  ['Numeric', { source: undefined, tester: 3 }],
  ['String', { source: undefined, tester: 2 }],
  ['Distance', { source: 1, tester: 4 }],
  ['AreaDetection', { source: 1, tester: 2 }],
  ['Hierarchy', { source: 1, tester: 3 }],
]);

const isVariable = (json: Json | undefined) => typeof json === 'string' && unquoted(json).startsWith('?');
const nameIn = (json: Json | undefined) => (typeof json === 'string' ? unquoted(json) : '');
const pathIn = (json: Json | undefined) =>
  typeof json === 'string' && !isVariable(json) ? unquoted(json).replace(/^\^/, '') : undefined;
const isOffCenter = (node: ImportedNode) => Math.hypot(offsetInScene(node, 'x'), offsetInScene(node, 'y')) >= 1;

/** Older versions of the plugin write a list of groups as one text. */
function unpacked(json: Json): Json {
  const names = typeof json === 'string' ? /^PackedStringArray\((.*)\)$/s.exec(json)?.[1] : undefined;
  return names?.split(',').flatMap((name) => unquoted(name.trim()) || []) ?? json;
}

/** Returns the property that a match reads, or undefined if it calls a method that is not a plain getter. */
function propertyIn([name, inputs]: readonly Json[]): string | undefined {
  if (typeof name !== 'string') return undefined;
  if (inputs === undefined) return nameIn(name);
  return Array.isArray(inputs) && inputs.length === 0 ? ACCESSOR.exec(nameIn(name))?.[1] : undefined;
}

class RuleFitter {
  readonly #scope: RuleScope;
  readonly #note: (sentence: string) => void;
  readonly #wildcards = new Map<string, readonly ImportedNode[]>();

  constructor(scope: RuleScope, place: number) {
    this.#scope = scope;
    this.#note = (sentence) => scope.note(place, sentence);
  }

  rule(rule: Rule): Rule {
    return {
      ...rule,
      ...(rule.if !== undefined && { if: this.#match(rule.if) }),
      ...(Array.isArray(rule.then) && { then: rule.then.flatMap((action) => this.#actions(action)) }),
    };
  }

  #path(json: Json): Json {
    const path = pathIn(json);
    if (path === undefined) return json;
    const node = this.#scope.find(path);
    return `^${node ? this.#scope.pathTo(node) : path}`;
  }

  /** Returns the nodes that a path, a list of groups or a wildcard can match. `groups` define a new wildcard. */
  #nodesOf(json: Json | undefined, groups?: Json): readonly ImportedNode[] {
    if (Array.isArray(json)) return this.#scope.within(json.map(nameIn));
    const path = pathIn(json);
    if (path !== undefined) return [this.#scope.find(path) ?? []].flat();
    const name = nameIn(json);
    if (!this.#wildcards.has(name) && Array.isArray(groups)) this.#wildcards.set(name, this.#nodesOf(groups));
    return this.#wildcards.get(name) ?? [];
  }

  /** A rule can only be written one way for all the nodes that it matches, so the first node's translation is used. */
  #forAll<Form>(nodes: readonly ImportedNode[], property: string, formFor: (node?: ImportedNode) => Form): Form {
    const [first] = nodes;
    const form = formFor(first);
    const other = nodes.find((node) => JSON.stringify(formFor(node)) !== JSON.stringify(form));
    if (other)
      this.#note(`Its "${property}" is worked out for "${first?.godotName}", and does not suit "${other.godotName}".`);
    return form;
  }

  #match(match: Json): Json {
    if (!Array.isArray(match)) return match;
    const [id = null, operand = null] = match;
    if (id === 'NOT' && match.length === 2) return [id, this.#match(operand)];
    if ((id === 'AND' || id === 'OR') && Array.isArray(operand))
      return match.with(
        1,
        operand.map((each) => this.#match(each)),
      );
    const places = PLACES.get(nameIn(id));
    if (!places) return match;
    const data = isVariable(operand) ? 1 : 0;
    const tester = places.tester + data;
    const end = tester + (isVariable(match[tester]) ? 2 : 1);
    const isPath = (place: number) => place - data === places.source || place === tester;
    const head = match.slice(0, end).map((member, place) => (isPath(place) ? this.#path(member) : unpacked(member)));
    const nodes = this.#nodesOf(match[tester], head[tester + 1]);
    const offCenter = id === 'Distance' && [...this.#nodesOf(match[1 + data]), ...nodes].find(isOffCenter);
    if (offCenter) this.#note(`Its distance is from the centre of "${offCenter.godotName}", not from its origin.`);

    const reading = match.slice(end);
    const property = propertyIn(reading);
    if (property === undefined) {
      this.#noteScriptMethod(nodes, nameIn(reading[0]));
      return [...head, ...reading];
    }
    const renamed = property === 'name' && nodes.find(({ name, godotName }) => name !== godotName);
    if (renamed) this.#note(`It reads the name of "${renamed.godotName}", which is "${renamed.name}" here.`);
    const counterpart = this.#forAll(nodes, property, (node) => counterpartOf(property, node));
    if (id !== 'Numeric' || keepsNumbers(counterpart) || head.length < end) return [...head, counterpart.name];
    if (data > 0) this.#note(`${nameIn(operand)} holds the "${counterpart.name}" of here, not Godot's "${property}".`);
    const bounds = head.slice(tester - 2, tester).map((bound) => converted(bound, counterpart));
    return [...head.toSpliced(tester - 2, 2, ...(counterpart.scale < 0 ? mirrored(bounds) : bounds)), counterpart.name];
  }

  /** Warns that a script's method is lost: its name is either unknown here, or means something else. */
  #noteScriptMethod(nodes: readonly ImportedNode[], method: string): void {
    const scripted = method && nodes.find(({ properties }) => (properties.get('script') ?? null) !== null);
    if (scripted && method !== 'iterate')
      this.#note(`It calls Playsheet's own ${method}(), whatever the script of "${scripted.godotName}" means by that.`);
  }

  #actions(action: Json): Json[] {
    if (!Array.isArray(action)) return [action];
    const [id, given = null, member, inputs, values] = action;
    // The agent is optional. It is missing if the action is too short, or has no text where a name would follow it.
    const hasAgent =
      id === 'SetProperty'
        ? isObject(member)
        : (id === 'CallMethod' || id === 'EmitSignal') && typeof member === 'string';
    if (!hasAgent) return [action];
    const agent = unpacked(given);
    if (isObject(member)) return this.#setting(agent, entriesOf<Json>(member));
    if (id === 'EmitSignal' && Array.isArray(values) && values.length > 1)
      this.#note(`The signal "${nameIn(member)}" carries only its first value here.`);
    const call = id === 'CallMethod' && Array.isArray(inputs) && this.#call(agent, nameIn(member), inputs);
    return call || [action.with(1, this.#path(agent))];
  }

  #call(agent: Json, method: string, inputs: readonly Json[]): Json[] | undefined {
    const [input] = inputs;
    const nodes = this.#nodesOf(agent);
    const property = method.startsWith('set_') ? ACCESSOR.exec(method)?.[1] : undefined;
    if (property !== undefined && input !== undefined) return this.#setting(agent, [[property, input]]);
    if (method === 'show' || method === 'hide') return this.#setting(agent, [['visible', method === 'show']]);
    if (method === 'queue_free' || method === 'free') return [['CallMethod', this.#path(agent), 'destroy', []]];
    const [target] = pathIn(agent) === undefined || inputs.length > 0 ? [] : nodes;
    const line = target && !target.properties.has('script') && playerLine(target, method);
    if (line) return [['Do', line]];
    this.#noteScriptMethod(nodes, method);
    return undefined;
  }

  #setting(agent: Json, settings: readonly (readonly [string, Json])[]): Json[] {
    const nodes = this.#nodesOf(agent);
    const own = settings.flatMap(([name, value]) => {
      const property = nameIn(name);
      const isLocal = property === 'position';
      if (isVariable(value) && (isLocal || nodes.some((node) => !keepsNumbers(counterpartOf(property, node)))))
        this.#note(`${nameIn(value)} is taken as it is, although "${property}" is measured otherwise here.`);
      if (/^size\b/.test(property)) this.#note('A node grows about its centre here, not from its top left corner.');
      return this.#forAll(nodes, property, (node) => assignmentsOf(property, value, node));
    });
    const paint = settings.flatMap(([name, value]) => (nameIn(name) === 'modulate' && paintOf(value)) || []).at(-1);
    return [['SetProperty', this.#path(agent), Object.fromEntries(own)], ...(paint ? this.#tinting(agent, paint) : [])];
  }

  /** Translates Godot's `modulate`, which also tints all of a node's descendants. */
  #tinting(agent: Json, { tint }: { tint: string }): Json[] {
    const beneath = this.#nodesOf(agent).flatMap((node) => tintsOf(node, true).slice(1));
    if (pathIn(agent) !== undefined)
      return beneath.map(([node, field]) => ['SetProperty', `^${this.#scope.pathTo(node)}`, { [field]: tint }]);
    if (beneath.length > 0) this.#note('Its "modulate" tints the nodes that it names, but not their children.');
    return [];
  }
}

/** Returns the bounds that a number has after it is negated. */
function mirrored(bounds: readonly Json[]): Json[] {
  return bounds.map((bound) => (bound === 'inf' ? '-inf' : bound === '-inf' ? 'inf' : bound)).toReversed();
}

export function fitRuleList(list: RuleList, scope: RuleScope): RuleList {
  return { ...list, Rules: list.Rules.map((rule, place) => new RuleFitter(scope, place).rule(rule)) };
}

export function pathsOf(list: RuleList): string[] {
  const paths: string[] = [];
  fitRuleList(list, { ...NO_SCENE, find: (path) => void paths.push(path) });
  return paths;
}
