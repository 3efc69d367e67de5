/** Scrolling a panel by wheel, mouse and finger. */
import {
  action,
  condition,
  cos,
  defineState,
  hypot,
  input,
  property,
  sin,
  Vec,
  type Effect,
  type GameContext,
  type GameNode,
  type Point,
  type PointerId,
} from '../../engine/index.ts';
import { blockerAt, isWithin, menuFocus, placeOn, takenPointers } from '../widgets/service.ts';
import { AXES } from './box.ts';
import { arrangeAll } from './nodes.ts';
import { offset, reach, scrollPanel, velocity } from './scroll-panel.ts';

/** A press that moves further than this on the screen is a drag, and no click. */
const SLOP = 10;
const PIXELS_PER_NOTCH = 60;
const PIXELS_PER_KEY_TICK = 6;
/** The share of its speed that a coasting panel keeps in each tick, and the speed at which it stops. */
const COASTING = { keeps: 0.94, slowest: 0.3 };
/** A touch on a panel that coasts faster than this only stops it. */
const CAUGHT_SPEED = 3;
/** How wide a strip along its edge counts as the bar. */
const BAR_REACH = 14;
/** The room that is left round a node that is scrolled into view. */
const REVEAL_MARGIN = 8;
const STILL = new Vec(0, 0);

interface Grip {
  readonly pointer: PointerId;
  /** The innermost panel under the pointer, until the drag's direction has chosen one. */
  panel: GameNode;
  /** On the screen. */
  last: Point;
  isDragging: boolean;
  readonly isOnBar: boolean;
}

export const grips = defineState('grips', 'scene', (): { all: Grip[] } => ({ all: [] }));

/** The panels that a node is or lies in, the innermost first. */
function panelsOf(node: GameNode | undefined): GameNode[] {
  if (!node) return [];
  return [...(node.kind.behaviors.has(scrollPanel.id) ? [node] : []), ...panelsOf(node.parent)];
}

/** Scrolls as far as there is room, and returns whether it moved. */
function scrollBy(panel: GameNode, by: Point): boolean {
  const [from, most] = [offset.get(panel), reach.get(panel)];
  const [x = 0, y = 0] = AXES.map(({ at }) => Math.max(0, Math.min(most[at], from[at] + by[at])));
  offset.set(panel, new Vec(x, y));
  return x !== from.x || y !== from.y;
}

function takeHold(game: GameContext, pointer: PointerId, at: Point): Grip | undefined {
  const node = blockerAt(game, at);
  const [panel] = panelsOf(node);
  // These have a use for a drag of their own.
  if (!panel || ['slider', 'draggable'].some((id) => node?.kind.behaviors.has(id))) return undefined;
  const [speed, most, place] = [velocity.get(panel), reach.get(panel), placeOn(game, panel, at)];
  velocity.set(panel, STILL);
  const isOnBar =
    pointer === 'mouse' &&
    node === panel &&
    ((most.y > 0 && place.x > panel.width / 2 - BAR_REACH) || (most.x > 0 && place.y > panel.height / 2 - BAR_REACH));
  const last = { x: at.x, y: at.y };
  return { pointer, panel, last, isOnBar, isDragging: isOnBar || hypot(speed.x, speed.y) > CAUGHT_SPEED };
}

function drag(game: GameContext, grip: Grip, at: Point, isLifting: boolean): void {
  const [across, down] = [at.x - grip.last.x, at.y - grip.last.y];
  if (!grip.isDragging) {
    if (hypot(across, down) <= SLOP) return;
    const axis = Math.abs(across) > Math.abs(down) ? 'x' : 'y';
    grip.panel = panelsOf(grip.panel).find((each) => reach.get(each)[axis] > 0) ?? grip.panel;
    grip.isDragging = true;
  }
  const { panel, isOnBar } = grip;
  const [from, to] = [placeOn(game, panel, grip.last), placeOn(game, panel, at)];
  const [x = 0, y = 0] = AXES.map(({ at: axis, size }) => {
    const moved = (to[axis] - from[axis]) / (panel.scale || 1);
    return isOnBar ? moved * (1 + (reach.get(panel)[axis] * panel.scale) / (panel[size] || 1)) : -moved;
  });
  grip.last = { x: at.x, y: at.y };
  scrollBy(panel, { x, y });
  // Pointers report at their own rate, so the speed is averaged over a few ticks.
  const speed = velocity.get(panel);
  const isNews = !isLifting || x !== 0 || y !== 0;
  if (!isOnBar && isNews) velocity.set(panel, new Vec((speed.x + x) / 2, (speed.y + y) / 2));
}

/** Returns the pointers that have dragged in this tick. */
function followGrips(game: GameContext): PointerId[] {
  const state = grips.of(game);
  const { pointers } = game.input;
  const lifted: Grip[] = [];
  state.all = state.all.filter(({ pointer, panel }) => panel.alive && pointers.wasDown(pointer));
  for (const { id, phase, at } of pointers.changes) {
    const grip = state.all.find(({ pointer }) => pointer === id);
    state.all = state.all.filter((each) => each !== grip);
    const taken = phase === 'down' ? takeHold(game, id, at) : undefined;
    if (taken) state.all.push(taken);
    if (grip && phase === 'up') drag(game, grip, at, true);
    if (grip) lifted.push(grip);
  }
  for (const grip of state.all) drag(game, grip, pointers.placeOf(grip.pointer) ?? grip.last, false);
  return [...state.all, ...lifted].filter(({ isDragging }) => isDragging).map(({ pointer }) => pointer);
}

