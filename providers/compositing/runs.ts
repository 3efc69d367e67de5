import type { StagedNode } from '../../engine/index.ts';

/** Splits nodes, which are in drawing order, into runs whose layers give the same key. */
export function layerRuns<Key>(nodes: readonly StagedNode[], keyOf: (layer: string) => Key): [Key, StagedNode[]][] {
  const runs: [Key, StagedNode[]][] = [];
  let layer: string | undefined;
  for (const node of nodes) {
    if (node.layer !== layer) {
      const key = keyOf((layer = node.layer));
      if (runs.length === 0 || runs.at(-1)?.[0] !== key) runs.push([key, []]);
    }
    runs.at(-1)?.[1].push(node);
  }
  return runs;
}
