/** Sorts the nodes of one layer into the groups that effects work on. */
import type { Behavior, Stage, StagedNode } from '../../engine/index.ts';
import { EFFECTS, inverted, mask, type VisualEffect } from './behaviors.ts';

/** An effect, with the node whose settings it has. */
export interface Applied {
  readonly effect: VisualEffect;
  readonly owner: StagedNode;
}

/** A group is drawn as one picture. That is cut by its masks, and then changed by its effects. */
export class Group {
  readonly members: Member[] = [];
  readonly effects: Applied[] = [];
  readonly masks: { readonly picture: Member; readonly isInverted: boolean }[] = [];
  /** The node whose opacity the finished picture has. A layer has none. */
  readonly owner: StagedNode | undefined;

  constructor(owner?: StagedNode) {
    this.owner = owner;
  }
}

export type Member = Group | StagedNode;

const effectsByList = new WeakMap<readonly Behavior[], readonly VisualEffect[]>();

export function effectsOf(stage: Stage, node: StagedNode): readonly VisualEffect[] {
  const behaviors = stage.behaviorsOf(node);
  let effects = effectsByList.get(behaviors);
  if (!effects)
    effectsByList.set(behaviors, (effects = EFFECTS.filter(({ behavior }) => behaviors.includes(behavior))));
  return effects;
}

/** The groups that one node heads, from the outermost in. */
interface Headed {
  family?: Group;
  children?: Group;
  alone?: Group;
  /** It is a mask for something else, so it is not drawn in its own place. */
  isMask?: boolean;
}

/** Nodes whose effects are for their whole layer, found once in a frame. */
const layerWide = new WeakMap<Stage, readonly StagedNode[]>();

function layerWideIn(stage: Stage, layer: string): StagedNode[] {
  const isWide = (node: StagedNode): boolean =>
    effectsOf(stage, node).some(({ appliesTo }) => stage.get(node, appliesTo) === 'layer');
  const all = layerWide.get(stage) ?? stage.nodes.filter(isWide);
  layerWide.set(stage, all);
  return all.filter((node) => node.layer === layer);
}

/** The nodes may be only a part of the layer, as when a scroll panel has split it. The layer's effects apply all the same. */
export function groupsOf(stage: Stage, layerName: string, nodes: readonly StagedNode[]): Group {
  const layer = new Group();
  const elsewhere = layerWideIn(stage, layerName).filter((node) => !nodes.includes(node));
  const headed = new Map<StagedNode, Headed>();
  function headedBy(node: StagedNode): Headed {
    let groups = headed.get(node);
    if (!groups) headed.set(node, (groups = {}));
    return groups;
  }
  const groupOf = (node: StagedNode, kind: 'family' | 'children' | 'alone'): Group =>
    (headedBy(node)[kind] ??= new Group(kind === 'children' ? undefined : node));

  function addMask(node: StagedNode, scope: string): void {
    const isInverted = stage.get(node, inverted);
    if (scope === 'children') return void groupOf(node, 'children').masks.push({ picture: node, isInverted });
    const masked = scope === 'layer' ? layer : node.parent?.layer === node.layer && groupOf(node.parent, 'family');
    if (!masked || !node.visible) return;
    masked.masks.push({ picture: groupOf(node, 'family'), isInverted });
    headedBy(node).isMask = true;
  }

  for (const node of [...nodes, ...elsewhere]) {
    for (const effect of effectsOf(stage, node)) {
      if (!stage.get(node, effect.enabled)) continue;
      const scope = stage.get(node, effect.appliesTo);
      if (effect === mask) addMask(node, scope);
      else if (scope !== 'layer')
        groupOf(node, scope === 'node' ? 'alone' : 'family').effects.push({ effect, owner: node });
      else if (node.visible) layer.effects.push({ effect, owner: node });
    }
  }

  function groupAround({ parent, layer: name }: StagedNode): Group {
    if (parent?.layer !== name) return layer;
    const { children, family } = headed.get(parent) ?? {};
    return children ?? family ?? groupAround(parent);
  }

  // A group takes its owner's place in the drawing order.
  for (const node of nodes) {
    const { family, children, alone, isMask } = headed.get(node) ?? {};
    const around = groupAround(node);
    if (family && !isMask) around.members.push(family);
    alone?.members.push(node);
    (family ?? around).members.push(alone ?? node);
    if (children) (family ?? around).members.push(children);
  }
  for (const node of elsewhere) headed.get(node)?.family?.members.push(node);
  layer.effects.sort((one, other) => EFFECTS.indexOf(one.effect) - EFFECTS.indexOf(other.effect));
  return layer;
}
