import { reparent, type GameNode, type Point } from '../../../engine/index.ts';
import { build, familyOf, shared, type Prefab, type Runtime } from '../../../engine/internal.ts';

/** Describes a copy of a live node. Its behaviors' internal state, such as a path or a velocity, is not copied. */
function prefabOf(runtime: Runtime, node: GameNode): Prefab {
  const { kind, fields, columns } = node.layout;
  const state = new Set(
    [...kind.behaviors.keys()].flatMap((id) => runtime.behaviors.get(id)?.state ?? []).map(({ key }) => key),
  );
  return {
    kind,
    values: fields.map(({ key, initial }, place) =>
      state.has(key) ? initial : shared(columns[place]?.get(node.slot) ?? null),
    ),
    children: node.children.map((child) => prefabOf(runtime, child)),
  };
}

/**
 * Copies a live node with its children and its present values, under the same parent. The copy has no name, so that events
 * about the original stay so. It is announced as any new node is, and `created()` events run for it.
 */
export function duplicateLive(runtime: Runtime, original: GameNode, by: Point): GameNode {
  const prefab = prefabOf(runtime, original);
  const copy = build(runtime.world, { ...prefab, kind: { ...prefab.kind, name: undefined } });
  reparent(copy, original.parent);
  copy.moveTo(original.x + by.x, original.y + by.y);
  copy.turnTo(original.angle);
  const family = familyOf(copy);
  for (const member of family) runtime.attachBehaviors(member);
  for (const member of family) {
    for (const provider of runtime.providersWith('nodeCreated'))
      if (member.alive) runtime.runHook(provider, () => provider.nodeCreated?.(runtime, member));
  }
  return copy;
}
