/** A node's exported values and metadata become its variables. Whatever else has not been read by then is reported. */
import { decodeText } from '../decode.ts';
import { ReadError } from '../diagnostic.ts';
import { hasCounterpart } from './classes.ts';
import type { GivenFiles } from './given.ts';
import { jsonOf } from './json.ts';
import { ValueReader } from './read-value.ts';
import { Scanner } from './scanner.ts';
import type { TreeNode } from './tree-node.ts';
import { externalOf, quoteValue, taggedOf, type GodotValue, type Properties } from './values.ts';

/** What only Godot's editor uses, what the layout has used in another form, and what FlowKit's converter reads. */
const ACCOUNTED_FOR =
  /^(metadata\/(_|flowkit_)|anchors?_|offset_(left|top|right|bottom)$|grow_|size_flags_|(layout_mode|unique_name_in_owner|debug_color|frame_progress|_rule_based_godot)$)/;
/** An instance's changes do not say whether they are its script's. These are Godot's own. */
const BUILT_IN =
  /^(collision_|theme|process_|texture_|mouse_|focus_|light_|editor_|(material|transform|skew|tooltip_text|y_sort_enabled)$)/;
const DECLARATION =
  /^(?:@\w+(?:\([^)\n]*\))?\s+)*var\s+([\p{L}_][\p{L}\p{N}_]*)\s*(?::\s*([\w[\]]*))?\s*(?:=([^\n]*))?/gmu;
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

/** Only a literal that stands alone on its line. */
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

function declare(node: TreeNode, name: string, value: GodotValue): void {
  const json = jsonOf(value);
  const kind = taggedOf(value)?.kind;
  if (json === null)
    return node.note(`has "${name}" with no value, and a variable needs a first one. It was left out.`);
  if (kind === 'resource' || kind === 'external')
    node.note(`has the resource ${quoteValue(value)} as "${name}". The variable holds only its name.`);
  return node.setVariable(name, json);
}

/** `isConverted` says that the node's script is one that has a counterpart. */
export function declareVariables(node: TreeNode, given: GivenFiles, isConverted: boolean): void {
  const script = node.get('script') ?? null;
  if (script !== null && !isConverted) {
    const which = externalOf(script) ? `the script ${quoteValue(script)}` : 'a built-in script';
    const source = sourceOf(script, given);
    node.note(
      `has ${which}${source === '' ? ', which was not given' : ''}. No script runs here: write what it does as events.`,
    );
    for (const [name, value] of defaultsOf(source)) declare(node, name, value);
  }
  const unread = node.unread().filter(([key]) => !ACCOUNTED_FOR.test(key));
  const isMetadata = (key: string) => key.startsWith('metadata/');
  const isExported = (key: string) =>
    node.exported.has(key) ||
    node.hasVariable(key) ||
    (node.isUnknown && !BUILT_IN.test(key)) ||
    (node.overridden.has(key) && script !== null && !BUILT_IN.test(key));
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
