import { PROPERTY_DEFAULTS, SHAPES, TEXT_ALIGNMENTS } from '../../sheets/project.ts';
import { backToFront, layerNameOf } from '../camera.ts';
import { drawersAmong, type Behavior } from '../provider/behavior.ts';
import type { GameContext } from '../provider/context.ts';
import type { ValueColumn } from '../world/columns.ts';
import type { GameNode } from '../values/node.ts';
import type { Layout, World } from '../world/world.ts';
import { placeFigure, reachOf, type Figure, type Pose } from './geometry.ts';
import type { LayerViews } from './layer-views.ts';
import type { Drawing } from './painter.ts';

/** A node that moves or turns further than this in one tick has jumped, so its drawing is not interpolated. */
export const LONGEST_GLIDE = 48;
export const WIDEST_TURN = 45;
const NO_DRAWERS: readonly Behavior[] = [];

export interface NodeFigure extends Figure {
  id: number;
  node: GameNode;
}

interface Remembered extends Pose {
  node: GameNode;
  parent: GameNode | undefined;
  tick: number;
}

function textIn(column: ValueColumn, slot: number): string {
  const value = column.data[slot];
  return typeof value === 'string' ? value : '';
}

function choiceIn<Choice>(column: ValueColumn, slot: number, choices: readonly [Choice, ...Choice[]]): Choice {
  for (const choice of choices) if (choice === column.data[slot]) return choice;
  return choices[0];
}

function drawsOutsideBox(behavior: Behavior): boolean {
  return behavior.drawsOutsideBox === true;
}

function blankFigure(node: GameNode): NodeFigure {
  return { id: 0, node, footing: 0, flash: '', parent: undefined, group: undefined, ...PROPERTY_DEFAULTS };
}

function lookColumnsOf(world: World) {
  return {
    opacity: world.numbers('opacity'),
    visible: world.numbers('visible'),
    z: world.numbers('z'),
    sortsAsOne: world.numbers('sortsAsOne'),
    frame: world.numbers('frame'),
    flipX: world.numbers('flipX'),
    flipY: world.numbers('flipY'),
    tint: world.values('tint'),
    layer: world.values('layer'),
    textSize: world.numbers('textSize'),
    color: world.values('color'),
    image: world.values('image'),
    text: world.values('text'),
    textColor: world.values('textColor'),
    textAlign: world.values('textAlign'),
  };
}

/** A game's nodes as figures, at any moment between its last two ticks. Figures are reused from frame to frame. */
export class Figures {
  private readonly game: GameContext;
  private readonly looks: ReturnType<typeof lookColumnsOf>;
  private readonly bySlot: NodeFigure[] = [];
  private readonly remembered: Remembered[] = [];
  private readonly shown: NodeFigure[] = [];
  private readonly behaviors = new WeakMap<Layout, readonly Behavior[]>();
  private readonly drawers = new WeakMap<Layout, readonly Behavior[]>();
  /** The colours of the nodes that are flashing, by id. */
  readonly flashes = new Map<number, string>();

  constructor(game: GameContext) {
    this.game = game;
    this.looks = lookColumnsOf(game.world);
  }

  /** Saves each node's pose for interpolation. Call it just before a tick. */
  remember(): void {
    const { world, clock } = this.game;
    for (const node of world.all.entries) {
      const { slot } = node;
      while (this.remembered.length <= slot)
        this.remembered.push({ x: 0, y: 0, angle: 0, node: world.nothing, parent: undefined, tick: 0 });
      const before = this.remembered[slot];
      if (!before) continue;
      before.x = world.x.data[slot] ?? 0;
      before.y = world.y.data[slot] ?? 0;
      before.angle = world.angle.data[slot] ?? 0;
      before.node = node;
      before.parent = node.parent;
      before.tick = clock.tick;
    }
  }

  /** What can be seen, back to front. `blend` goes from 0, before the last tick, to 1, after it. */
  visibleAt(blend: number, views?: LayerViews): readonly NodeFigure[] {
    const { shown } = this;
    let count = 0;
    let isInOrder = true;
    const compare = backToFront(this.game.project.layers);
    for (const node of this.game.world.all.entries) {
      if (!node.alive || (views && this.isFarOff(node, views))) continue;
      const figure = this.of(node, blend);
      if (!figure.visible || figure.opacity <= 0) continue;
      isInOrder &&= count === 0 || compare(shown[count - 1] ?? figure, figure) <= 0;
      shown[count++] = figure;
    }
    shown.length = count;
    if (!isInOrder) shown.sort(compare);
    return shown;
  }

  of(node: GameNode, blend: number): NodeFigure {
    const figure = this.read(node);
    if (blend < 1) this.goBack(figure, node, 1 - blend);
    placeFigure(figure, node.parent && this.of(node.parent, blend));
    return figure;
  }

