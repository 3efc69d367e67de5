import { entryOf, type GameContext, type Point, type Sketch } from '../../../engine/index.ts';
import { layOut, placeLines, writeOn } from '../../typography/service.ts';
import { ITEM_DEFAULTS } from '../section.ts';
import type { Stack } from '../core/draft.ts';
import { inventoryOf } from '../owners.ts';
import { isCarrier } from '../state.ts';
import { puttingDown } from './commands.ts';
import { contains, layoutOf, shownNodes, type PanelRect, type SlotGrid, type Layout } from './layout.ts';
import { isSameSpot, panel, stackAt, type OpenPanel } from './panel.ts';
import { inOwnWords, INVENTORY_PANEL_DEFAULTS, type InventoryPanel } from './section.ts';

const COLORS = {
  backdrop: 'rgba(6, 8, 14, 0.62)',
  edge: '#4b556b',
  hovered: 'rgba(190, 210, 255, 0.11)',
  lifted: 'rgba(28, 33, 48, 0.72)',
  disabled: '#626d85',
  refusal: '#fca5a5',
  wielded: '#4ade80',
};

/** Text that is too long for its place shrinks to this share of its size before it is cut off. */
const LEAST_SIZE = 0.7;
/** Text keeps this far from the sides of a slot or a button, whose image may have a frame. */
const RIM = 5;

class Painter {
  private readonly game: GameContext;
  private readonly sketch: Sketch;
  private readonly open: OpenPanel;
  private readonly layout: Layout;
  private readonly look: InventoryPanel;

  constructor(game: GameContext, sketch: Sketch, open: OpenPanel) {
    this.game = game;
    this.sketch = sketch;
    this.open = open;
    this.layout = layoutOf(game, open);
    this.look = { ...INVENTORY_PANEL_DEFAULTS, ...game.project.inventoryPanel };
  }

  paint(): void {
    const { screen, frame, grids, buttons } = this.layout;
    this.fill(screen, COLORS.backdrop);
    if (!this.stretch(this.look.image, frame)) {
      this.fill(frame, COLORS.edge, 2);
      this.fill(frame, this.look.color);
    }
    for (const grid of grids) this.grid(grid);
    this.details();
    for (const { box, command } of buttons) {
      this.slot(box, command.run !== undefined && this.isHovered(box));
      this.write(this.say(command.label), box, 0.33, command.run ? this.look.textColor : COLORS.disabled, 21);
      this.write(this.say(command.key), box, 0.76, command.run ? this.look.mutedColor : COLORS.disabled, 16);
    }
    this.dragged();
  }

  private grid({ node, heading, page, pages, pageButtons, cells }: SlotGrid): void {
    const title =
      node === this.open.viewer ? this.say('Inventory') : (node.kind.name ?? node.kind.type ?? this.say('Container'));
    this.write(title, { ...heading, width: heading.width * 0.7 }, 0.5, this.look.textColor, 22, 'left');
    for (const { box, step } of pageButtons) {
      this.slot(box, this.isHovered(box));
      this.write(step < 0 ? '‹' : '›', box, 0.5, this.look.textColor, 22);
      const between = { ...box, left: box.left + box.width, width: box.width * 2 };
      if (step < 0) this.write(`${page + 1}/${pages}`, between, 0.5, this.look.mutedColor, 16);
    }
    for (const { box, spot } of cells) {
      if (isSameSpot(spot, this.open.cursor)) this.fill(box, this.look.cursorColor, 3);
      this.slot(box, this.isHovered(box));
      const stack = stackAt(this.game, spot);
      if (stack) this.stack(stack, box);
      if (isSameSpot(spot, this.open.held) && !(this.open.isDragging && this.isHovered(box)))
        this.fill(box, COLORS.lifted);
    }
  }

  private stack(stack: Stack, box: PanelRect): void {
    const inventory = inventoryOf(this.game);
    const { scale } = this.layout;
    this.icon(stack.item, { x: box.left + box.width / 2, y: box.top + 29 * scale });
    this.write(
      inventory.catalog.titleOf(stack.item),
      box,
      0.82,
      stack.wielded ? COLORS.wielded : this.look.mutedColor,
      17,
    );
    const full = inventory.catalog.fullChargeOf(stack.item);
    const corner = { ...box, width: box.width - 5 * scale };
    const figures = [stack.count > 1 && `×${stack.count}`, full > 0 && `${inventory.chargeOf(stack)}/${full}`];
    this.write(figures.filter(Boolean).join(' '), corner, 0.18, this.look.textColor, 18, 'right');
    if (stack.wielded) this.fill({ ...box, width: 4 * scale }, COLORS.wielded);
  }

