import { entriesOf, entryOf } from '../../../sheets/dictionary.ts';
import { fromPointer, toPointer, withValueAt, type Path } from '../../../sheets/pointer.ts';
import type { Json, Project } from '../../../sheets/project.ts';

/** A variable of the project, or of one scene. */
export interface Variable {
  name: string;
  scene: string | undefined;
  first: Json;
}

export const VARIABLE_TYPES = [
  { value: 'number', label: 'Number', blank: 0 },
  { value: 'text', label: 'Text', blank: '' },
  { value: 'boolean', label: 'True or false', blank: false },
  { value: 'list', label: 'List', blank: [] },
  { value: 'record', label: 'Record', blank: {} },
  { value: 'node', label: 'Node', blank: null },
] as const satisfies readonly { value: string; label: string; blank: Json }[];

export type VariableType = (typeof VARIABLE_TYPES)[number]['value'];

export function blankOf(type: VariableType): Json {
  return VARIABLE_TYPES.find(({ value }) => value === type)?.blank ?? null;
}

export function pathOf({ name, scene }: Pick<Variable, 'name' | 'scene'>): Path {
  return scene === undefined ? ['variables', name] : ['scenes', scene, 'variables', name];
}

export function pointerOf(variable: Pick<Variable, 'name' | 'scene'>): string {
  return toPointer(pathOf(variable));
}

export function variablesOf(project: Pick<Project, 'variables' | 'scenes'>): Variable[] {
  return [[undefined, project] as const, ...entriesOf(project.scenes)].flatMap(([scene, { variables }]) =>
    entriesOf(variables).map(([name, first]) => ({ name, scene, first })),
  );
}

/** Its slider goes with it. */
export function withoutVariable(project: Project, variable: Variable): Project {
  const without = withValueAt(project, pathOf(variable), undefined);
  const hasSlider = variable.scene === undefined && entryOf(project.tunables, variable.name);
  return hasSlider ? withValueAt(without, ['tunables', variable.name], undefined) : without;
}

/** The variable that a pointer leads to, or into. */
export function variableAt(project: Project, pointer: string): Variable | undefined {
  const keys = fromPointer(pointer);
  const scene = keys[0] === 'scenes' ? keys[1] : undefined;
  const [section, name] = scene === undefined ? keys : keys.slice(2);
  if (section !== 'variables' || name === undefined) return undefined;
  const first = entryOf((scene === undefined ? project : entryOf(project.scenes, scene))?.variables, name);
  return first === undefined ? undefined : { name, scene, first };
}
