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
} from '../../../engine/index.ts';
import { pointerFor } from '../../camera/service.ts';
import { nodesOverlap } from '../../collision/service.ts';
import { isUnderPointer, topmost } from '../../widgets/service.ts';
import { leaveFloor } from '../bodies/moving-solids.ts';
import { slide } from '../bodies/sliding.ts';
import { between, plus, ZERO } from '../geometry/vectors.ts';
import { setVelocity } from './velocity.ts';
import { bulletBehavior } from './bullet.ts';
import { enabledSetting } from './settings.ts';

const BUTTON = 'MouseLeft';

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
  help: 'The player can move it with the mouse or a finger.',
  blocksClicks: true,
  settings: [enabled, axis, isBlocked],
});

interface Drag {
  readonly node: GameNode;
  /** The offset from the pointer to the node's centre. */
  readonly grip: Point;
  readonly start: Point;
}

export const dragging = defineState('dragging', 'scene', (): { drag: Drag | null } => ({ drag: null }));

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
  help: 'When it is let go, wherever that is. Where it was picked up is event.start.',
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
  return dragging.of(game).drag?.node === node;
}

function followPointer(game: GameContext, { node, grip }: Drag): void {
  const way = between(node, plus(pointerFor(game, node), grip));
  const motion = { x: axis.get(node) === 'vertically' ? 0 : way.x, y: axis.get(node) === 'horizontally' ? 0 : way.y };
  if (isBlocked.get(node)) slide(game, node, motion);
  else node.moveTo(node.x + motion.x, node.y + motion.y);
}

function pickUp(game: GameContext): void {
  const candidates = game.world.withBehavior(draggableBehavior.id).nodes();
  const node = topmost(
    game,
    candidates.filter((each) => enabled.get(each) && isUnderPointer(game, each)),
  );
  if (!node) return;
  dragging.of(game).drag = { node, grip: between(pointerFor(game, node), node), start: { x: node.x, y: node.y } };
  if (!node.kind.behaviors.has(bulletBehavior.id)) setVelocity(game, node, ZERO);
  leaveFloor(game, node);
  game.fire(dragStarted, node);
}

function endDrag(game: GameContext, { node, start: from }: Drag): void {
  dragging.of(game).drag = null;
  if (node.alive) game.fire(dragEnded, node, new Vec(from.x, from.y));
}

function drop(game: GameContext, drag: Drag): void {
  const { node } = drag;
  followPointer(game, drag);
  endDrag(game, drag);
  const watched = new Set(game.listenersOf(droppedOn).flatMap(({ sets }) => sets[1]?.nodes() ?? []));
  for (const other of [...watched].toSorted((first, second) => first.id - second.id))
    if (other !== node && nodesOverlap(game, node, other)) game.fire(droppedOn, node, other);
}

/** Updates drags before the events run, and also while paused, so that a dragged node keeps up with the pointer. */
export function senseDrags(game: GameContext): void {
  const held = dragging.of(game);
  if (held.drag && !(held.drag.node.alive && enabled.get(held.drag.node))) endDrag(game, held.drag);
  for (const { key, down } of game.input.changes) {
    if (key === BUTTON && down) pickUp(game);
    else if (key === BUTTON && held.drag) drop(game, held.drag);
  }
  if (held.drag) followPointer(game, held.drag);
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
      const { drag } = dragging.of(game);
      if (drag?.node === node) endDrag(game, drag);
    },
  }),
];
