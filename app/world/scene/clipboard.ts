import type { Point } from '../../../engine/index.ts';
import { behaviorsOf } from '../../../sheets/behaviors.ts';
import { entriesOf, entryOf, namesOf, withEntry } from '../../../sheets/dictionary.ts';
import { FORMAT_VERSION, type Project, type SceneNode } from '../../../sheets/project.ts';
import { parseProject } from '../../../providers/read-project.ts';
import { formatProject } from '../../../providers/sections.ts';
import { nodesWithin } from '../nodes/places.ts';
import { propertiesOf, withProperties } from '../nodes/values.ts';
import { addNodes, copyNamer, detached, tidy, type SceneEdit } from './edits.ts';
import type { Placed } from './layout.ts';

// Copied nodes are the text of a small project, with the types, behaviors, images and layers that they need in any other.

/** A project with the types, behaviors, images and layers of these nodes that it lacks, taken from another. */
function withNeeds(target: Project, source: Project, nodes: readonly SceneNode[]): Project {
  let project = target;
  for (const [, { type: own, extends: base, image, layer: layerName = '', behaviors }] of nodesWithin('', nodes)) {
    const name = own ?? base;
    for (const id of namesOf(behaviors)) {
      const behavior = entryOf(behaviorsOf(source), id);
      if (behavior && !entryOf(project.behaviors, id))
        project = { ...project, behaviors: withEntry(project.behaviors, id, behavior) };
    }
    const asset = image === undefined ? undefined : entryOf(source.assets, image);
    if (image !== undefined && asset && !entryOf(project.assets, image))
      project = { ...project, assets: withEntry(project.assets, image, asset) };
    const layer = entryOf(source.layers, layerName);
    if (layer && !entryOf(project.layers, layerName))
      project = { ...project, layers: withEntry(project.layers, layerName, layer) };
    const type = name === undefined ? undefined : entryOf(source.types, name);
    if (name !== undefined && type && !entryOf(project.types, name))
      project = withNeeds({ ...project, types: withEntry(project.types, name, type) }, source, [type]);
  }
  return project;
}

export function copyText(project: Project, selected: readonly Placed[]): string {
  const nodes = detached(project, selected);
  return formatProject(withNeeds({ playsheet: FORMAT_VERSION, scenes: { Copied: { nodes } } }, project, nodes));
}

function read(text: string): Project | undefined {
  try {
    return parseProject(text);
  } catch {
    return undefined;
  }
}

/** `spotFor` says where the first node goes, given where it was. Gives nothing for a text that holds no nodes. */
export function pasteText(
  target: Project,
  scene: string,
  text: string,
  spotFor: (was: Point) => Point,
): SceneEdit | undefined {
  const source = read(text);
  const nodes = entriesOf(source?.scenes)[0]?.[1].nodes ?? [];
  const [first] = nodes;
  if (!source || !first) return undefined;
  const project = withNeeds(target, source, nodes);
  const from = propertiesOf(source, first);
  const to = spotFor(from);
  const rename = copyNamer(project, scene);
  const copies = nodes.map((node) => {
    const { x, y } = propertiesOf(source, node);
    return rename(withProperties(project, node, { x: tidy(x + to.x - from.x), y: tidy(y + to.y - from.y) }));
  });
  return addNodes(project, scene, copies);
}
