import { entryOf, type GameContext, type Point, type Sketch } from '../../../engine/index.ts';
import { ITEM_DEFAULTS } from '../section.ts';
import type { Stack } from '../core/draft.ts';
import { inventoryOf } from '../owners.ts';
import { isCarrier } from '../state.ts';
import { puttingDown } from './commands.ts';
import { contains, layoutOf, shownNodes, type PanelRect, type SlotGrid, type Layout } from './layout.ts';
import { isSameSpot, panel, stackAt, type OpenPanel } from './panel.ts';

const COLORS = {
  backdrop: 'rgba(6, 8, 14, 0.62)',
  edge: '#4b556b',
  frame: '#1c2130',
  cell: '#2a3144',
  hovered: '#39425a',
  lifted: 'rgba(28, 33, 48, 0.72)',
  cursor: '#fbbf24',
  text: '#f1f5f9',
  muted: '#a8b3c7',
  disabled: '#626d85',
  refusal: '#fca5a5',
  wielded: '#4ade80',
};

/** A sketch cannot measure text, so this is a generous width for a character, as a share of its size. */
const CHARACTER_WIDTH = 0.52;

function shortened(text: string, width: number, size: number): string {
  const characters = Array.from(text);
  const most = Math.floor(width / (size * CHARACTER_WIDTH));
  return characters.length <= most ? text : `${characters.slice(0, most - 1).join('')}…`;
}

class Painter {
  private readonly game: GameContext;
  private readonly sketch: Sketch;
  private readonly open: OpenPanel;
  private readonly layout: Layout;

  constructor(game: GameContext, sketch: Sketch, open: OpenPanel) {
    this.game = game;
    this.sketch = sketch;
    this.open = open;
    this.layout = layoutOf(game, open);
  }

  paint(): void {
    const { screen, frame, grids, buttons } = this.layout;
    this.fill(screen, COLORS.backdrop);
    this.fill(frame, COLORS.edge, 2);
    this.fill(frame, COLORS.frame);
    for (const grid of grids) this.grid(grid);
    this.details();
    for (const { box, command } of buttons) {
      this.fill(box, command.run && this.isHovered(box) ? COLORS.hovered : COLORS.cell);
      this.write(command.label, box, 0.33, command.run ? COLORS.text : COLORS.disabled, 21);
      this.write(command.key, box, 0.76, command.run ? COLORS.muted : COLORS.disabled, 16);
    }
    this.dragged();
  }

  private grid({ node, heading, page, pages, pageButtons, cells }: SlotGrid): void {
    const title = node === this.open.viewer ? 'Inventory' : (node.kind.name ?? node.kind.type ?? 'Container');
    this.write(title, { ...heading, width: heading.width * 0.7 }, 0.5, COLORS.text, 22, 'left');
    for (const { box, step } of pageButtons) {
      this.fill(box, this.isHovered(box) ? COLORS.hovered : COLORS.cell);
      this.write(step < 0 ? '‹' : '›', box, 0.5, COLORS.text, 22);
      const between = { ...box, left: box.left + box.width, width: box.width * 2 };
      if (step < 0) this.write(`${page + 1}/${pages}`, between, 0.5, COLORS.muted, 16);
    }
    for (const { box, spot } of cells) {
      if (isSameSpot(spot, this.open.cursor)) this.fill(box, COLORS.cursor, 3);
      this.fill(box, this.isHovered(box) ? COLORS.hovered : COLORS.cell);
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
    this.write(inventory.catalog.titleOf(stack.item), box, 0.82, stack.wielded ? COLORS.wielded : COLORS.muted, 17);
    const full = inventory.catalog.fullChargeOf(stack.item);
    const corner = { ...box, width: box.width - 5 * scale };
    const figures = [stack.count > 1 && `×${stack.count}`, full > 0 && `${inventory.chargeOf(stack)}/${full}`];
    this.write(figures.filter(Boolean).join(' '), corner, 0.18, COLORS.text, 18, 'right');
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
    let about = item ? (item.description ?? '') : 'This item no longer exists.';
    if (!stack) about = 'Choose with arrows or the pointer. Drag to move or combine.';
    else if (held && !isDragging) about = 'Choose where it goes.';
    const title = stack ? `${catalog.titleOf(stack.item)}${stack.wielded ? ' (in hand)' : ''}` : 'Empty slot';
    this.write(title, details, 0.28, stack ? COLORS.text : COLORS.muted, 22, 'left');
    this.write(message || about, details, 0.76, message ? COLORS.refusal : COLORS.muted, 19, 'left');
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
    const { pointer } = game.input;
    this.icon(stack.item, pointer);
    const outside = contains(layout.frame, pointer) ? '' : 'Drop';
    const label = over ? puttingDown(game, open, open.held, over.spot).label : outside;
    if (label === '') return;
    const { scale } = layout;
    const tag = { left: pointer.x - 45 * scale, top: pointer.y - 50 * scale, width: 90 * scale, height: 26 * scale };
    this.fill(tag, COLORS.cursor);
    this.write(label, tag, 0.5, COLORS.frame, 17);
  }

  private isHovered(box: PanelRect): boolean {
    return contains(box, this.game.input.pointer);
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
    const at = { x: left + width * { left: 0, center: 0.5, right: 1 }[align], y: top + height * down };
    this.sketch.text(shortened(text, width, scaled), at, color, scaled, align);
  }
}

export function drawPanel(game: GameContext, sketch: Sketch): void {
  const { open } = panel.of(game);
  if (open && shownNodes(open).every(isCarrier)) new Painter(game, sketch, open).paint();
}
