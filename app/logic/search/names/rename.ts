import type { CheckedProject } from '../../../../engine/index.ts';
import { BUILT_IN_FIELDS, Checker } from '../../../../engine/internal.ts';
import { ENABLED } from '../../../../sheets/behaviors.ts';
import { isError } from '../../../../sheets/diagnostic.ts';
import { entryOf } from '../../../../sheets/dictionary.ts';
import { withMemberRenamed } from '../../../../sheets/folders.ts';
import { ANY_NODE } from '../../../../sheets/graphs.ts';
import { toPointer, valueAt, type Path } from '../../../../sheets/pointer.ts';
import type { Project } from '../../../../sheets/project.ts';
import type { Mention, Named } from '../../../../sheets/refactor/mention.ts';
import { renamed } from '../../../../sheets/refactor/rename.ts';
import { withSectionDefaults } from '../../../../sheets/sections.ts';
import { describePlace } from '../../../core/document/problems.ts';
import { withArticle } from '../../../ui/count-of.ts';
import { isMembership, meantBy, mentionsOf, nounOf } from './uses.ts';

interface Moved {
  from: string;
  to: string;
}

export type Renaming = { project: Project; moved?: Moved } | { refusal: string };

function sureMentions(checked: CheckedProject, thing: Named): Mention[] {
  return meantBy(checked, thing).filter(({ unsure }) => !unsure);
}

/**
 * Whether two things may not share a name. Types, groups, nodes and variables are all written as bare names, so they
 * share one namespace.
 */
function competes(thing: Named, other: Mention): boolean {
  const kinds = [thing.kind, other.kind];
  if (!kinds.every((kind) => kind === 'nodes' || kind === 'variables'))
    return thing.kind === other.kind && other.ties.some((tie) => thing.ties.includes(tie));
  return (
    [thing.ties, other.ties].some((ties) => ties.includes('')) || other.ties.some((tie) => thing.ties.includes(tie))
  );
}

function whySceneWouldChangeSheet(project: Project, { kind, name: old }: Named, name: string): string | undefined {
  const scene = entryOf(project.scenes, kind === 'scenes' ? old : name);
  if (!scene || scene.sheet !== undefined) return undefined;
  if (kind === 'sheets') return `The scene “${name}” would start to run this sheet, since it has none of its own.`;
  if (kind === 'scenes' && !entryOf(project.sheets, old) && entryOf(project.sheets, name))
    return `This scene has no sheet, and would start to run the sheet “${name}”.`;
  return undefined;
}

/** Why a name is not free. It is quick enough to ask at every key; `rename` looks deeper. */
export function whyTaken(checked: CheckedProject, thing: Named, name: string): string | undefined {
  if (name === thing.name) return undefined;
  if (name.trim() === '') return 'Type a name.';
  if (thing.kind === 'nodeVariables' && BUILT_IN_FIELDS.has(name)) return `Every node has a “${name}” already.`;
  if (thing.kind === 'settings' && name === ENABLED) return `Every behavior has “${name}” already.`;
  if (thing.kind === 'behaviors' && checked.vocabulary.provided.behaviors.has(name))
    return `There is already a behavior called “${name}”.`;
  if (thing.kind === 'graphNodes' && name === ANY_NODE) return `“${name}” stands for every node of a graph.`;
  const ties = [...new Set(sureMentions(checked, thing).flatMap((mention) => mention.ties))];
  const rival = mentionsOf(checked, name).find(
    (other) => (other.declares || other.kind === 'signals') && competes({ ...thing, ties }, other),
  );
  if (!rival) return whySceneWouldChangeSheet(checked.project, thing, name);
  const place = rival.path.length > 2 ? ` in the ${describePlace(toPointer(rival.path))}` : '';
  return `There is already ${withArticle(nounOf(checked, rival))} called “${name}”${place}.`;
}

/**
 * What each use of these names refers to, in a form that can be compared before and after a rename to prove that no
 * meaning changed.
 */
