import {
  didYouMean,
  entriesOf,
  entryOf,
  resolvedType,
  isObject,
  namesOf,
  toPointer,
  type Diagnostic,
  type NodeType,
  type Project,
  type ProjectPath,
  type SceneNode,
} from '../../engine/index.ts';
import { Catalog } from './core/catalog.ts';
import { DEFAULT_CAPACITY } from './core/storage.ts';
import { INVENTORY, PICKUP } from './state.ts';

type Report = (severity: Diagnostic['severity'], path: ProjectPath, message: string) => void;

/** A type or a placed node, with the type that it adds to. */
interface Declared {
  readonly path: ProjectPath;
  readonly own: NodeType;
  readonly type: NodeType | undefined;
}

/** Every type and placed node that has an inventory, or says something about one. */
function carriersIn(project: Project): Declared[] {
  const found: Declared[] = [];
  const visit = (own: SceneNode, parent: ProjectPath, key: string | number): void => {
    const type = resolvedType(project, own.type ?? own.extends);
    const isCarrier = entryOf(own.behaviors, INVENTORY) ?? (own.variables && entryOf(type?.behaviors, INVENTORY));
    if (isCarrier) found.push({ path: [...parent, key], own, type });
    own.children?.forEach((child, index) => visit(child, [...parent, key, 'children'], index));
  };
  for (const [name, type] of entriesOf(project.types)) visit(type, ['types'], name);
  for (const [name, { nodes = [] }] of entriesOf(project.scenes)) {
    const path = ['scenes', name, 'nodes'];
    nodes.forEach((node, index) => visit(node, path, index));
  }
  return found;
}

function noSuch(name: string, among: string, known: readonly string[]): string {
  return `There is no "${name}" among the ${among}.${didYouMean(name, known)}`;
}

/** The variables that a consumable can change: the numbers of any node that has an inventory. */
export function carrierNumbersOf(project: Project): string[] {
  const numbers = carriersIn(project)
    .flatMap(({ own, type }) => [...entriesOf(type?.variables), ...entriesOf(own.variables)])
    .flatMap(([name, first]) => (typeof first === 'number' ? [name] : []));
  return [...new Set(numbers)];
}

function checkVariables(project: Project, report: Report): void {
  const numbers = project.items ? carrierNumbersOf(project) : [];
  for (const [item, { consumable }] of entriesOf(project.items)) {
    for (const field of ['variable', 'limit'] as const) {
      const name = consumable?.[field];
      if (typeof name !== 'string' || name === '' || numbers.includes(name)) continue;
      const message = noSuch(name, 'number variables of the nodes that have an inventory', numbers);
      report('warning', ['items', item, 'consumable', field], message);
    }
  }
}

function checkDefinitions(project: Project, report: Report): void {
  for (const [name, { stack, dropAs, wieldable, combinable, consumable }] of entriesOf(project.items)) {
    const warn = (path: ProjectPath, message: string) => report('warning', ['items', name, ...path], message);
    const dropType = dropAs ? resolvedType(project, dropAs) : undefined;
    if (dropType && !entryOf(dropType.behaviors, PICKUP)) {
      const message = `"${dropAs}" needs the Pick-up behavior, or a dropped "${name}" could not be picked up again.`;
      report('error', ['items', name, 'dropAs'], message);
    }
    if (wieldable?.charge && stack !== undefined && stack > 1)
      warn(['stack'], `"${name}" holds a charge, so each takes a slot of its own.`);
    if (wieldable?.ammo === name)
      report('error', ['items', name, 'wieldable', 'ammo'], `"${name}" cannot be its own ammo.`);
    else if (wieldable?.ammo && !wieldable.charge)
      warn(['wieldable', 'ammo'], `"${name}" holds no charge, so it never takes ammo.`);
    if (combinable && !(combinable.with && combinable.makes))
      warn(['combinable'], `Say what "${name}" combines with, and what that makes.`);
    if (consumable?.variable && consumable.amount === 0)
      warn(['consumable', 'amount'], `"${name}" changes nothing, so it can never be used.`);
  }
}

function checkStartingItems(project: Project, { path, own, type }: Declared, catalog: Catalog, report: Report): void {
  const given = entryOf(own.behaviors, INVENTORY);
  if (given?.items === undefined && given?.slots === undefined) return;
  const { items, slots = DEFAULT_CAPACITY } = { ...entryOf(type?.behaviors, INVENTORY), ...given };
  const place = [...path, 'behaviors', INVENTORY];
  let needed = 0;
  for (const [item, count] of entriesOf(isObject(items) ? items : {})) {
    if (catalog.find(item)) needed += typeof count === 'number' ? Math.ceil(count / catalog.stackSizeOf(item)) : 0;
    else if (given.items) report('error', [...place, 'items', item], noSuch(item, 'items', namesOf(project.items)));
  }
  if (typeof slots === 'number' && needed > slots) {
    const message = `What it starts with needs ${needed} slots, but it has ${slots}.`;
    report('error', [...place, given.items ? 'items' : 'slots'], message);
  }
}

export function checkItems(project: Project): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (severity, path, message) => diagnostics.push({ severity, message, path: toPointer(path) });
  const catalog = new Catalog(project.items ?? {});
  checkVariables(project, report);
  checkDefinitions(project, report);
  for (const carrier of carriersIn(project)) checkStartingItems(project, carrier, catalog, report);
  return diagnostics;
}
