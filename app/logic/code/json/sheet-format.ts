import type { LineRole } from '../../../../sheets/blocks.ts';
import { isObject, withoutEntry } from '../../../../sheets/dictionary.ts';
import { jsonSchemaOf } from '../../../../sheets/json-schema.ts';
import type { Path } from '../../../../sheets/pointer.ts';
import type { Block } from '../../../../sheets/project.ts';
import { assertBehavior, assertSheetFile } from '../../../../sheets/validate.ts';
import { formatBehavior, formatSheet } from '../../../../sheets/write.ts';
import { lineInBlock } from '../language/context.ts';
import type { JsonFormat } from './format.ts';
import { eventsOf, type Holder } from '../../../../sheets/holders.ts';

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

function contextIn(section: Holder['section']): JsonFormat['contextOf'] {
  return (checked, name, path) => {
    const role = path[0] === 'events' ? roleAt(path) : undefined;
    const holder = { section, name };
    return role && lineInBlock(checked, holder, ...topBlockAt(eventsOf(checked.project, holder), path), role);
  };
}

export const SHEET_FORMAT: JsonFormat = {
  noun: 'sheet',
  schema: jsonSchemaOf('sheet'),
  print: (sheet) => formatSheet(isObject(sheet) ? sheet : {}),
  read(json) {
    assertSheetFile(json);
    return withoutEntry<unknown>({ ...json }, 'playsheet');
  },
  contextOf: contextIn('sheets'),
  commentAdvice: 'Write { "comment": "…" } for a note that stays.',
};

export const BEHAVIOR_FORMAT: JsonFormat = {
  ...SHEET_FORMAT,
  noun: 'behavior',
  schema: jsonSchemaOf('behavior'),
  print: formatBehavior,
  read(json) {
    assertBehavior(json);
    return json;
  },
  contextOf: contextIn('behaviors'),
};
