import { behaviorsOf } from '../../../sheets/behaviors.ts';
import { isTable } from '../../../providers/tables/section.ts';
import { linesOf } from '../../../sheets/blocks.ts';
import { entriesOf, isArray, isObject } from '../../../sheets/dictionary.ts';
import { parseLine } from '../../../sheets/lines/parse.ts';
import { partsOf, switchedOn, type Line } from '../../../sheets/lines/syntax.ts';
import type { Project } from '../../../sheets/project.ts';
import { nodesOf, topBlocksOf } from '../../../sheets/refactor/walk.ts';

function holdsField(value: unknown, name: string): boolean {
  if (isArray(value)) return value.some((item) => holdsField(item, name));
  return isObject(value) && entriesOf(value).some(([key, field]) => key === name || holdsField(field, name));
}

function makesField(line: Line, name: string): boolean {
  if (line.kind === 'record' && line.fields.some(({ key }) => key.name === name)) return true;
  // The record in `create(Shot, with: {power: 7})` names a node's variables, and is never read as a record.
  const given = line.kind === 'call' ? line.inputs.find((input) => input.name?.name === 'with')?.value : undefined;
  const isCreation = line.kind === 'call' && line.id.name.startsWith('create');
  return partsOf(line)
    .flatMap((part) => (isCreation && part === given ? partsOf(part) : [part]))
    .some((part) => makesField(part, name));
}

/** Whether a variable's first value, a table, or a record that a line writes out, has a field of this name. */
export function hasRecordField(project: Project, name: string): boolean {
  const owners = [project, ...Object.values(project.scenes ?? {}), ...Array.from(nodesOf(project), ({ node }) => node)];
  if (owners.some(({ variables }) => holdsField(Object.values(variables ?? {}), name))) return true;
  const behaviors = Object.values(behaviorsOf(project));
  if (behaviors.some(({ settings, state }) => holdsField(Object.values({ ...settings, ...state }), name))) return true;
  const tables = Object.values(project.tables ?? {}).filter(isTable);
  if (tables.some(({ columns }) => columns.some((column) => column.name === name))) return true;
  for (const { block } of topBlocksOf(project)) {
    for (const { text } of 'group' in block ? [] : linesOf(block)) {
      const parsed = text.includes('{') ? parseLine(switchedOn(text)) : undefined;
      if (parsed?.ok && makesField(parsed.syntax, name)) return true;
    }
  }
  return false;
}
