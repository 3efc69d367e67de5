import { toPlain, type GameContext, type GameNode } from '../../../engine/index.ts';
import { BUILT_IN_FIELDS, into, type Field, type Pose } from '../../../engine/internal.ts';
import type { Json, Project, SceneNode } from '../../../sheets/project.ts';
import { PROPERTIES, settingSlot, variableSlot } from '../../world/fields/slots.ts';
import type { Slot } from '../../world/fields/subject.ts';
import { effectiveValue, isSameValue, withOwnValue } from '../../world/nodes/values.ts';
import { tidy, tidyAngle } from '../../world/scene/edits.ts';

/** A value in which a live node differs from its node in the document. */
export interface Difference {
  readonly slot: Slot;
  readonly from: unknown;
  readonly to: Json;
}

/** Enough digits for any typed number, and few enough to drop floating-point rounding errors. */
const KEPT_DIGITS = 10;

/** Nothing if it holds a node, which a file cannot. */
function storedValueOf(node: GameNode, field: Field): Json | undefined {
  const nodesWithin: GameNode[] = [];
  const value = toPlain(node.world.column(field).get(node.slot), (held) => nodesWithin.push(held));
  if (typeof value === 'number') return Number(value.toPrecision(KEPT_DIGITS));
  return nodesWithin.length === 0 ? value : undefined;
}

function fieldsOf({ behaviors }: GameContext, { kind }: GameNode): [Slot, Field | undefined][] {
  const settingsOf = (id: string): [Slot, Field][] => {
    const behavior = behaviors.get(id);
    return (behavior?.settings ?? []).flatMap((setting) =>
      behavior ? [[settingSlot(behavior, setting), setting]] : [],
    );
  };
  return [
    ...Object.entries(PROPERTIES).map(([name, slot]): [Slot, Field | undefined] => [slot, BUILT_IN_FIELDS.get(name)]),
    ...Array.from(kind.variables, ([name, field]): [Slot, Field] => [variableSlot(name, null), field]),
    ...[...kind.behaviors.keys()].flatMap(settingsOf),
  ];
}

/** `parent` is the pose of what the node lies within in the document, which the game may have taken it out of. */
export function differencesOf(
  project: Project,
  entry: SceneNode,
  game: GameContext,
  node: GameNode,
  parent: Pose & { scale?: number },
): Difference[] {
  const { world, slot: at } = node;
  const { scale = 1 } = parent;
  const { x, y } = into(parent, node);
  // A node that is still with its parent holds the very values that the document wants.
  const isHome = node.parent === parent;
  const pose = new Map([
    [PROPERTIES.x, tidy(isHome ? (world.x.data[at] ?? 0) : x / (scale || 1))],
    [PROPERTIES.y, tidy(isHome ? (world.y.data[at] ?? 0) : y / (scale || 1))],
    [PROPERTIES.angle, tidyAngle(isHome ? (world.angle.data[at] ?? 0) : node.angle - parent.angle)],
  ]);
  return fieldsOf(game, node).flatMap(([slot, field]) => {
    const from = effectiveValue(project, entry, slot.path, slot.initial);
    const to = pose.get(slot) ?? (field && storedValueOf(node, field));
    const tidied =
      typeof from === 'number' && pose.has(slot) ? (slot === PROPERTIES.angle ? tidyAngle : tidy)(from) : from;
    const isAsItWas =
      isSameValue(to, tidied) || (field && !pose.has(slot) && node.world.column(field).get(node.slot) === from);
    return to === undefined || isAsItWas ? [] : [{ slot, from, to }];
  });
}

export function withDifferences(project: Project, entry: SceneNode, differences: readonly Difference[]): SceneNode {
  return differences.reduce((node, { slot, to }) => withOwnValue(project, node, slot.path, to, slot.initial), entry);
}
