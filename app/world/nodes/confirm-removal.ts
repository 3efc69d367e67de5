import { getProject } from '../../core/document/store.ts';
import { confirmDelete } from '../../core/shell/feature.ts';
import { nodeAt, nodesWithin } from './places.ts';

/** Asks once about each name that events use among these nodes and their children. `false` keeps them. */
export async function confirmRemoval(places: readonly string[]): Promise<boolean> {
  const placesByName = new Map<string, string>();
  for (const root of places) {
    const node = nodeAt(getProject(), root) ?? {};
    for (const [place, { name }] of [[root, node] as const, ...nodesWithin(`${root}/children`, node.children)])
      if (name !== undefined) placesByName.set(name, place);
  }
  for (const place of placesByName.values()) if (!(await confirmDelete(`${place}/name`))) return false;
  return true;
}
