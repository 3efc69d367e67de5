import { entryOf, withEntry, withEntryRenamed, withoutEntry } from '../dictionary.ts';
import { startNodeOf } from '../graphs.ts';
import { startSceneOf, type Project } from '../project.ts';
import type { Mention, Named } from './mention.ts';
import { rewritten, type Rewrite } from './rewrite.ts';

function rewriteOf({ path, form }: Mention, name: string): Rewrite[] {
  if (form === 'implied') return [];
  return [
    typeof form === 'object'
      ? { path, part: form.span, text: form.print(name), isInKey: form.isInKey }
      : { path, part: form, text: name },
  ];
}

/** Names the sheet outright, unless it is the one that the scene runs anyway. */
function withSheet(project: Project, sceneName: string, sheet: string): Project {
  const scene = entryOf(project.scenes, sceneName);
  if (!scene) return project;
  const rest = withoutEntry<unknown>({ ...scene }, 'sheet');
  return { ...project, scenes: withEntry(project.scenes, sceneName, sheet === sceneName ? rest : { sheet, ...rest }) };
}

function afterSceneRename(before: Project, after: Project, from: string, to: string): Project {
  const sheet = entryOf(before.scenes, from)?.sheet ?? from;
  const linked = entryOf(before.sheets, sheet) ? withSheet(after, to, sheet) : after;
  // Without a `start` the first scene is the start, and JavaScript moves one named "1" to the front.
  const start = startSceneOf(before) === from ? to : startSceneOf(before);
  return start === startSceneOf(linked) ? linked : { ...linked, start };
}

function afterSheetRename(before: Project, after: Project, from: string, to: string): Project {
  const runners = [from, to].filter((scene) => (entryOf(before.scenes, scene)?.sheet ?? scene) === from);
  return runners.reduce((project, scene) => withSheet(project, scene, to), after);
}

/** The node keeps its position, and the graph its start, which as with scenes is the first unless one is named. */
function afterGraphNodeRename(
  before: Project,
  after: Project,
  { name: from, ties: [owner = ''] }: Named,
  to: string,
): Project {
  const [old, now] = [entryOf(before.graphs, owner), entryOf(after.graphs, owner)];
  if (!old || !now) return after;
  const start = startNodeOf(old) === from ? to : startNodeOf(old);
  const graph = {
    ...now,
    ...(start !== startNodeOf(now) && { start }),
    ...(now.positions && { positions: withEntryRenamed(withoutEntry(now.positions, to), from, to) }),
  };
  return { ...after, graphs: withEntry(after.graphs, owner, graph) };
}

/** Writes a new name at each of a thing's mentions. The caller answers for the name's being free. */
export function renamed(project: Project, thing: Named, mentions: readonly Mention[], name: string): Project {
  const rewrites = mentions.flatMap((mention) => (mention.unsure ? [] : rewriteOf(mention, name)));
  const after = rewritten(project, rewrites);
  if (thing.kind === 'scenes') return afterSceneRename(project, after, thing.name, name);
  if (thing.kind === 'graphNodes')
    return mentions
      .filter(({ declares }) => declares)
      .reduce((result, node) => afterGraphNodeRename(project, result, node, name), after);
  return thing.kind === 'sheets' ? afterSheetRename(project, after, thing.name, name) : after;
}
