import { backToFront } from '../../../engine/index.ts';
import { entriesOf, namesOf, withEntry, withoutEntry } from '../../../sheets/dictionary.ts';
import type { Layer } from '../../../sheets/looks.ts';
import type { Project } from '../../../sheets/project.ts';
import { freeName } from '../../core/document/names.ts';
import { changeNodes, placesWhere } from '../nodes/places.ts';
import { withoutOwnValue } from '../nodes/values.ts';

export function layersFrontToBack(layers: Project['layers']): string[] {
  const compare = backToFront(layers);
  return namesOf(layers).toSorted((one, other) =>
    compare({ layer: other, z: 0, footing: 0 }, { layer: one, z: 0, footing: 0 }),
  );
}

/** A layer with an order goes behind or in front of all the others, by its sign. */
export function addLayer(project: Project, base: string, layer: Partial<Layer>): { project: Project; name: string } {
  const name = freeName(base, namesOf(project.layers));
  const orders = entriesOf(project.layers).map(([, { order = 0 }]) => order);
  const edge = (layer.order ?? 0) < 0 ? Math.min(0, ...orders) : Math.max(0, ...orders);
  const placed = layer.order === undefined ? layer : { ...layer, order: edge + layer.order };
  return { project: { ...project, layers: withEntry(project.layers, name, placed) }, name };
}

export function usersOfLayer(project: Project, name: string): string[] {
  return placesWhere(project, (node) => node.layer === name);
}

/** Its nodes stay, in no layer. */
export function deleteLayer(project: Project, name: string): Project {
  const cleared = changeNodes(project, usersOfLayer(project, name), (node) =>
    withoutOwnValue(project, node, ['layer']),
  );
  return { ...cleared, layers: withoutEntry(project.layers, name) };
}
