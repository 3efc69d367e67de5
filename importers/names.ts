import { entriesOf, namesOf } from '../sheets/dictionary.ts';
import type { Project } from '../sheets/project.ts';
import { nodesOf } from '../sheets/refactor/walk.ts';

/** Returns a function that makes names unique, by adding a number to one that is taken. */
export function uniqueNamer(taken: Iterable<string>): (wanted: string) => string {
  const used = new Set(taken);
  // Remembering the next number keeps this fast when a map has thousands of objects with one name.
  const nextNumbers = new Map<string, number>();
  return (wanted) => {
    let [name, number] = [wanted, nextNumbers.get(wanted) ?? 2];
    while (used.has(name)) name = `${wanted} (${number++})`;
    nextNumbers.set(wanted, number);
    used.add(name);
    return name;
  };
}

/** Lists the names that a scene's variable cannot have. */
export function namesInUse(project: Project): Set<string> {
  const ofNodes = nodesOf(project).flatMap(({ node: { name, groups = [] } }) => [name ?? [], groups].flat());
  return new Set([...namesOf(project.variables), ...namesOf(project.types), ...ofNodes]);
}

/** No node or group may be named as a variable of the project, or of any of its scenes. */
export function namesOfVariables(project: Project): string[] {
  return [...namesOf(project.variables), ...entriesOf(project.scenes).flatMap(([, scene]) => namesOf(scene.variables))];
}
