import { entriesOf, entryOf, namesOf } from '../../../sheets/dictionary.ts';
import type { Project } from '../../../sheets/project.ts';
import { everyNode } from './places.ts';

export type NameKind = 'type' | 'group' | 'node' | 'variable';

/** Sheets write all these alike, so no two kinds of thing may share a name. */
export function namesInUse(project: Project): Map<string, NameKind> {
  const names = new Map<string, NameKind>();
  for (const [, node] of everyNode(project)) {
    if (node.name !== undefined) names.set(node.name, 'node');
    for (const group of node.groups ?? []) names.set(group, 'group');
  }
  for (const holder of [project, ...entriesOf(project.scenes).map(([, scene]) => scene)])
    for (const name of namesOf(holder.variables)) names.set(name, 'variable');
  for (const name of namesOf(project.types)) names.set(name, 'type');
  return names;
}

/** Why something new cannot have this name, if it cannot. It may share it with things of the kind `sharing`. */
export function nameProblem(project: Project, name: string, sharing?: NameKind): string | undefined {
  const kind = namesInUse(project).get(name);
  return kind === undefined || kind === sharing ? undefined : `There is already a ${kind} called “${name}”.`;
}

/** Scenes can each have a variable of one name, but none can have one of the project's. */
export function variableNameProblem(project: Project, name: string, scene: string | undefined): string | undefined {
  if (scene === undefined) return nameProblem(project, name);
  const isTaken = [project, entryOf(project.scenes, scene)].some((holder) => namesOf(holder?.variables).includes(name));
  return nameProblem(project, name, isTaken ? undefined : 'variable');
}