function meanings(checked: CheckedProject, names: readonly string[], thing: Named): Map<string, string> {
  const own = new Set(sureMentions(checked, thing));
  const byLine = new Map<string, string[]>();
  for (const mention of names.flatMap((name) => mentionsOf(checked, name))) {
    if (typeof mention.form !== 'object' || mention.unsure) continue;
    const pointer = toPointer(mention.path);
    byLine.set(pointer, [...(byLine.get(pointer) ?? []), own.has(mention) ? '' : mention.kind]);
  }
  return new Map(Array.from(byLine, ([pointer, kinds]) => [pointer, JSON.stringify(kinds.toSorted())]));
}

function follow(path: Path, mentions: readonly Mention[], name: string): Path {
  const moved = mentions.find((each) => each.form === 'key' && each.path.every((key, at) => key === path[at]));
  return moved ? path.with(moved.path.length - 1, name) : path;
}

function whyCaptured(before: CheckedProject, after: CheckedProject, thing: Named, name: string): string | undefined {
  const mentions = sureMentions(before, thing);
  const keys = mentions.filter(({ form }) => form === 'key');
  // A local is tied to its place in a line, and so is found anew through what declares it.
  const anchor = mentions.find((mention) => mention.declares) ?? mentions[0];
  const anchorPointer = toPointer(follow(anchor?.path ?? [], keys, name));
  const now = mentionsOf(after, name).find(
    (each) => each.kind === thing.kind && toPointer(each.path) === anchorPointer,
  );

  const names = [thing.name, name];
  const [earlier, later] = [meanings(before, names, thing), meanings(after, names, now ?? { ...thing, name })];
  const faulty = new Set(before.diagnostics.filter(isError).map(({ path }) => path));
  const lines = [...names.flatMap((each) => mentionsOf(before, each)), ...mentionsOf(after, name)];
  for (const { path, form } of lines) {
    const [pointer, text] = [toPointer(path), valueAt(before.project, path)];
    // A line that is a key has moved along with its text.
    if (typeof form !== 'object' || form.isInKey || typeof text !== 'string' || faulty.has(pointer)) continue;
    if (earlier.get(pointer) !== later.get(toPointer(follow(path, keys, name))))
      return `“${name}” already means something else in the ${describePlace(pointer)}, so this line would change its meaning: ${text}`;
  }
  const errors = after.diagnostics.filter(isError);
  if (errors.length <= before.diagnostics.filter(isError).length) return undefined;
  const fresh = errors.find(({ path }) => !faulty.has(path)) ?? errors[0];
  return `That name would cause an error in the ${describePlace(fresh?.path ?? '')}: ${fresh?.message}`;
}

/** The place that tabs and the inspector know the thing by, before and after. */
function movedBy(thing: Named, mentions: readonly Mention[], name: string): Moved | undefined {
  const entries = mentions.filter(({ form, declares }) => form === 'key' && declares);
  const entry = entries.find((each) => each === thing) ?? entries[0];
  const path = entry?.path ?? (mentions.some(isMembership) ? ['groups', thing.name] : undefined);
  return path && { from: toPointer(path), to: toPointer(path.with(-1, name)) };
}

/** Gives a thing a new name at every use, unless that would change what the project means. */
export function rename(checked: CheckedProject, thing: Named, name: string): Renaming {
  if (name === thing.name) return { project: checked.project };
  const taken = whyTaken(checked, thing, name);
  if (taken !== undefined) return { refusal: taken };

  const mentions = sureMentions(checked, thing);
  // An entry of a section's default has to be written out before it can get another name.
  const owning = checked.vocabulary.sections.filter(({ key }) => key === thing.kind);
  const project = renamed(withSectionDefaults(checked.project, owning), thing, mentions, name);
  const refusal = whyCaptured(checked, new Checker(checked.vocabulary).check(project), thing, name);
  if (refusal !== undefined) return { refusal };
  const moved = movedBy(thing, mentions, name);
  return { project: moved ? withMemberRenamed(project, moved.from, moved.to) : project, moved };
}
