/** A node's exported values and metadata become its variables. Whatever else has not been read by then is reported. */
import { decodeText } from '../../sheets/decode.ts';
import { ReadError } from '../../sheets/diagnostic.ts';
import { hasCounterpart, LAYOUT_PROPERTY } from './classes.ts';
import type { GivenFiles } from './given.ts';
import { jsonOf } from './json.ts';
import { ValueReader } from './read-value.ts';
import { Scanner } from './scanner.ts';
import type { TreeNode } from './tree-node.ts';
import { dictionaryOf, externalOf, listOf, quoteValue, taggedOf, type GodotValue, type Properties } from './values.ts';

/** Properties that need no report, because only editors use them or the FlowKit import reads them. */
const ACCOUNTED_FOR =
  /^(metadata\/(_edit|_custom_type_script$|_tab_index$|flowkit_(variables|variable_types|behaviors?)$)|_rule_based_godot$)/;
/** Godot's own properties that make no difference to a game, or have had their effect in another form. */
const SPENT = /^(unique_name_in_owner|debug_color|frame_progress|editor_description)$/;
/** Godot's built-in properties. An instance's overrides do not say which properties belong to its script. */
const BUILT_IN =
  /^(collision_|theme|process_|texture_|mouse_|focus_|light_|editor_|(material|transform|skew|tooltip_text|y_sort_enabled)$)/;
const DECLARATION =
  /^(?:@\w+(?:\((?:"[^"\n]*"|[^)"\n])*\))?\s+)*var\s+([\p{L}_][\p{L}\p{N}_]*)\s*(?::\s*([\w[\]]*))?\s*(?:=([^\n]*))?/gmu;
const EMPTY_VALUES = new Map(
  Object.entries({
    int: '0',
    float: '0',
    bool: 'false',
    String: '""',
    Array: '[]',
    Dictionary: '{}',
    Vector2: 'Vector2(0, 0)',
  }),
);

/** Parses a GDScript literal, provided that nothing else is on its line. */
function literalIn(text: string): GodotValue | undefined {
  try {
    const scanner = new Scanner(text);
    const value = new ValueReader(scanner).value();
    const tagged = taggedOf(value);
    const isCall = tagged?.kind === 'constructed' && !/^(Vector2i?|Color)$/.test(tagged.type);
    return !isCall && ['', '#', ':'].includes(scanner.peek()) ? value : undefined;
  } catch (error) {
    if (error instanceof ReadError) return undefined;
    throw error;
  }
}

function sourceOf(script: GodotValue, given: GivenFiles): string {
  const embedded = given.resource(script)?.properties.get('script/source');
  if (typeof embedded === 'string') return embedded;
  const external = externalOf(script);
  const file = external && given.find(external);
  try {
    return file ? decodeText(file.content) : '';
  } catch (error) {
    if (error instanceof ReadError) return '';
    throw error;
  }
}

/** A scene leaves out the values that a script gives by default, so they come from the script if it is at hand. */
function defaultsOf(source: string): Properties {
  const declarations = [...source.matchAll(DECLARATION)].flatMap(([, name = '', type = '', text]) => {
    const value = literalIn(text ?? EMPTY_VALUES.get(type.replace(/\[.*/, '')) ?? '') ?? null;
    return value === null ? [] : [[name, value] as const];
  });
  return new Map(declarations);
}

/** Lists the resources in a value, including those in nested lists and dictionaries. */
function resourcesWithin(value: GodotValue): GodotValue[] {
  const kind = taggedOf(value)?.kind;
  if (kind === 'resource' || kind === 'external') return [value];
  return [...listOf(value), ...dictionaryOf(value).values()].flatMap(resourcesWithin);
}

/** Tests whether a script may have a variable. One that extends a built-in class has only those it declares. */
function declaredBy(source: string, { godotType }: TreeNode): (name: string) => boolean {
  const isWhole = /^(?:class_name\s+\S+\s+)?extends\s+(\w+)/m.exec(source)?.[1] === godotType;
  const names = new Set(Array.from(source.matchAll(DECLARATION), ([, name]) => name));
  return (name) => names.has(name) || (!isWhole && !BUILT_IN.test(name));
}

function declare(node: TreeNode, name: string, value: GodotValue): void {
  const json = jsonOf(value);
  const [resource] = resourcesWithin(value);
  if (json === null)
    return node.note(`has "${name}" with no value, and a variable needs a first one. It was left out.`);
  if (resource)
    node.note(`has the resource ${quoteValue(resource)} in "${name}". Of a resource, a variable holds only the name.`);
  return node.setVariable(name, json);
}

/** Declares a node's variables. `isConverted` means that its script has been replaced by a Playsheet behavior. */
export function declareVariables(node: TreeNode, given: GivenFiles, isConverted: boolean): void {
  const script = node.get('script') ?? null;
  const source = script === null || isConverted ? '' : sourceOf(script, given);
  if (script !== null && !isConverted) {
    const which = externalOf(script) ? `the script ${quoteValue(script)}` : 'a built-in script';
    const isLacking = source === '' && !quoteValue(script).endsWith('.cs');
    node.note(
      `has ${which}${isLacking ? ', which was not given' : ''}. No script runs here: write what it does as events.`,
    );
    for (const [name, value] of defaultsOf(source)) declare(node, name, value);
  }
  const isSpent = (key: string) => !node.exported.has(key) && (SPENT.test(key) || LAYOUT_PROPERTY.test(key));
  const unread = node.unread().filter(([key]) => !ACCOUNTED_FOR.test(key) && !isSpent(key));
  const isDeclared = declaredBy(source, node);
  const isMetadata = (key: string) => key.startsWith('metadata/');
  const isExported = (key: string) =>
    node.exported.has(key) ||
    node.hasVariable(key) ||
    (node.isUnknown && !BUILT_IN.test(key)) ||
    (node.overridden.has(key) && script !== null && isDeclared(key));
  const lost = unread.filter(([key]) => !isMetadata(key) && !isExported(key)).map(([key]) => key);
  for (const [key, value] of unread) if (!isMetadata(key) && isExported(key)) declare(node, key, value);
  for (const [key, value] of unread.filter(([each]) => isMetadata(each))) {
    const name = key.slice('metadata/'.length);
    declare(node, node.hasVariable(name) ? `meta_${name}` : name, value);
  }
  // A node with no counterpart has been reported as a whole.
  if (lost.length > 0 && (hasCounterpart(node.godotType) || node.kind === 'placeholder')) {
    node.note(`sets ${lost.join(', ')}, which ${lost.length === 1 ? 'has' : 'have'} no counterpart here.`);
  }
}
