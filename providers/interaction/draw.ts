/** Draws the built-in prompts, hints and item bar. */
import { screenOf, type Effect, type GameContext, type GameNode, type Point, type Sketch } from '../../engine/index.ts';
import { placeOnScreen } from '../camera/service.ts';
import { boxAround, pictureOf } from '../collision/service.ts';
import { labelOf } from '../controls/service.ts';
import { textSizeOf } from '../dialogue/service.ts';
import { inventoryOf, ITEM_DEFAULTS } from '../inventory/service.ts';
import { layOut, placeLines, writeOn, type TextLayout } from '../typography/service.ts';
import { screenArea } from '../screen/service.ts';
import { interactor, sharedSetting } from './actors/behaviors.ts';
import { thingUnderPointer } from './actors/by-pointer.ts';
import { progressOf, promptOf, titleOfItem, usingPhrase } from './actors/interactions.ts';
import { cellUnderPointer, itemCells } from './actors/item-bar.ts';
import { actors, type Actor } from './actors/state.ts';
import { isBusy, takesButton, takesClicks } from './actors/tick.ts';
import { interactable } from './things/interactable.ts';

const COLORS = { dark: '#0f172ae6', light: '#f8fafc', accent: '#fbbf24', edge: '#64748b', ink: '#0f172a' };
/** A label's maximum width and its line height, as multiples of the text size. */
const [WIDEST, ROW] = [24, 1.35];

function topOf(node: GameNode): number {
  return node.children.reduce((top, child) => Math.min(top, topOf(child)), boxAround(pictureOf(node)).top);
}

/** Returns the screen position just above a node. */
function pointAbove(game: GameContext, node: GameNode): Point {
  return placeOnScreen(game, node, { x: node.x, y: topOf(node) });
}

interface Label {
  readonly layout: TextLayout;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** Lays out a label above a point, and keeps it on the screen. */
function layOutLabel(game: GameContext, text: string, above: Point): Label {
  const screen = screenArea(game);
  const size = textSizeOf(screenOf(game.project)) * 0.9;
  const room = Math.min(WIDEST * size, screen.right - screen.left - 2 * size);
  const font = game.project.dialogueBox?.font;
  const layout = layOut(game.project, { text, font, size, width: room, wrap: true, lineSpacing: ROW });
  const [width, height] = [layout.width + size, layout.height + 0.4 * size];
  const left = Math.max(screen.left, Math.min(screen.right - width, above.x - width / 2));
  const top = Math.max(screen.top, Math.min(screen.bottom, above.y - size * 0.6) - height);
  return { layout, left, top, width, height };
}

/** Moves a label above another that it would hide, or below it if there is no room above. */
function clearOf(label: Label, other: Label | undefined): Label {
  if (!other || label.left >= other.left + other.width || other.left >= label.left + label.width) return label;
  if (label.top >= other.top + other.height || other.top >= label.top + label.height) return label;
  return { ...label, top: other.top >= label.height ? other.top - label.height : other.top + other.height };
}

function drawPlate(sketch: Sketch, { layout, left, top, width, height }: Label, back: string, ink: string): void {
  sketch.box(left, top, width, height, back);
  const lines = placeLines(layout, { left, top: top + 0.2 * layout.size, width, align: 'center' });
  writeOn(sketch, { lines, color: ink });
}

function drawProgress(game: GameContext, sketch: Sketch, { x, y }: Point, progress: number): void {
  const size = textSizeOf(screenOf(game.project));
  const [left, top, width, height] = [x - size * 2, y - size * 0.4, size * 4, size * 0.3];
  sketch.box(left, top, width, height, COLORS.edge);
  sketch.box(left, top, width * progress, height, COLORS.accent);
}

function drawItem(game: GameContext, sketch: Sketch, item: string, left: number, top: number, size: number): void {
  const { image, color } = { ...ITEM_DEFAULTS, ...inventoryOf(game).catalog.find(item) };
  if (image) return sketch.image(image, left + size * 0.1, top + size * 0.1, size * 0.8, size * 0.8);
  sketch.box(left + size * 0.2, top + size * 0.2, size * 0.6, size * 0.6, color);
  const [initial = ''] = game.translate(titleOfItem(game, item));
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

function promptOfItem(game: GameContext, node: GameNode, actor: Actor): Label | undefined {
  const cell = cellUnderPointer(game, node);
  if (!cell) return undefined;
  const title = titleOfItem(game, cell.item);
  const text = actor.item && actor.item !== cell.item ? usingPhrase(game, actor.item, title) : game.translate(title);
  return layOutLabel(game, text, { x: cell.left + cell.size / 2, y: cell.top });
}

function promptOfThing(game: GameContext, node: GameNode, actor: Actor): Label | undefined {
  const { focus, load, verb } = actor;
  const prompt = promptOf(game, node, actor);
  if (!focus || prompt === '')
    return verb && takesClicks(node) ? layOutLabel(game, game.translate(verb), game.input.pointer) : undefined;
  if (isPointedAt(game, node, actor) || !takesButton(node)) return layOutLabel(game, prompt, pointAbove(game, focus));
  const button = labelOf(game, interactor.action.get(node), interactor.player.get(node));
  const needsHold = interactable.holdTime.get(focus) > 0 && load?.thing !== focus && !verb && !actor.item;
  return layOutLabel(
    game,
    `[${needsHold ? game.translate(`Hold ${button}`) : button}] ${prompt}`,
    pointAbove(game, focus),
  );
}

function isPointedAt(game: GameContext, node: GameNode, { focus }: Actor): boolean {
  return focus !== null && takesClicks(node) && thingUnderPointer(game, node) === focus;
}

export function drawActors(game: GameContext, sketch: Sketch): void {
  if (isBusy(game)) return;
  for (const [node, actor] of actors.of(game).byNode) {
    if (takesClicks(node)) drawItems(game, sketch, node, actor);
    if (!sharedSetting(node, ({ showsPrompt }) => showsPrompt)) continue;
    const ofItem = takesClicks(node) ? promptOfItem(game, node, actor) : undefined;
    const prompt = ofItem ?? promptOfThing(game, node, actor);
    if (prompt) drawPlate(sketch, prompt, COLORS.dark, COLORS.light);
    if (actor.hold) drawProgress(game, sketch, pointAbove(game, actor.hold.thing), progressOf(actor));
    if (actor.hint !== '')
      drawPlate(
        sketch,
        clearOf(layOutLabel(game, game.translate(actor.hint), pointAbove(game, node)), prompt),
        COLORS.light,
        COLORS.ink,
      );
  }
}

export function cursorEffects(game: GameContext): Effect[] {
  const isOnThing = [...actors.of(game).byNode].some(([node, actor]) => isPointedAt(game, node, actor));
  return isOnThing ? [{ kind: 'cursor', cursor: 'pointer' }] : [];
}
