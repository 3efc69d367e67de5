import { printName } from '../../../sheets/lines/print.ts';
import type { Block } from '../../../sheets/project.ts';
import type { AttachedSheet, ImportedScene } from '../types.ts';
import { GODOT_LIMITS } from '../limits.ts';
import { textOf, type GodotResource } from '../values.ts';
import { BlockWriter, SheetTooLong } from './blocks.ts';
import type { Translation } from './translation.ts';
import { ITEM_LISTS, itemsOf, kindOfItem, resourcesIn, unitOf } from './units.ts';

const SHEET_FIELDS = [...ITEM_LISTS.values(), 'item_order', 'subsheets'];

/** Names a subsheet's function. It starts with a capital so that it cannot hide a built-in function. */
function functionNameOf({ properties }: GodotResource, taken: Set<string>): string {
  const wanted = (textOf(properties.get('name'))?.trim() || 'Subsheet').replace(/^[a-z]/, (letter) =>
    letter.toUpperCase(),
  );
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
  taken.add(name);
  return name;
}

/** Finds an event that FlowKit runs earlier than it is shown: events outside groups run before those inside. */
function eventOutOfOrder(items: readonly GodotResource[]): GodotResource | undefined {
  const grouped = new Set<string>();
  const seen = new Set<GodotResource>();
  for (const item of items) {
    if (kindOfItem(item) === 'event' && grouped.has(unitOf('event', item).id)) return item;
    const waiting = kindOfItem(item) === 'group' ? [item] : [];
    for (const each of waiting) {
      if (seen.has(each)) continue;
      seen.add(each);
      if (kindOfItem(each) === 'event') grouped.add(unitOf('event', each).id);
      for (const child of resourcesIn(each.properties.get('children'))) waiting.push(child);
    }
  }
  return undefined;
}

function noteOddities(writer: BlockWriter, resource: GodotResource, items: readonly GodotResource[]): void {
  for (const field of ITEM_LISTS.values()) writer.listed(resource, field);
  writer.noteOtherFields(resource, SHEET_FIELDS);
  const overtaking = eventOutOfOrder(items);
  if (overtaking)
    writer.note(
      overtaking.line,
      'FlowKit runs this event before those in the groups above it. Here events run in the order in which they stand.',
    );
}

/** `functionNames` holds those that the scene's other sheets have taken. */
function translateSheet(
  translation: Translation,
  scene: ImportedScene,
  sheet: AttachedSheet,
  functionNames: Set<string>,
): Block[] {
  const { file, resource, root } = sheet;
  const [extras, functions] = [new Map<string, Block>(), new Map<string, string>()];
  const writer = new BlockWriter({ translation, scene, root, file, extras, functions });
  const subsheets = writer.listed(resource, 'subsheets').map((subsheet) => {
    const name = functionNameOf(subsheet, functionNames);
    for (const field of ['name', 'subsheet_id']) functions.set(textOf(subsheet.properties.get(field)) ?? '', name);
    return { subsheet, signature: `${printName(name)}()` };
  });
  const items = itemsOf(resource);
  noteOddities(writer, resource, items);
  try {
    const own = writer.items(items);
    const declared = subsheets.map(({ subsheet, signature }) => ({
      function: signature,
      do: writer.steps(subsheet, 'actions'),
    }));
    return [...extras.values(), ...own, ...declared];
  } catch (error) {
    if (!(error instanceof SheetTooLong)) throw error;
    const comment = `The sheet has more than ${GODOT_LIMITS.parts} parts, and was left out.`;
    writer.note(resource.line, comment);
    return [{ comment }];
  }
}

/** The sheet of a scene that is instanced in this one becomes a group. */
export function translateSheetsOf(translation: Translation, scene: ImportedScene): Block[] {
  const functionNames = new Set<string>();
  return scene.sheets.flatMap((sheet) => {
    const events = translateSheet(translation, scene, sheet, functionNames);
    return sheet.root === scene.root ? events : [{ group: sheet.root.name, events }];
  });
}
