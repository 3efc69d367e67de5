/** Lays out the nodes of a running game. */
import {
  screenOf,
  type Behavior,
  type GameContext,
  type GameNode,
  type Setting,
  type Value,
} from '../../engine/index.ts';
import { safeArea, screenArea } from '../screen/service.ts';
import { anchor, followFrame, keepsSafe, lastFrameOf, noteFrame } from './anchor.ts';
import { arrange, layoutBehaviors } from './arrange.ts';
import { LayoutBox } from './box.ts';

const GEOMETRY = ['x', 'y', 'width', 'height', 'pivotX', 'pivotY'];

/** A copy of a node's box, so that only what has changed in the end is written back. */
class NodeBox extends LayoutBox {
  readonly id: number;
  readonly children: readonly NodeBox[];
  private readonly node: GameNode;

  constructor(node: GameNode, parent?: NodeBox) {
    const read = (property: string): number => node.world.numbers(property).data[node.slot] ?? 0;
    const [x = 0, y = 0, width = 0, height = 0, pivotX = 0, pivotY = 0] = GEOMETRY.map(read);
    super({ x, y, width, height, pivotX, pivotY, visible: read('visible') === 1 }, parent);
    this.node = node;
    this.id = node.id;
    this.children = node.children.map((child) => new NodeBox(child, this));
  }

  has({ id }: Behavior): boolean {
    return this.node.kind.behaviors.has(id);
  }

  get<Held extends Value>(setting: Setting<Held>): Held {
    return setting.get(this.node);
  }

  set<Held extends Value>(setting: Setting<Held>, value: Held): void {
    setting.set(this.node, value);
  }

  writeBack(): void {
    const { node, placement: to } = this;
    const { world, slot } = node;
    if (to && Number.isFinite(to.x + to.y + to.width + to.height)) {
      [world.width.data[slot], world.height.data[slot]] = [to.width, to.height];
      world.place(node, to.x, to.y);
    }
    for (const child of this.children) child.writeBack();
  }
}

function takesPart({ kind }: GameNode): boolean {
  return layoutBehaviors.some(({ id }) => kind.behaviors.has(id));
}

function isAnchored({ kind }: GameNode): boolean {
  return kind.behaviors.has(anchor.id);
}

/** The outermost node that a node's layout depends on. An anchored child depends on its parent. */
function rootOf(node: GameNode): GameNode {
  let root = node;
  for (let above: GameNode | undefined = node; above; above = above.parent)
    if (takesPart(above)) root = (isAnchored(above) && above.parent) || above;
  return root;
}

function arrangeRoot(game: GameContext, node: GameNode): void {
  const box = new NodeBox(node);
  if (!node.parent && box.has(anchor)) {
    const frame = { id: 0, ...(box.get(keepsSafe) ? safeArea(game) : screenArea(game)) };
    const last = lastFrameOf(box);
    if (!last) {
      // A new node's place is given for the project's own screen, and so are its children's anchors.
      const { width, height } = screenOf(game.project);
      arrange(box);
      noteFrame(box, { id: 0, left: 0, top: 0, right: width, bottom: height });
    } else if (last.id !== 0) noteFrame(box, frame);
    followFrame(box, frame);
  }
  arrange(box);
  box.writeBack();
}

/** Lays out every family of nodes that has a layout behavior. */
export function arrangeAll(game: GameContext): void {
  const roots = new Set<GameNode>();
  for (const { id } of layoutBehaviors) for (const node of game.world.withBehavior(id)) roots.add(rootOf(node));
  for (const root of roots) arrangeRoot(game, root);
}

/** Lays out a new node's family at once, so that no frame shows it out of place. Only the family's first such node does. */
export function arrangeNew(game: GameContext, node: GameNode): void {
  const root = rootOf(node);
  if (root === node || (!takesPart(root) && root.children.find(isAnchored) === node)) arrangeRoot(game, root);
}
