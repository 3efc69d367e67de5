import { isError } from '../../sheets/diagnostic.ts';
import { entryOf, namesOf } from '../../sheets/dictionary.ts';
import type { Project } from '../../sheets/project.ts';
import type { SymbolTable } from '../check/symbol-table.ts';
import type { SceneLogic } from '../check/checked-project.ts';
import { bestFit } from '../check/homes.ts';
import type { Environment } from '../check/unit.ts';
import { checkRuleList, type CheckedRuleList } from './check-list.ts';
import { declaredRunners } from './runners.ts';

/** A list's lines can name a scene's variables and its sheet's functions, so each scene checks it anew, when asked. */
export function ruleListChecker(environment: Environment, { rules }: Project): SceneLogic['ruleList'] {
  const checked = new Map<string, CheckedRuleList>();
  return (name) => {
    const list = entryOf(rules, name);
    if (list && !checked.has(name)) checked.set(name, checkRuleList(environment, name, list));
    return checked.get(name);
  };
}

/**
 * The scenes in which each list must check: those that place or create a node that runs it. For a list that no scene is
 * seen to run, the one in which it fits best.
 */
export function homesOfRuleLists(
  project: Project,
  symbols: SymbolTable,
  scenes: ReadonlyMap<string, SceneLogic>,
  blank: SceneLogic,
): Map<string, SceneLogic[]> {
  function homesOf(name: string): SceneLogic[] {
    const runners = declaredRunners(symbols).get(name) ?? [];
    const running = [...scenes].filter(([scene, { createdTypes }]) =>
      runners.some(
        (runner) =>
          runner.scene === scene ||
          (runner.scene === undefined && createdTypes.has(runner.lineage[0]?.kind.type ?? '')),
      ),
    );
    if (running.length > 0) return running.map(([, logic]) => logic);
    return [bestFit(scenes, blank, (logic) => logic.ruleList(name)?.remarks.diagnostics.filter(isError).length ?? 0)];
  }
  return new Map(namesOf(project.rules).map((name) => [name, homesOf(name)]));
}
