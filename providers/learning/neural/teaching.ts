import type { Example, Network } from '../network/network.ts';

/** Examples by their labels. Those whose answers are numbers make one group. */
export function groupsOf(examples: readonly Example[]): Example[][] {
  const groups = new Map<string | undefined, Example[]>();
  for (const example of examples) {
    const label = typeof example.target === 'string' ? example.target : undefined;
    if (!groups.get(label)?.push(example)) groups.set(label, [example]);
  }
  return [...groups.values()];
}

/** One step on a random batch. Each label is drawn as often as any other, so one with few examples is learned too. */
export function teachOnce(network: Network, groups: readonly (readonly Example[])[], batch: number): number {
  const { random } = network;
  const drawn = Array.from({ length: batch }, () => {
    const group = groups[random.below(groups.length)] ?? [];
    return group[random.below(group.length)] ?? [];
  });
  return network.trainBatch(drawn.flat());
}