  private icon(name: string, { x, y }: Point): void {
    const item = inventoryOf(this.game).catalog.find(name);
    const hasImage = item?.image !== undefined && entryOf(this.game.project.assets, item.image) !== undefined;
    const size = (hasImage ? 42 : 30) * this.layout.scale;
    const [left, top] = [x - size / 2, y - size / 2];
    if (hasImage) this.sketch.image(item.image ?? '', left, top, size, size);
    else this.sketch.box(left, top, size, size, item ? (item.color ?? ITEM_DEFAULTS.color) : COLORS.disabled);
  }

  private details(): void {
    const { cursor, held, message, isDragging } = this.open;
    const { catalog } = inventoryOf(this.game);
    const { details } = this.layout;
    const stack = stackAt(this.game, held ?? cursor);
    const item = stack && catalog.find(stack.item);
    let about = item ? (item.description ?? '') : this.say('This item no longer exists.');
    if (!stack) about = this.say('Choose with arrows or the pointer. Drag to move or combine.');
    else if (held && !isDragging) about = this.say('Choose where it goes.');
    const name = stack ? catalog.titleOf(stack.item) : this.say('Empty slot');
    const title = stack?.wielded ? this.say(`${name} (in hand)`) : name;
    this.write(title, details, 0.28, stack ? this.look.textColor : this.look.mutedColor, 22, 'left');
    this.write(
      message ? this.say(message) : about,
      details,
      0.76,
      message ? COLORS.refusal : this.look.mutedColor,
      19,
      'left',
    );
  }

  /** The held stack follows the pointer, or floats over the cursor, and says what letting go would do. */
  private dragged(): void {
    const { game, open, layout } = this;
    const stack = open.held && stackAt(game, open.held);
    if (!open.held || !stack) return;
    const cells = layout.grids.flatMap((grid) => grid.cells);
    const over = cells.find(({ box, spot }) => (open.isDragging ? this.isHovered(box) : isSameSpot(spot, open.cursor)));
    if (!open.isDragging) {
      if (over) this.icon(stack.item, { x: over.box.left + 16 * layout.scale, y: over.box.top + 8 * layout.scale });
      return;
    }
    if (isSameSpot(over?.spot, open.held)) return;
    const pointer = game.input.pointers.placeOf(open.dragger ?? 'mouse') ?? game.input.pointer;
    this.icon(stack.item, pointer);
    const outside = contains(layout.frame, pointer) ? '' : 'Drop';
    const label = over ? puttingDown(game, open, open.held, over.spot).label : outside;
    if (label === '') return;
    const { scale } = layout;
    const tag = { left: pointer.x - 45 * scale, top: pointer.y - 50 * scale, width: 90 * scale, height: 26 * scale };
    this.fill(tag, this.look.cursorColor);
    this.write(this.say(label), tag, 0.5, this.look.color, 17);
  }

  private say(phrase: string): string {
    return inOwnWords(this.game.project, phrase);
  }

  /** Returns whether there was an image to stretch over the box. */
  private stretch(image: string, { left, top, width, height }: PanelRect): boolean {
    if (!entryOf(this.game.project.assets, image) || !this.sketch.panel) return false;
    this.sketch.panel(image, left, top, width, height);
    return true;
  }

  private slot(box: PanelRect, isHovered: boolean): void {
    if (!this.stretch(this.look.slotImage, box)) this.fill(box, this.look.slotColor);
    if (isHovered) this.fill(box, COLORS.hovered);
  }

  private isHovered(box: PanelRect): boolean {
    return this.game.input.pointers.places.some((at) => contains(box, at));
  }

  private fill({ left, top, width, height }: PanelRect, color: string, outset = 0): void {
    const by = outset * this.layout.scale;
    this.sketch.box(left - by, top - by, width + by * 2, height + by * 2, color);
  }

  /** Writes one line of text in a box. `down` is its vertical position, as a fraction of the box's height. */
  private write(
    text: string,
    { left, top, width, height }: PanelRect,
    down: number,
    color: string,
    size: number,
    align: 'left' | 'center' | 'right' = 'center',
  ): void {
    if (text === '') return;
    const scaled = size * this.layout.scale;
    const room = align === 'center' ? width - 2 * RIM * this.layout.scale : width;
    const fitting = { size: scaled, width: room, shrinkTo: scaled * LEAST_SIZE, ellipsis: true };
    const layout = layOut(this.game.project, {
      text: this.game.translate(text).replaceAll('\n', ' '),
      font: this.look.font,
      ...fitting,
    });
    const placing = { left, top: top + height * down - layout.height / 2, width, align, mirrors: align === 'left' };
    writeOn(this.sketch, { lines: placeLines(layout, placing), color });
  }
}

export function drawPanel(game: GameContext, sketch: Sketch): void {
  const { open } = panel.of(game);
  if (open && shownNodes(open).every(isCarrier)) new Painter(game, sketch, open).paint();
}