function panelsUnderMouse(game: GameContext): GameNode[] {
  const at = game.input.pointers.placeOf('mouse');
  return at ? panelsOf(blockerAt(game, at)) : [];
}

/** A panel that has reached its end hands the wheel on to the one round it. */
function turnWheel(game: GameContext): void {
  const { x, y } = game.input.wheel;
  if (x === 0 && y === 0) return;
  for (const panel of panelsUnderMouse(game)) {
    velocity.set(panel, STILL);
    const across = reach.get(panel).y > 0 ? x : x + y;
    if (scrollBy(panel, { x: across * PIXELS_PER_NOTCH, y: y * PIXELS_PER_NOTCH })) return;
  }
}

function holdsWidgets(game: GameContext, { children }: GameNode): boolean {
  return children.some(
    (child) =>
      [...child.kind.behaviors.keys()].some((id) => game.behaviors.get(id)?.blocksClicks) || holdsWidgets(game, child),
  );
}

/** A page of text in a menu has no widgets for the focus to follow, so the menu's direction keys scroll it. */
function scrollByKeys(game: GameContext, panel: GameNode): void {
  const { menu, held } = menuFocus.of(game);
  if (!menu || !held || (panel !== menu && !isWithin(panel, menu)) || holdsWidgets(game, panel)) return;
  scrollBy(panel, { x: held.way.x * PIXELS_PER_KEY_TICK, y: held.way.y * PIXELS_PER_KEY_TICK });
}

function coast(panel: GameNode): void {
  const { x, y } = velocity.get(panel);
  if (x === 0 && y === 0) return;
  const goesOn = hypot(x, y) > COASTING.slowest && scrollBy(panel, { x, y });
  velocity.set(panel, goesOn ? new Vec(x * COASTING.keeps, y * COASTING.keeps) : STILL);
}

/** It goes by ticks and not by game time, so that a menu scrolls in a pause. */
export function senseScrolling(game: GameContext): void {
  const panels = game.world.withBehavior(scrollPanel.id);
  if (panels.count === 0) {
    takenPointers.of(game).ids = grips.of(game).all = [];
    return;
  }
  takenPointers.of(game).ids = followGrips(game);
  turnWheel(game);
  for (const panel of panels) {
    scrollByKeys(game, panel);
    if (!grips.of(game).all.some((grip) => grip.panel === panel)) coast(panel);
  }
}

export function scrollEffects(game: GameContext): Effect[] {
  return game.world.withBehavior(scrollPanel.id).count > 0 && panelsUnderMouse(game).length > 0
    ? [{ kind: 'wheel' }]
    : [];
}

/** Scrolls each panel round a node by as little as brings the node into view. */
export function scrollIntoView(game: GameContext, node: GameNode): void {
  for (const panel of panelsOf(node.parent)) {
    arrangeAll(game);
    const [right, down, { angle }] = [node.center.x - panel.center.x, node.center.y - panel.center.y, panel];
    const place = { x: right * cos(angle) + down * sin(angle), y: down * cos(angle) - right * sin(angle) };
    const [x = 0, y = 0] = AXES.map(({ at, size }) => {
      const play = Math.max(0, (panel[size] - node[size]) / 2 - REVEAL_MARGIN);
      return (place[at] - Math.max(-play, Math.min(play, place[at]))) / (panel.scale || 1);
    });
    velocity.set(panel, STILL);
    scrollBy(panel, { x, y });
  }
}

export const scrollInstructions = [
  action({
    id: 'scrollIntoView',
    title: 'Scroll into view',
    help: 'Scrolls the panel that the node is in, by as little as shows it.',
    sentence: 'Scroll {target} into view',
    icon: 'scroll-text',
    inputs: [input.target()],
    run(game, node) {
      game.visit(game.world.all.count);
      scrollIntoView(game, node);
    },
  }),
  property({
    id: 'scrollRange',
    title: 'How far it can scroll',
    help: 'The largest offset of a scroll panel, as a point. It is 0 in a direction in which all its children fit.',
    sentence: 'how far {target} can scroll',
    icon: 'scroll-text',
    inputs: [input.target(scrollPanel)],
    returns: 'point',
    run: (_, node) => reach.get(node),
  }),
  condition({
    id: 'isScrolling',
    title: 'Is scrolling',
    help: 'Holds while the player drags a scroll panel, and while it coasts afterwards.',
    sentence: '{target} is scrolling',
    icon: 'scroll-text',
    inputs: [input.target(scrollPanel)],
    run(game, node) {
      const { x, y } = velocity.get(node);
      return x !== 0 || y !== 0 || grips.of(game).all.some(({ panel, isDragging }) => panel === node && isDragging);
    },
  }),
];
