/** The ready prompts, hints and bar of items. */
import type { Effect, GameContext, GameNode, Point, Sketch } from '../../engine/index.ts';
import { ITEM_DEFAULTS } from '../../sheets/items.ts';
import { screenOf } from '../../sheets/project.ts';
import { visibleArea } from '../camera/service.ts';
import { boxAround } from '../collision/service.ts';
import { labelOf } from '../controls/service.ts';
import { textSizeOf, widthOfText, wrap } from '../dialogue/service.ts';
import { inventoryOf } from '../inventory/service.ts';
import { interactor, trait } from './actors/behaviors.ts';
import { thingUnderPointer } from './actors/by-pointer.ts';
import { progressOf, promptOf, titleOfItem, usingPhrase } from './actors/deeds.ts';
import { itemCells, itemUnderPointer } from './actors/item-bar.ts';
import { actors, type Actor } from './actors/state.ts';
import { isBusy, takesButton, takesClicks } from './actors/tick.ts';
import { interactable } from './things/interactable.ts';

const COLORS = { dark: '#0f172ae6', light: '#f8fafc', accent: '#fbbf24', edge: '#64748b', ink: '#0f172a' };
/** In text sizes. */
const [WIDEST, ROW] = [22, 1.35];

function topOf(node: GameNode): number {
  return node.children.reduce((top, child) => Math.min(top, topOf(child)), boxAround(node).top);
}

/** On the screen. */
function pointAbove(game: GameContext, node: GameNode): Point {
  const { left, top, right } = visibleArea(game, node);
  const zoom = screenOf(game.project).width / (right - left);
  return { x: (node.x - left) * zoom, y: (topOf(node) - top) * zoom };
}

/** Stands above a point, and stays on the screen. Gives its top edge. */
function drawPlate(game: GameContext, sketch: Sketch, text: string, above: Point, isHint = false, ceiling = Infinity) {
  const screen = screenOf(game.project);
  const size = textSizeOf(screen) * 0.85;
  const lines = wrap(text, Math.min(WIDEST, screen.width / size - 2));
  const width = (Math.max(...lines.map(widthOfText)) + 1) * size;
  const height = (lines.length * ROW + 0.4) * size;
  const left = Math.max(0, Math.min(screen.width - width, above.x - width / 2));
  const top = Math.max(0, Math.min(ceiling, screen.height, above.y - size * 0.6) - height);
  sketch.box(left, top, width, height, isHint ? COLORS.light : COLORS.dark);
  for (const [place, line] of lines.entries()) {
    const at = { x: left + width / 2, y: top + (0.2 + (place + 0.5) * ROW) * size };
    sketch.text(line, at, isHint ? COLORS.ink : COLORS.light, size);
  }
  return top;
}

function drawProgress(game: GameContext, sketch: Sketch, { x, y }: Point, progress: number): void {
  const size = textSizeOf(screenOf(game.project));
  const [left, top, width, height] = [x - size * 2, y - size * 0.4, size * 4, size * 0.3];
  sketch.box(left, top, width, height, COLORS.dark);
  sketch.box(left, top, width * progress, height, COLORS.accent);
}

function drawItem(game: GameContext, sketch: Sketch, item: string, left: number, top: number, size: number): void {
  const { image, color } = { ...ITEM_DEFAULTS, ...inventoryOf(game).catalog.find(item) };
  if (image) return sketch.image(image, left + size * 0.1, top + size * 0.1, size * 0.8, size * 0.8);
  sketch.box(left + size * 0.2, top + size * 0.2, size * 0.6, size * 0.6, color);
  const [initial = ''] = titleOfItem(game, item);
  sketch.text(initial, { x: left + size / 2, y: top + size / 2 }, COLORS.ink, size * 0.4);
}

function drawItems(game: GameContext, sketch: Sketch, node: GameNode, actor: Actor): void {
  for (const { item, count, left, top, size } of itemCells(game, node)) {
    const rim = size / 24;
    sketch.box(left, top, size, size, item === actor.item ? COLORS.accent : COLORS.edge);
    sketch.box(left + rim, top + rim, size - rim * 2, size - rim * 2, COLORS.ink);
    drawItem(game, sketch, item, left, top, size);
    if (count > 1)
      sketch.text(`${count}`, { x: left + size * 0.9, y: top + size * 0.8 }, COLORS.light, size / 4, 'right');
  }
  const { x, y } = game.input.pointer;
  if (actor.item) drawItem(game, sketch, actor.item, x, y, screenOf(game.project).height / 12);
}

function promptAtPointer(game: GameContext, node: GameNode, actor: Actor): string {
  const item = itemUnderPointer(game, node);
  if (item === undefined) return thingUnderPointer(game, node) ? promptOf(game, node, actor) : actor.verb;
  const title = titleOfItem(game, item);
  return actor.item && actor.item !== item ? usingPhrase(game, actor.item, title) : title;
}

/** Gives the top edge of a prompt that stands by a thing, for a hint to keep clear of. */
function drawPrompt(game: GameContext, sketch: Sketch, node: GameNode, actor: Actor): number | undefined {
  const atPointer = takesClicks(node) ? promptAtPointer(game, node, actor) : '';
  if (atPointer !== '') {
    // A remark about a thing would lie over its prompt.
    if (actor.hint === '' || !actor.focus || actor.item !== '') drawPlate(game, sketch, atPointer, game.input.pointer);
    return undefined;
  }
  const prompt = promptOf(game, node, actor);
  if (!actor.focus || prompt === '' || !takesButton(node)) return undefined;
  const button = labelOf(game, interactor.action.get(node), interactor.player.get(node));
  const needsHold = interactable.holdTime.get(actor.focus) > 0 && actor.load?.thing !== actor.focus;
  return drawPlate(game, sketch, `[${needsHold ? 'Hold ' : ''}${button}] ${prompt}`, pointAbove(game, actor.focus));
}

export function drawActors(game: GameContext, sketch: Sketch): void {
  if (isBusy(game)) return;
  for (const [node, actor] of actors.of(game).byNode) {
    if (takesClicks(node)) drawItems(game, sketch, node, actor);
    if (!trait(node, ({ showsPrompt }) => showsPrompt)) continue;
    const ceiling = drawPrompt(game, sketch, node, actor);
    if (actor.hold) drawProgress(game, sketch, pointAbove(game, actor.hold.thing), progressOf(actor));
    if (actor.hint !== '') drawPlate(game, sketch, actor.hint, pointAbove(game, node), true, ceiling);
  }
}

export function cursorEffects(game: GameContext): Effect[] {
  for (const [node, { focus }] of actors.of(game).byNode)
    if (focus && takesClicks(node) && thingUnderPointer(game, node)) return [{ kind: 'cursor', cursor: 'pointer' }];
  return [];
}
