/**
 * Finds which of a project's nodes run which rule lists, so that the paths in those lists can be checked before the
 * game runs.
 */
import { stepsOfPath } from '../../sheets/godot-literals.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import type { SymbolTable } from '../check/symbol-table.ts';
import { fieldsOfKind, namesOfKind, type Prefab, type Kind } from '../world/kinds.ts';

export interface DeclaredRunner {
  /** The node's ancestors, from the top of its scene or its type, followed by the node itself. */
  readonly lineage: readonly Prefab[];
  /** Absent within a type, whose nodes can be created in any scene. */
  readonly scene: string | undefined;
  readonly arbiter: string | undefined;
}

function settingOf({ kind, values }: Prefab, refers: string): string | undefined {
  const value = values[fieldsOfKind(kind).findIndex((field) => field.refers === refers)];
  return typeof value === 'string' && value !== '' ? value : undefined;
}

const runnersBySymbols = new WeakMap<SymbolTable, Map<string, DeclaredRunner[]>>();

/** Returns the nodes that run each list, by the list's name. Nodes that are alike and placed alike are listed once. */
export function declaredRunners(symbols: SymbolTable): ReadonlyMap<string, readonly DeclaredRunner[]> {
  const known = runnersBySymbols.get(symbols);
  if (known) return known;
  const runners = new Map<string, DeclaredRunner[]>();
  const isAlike = (first: DeclaredRunner, second: DeclaredRunner): boolean =>
    first.scene === second.scene &&
    first.arbiter === second.arbiter &&
    first.lineage.length === second.lineage.length &&
    first.lineage.every(
      ({ kind, children }, depth) =>
        kind === second.lineage[depth]?.kind && children === second.lineage[depth].children,
    );

  function visit(prefab: Prefab, above: readonly Prefab[], scene: string | undefined): void {
    if (prefab.kind.behaviors.size === 0 && prefab.children.length === 0) return;
    const lineage = [...above, prefab];
    const list = settingOf(prefab, 'rules');
    if (list !== undefined) {
      const runner = { lineage, scene, arbiter: settingOf(prefab, 'arbiters') };
      const others = runners.get(list) ?? [];
      if (!others.slice(-8).some((other) => isAlike(other, runner))) others.push(runner);
      runners.set(list, others);
    }
    for (const child of prefab.children) visit(child, lineage, scene);
  }

  for (const [scene, { nodes }] of symbols.scenes) for (const node of nodes) visit(node, [], scene);
  for (const type of symbols.types.values()) visit(type, [], undefined);
  runnersBySymbols.set(symbols, runners);
  return runners;
}

/** A step of a path finds a node by its name, or else by its type. */
export function answersTo({ name, type }: Kind, step: string): boolean {
  return name === step || type === step;
}

/**
 * Explains why a path cannot lead to any node, if that is certain. At the top of a scene any type counts, since it may
 * be created later.
 */
export function whyPathFails(
  symbols: SymbolTable,
  { lineage, scene }: DeclaredRunner,
  path: string,
): string | undefined {
  const scenes = [...symbols.scenes].filter(([name]) => scene === undefined || name === scene);
  const trail = [...lineage];
  for (const step of stepsOfPath(path)) {
    if (step === '/') {
      trail.length = 0;
    } else if (step === '..') {
      // The parent of a type's node is not known until it is placed, so only the names can be checked.
      if (scene === undefined && trail.length <= 1) return whyNamesFail(symbols, path);
      if (!trail.pop()) return 'it goes up past the top of the scene';
    } else {
      const holder = trail.at(-1);
      const candidates = holder
        ? holder.children
        : [...scenes.flatMap(([, { nodes }]) => nodes), ...symbols.types.values()];
      const found =
        candidates.find(({ kind }) => kind.name === step) ?? candidates.find(({ kind }) => answersTo(kind, step));
      const where = holder
        ? `"${holder.kind.name ?? holder.kind.type ?? 'the node'}" has no child`
        : 'the scene has no top-level node';
      if (!found)
        return `${where} "${step}"${didYouMean(
          step,
          candidates.flatMap(({ kind }) => namesOfKind(kind)),
        )
          .replace(' Did', '; did')
          .replace(/\?$/, '')}`;
      trail.push(found);
    }
  }
  return trail.length === 0 ? 'it ends at the scene itself, which is no node' : undefined;
}

/** Where no node is known to run the list, this can only check that each name in a path exists. */
export function whyNamesFail(symbols: SymbolTable, path: string): string | undefined {
  const unknown = stepsOfPath(path).find((step) => step !== '..' && step !== '/' && !symbols.names.has(step));
  return unknown === undefined ? undefined : `no node or type is named "${unknown}"`;
}
