/** Lays a scene's nodes out as the game will, by the same code. */
import { toPlain, type Behavior, type Setting, type Value } from '../../../engine/index.ts';
import {
  anchor,
  arrange,
  containerBehaviors,
  LayoutBox,
  layoutBehaviors,
  scrollPanel,
} from '../../../providers/layout/service.ts';
import type { Project, SceneNode } from '../../../sheets/project.ts';
import { namesIn, propertiesOf, typeOf, withProperties } from '../nodes/values.ts';
import { settingOf } from './drawing.ts';

/** A type that holds itself is an error, and one that holds many others may be huge. Neither may hang the editor. */
const MOST_INHERITED_BOXES = 200;

export class SceneBox extends LayoutBox {
  readonly id = 1;
  readonly node: SceneNode;
  /** The children that it has from its type, and its own. */
  readonly inherited: readonly SceneBox[];
  readonly own: readonly SceneBox[];
  readonly children: readonly SceneBox[];
  private readonly project: Project;
  private readonly behaviors: readonly string[];
  private readonly changed = new Map<Setting, Value>();

  constructor(project: Project, node: SceneNode, parent?: SceneBox, budget?: { left: number }) {
    super(propertiesOf(project, node), parent);
    this.project = project;
    this.node = node;
    this.behaviors = node.behaviors || node.type ? namesIn(project, node, 'behaviors') : [];
    const boxesOf = (children: readonly SceneNode[] = [], limit = budget): SceneBox[] =>
      children.flatMap((child) => (limit && limit.left-- <= 0 ? [] : new SceneBox(project, child, this, limit)));
    this.inherited = boxesOf(typeOf(project, node)?.children, budget ?? { left: MOST_INHERITED_BOXES });
    this.own = boxesOf(node.children);
    this.children = [...this.inherited, ...this.own];
  }

  get hasLayout(): boolean {
    return layoutBehaviors.some((each) => this.has(each)) || this.children.some((child) => child.hasLayout);
  }

  has({ id }: Behavior): boolean {
    // Children that are placed by hand are shown unscrolled, or dragging one would move it by the offset too.
    if (id === scrollPanel.id && !containerBehaviors.some((each) => this.has(each))) return false;
    return this.behaviors.includes(id);
  }

  get<Held extends Value>(setting: Setting<Held>): Held {
    const value = this.changed.get(setting);
    return value === undefined ? settingOf(this.project, this.node, setting) : setting.from(toPlain(value, () => null));
  }

  set<Held extends Value>(setting: Setting<Held>, value: Held): void {
    this.changed.set(setting, value);
  }
}

/** The boxes of a node and all within it, laid out, or nothing if none of them has a layout behavior. */
export function arranged(project: Project, root: SceneNode): SceneBox | undefined {
  if (!root.children && !root.behaviors && !typeOf(project, root)?.children) return undefined;
  const box = new SceneBox(project, root);
  if (!box.hasLayout) return undefined;
  arrange(box);
  return box;
}

function withAnchoredPlaced(project: Project, node: SceneNode, { own }: SceneBox, tidy: (number: number) => number) {
  const children = own.map((box): SceneNode => {
    const to = box.has(anchor) ? box.placement : undefined;
    const moved = to && { x: tidy(to.x), y: tidy(to.y), width: tidy(to.width), height: tidy(to.height) };
    return withAnchoredPlaced(project, moved ? withProperties(project, box.node, moved) : box.node, box, tidy);
  });
  return children.some((child, place) => child !== own[place]?.node) ? { ...node, children } : node;
}

/** A node that has been resized, with its anchored children following its edges as they would in the game. */
export function withAnchorsFollowed(
  project: Project,
  before: SceneNode,
  after: SceneNode,
  tidy: (number: number) => number,
): SceneNode {
  if (before.width === after.width && before.height === after.height) return after;
  const box = arranged(project, before);
  if (!box) return after;
  const { width, height } = propertiesOf(project, after);
  Object.assign(box, { width: Math.abs(width), height: Math.abs(height) });
  arrange(box);
  return withAnchoredPlaced(project, after, box, tidy);
}
