/** Other first values for a project's variables, written as `NAME=VALUE`. */
import { ProjectError } from '../sheets/diagnostic.ts';
import { entriesOf, entryOf, isArray, isObject } from '../sheets/dictionary.ts';
import { parseJsonText } from '../sheets/json-text.ts';
import type { Project, VariableValue } from '../sheets/project.ts';
import { didYouMean } from '../sheets/suggest.ts';
import { assertProject } from '../providers/sections.ts';
import { ExportError } from './export-error.ts';

interface Variable {
  /** The scene that declares it, unless it is a variable of the project. */
  readonly scene?: string;
  readonly name: string;
  readonly first: VariableValue;
}

/** A bare name means the project's variable, or else that of every scene which has one. `Scene.name` means one scene's. */
function variablesByName(project: Project): Map<string, Variable[]> {
  const byName = new Map<string, Variable[]>();
  for (const [scene, { variables }] of entriesOf(project.scenes)) {
    for (const [name, first] of entriesOf(variables)) {
      for (const spelling of [name, `${scene}.${name}`])
        byName.set(spelling, [...(byName.get(spelling) ?? []), { scene, name, first }]);
    }
  }
  for (const [name, first] of entriesOf(project.variables)) byName.set(name, [{ name, first }]);
  return byName;
}

function kindOf(value: unknown): string | undefined {
  if (typeof value === 'number') return 'a number, such as 12 or 0.5';
  if (typeof value === 'boolean') return 'true or false';
  if (isArray(value)) return 'a list in JSON, such as [1, "two"]';
  return isObject(value) ? 'a record in JSON, such as {"hp": 3}' : undefined;
}

function jsonIn(text: string): unknown {
  if (/^\s*[+-]?(\d+\.?\d*|\.\d+)\s*$/.test(text)) return Number(text);
  try {
    return parseJsonText(text).value;
  } catch (error) {
    if (error instanceof ProjectError) return undefined;
    throw error;
  }
}

function valueFor({ name, first }: Variable, text: string): unknown {
  if (typeof first === 'string') return text;
  if (kindOf(first) === undefined) throw new ExportError(`"${name}" holds a node, so it always starts as none.`);
  const value = jsonIn(text);
  if (kindOf(value) !== kindOf(first)) throw new ExportError(`"${name}" takes ${kindOf(first)}.`);
  return value;
}

function withValue(project: Project, { scene, name }: Variable, value: unknown): Project {
  const within = (owner: Pick<Project, 'variables'> | undefined) => ({
    ...owner,
    variables: { ...owner?.variables, [name]: value },
  });
  const changed =
    scene === undefined
      ? within(project)
      : { ...project, scenes: { ...project.scenes, [scene]: within(entryOf(project.scenes, scene)) } };
  try {
    assertProject(changed);
    return changed;
  } catch (error) {
    throw error instanceof ProjectError ? new ExportError(error.diagnostics[0]?.message) : error;
  }
}

/** Gives a copy of the project with one `NAME=VALUE` applied. The value is read as the variable's type. Throws an `ExportError`. */
export function withOverride(project: Project, assignment: string): Project {
  const byName = variablesByName(project);
  // A name may hold an equals sign, as a value may.
  const names = Array.from(assignment.matchAll(/=/g), ({ index }) => assignment.slice(0, index));
  const name = names.find((each) => byName.has(each)) ?? names[0];
  if (name === undefined) throw new ExportError('Write it as NAME=VALUE.');
  const variables = byName.get(name);
  if (!variables)
    throw new ExportError(
      `Neither the project nor a scene has a variable "${name}".${didYouMean(name, byName.keys())}`,
    );
  const text = assignment.slice(name.length + 1);
  return variables.reduce((changed, variable) => withValue(changed, variable, valueFor(variable, text)), project);
}