  drawingOf(node: GameNode): Drawing | undefined {
    const { game } = this;
    const behaviors = this.drawersOf(node);
    if (behaviors.length === 0) return undefined;
    return { behaviors, project: game.project, get: (setting) => setting.get(node), live: { game, node } };
  }

  behaviorsOf({ layout }: GameNode): readonly Behavior[] {
    let behaviors = this.behaviors.get(layout);
    if (!behaviors) {
      behaviors = [...this.game.behaviors.values()].filter(({ id }) => layout.kind.behaviors.has(id));
      this.behaviors.set(layout, behaviors);
    }
    return behaviors;
  }

  private drawersOf(node: GameNode): readonly Behavior[] {
    const { layout } = node;
    if (layout.kind.behaviors.size === 0) return NO_DRAWERS;
    let drawers = this.drawers.get(layout);
    if (!drawers) {
      drawers = drawersAmong(this.behaviorsOf(node)).filter((each) => !each.drawsOnlyInEditor);
      this.drawers.set(layout, drawers);
    }
    return drawers;
  }

  /** Culls a node by a few columns alone, so that one which is off the screen is never read in full, sorted or drawn. */
  private isFarOff(node: GameNode, views: LayerViews): boolean {
    const { looks } = this;
    const { world, slot } = node;
    const { x, y } = node.isCentered ? node : node.center;
    const { left, top, right, bottom } = views.of(node.parent ? layerNameOf(node) : textIn(looks.layer, slot)).visible;
    const gap = Math.max(left - x, x - right, top - y, y - bottom) - LONGEST_GLIDE;
    if (gap <= 0) return false;
    const reach = reachOf({
      width: world.width.data[slot] ?? 0,
      height: world.height.data[slot] ?? 0,
      text: textIn(looks.text, slot),
      textSize: looks.textSize.data[slot] ?? 0,
    });
    return (
      gap > reach * node.scale && (node.kind.behaviors.size === 0 || !this.behaviorsOf(node).some(drawsOutsideBox))
    );
  }

  private read(node: GameNode): NodeFigure {
    const { id, slot, world } = node;
    const { looks, bySlot } = this;
    while (bySlot.length < slot) bySlot.push(blankFigure(world.nothing));
    const figure = (bySlot[slot] ??= blankFigure(node));
    figure.id = id;
    figure.node = node;
    figure.parent = undefined;
    figure.x = world.x.data[slot] ?? 0;
    figure.y = world.y.data[slot] ?? 0;
    figure.angle = world.angle.data[slot] ?? 0;
    figure.width = world.width.data[slot] ?? 0;
    figure.height = world.height.data[slot] ?? 0;
    figure.scale = world.scale.data[slot] ?? 1;
    figure.pivotX = world.pivotX.data[slot] ?? 0.5;
    figure.pivotY = world.pivotY.data[slot] ?? 0.5;
    figure.upright = world.upright.data[slot] === 1;
    figure.orbits = world.orbits.data[slot] === 1;
    figure.flipWithParent = world.flipWithParent.data[slot] === 1;
    figure.shape = choiceIn(world.shape, slot, SHAPES);
    figure.opacity = Math.min(1, looks.opacity.data[slot] ?? 1);
    figure.visible = looks.visible.data[slot] === 1;
    figure.z = looks.z.data[slot] ?? 0;
    figure.sortsAsOne = looks.sortsAsOne.data[slot] === 1;
    figure.color = textIn(looks.color, slot);
    figure.image = textIn(looks.image, slot);
    figure.frame = looks.frame.data[slot] ?? 0;
    figure.flipX = looks.flipX.data[slot] === 1;
    figure.flipY = looks.flipY.data[slot] === 1;
    figure.tint = textIn(looks.tint, slot);
    figure.flash = this.flashes.size === 0 ? '' : (this.flashes.get(id) ?? '');
    figure.layer = textIn(looks.layer, slot);
    figure.text = this.game.translate(textIn(looks.text, slot), node);
    figure.textSize = looks.textSize.data[slot] ?? 0;
    figure.textColor = textIn(looks.textColor, slot);
    figure.textAlign = choiceIn(looks.textAlign, slot, TEXT_ALIGNMENTS);
    return figure;
  }

  /**
   * Moves a figure part of the way back to its pose before the last tick. Nodes of a new scene or a restore have no
   * such pose.
   */
  private goBack(figure: Figure, node: GameNode, share: number): void {
    const before = this.remembered[node.slot];
    if (before?.node !== node || before.parent !== node.parent || before.tick !== this.game.clock.tick - 1) return;
    const across = figure.x - before.x;
    const down = figure.y - before.y;
    if (across * across + down * down > LONGEST_GLIDE ** 2) return;
    figure.x -= across * share;
    figure.y -= down * share;
    const turned = figure.angle - before.angle;
    const shortestTurn = turned - 360 * Math.round(turned / 360);
    if (Math.abs(shortestTurn) <= WIDEST_TURN) figure.angle -= shortestTurn * share;
  }
}
