import {
  action,
  condition,
  defineBehavior,
  defineState,
  input,
  setting,
  trigger,
  Vec,
  type GameContext,
  type GameNode,
  type Point,
  type Pointer,
  type PointerId,
} from '../../../engine/index.ts';
import { pointerFor } from '../../camera/service.ts';
import { nodesOverlap } from '../../collision/service.ts';
import { blockersAt, frontmost } from '../../widgets/service.ts';
import { leaveFloor } from '../bodies/riding.ts';
import { slideNode } from '../bodies/sliding.ts';
import { between, plus, ZERO } from '../geometry/vectors.ts';
import { setVelocity } from '../bodies/velocity.ts';
import { bulletBehavior } from '../bodies/bullet-behavior.ts';
import { enabledSetting } from '../settings.ts';

const enabled = enabledSetting();
const axis = setting.text('axis', {
  title: 'Moves',
  default: 'freely',
  choices: ['freely', 'horizontally', 'vertically'],
});
const isBlocked = setting.boolean('blocked', { title: 'Solids stop it', default: false });

export const draggableBehavior = defineBehavior({
  id: 'draggable',
  title: 'Drag and drop',
  help: 'The player can move it with the mouse or a finger. Each finger can drag a node of its own.',
  blocksClicks: true,
  settings: [enabled, axis, isBlocked],
});

interface Drag {
  readonly node: GameNode;
  readonly pointer: PointerId;
  /** The offset from the pointer to the node's position. */
  readonly grip: Point;
  readonly start: Point;
}

interface Drags {
  all: Drag[];
  /** The one drag of a snapshot from before `all`. The next tick moves it there. */
  drag: Omit<Drag, 'pointer'> | null;
}

export const dragging = defineState('dragging', 'scene', (): Drags => ({ all: [], drag: null }));

const target = input.target(draggableBehavior);
const start = input.point('start');

const dragStarted = trigger({
  id: 'dragStarted',
  title: 'On drag started',
  help: 'When the player picks it up.',
  sentence: 'When {target} is picked up',
  icon: 'hand',
  inputs: [target],
});

const dragEnded = trigger({
  id: 'dragEnded',
  title: 'On drag ended',
  help: 'When it is let go, wherever that is, or its touch is cancelled. Where it was picked up is event.start.',
  sentence: 'When {target} is let go',
  icon: 'hand',
  inputs: [target],
  gives: [start],
});

const droppedOn = trigger({
  id: 'droppedOn',
  title: 'On dropped on',
  help: 'For each node that it overlaps when the player lets it go.',
  sentence: 'When {target} is dropped on {other}',
  icon: 'hand',
  inputs: [target, input.node('other')],
});

export function isDragged(game: GameContext, node: GameNode): boolean {
  const { all, drag } = dragging.of(game);
  if (!drag && all.length === 0) return false;
  return (drag?.node === node || all.some((each) => each.node === node)) && !game.input.pointers.areInterrupted;
}

function followPointer(game: GameContext, { node, grip }: Drag, at: Point): void {
  const way = between(node, plus(pointerFor(game, node, at), grip));
  const motion = { x: axis.get(node) === 'vertically' ? 0 : way.x, y: axis.get(node) === 'horizontally' ? 0 : way.y };
  if (isBlocked.get(node)) slideNode(game, node, motion);
  else node.moveTo(node.x + motion.x, node.y + motion.y);
}

function pickUp(game: GameContext, { id, at }: Pointer): void {
  const isDraggable = (each: GameNode): boolean => each.kind.behaviors.has(draggableBehavior.id);
  if (game.world.withBehavior(draggableBehavior.id).count === 0) return;
  // A node whose dragging is switched off lets the one beneath it be picked up.
  const node = frontmost(
    game,
    blockersAt(game, at).filter((each) => !isDraggable(each) || enabled.get(each)),
  );
  if (!node || !isDraggable(node) || isDragged(game, node)) return;
  const grip = between(pointerFor(game, node, at), node);
  dragging.of(game).all.push({ node, pointer: id, grip, start: { x: node.x, y: node.y } });
  if (!node.kind.behaviors.has(bulletBehavior.id)) setVelocity(game, node, ZERO);
  leaveFloor(game, node);
  game.fire(dragStarted, node);
}

function endDrag(game: GameContext, { node, start: from }: Drag): void {
  const drags = dragging.of(game);
  drags.all = drags.all.filter((each) => each.node !== node);
  if (node.alive) game.fire(dragEnded, node, new Vec(from.x, from.y));
}

function drop(game: GameContext, drag: Drag, at: Point): void {
  const { node } = drag;
  followPointer(game, drag, at);
  endDrag(game, drag);
  const watched = new Set(game.listenersOf(droppedOn).flatMap(({ sets }) => sets[1]?.nodes() ?? []));
  for (const other of [...watched].toSorted((first, second) => first.id - second.id))
    if (other !== node && nodesOverlap(game, node, other)) game.fire(droppedOn, node, other);
}

/** Updates drags before the events run, and also while paused, so that a dragged node keeps up with the pointer. */
export function senseDrags(game: GameContext): void {
  const drags = dragging.of(game);
  const { pointers } = game.input;
  if (drags.drag) drags.all.push({ ...drags.drag, pointer: pointers.oldest });
  drags.drag = null;
  for (const drag of drags.all)
    if (!drag.node.alive || !enabled.get(drag.node) || !pointers.wasDown(drag.pointer)) endDrag(game, drag);
  for (const change of pointers.changes) {
    const drag = drags.all.find(({ pointer }) => pointer === change.id);
    if (change.phase === 'down') pickUp(game, change);
    else if (drag && change.phase === 'up') drop(game, drag, change.at);
    else if (drag) endDrag(game, drag);
  }
  for (const drag of drags.all) {
    const at = pointers.placeOf(drag.pointer);
    if (at) followPointer(game, drag, at);
  }
}

export const dragInstructions = [
  dragStarted,
  dragEnded,
  droppedOn,
  condition({
    id: 'isDragged',
    title: 'Is being dragged',
    help: 'Holds from when it is picked up until it is let go.',
    sentence: '{target} is being dragged',
    icon: 'hand',
    inputs: [target],
    run: isDragged,
  }),
  action({
    id: 'stopDragging',
    title: 'Stop dragging',
    help: "Takes it out of the player's hand. It is not dropped on anything.",
    sentence: 'Stop dragging {target}',
    icon: 'hand',
    inputs: [target],
    run(game, node) {
      const drag = dragging.of(game).all.find((each) => each.node === node);
      if (drag) endDrag(game, drag);
    },
  }),
];
