/** Where the parts of the panel lie, for drawing and for the pointer alike. */
import { screenOf, type GameContext, type GameNode, type Point } from '../../../engine/index.ts';
import { grownSize, screenArea } from '../../screen/service.ts';
import { inventoryOf } from '../owners.ts';
import { ownerOf } from '../state.ts';
import { commandsOf, type PanelCommand } from './commands.ts';
import type { OpenPanel, PanelSlot } from './panel.ts';

export interface PanelRect {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface SlotGrid {
  readonly node: GameNode;
  readonly heading: PanelRect;
  readonly page: number;
  readonly pages: number;
  /** The buttons that turn the page, if there are several. */
  readonly pageButtons: readonly { readonly box: PanelRect; readonly step: number }[];
  readonly cells: readonly { readonly box: PanelRect; readonly spot: PanelSlot }[];
}

export interface Layout {
  /** The factor from the sizes below to screen pixels, chosen so that the panel fits any screen. */
  readonly scale: number;
  readonly screen: PanelRect;
  readonly frame: PanelRect;
  readonly grids: readonly SlotGrid[];
  readonly details: PanelRect;
  readonly buttons: readonly { readonly box: PanelRect; readonly command: PanelCommand }[];
}

export const COLUMNS = 6;
const [CELL_WIDTH, CELL_HEIGHT, GAP, PADDING] = [104, 76, 8, 20];
const [HEADING, DETAILS, BUTTON] = [36, 64, 48];
const INNER = COLUMNS * (CELL_WIDTH + GAP) - GAP;
const FULL_SIZE = { width: 760, height: 590 };

export function slotsPerPage({ container }: OpenPanel): number {
  return COLUMNS * (container ? 2 : 4);
}

export function shownNodes({ viewer, container }: OpenPanel): GameNode[] {
  return container ? [container, viewer] : [viewer];
}

export function capacityOf(game: GameContext, node: GameNode): number {
  return inventoryOf(game).slots(ownerOf(node)).length;
}

export function contains({ left, top, width, height }: PanelRect, { x, y }: Point): boolean {
  return x >= left && x < left + width && y >= top && y < top + height;
}

export function layoutOf(game: GameContext, open: OpenPanel): Layout {
  const screen = screenOf(game.project);
  const scale = Math.min(screen.width / FULL_SIZE.width, screen.height / FULL_SIZE.height);
  const perPage = slotsPerPage(open);
  const heightOf = (node: GameNode): number =>
    HEADING + Math.ceil(Math.min(capacityOf(game, node), perPage) / COLUMNS) * (CELL_HEIGHT + GAP);
  const nodes = shownNodes(open);
  const height = nodes.reduce((sum, node) => sum + heightOf(node), DETAILS + BUTTON);
  const boxAt = (x: number, y: number, across: number, down: number): PanelRect => ({
    left: screen.width / 2 + (x - INNER / 2) * scale,
    top: screen.height / 2 + (y - height / 2) * scale,
    width: across * scale,
    height: down * scale,
  });

  let top = 0;
  const grids = nodes.map((node): SlotGrid => {
    const capacity = capacityOf(game, node);
    const pages = Math.max(1, Math.ceil(capacity / perPage));
    const page = Math.min(pages - 1, node === open.viewer ? open.viewerPage : open.containerPage);
    const cells = Array.from({ length: Math.min(perPage, capacity - page * perPage) }, (_, place) => {
      const [column, row] = [place % COLUMNS, Math.floor(place / COLUMNS)];
      const box = boxAt(
        column * (CELL_WIDTH + GAP),
        top + HEADING + row * (CELL_HEIGHT + GAP),
        CELL_WIDTH,
        CELL_HEIGHT,
      );
      return { box, spot: { node, slot: page * perPage + place } };
    });
    const pageButtons = (pages > 1 ? [-1, 1] : []).map((step) => ({
      step,
      box: boxAt(INNER - 90 + step * 54, top, 36, 30),
    }));
    const heading = boxAt(0, top, INNER, HEADING - 6);
    top += heightOf(node);
    return { node, heading, page, pages, pageButtons, cells };
  });

  const commands = commandsOf(game, open);
  const pitch = (INNER + GAP) / commands.length;
  return {
    scale,
    screen: { left: screenArea(game).left, top: screenArea(game).top, ...grownSize(game) },
    frame: boxAt(-PADDING, -PADDING + 4, INNER + PADDING * 2, height + PADDING * 2 - 4),
    grids,
    details: boxAt(0, top, INNER, DETAILS - GAP),
    buttons: commands.map((command, place) => ({
      command,
      box: boxAt(place * pitch, top + DETAILS, pitch - GAP, BUTTON),
    })),
  };
}
