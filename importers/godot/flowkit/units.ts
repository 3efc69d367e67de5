/** Reads the units of a FlowKit sheet. They are recognized by their fields, since their scripts are often renamed. */
import {
  dictionaryOf,
  listOf,
  numberOf,
  resourceOf,
  scriptOf,
  textOf,
  writeValue,
  type GodotResource,
  type GodotValue,
  type Properties,
} from '../values.ts';
import { words } from '../words.ts';

/** FlowKit's word for one entry of a sheet: an event, a condition, an action or a branch. */
export interface Unit {
  readonly role: 'event' | 'condition' | 'action' | 'branch';
  readonly id: string;
  /** A path from the scene's root, or `System`. */
  readonly target: string;
  readonly inputs: Properties;
  readonly line: number;
}

export const SYSTEM = 'System';

export function unitOf(role: Unit['role'], { properties, line }: GodotResource): Unit {
  return {
    role,
    id: textOf(properties.get(`${role}_id`))?.trim() ?? '',
    target: textOf(properties.get('target_node')) || '.',
    inputs: dictionaryOf(properties.get(role === 'branch' ? 'branch_inputs' : 'inputs')),
    line,
  };
}

/** Normalizes an id, so that `Print Message` and `print_message` are the same. */
export function spellingOf(id: string): string {
  return id.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '_');
}

const MAX_QUOTED = 2000;

/** Writes a unit in FlowKit's own terms, as the text of a disabled line. */
export function quoteUnit({ id, target, inputs }: Unit): string {
  const given = [...inputs].map(([name, value]) => `${name}: ${typeof value === 'string' ? value : writeValue(value)}`);
  const owner = target === '.' || target === SYSTEM ? '' : `${target}.`;
  return `${owner}${id}(${given.join(', ')})`.slice(0, MAX_QUOTED).replace(/[\r\n]+/g, ' ');
}

/** A list's resources. Early groups wrap each in a dictionary. */
export function resourcesIn(list: GodotValue | undefined): GodotResource[] {
  return listOf(list).flatMap((item) => resourceOf(item) ?? resourceOf(dictionaryOf(item).get('data')) ?? []);
}

/** Returns the entries of a list that are not resources of its own file, such as an event saved separately. */
export function externalEntriesIn(list: GodotValue | undefined): GodotValue[] {
  return listOf(list).filter((item) => item !== null && resourcesIn([item]).length === 0);
}

/** Fields that any unit may have. The ids, a group's colour and its folding matter only to FlowKit's editor. */
export const UNIT_FIELDS =
  words(`event_id condition_id action_id target_node inputs conditions actions negated or_with_previous
  is_branch branch_type branch_id branch_inputs branch_condition branch_actions enabled disabled title children text name
  subsheet_id block_type block_id uid personal_id color collapsed`);

export function isDisabled({ properties }: GodotResource): boolean {
  return properties.get('enabled') === false || properties.get('disabled') === true;
}

export type ItemKind = 'event' | 'condition' | 'group' | 'comment';

export function kindOfItem(item: GodotResource): ItemKind {
  const { properties } = item;
  if (properties.has('event_id')) return 'event';
  if (properties.has('condition_id')) return 'condition';
  const hints = `${textOf(properties.get('block_type'))} ${scriptOf(item)}`;
  if (properties.has('children') || properties.has('title') || hints.includes('group')) return 'group';
  return properties.has('text') || hints.includes('comment') ? 'comment' : 'event';
}

/** The field that lists each kind of top-level item, by its name in `item_order`. */
export const ITEM_LISTS = new Map([
  ['condition', 'standalone_conditions'],
  ['comment', 'comments'],
  ['event', 'events'],
  ['group', 'groups'],
]);

/** Lists a sheet's items in the editor's order. Items missing from `item_order` still run, so they count too. */
export function itemsOf({ properties }: GodotResource): GodotResource[] {
  const listed = (field: string | undefined) => listOf(properties.get(field ?? ''));
  const ordered = listed('item_order').flatMap((entry) => {
    const fields = dictionaryOf(entry);
    const list = listed(ITEM_LISTS.get(textOf(fields.get('type')) ?? ''));
    return resourceOf(list[numberOf(fields.get('index')) ?? 0]) ?? [];
  });
  const placed = new Set(ordered);
  const others = [...ITEM_LISTS.values()]
    .flatMap((field) => resourcesIn(listed(field)))
    .filter((item) => !placed.has(item));
  const runsFirst = (item: GodotResource) => kindOfItem(item) === 'condition';
  return [...others.filter(runsFirst), ...placed, ...others.filter((item) => !runsFirst(item))];
}
