import type { LineRole } from '../../../../sheets/blocks.ts';
import { entryOf, isObject, withoutEntry } from '../../../../sheets/dictionary.ts';
import { jsonSchemaOf } from '../../../../sheets/json-schema.ts';
import type { Path } from '../../../../sheets/pointer.ts';
import type { Block } from '../../../../sheets/project.ts';
import { assertSheetFile } from '../../../../sheets/validate.ts';
import { formatSheet } from '../../../../sheets/write.ts';
import { lineInBlock } from '../language/context.ts';
import type { JsonFormat } from './format.ts';

const FIELD_ROLES = new Map<unknown, LineRole>([
  ['on', 'trigger'],
  ['each', 'name'],
  ['orderBy', 'expression'],
  ['limit', 'expression'],
  ['repeat', 'expression'],
  ['while', 'expression'],
  ['in', 'expression'],
  ['function', 'signature'],
]);
const LIST_ROLES = new Map<unknown, LineRole>([
  ['if', 'condition'],
  ['do', 'action'],
  ['else', 'action'],
]);

export function roleAt(path: Path): LineRole | undefined {
  return typeof path.at(-1) === 'number' ? LIST_ROLES.get(path.at(-2)) : FIELD_ROLES.get(path.at(-1));
}

/** The top-level block that a path leads into, and the rest of the path. One that is still being typed is empty. */
function topBlockAt(blocks: readonly Block[] | undefined, [, index, ...rest]: Path): [Block, Path] {
  const block = blocks?.[Number(index)] ?? {};
  if (rest[0] === 'events') return topBlockAt('group' in block ? block.events : [], rest);
  return [block, rest];
}

export const SHEET_FORMAT: JsonFormat = {
  noun: 'sheet',
  schema: jsonSchemaOf('sheet'),
  print: (sheet) => formatSheet(isObject(sheet) ? sheet : {}),
  read(json) {
    assertSheetFile(json);
    return withoutEntry<unknown>({ ...json }, 'playsheet');
  },
  contextOf(checked, name, path) {
    const role = roleAt(path);
    return role && lineInBlock(checked, name, ...topBlockAt(entryOf(checked.project.sheets, name)?.events, path), role);
  },
  commentAdvice: 'Write { "comment": "…" } for a note that stays.',
};
