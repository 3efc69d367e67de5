import {
  action,
  asNumber,
  condition,
  cos,
  defineBehavior,
  input,
  setting,
  sin,
  trigger,
  Vec,
  type GameContext,
  type GameNode,
} from '../../../engine/index.ts';
import { hitboxOf, shapesOverlap, solidBehavior, solidEnabled } from '../../collision/service.ts';
import { hasLasted } from '../measures.ts';
import { has } from './interactable.ts';

const FADED = 0.2;
/** A door does not shut on a node with one of these behaviors. */
const PASSERS_BY = ['interactor', 'pointAndClick', 'carryable', 'navigator', 'topDown', 'platformer', 'body'];

const door = {
  open: setting.boolean('open', { title: 'Is open', default: false, help: 'Place it as it stands when shut.' }),
  motion: setting.text('motion', {
    title: 'Opens by',
    default: 'swing',
    choices: ['swing', 'swingBack', 'slide', 'slideBack', 'fade', 'none'],
    help: 'It swings about its left or top end, or slides that way by its own length. With none, your events change its look.',
  }),
  seconds: setting.number('seconds', { title: 'Takes', default: 0.25, unit: 's', min: 0 }),
  closesAfter: setting.number('closesAfter', {
    title: 'Closes after',
    default: 0,
    unit: 's',
    min: 0,
    help: 'At 0 it stays open.',
  }),
  openVerb: setting.text('openVerb', { title: 'Opening verb', default: 'Open' }),
  closeVerb: setting.text('closeVerb', { title: 'Closing verb', default: 'Close' }),
};

const state = {
  /** The state that the triggers last reported. Comparing with it fires them when a sheet sets `open` directly. */
  wasOpen: setting.boolean('wasOpen', { default: false }),
  /** How far it is open, from 0 to 1. */
  openness: setting.number('openness', { default: 0 }),
  /** How long it has been open, in ticks at normal speed. */
  openFor: setting.number('openFor', { default: 0 }),
  /** Its closed position relative to its parent, recorded when it last began to open. */
  shutPlace: setting.point('shutPlace', { default: { x: 0, y: 0 } }),
  shutAngle: setting.number('shutAngle', { default: 0 }),
  shutOpacity: setting.number('shutOpacity', { default: 1 }),
};

export const doorBehavior = defineBehavior({
  id: 'door',
  title: 'Door',
  help: 'Opens and closes. Add Solid for it to bar the way while shut, Interactable for the player to open it, and Lock for it to need a key.',
  settings: Object.values(door),
  state: Object.values(state),
  attach(_, node) {
    state.wasOpen.set(node, door.open.get(node));
    if (door.open.get(node)) setOpenness(node, 1);
  },
});

function pose(node: GameNode, openness: number): void {
  const motion = door.motion.get(node);
  if (motion === 'none') return;
  if (motion === 'fade') return node.set('opacity', state.shutOpacity.get(node) * (1 - openness * (1 - FADED)));
  const [{ x, y }, angle] = [state.shutPlace.get(node), state.shutAngle.get(node)];
  const length = Math.max(node.width, node.height) / ((node.parent?.scale ?? 1) || 1);
  const along = node.width >= node.height ? angle : angle + 90;
  const share = motion.endsWith('Back') ? -openness : openness;
  if (motion.startsWith('slide'))
    return node.world.place(node, x - cos(along) * length * share, y - sin(along) * length * share);
  // A door whose pivot has been moved swings about that. Any other swings about one of its ends.
  if (!node.isCentered) return node.world.turn(node, angle + 90 * share);
  const turned = along + 90 * share;
  node.world.place(node, x + ((cos(turned) - cos(along)) * length) / 2, y + ((sin(turned) - sin(along)) * length) / 2);
  node.world.turn(node, angle + 90 * share);
}

function setOpenness(node: GameNode, openness: number): void {
  if (state.openness.get(node) === 0) {
    state.shutPlace.set(node, new Vec(asNumber(node.get('x')), asNumber(node.get('y'))));
    state.shutAngle.set(node, asNumber(node.get('angle')));
    state.shutOpacity.set(node, asNumber(node.get('opacity')));
  }
  state.openness.set(node, openness);
  pose(node, openness);
  if (has(node, solidBehavior)) solidEnabled.set(node, openness === 0);
}

function isDoorwayClear({ world }: GameContext, node: GameNode): boolean {
  if (!has(node, solidBehavior)) return true;
  pose(node, 0);
  const doorway = hitboxOf(node);
  pose(node, state.openness.get(node));
  const isInIt = (other: GameNode) => other !== node && doorway.some((part) => shapesOverlap(other, part));
  return !PASSERS_BY.some((behavior) => world.withBehavior(behavior).nodes().some(isInIt));
}

const inputs = [input.target(doorBehavior)] as const;

const opened = trigger({
  id: 'doorOpened',
  title: 'On door opened',
  help: 'When a door begins to open, whatever the cause.',
  sentence: 'When {target} opens',
  icon: 'door-open',
  inputs,
});

const closed = trigger({
  id: 'doorClosed',
  title: 'On door closed',
  help: 'When a door is told to close, whatever the cause.',
  sentence: 'When {target} closes',
  icon: 'door-closed',
  inputs,
});

function setOpen(game: GameContext, node: GameNode, isOpen: boolean): void {
  door.open.set(node, isOpen);
  if (state.wasOpen.get(node) === isOpen) return;
  state.wasOpen.set(node, isOpen);
  state.openFor.set(node, 0);
  game.fire(isOpen ? opened : closed, node);
}

export function openOrClose(game: GameContext, node: GameNode): void {
  setOpen(game, node, !door.open.get(node));
}

export function verbOfDoor(node: GameNode): string {
  return (door.open.get(node) ? door.closeVerb : door.openVerb).get(node);
}

function moveDoor(game: GameContext, node: GameNode): void {
  const { dt, pace } = game.clock;
  setOpen(game, node, door.open.get(node));
  if (door.open.get(node) && door.closesAfter.get(node) > 0) {
    state.openFor.set(node, state.openFor.get(node) + pace);
    if (hasLasted(state.openFor.get(node), door.closesAfter.get(node))) setOpen(game, node, false);
  }
  const [isOpen, openness, seconds] = [door.open.get(node), state.openness.get(node), door.seconds.get(node)];
  if (openness === Number(isOpen) || (!isOpen && !isDoorwayClear(game, node))) return;
  const step = seconds > 0 ? dt / seconds : 1;
  setOpenness(node, isOpen ? Math.min(1, openness + step) : Math.max(0, openness - step));
}

export function moveDoors(game: GameContext): void {
  for (const node of game.world.withBehavior(doorBehavior.id)) moveDoor(game, node);
}

export const doorInstructions = [
  opened,
  closed,
  condition({
    id: 'isOpen',
    title: 'Door is open',
    help: 'Holds from when a door begins to open until it is told to close.',
    sentence: '{target} is open',
    icon: 'door-open',
    inputs,
    run: (_, node) => door.open.get(node),
  }),
  action({
    id: 'openDoor',
    title: 'Open a door',
    help: 'Opens it even if it is locked, as a lever would.',
    sentence: 'Open {target}',
    icon: 'door-open',
    inputs,
    run: (game, node) => setOpen(game, node, true),
  }),
  action({
    id: 'closeDoor',
    title: 'Close a door',
    help: 'A solid door waits until the doorway is clear.',
    sentence: 'Close {target}',
    icon: 'door-closed',
    inputs,
    run: (game, node) => setOpen(game, node, false),
  }),
];
