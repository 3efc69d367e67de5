import { entriesOf, entryOf, namesOf, withEntry } from '../../../sheets/dictionary.ts';
import { ITEM_DEFAULTS, type Item } from '../../../providers/inventory/section.ts';
import type { NodeType, Project } from '../../../sheets/project.ts';
import { freeName } from '../../core/document/names.ts';
import { withValueAt } from '../../core/document/update.ts';
import { resolvedType } from '../../../sheets/types.ts';

const COLORS = [ITEM_DEFAULTS.color, '#f43f5e', '#38bdf8', '#4ade80', '#c084fc', '#fb923c', '#2dd4bf', '#f472b6'];
const PICKUP_SIZE = 20;

/** Each new item gets another colour, so that they can be told apart with no art. */
export function addItem(project: Project, name: string): Project {
  const color = COLORS[namesOf(project.items).length % COLORS.length];
  return { ...project, items: withEntry(project.items, name, { color }) };
}

export function duplicateItem(project: Project, name: string, copy: string): Project {
  const entries = entriesOf(project.items).flatMap(([key, item]): [string, Item][] =>
    (key === name ? [key, copy] : [key]).map((each) => [each, item]),
  );
  return { ...project, items: Object.fromEntries(entries) };
}

export function pickupTypesOf({ types }: Project): string[] {
  return namesOf(types).flatMap((name) => (entryOf(resolvedType({ types }, name)?.behaviors, 'pickup') ? [name] : []));
}

/** Makes a type that looks like the item and stands for it, and lets the item drop as that. `taken` is every name in use. */
export function addPickupType(project: Project, name: string, taken: Iterable<string>): Project {
  const { color = ITEM_DEFAULTS.color, image } = entryOf(project.items, name) ?? {};
  const typeName = freeName(
    name.replaceAll(/(?:^|\s+)(\S)/gu, (_, letter: string) => letter.toUpperCase()),
    [...namesOf(project.types), ...taken],
  );
  const type: NodeType = {
    width: PICKUP_SIZE,
    height: PICKUP_SIZE,
    color,
    ...(image && { image }),
    behaviors: { pickup: { item: name } },
  };
  return withValueAt(withValueAt(project, ['types', typeName], type), ['items', name, 'dropAs'], typeName);
}
