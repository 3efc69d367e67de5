/** Writes a project's names as TypeScript, in the shape of `ProjectTypes`. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { typeOf, type CheckedProject, type ValueType } from '../../engine/index.ts';
import { hasTarget, namedFieldsOf, type Field } from '../../engine/internal.ts';
import { signalsOf } from './signals.ts';

const TYPES: Record<ValueType, string> = {
  number: 'number',
  text: 'string',
  boolean: 'boolean',
  list: 'PlainValue[]',
  record: '{ [key: string]: PlainValue }',
  point: '{ x: number; y: number }',
  node: 'NodeSummary | null',
  none: 'null',
  any: 'PlainValue',
};

/** The start of every file that this writes, by which one of the user's own is told from it. */
export const HEADER = '// Written by Playsheet from ';

const quoted = (text: string) =>
  `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|['\u2028\u2029]/g, (sign) => ESCAPES.get(sign) ?? sign)}'`;
const ESCAPES = new Map([
  ['\\"', '"'],
  ["'", "\\'"],
  ['\u2028', '\\u2028'],
  ['\u2029', '\\u2029'],
]);
const keyOf = (name: string) => (/^[A-Za-z_$][\w$]*$/.test(name) ? name : quoted(name));

function unionOf(types: Iterable<ValueType>): string {
  const all = new Set(types);
  if (all.size === 0 || all.has('any')) return TYPES.any;
  if (all.has('node')) all.delete('none');
  return Array.from(all, (type) => TYPES[type])
    .toSorted()
    .join(' | ');
}

function block(lines: readonly string[]): string {
  return lines.length === 0 ? '{}' : `{\n  ${lines.join('\n').replaceAll('\n', '\n  ')}\n}`;
}

/** In the order of their names, so that moving something in the project changes nothing here. */
function grouped<Value>(entries: Iterable<readonly [string, Value]>): [string, Value[]][] {
  const groups = new Map<string, Value[]>();
  for (const [name, value] of entries) groups.set(name, [...(groups.get(name) ?? []), value]);
  return [...groups].toSorted(([one], [other]) => (one < other ? -1 : 1));
}

function valueLines(entries: Iterable<readonly [string, ValueType]>): string[] {
  return grouped(entries).map(([name, types]) => `${keyOf(name)}: ${unionOf(types)};`);
}

/** `tables` has the fields of each kind of node that a name stands for. What only some of them have is optional. */
function fieldLines(tables: readonly (readonly (readonly [string, Field])[])[]): string[] {
  return grouped(tables.flat()).flatMap(([name, fields]) => {
    const [key, isShared] = [keyOf(name), fields.length === tables.length];
    const choices = fields[0]?.type === 'text' ? fields[0].choices : undefined;
    const type = choices?.map(quoted).join(' | ') || unionOf(fields.map((field) => field.type));
    if (!isShared || type !== TYPES.node) return [`${key}${isShared ? '' : '?'}: ${type};`];
    return [`get ${key}(): ${type};`, `set ${key}(node: NodeSummary | NodeHandle | null);`];
  });
}

function signalLines(checked: CheckedProject): string[] {
  const { named, prefixes } = signalsOf(checked);
  const template = (prefix: string) => quoted(prefix).slice(1, -1).replace(/[`$]/g, '\\$&');
  return [
    ...grouped(named).map(([name, [types = []]]) => `${keyOf(name)}: ${unionOf(types)};`),
    ...[...prefixes].toSorted().map((prefix) => `[name: \`${template(prefix)}\${string}\`]: PlainValue;`),
  ];
}

export function declarationsOf(checked: CheckedProject, projectFile: string): string {
  const { symbols, vocabulary } = checked;
  const variables = [symbols, ...symbols.scenes.values()]
    .flatMap((holder) => [...holder.variables])
    .map(([name, first]) => [name, first === null ? 'node' : typeOf(first)] as const);
  const settingsOf = (id: string) =>
    namedFieldsOf(vocabulary.behaviors.get(id)).map((field) => [`${id}.${field.name}`, field] as const);
  const names = [...symbols.names.keys()].toSorted();
  const nodes = names.map((name) => {
    const lines = fieldLines(symbols.kindsOf(name).map((kind) => [...kind.variables]));
    return `${keyOf(name)}: ${block(lines)};`;
  });
  const settings = names.flatMap((name) => {
    const lines = fieldLines(symbols.kindsOf(name).map(({ behaviors }) => [...behaviors.keys()].flatMap(settingsOf)));
    return lines.length > 0 ? [`${keyOf(name)}: ${block(lines)};`] : [];
  });
  const properties = (ofNodes: boolean) =>
    vocabulary.instructions.flatMap((each) =>
      each.role === 'property' && hasTarget(each) === ofNodes ? [[each.id, each.returns] as const] : [],
    );
  const body = block([
    `variables: ${block(valueLines(variables))};`,
    `signals: ${block(signalLines(checked))};`,
    `nodes: ${block(nodes)};`,
    `settings: ${block(settings)};`,
    `properties: ${block(valueLines(properties(false)))};`,
    `nodeProperties: ${block(valueLines(properties(true)))};`,
  ]);
  const imports = ['NodeHandle', 'NodeSummary', 'PlainValue'].filter((name) => body.includes(name));
  return [
    `${HEADER}${quoted(basename(projectFile))}. Do not edit it.`,
    ...(imports.length > 0 ? [`import type { ${imports.join(', ')} } from 'playsheet';`] : []),
    '',
    `export interface Types ${body}`,
    '',
  ].join('\n');
}

/** `game.playsheet.json` has `game.playsheet.d.ts`. */
export function typesFileOf(projectFile: string): string {
  return `${projectFile.replace(/\.jsonc?$/i, '')}.d.ts`;
}

/** How a file compares with the declarations that it should hold. Git may have given it other line endings. */
export function stateOfTypes(file: string, declarations: string): 'current' | 'outdated' | 'foreign' {
  let text: string;
  try {
    text = readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  } catch {
    return 'outdated';
  }
  if (text === declarations) return 'current';
  return text.trim() === '' || text.includes(HEADER) ? 'outdated' : 'foreign';
}
