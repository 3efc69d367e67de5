import { didYouMean } from '../../sheets/suggest.ts';
import type { CheckedProject } from '../check/checked-project.ts';
import { BUILT_IN_FIELDS, type Field } from '../world/fields.ts';
import type { Kind } from '../world/kinds.ts';
import { namedFieldsOf } from '../provider/behavior.ts';

/** Lists every field that a sheet can set on such a node, by the name that a line uses for it. */
function fieldsByName({ vocabulary }: CheckedProject, { variables, behaviors }: Kind): Map<string, Field> {
  const settings = [...behaviors.keys()].flatMap((id) =>
    namedFieldsOf(vocabulary.behaviors.get(id)).map((setting) => [`${id}.${setting.name}`, setting] as const),
  );
  return new Map([...settings, ...BUILT_IN_FIELDS, ...variables]);
}

export function requireName({ symbols }: CheckedProject, set: string): void {
  if (symbols.names.has(set)) return;
  throw new TypeError(`The project has no type, group or node "${set}".${didYouMean(set, [...symbols.names.keys()])}`);
}

/** The field that all nodes of a name have. Throws a `TypeError` if there is none. */
export function commonField(checked: CheckedProject, set: string, name: string): Field {
  requireName(checked, set);
  const tables = checked.symbols.kindsOf(set).map((kind) => fieldsByName(checked, kind));
  const found = tables.flatMap((table) => table.get(name) ?? []);
  const [field] = found;
  if (!field) throw new TypeError(`${set} has no "${name}".${didYouMean(name, [...(tables[0]?.keys() ?? [])])}`);
  if (found.length < tables.length) throw new TypeError(`Not every ${set} has "${name}".`);
  if (found.some(({ key }) => key !== field.key)) throw new TypeError(`"${name}" is not of one type for every ${set}.`);
  return field;
}
