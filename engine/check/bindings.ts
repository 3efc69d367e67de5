/**
 * A property binding keeps a node's property equal to an expression. It is checked and run as the action `self.TARGET =
 * EXPRESSION`.
 */
import type { Diagnostic } from '../../sheets/diagnostic.ts';
import { entriesOf, entryOf, isObject, namesOf } from '../../sheets/dictionary.ts';
import { printName } from '../../sheets/lines/print.ts';
import { toPointer, type Path } from '../../sheets/pointer.ts';
import type { Project, SceneNode } from '../../sheets/project.ts';
import { nodesWithBehavior, type NodeVisit } from '../../sheets/refactor/walk.ts';
import type { Vocabulary } from '../provider/vocabulary.ts';
import { checkAction } from './actions.ts';
import type { SceneLogic } from './checked-project.ts';
import { bestFit, scenesWith } from './homes.ts';
import { NONE } from './lists.ts';
import type { BlockNotes } from './notes.ts';
import type { Local, Routine } from './program.ts';
import { CompilationUnit, type Environment, type Remarks } from './unit.ts';
import { resolvedType } from '../../sheets/types.ts';
import { isOfType } from '../world/kinds.ts';

export interface Binding {
  /** A property or variable, or a behavior's setting such as `bar.value`. */
  readonly target: string;
  readonly expression: string;
  /** The name that `self` is checked as. Without one it may be any node. */
  readonly set?: string;
}

export interface PlacedBinding extends Binding {
  readonly path: Path;
  readonly owner: NodeVisit;
}

/** Finds a name to check `self` as: one whose nodes all have this node's variables and behaviors. */
export function selfSetOf(project: Project, node: SceneNode, type: string | undefined): string | undefined {
  if (node.name !== undefined || type === undefined) return node.name;
  const declared = resolvedType(project, type);
  const addsTo = (part: 'variables' | 'behaviors'): boolean =>
    namesOf(node[part]).some((name) => !Object.hasOwn(declared?.[part] ?? {}, name));
  return addsTo('variables') || addsTo('behaviors') ? undefined : type;
}

/** Lists the project's bindings, which are the entries of every setting whose control is `bindings`. */
export function bindingsOf(project: Project, { behaviors }: Vocabulary): PlacedBinding[] {
  const declared = [...behaviors.values()].flatMap(({ id, settings }) =>
    settings.filter(({ options }) => options.control === 'bindings').map(({ name }) => ({ id, name })),
  );
  return declared.flatMap(({ id, name }) =>
    nodesWithBehavior(project, id).flatMap((owner) => {
      const given = entryOf(owner.settings, name);
      const set = selfSetOf(project, owner.node, owner.type);
      return entriesOf(isObject(given) ? given : {}).flatMap(([target, expression]) =>
        typeof expression === 'string'
          ? [{ target, expression, set, owner, path: [...owner.path, 'behaviors', id, name, target] }]
          : [],
      );
    }),
  );
}

/** Returns the start of a binding's action, up to its expression. */
export function leadOf(target: string): string {
  return `self.${target.split('.').map(printName).join('.')} = `;
}

/** Checks a binding. Spans in the result count from the start of the whole action, not of the expression. */
export function checkBinding(
  environment: Environment,
  { target, expression, set }: Binding,
  notes?: BlockNotes,
): { routine: Routine; remarks: Remarks } {
  const unit = new CompilationUnit(environment, notes);
  const self: Local = { name: 'self', type: 'node', set, isCheckedApart: set === undefined };
  const context = { scope: { local: self, outer: undefined }, someLevels: NONE, everyTick: true };
  const { statement } = checkAction(unit, leadOf(target) + expression, '', context);
  const routine = { fingerprint: unit.fingerprint, inputs: [self], body: statement ? [statement] : [], memories: 0 };
  return { routine, remarks: unit.remarks() };
}

/** Shifts spans so that they point into the expression. An error in the target loses its span. */
function withinExpression({ diagnostics, deferredWarnings, ...rest }: Remarks, target: string): Remarks {
  const { length } = leadOf(target);
  const shifted = ({ span, ...diagnostic }: Diagnostic): Diagnostic =>
    span && span.start >= length
      ? { ...diagnostic, span: { start: span.start - length, end: span.end - length } }
      : diagnostic;
  return {
    ...rest,
    diagnostics: diagnostics.map(shifted),
    deferredWarnings: deferredWarnings.map((warning) => ({ ...warning, diagnostic: shifted(warning.diagnostic) })),
  };
}

/** The scenes in which a binding must check: that of its node, or those that place or create its type. */
export function homesOfBinding(
  binding: Binding & { readonly path: Path },
  scenes: ReadonlyMap<string, SceneLogic>,
  blank: SceneLogic,
): SceneLogic[] {
  const [section, name] = binding.path;
  const own = section === 'scenes' ? scenes.get(String(name)) : undefined;
  const homes = own ? [own] : scenesWith(scenes, ({ kind }) => isOfType(kind, name));
  if (homes.length > 0) return homes;
  return [bestFit(scenes, blank, ({ environment }) => checkBinding(environment, binding).remarks.diagnostics.length)];
}

export function remarksOfBindings(
  project: Project,
  scenes: ReadonlyMap<string, SceneLogic>,
  blank: SceneLogic,
): { remarks: Remarks; path: string }[] {
  // Copies of a node have the same bindings, which are checked once.
  const known = new Map<string, Remarks[]>();
  return bindingsOf(project, blank.environment.vocabulary).flatMap((binding) => {
    const { target, expression, set, path } = binding;
    const key = JSON.stringify([path[0], path[1], target, expression, set]);
    const found =
      known.get(key) ??
      homesOfBinding(binding, scenes, blank).map(({ environment }) =>
        withinExpression(checkBinding(environment, binding).remarks, target),
      );
    known.set(key, found);
    return found.map((remarks) => ({ remarks, path: toPointer(path) }));
  });
}
