import type { CheckedProject } from '../../../../engine/index.ts';
import { behaviorsOf } from '../../../../sheets/behaviors.ts';
import { entriesOf, isArray, isObject, namesOf } from '../../../../sheets/dictionary.ts';
import type { Path } from '../../../../sheets/pointer.ts';
import type { Dictionary } from '../../../../sheets/project.ts';
import { nodesOf } from '../../../../sheets/refactor/walk.ts';
import type { Passage } from './passage.ts';

/** The keys of these are settings, or are listed with the variables. */
const WITHOUT_NAMES = ['screen', 'variables', 'tunables', 'dialogueBox', 'inventoryPanel'];

function textsIn(value: unknown, path: Path, note: string): Passage[] {
  if (typeof value === 'string') return [{ path, text: value, note }];
  if (isArray(value)) return value.flatMap((item, index) => textsIn(item, [...path, index], note));
  return isObject(value) ? entriesOf(value).flatMap(([key, field]) => textsIn(field, [...path, key], note)) : [];
}

function variablePassages(variables: Dictionary<unknown> | undefined, owner: Path): Passage[] {
  return entriesOf(variables).flatMap(([name, first]) => {
    const path = [...owner, 'variables', name];
    return [{ path, text: name, isName: true, note: 'variable' }, ...textsIn(first, path, `value of ${name}`)];
  });
}

/** The names of things, the texts that nodes show, and those that variables start with. */
export function* outlinePassages({ project }: CheckedProject): Generator<Passage> {
  const parts: [string, unknown][] = Object.entries(project);
  for (const [section, entries] of parts) {
    if (WITHOUT_NAMES.includes(section) || !isObject(entries)) continue;
    for (const name of namesOf(entries)) yield { path: [section, name], text: name, isName: true, note: 'name' };
  }
  yield* variablePassages(project.variables, []);
  for (const [name, scene] of entriesOf(project.scenes)) yield* variablePassages(scene.variables, ['scenes', name]);
  for (const [id, behavior] of entriesOf(behaviorsOf(project))) {
    yield* textsIn(behavior.help, ['behaviors', id, 'help'], 'help');
    for (const part of ['settings', 'state'] as const)
      for (const name of namesOf(behavior[part]))
        yield { path: ['behaviors', id, part, name], text: name, isName: true, note: 'setting' };
  }
  for (const { node, path } of nodesOf(project)) {
    if (node.name !== undefined) yield { path: [...path, 'name'], text: node.name, isName: true, note: 'node' };
    for (const [index, text] of (node.groups ?? []).entries())
      yield { path: [...path, 'groups', index], text, isName: true, note: 'group' };
    yield* textsIn(node.text, [...path, 'text'], 'text of a node');
    yield* textsIn(
      node.behaviors?.textStyle?.markup,
      [...path, 'behaviors', 'textStyle', 'markup'],
      'markup of a node',
    );
    yield* variablePassages(node.variables, path);
  }
}
