/** Lets the lines that every game has, such as `collides`, `isOnFloor` and rays, see bodies and their contacts. */
import { expression, input, Vec } from '../../engine/index.ts';
import type { Behavior, GameContext, GameNode, NodeSet } from '../../engine/index.ts';
import { withRigidBodies } from '../collision/service.ts';
import { hasController } from '../movement/service.ts';
import { isDynamic, settings } from './behavior.ts';
import { notePush } from './characters.ts';
import { meetingOf, type Meeting } from './contacts.ts';
import { bodyNodeOf, letsThrough, materialOf } from './shapes.ts';
import type { Body, Part } from './simulation.ts';
import { physicsState } from './state.ts';

function bodyOf(game: GameContext, node: GameNode): Body | undefined {
  return physicsState.of(game).simulation?.bodies.get((bodyNodeOf(node) ?? node).id);
}

function isSensor(node: GameNode): boolean {
  const material = materialOf(node);
  return material !== undefined && settings.sensor.get(material);
}

/** A part stands for the piece that it belongs to, and for the whole body. */
const standsFor = ({ owner, body }: Part, node: GameNode): boolean => owner === node || body.node === node;

function meetingsOf(game: GameContext, node: GameNode, other?: GameNode): Meeting[] {
  const { simulation } = physicsState.of(game);
  const contacts = bodyOf(game, node)?.contacts;
  if (!simulation || !contacts) return [];
  game.visit(contacts.size);
  return [...contacts].flatMap((contact) => {
    const [own, theirs] = standsFor(contact.one, node) ? [contact.one, contact.other] : [contact.other, contact.one];
    return standsFor(own, node) && (!other || standsFor(theirs, other)) ? [meetingOf(simulation, contact, own)] : [];
  });
}

function touchingPairs(game: GameContext, firsts: NodeSet, seconds: NodeSet): [GameNode, GameNode][] {
  const pairs: [GameNode, GameNode][] = [];
  const contacts = physicsState.of(game).simulation?.contacts;
  if (!contacts || firsts.count === 0 || seconds.count === 0) return pairs;
  const isIn = (node: GameNode, set: NodeSet) => node.alive && node.is(set.name);
  function add(first: GameNode, { owner, body }: Part): void {
    if (!isIn(first, firsts)) return;
    if (isIn(owner, seconds)) pairs.push([first, owner]);
    if (body.node !== owner && isIn(body.node, seconds)) pairs.push([first, body.node]);
  }
  function addBoth({ owner, body }: Part, other: Part): void {
    add(owner, other);
    if (body.node !== owner) add(body.node, other);
  }
  for (const { one, other } of contacts) {
    addBoth(one, other);
    addBoth(other, one);
  }
  return pairs;
}

/** Tells the collision provider about the bodies of this behavior, and returns it. */
export function shareBodies(behavior: Behavior): Behavior {
  return withRigidBodies(behavior, {
    moves: isDynamic,
    blocks(node) {
      const body = bodyNodeOf(node);
      return body !== undefined && !hasController(body) && !isSensor(node);
    },
    letsThrough,
    judges(game, first, second) {
      const [one, other] = [bodyOf(game, first), bodyOf(game, second)];
      if (!one || !other || one === other || (one.role !== 'dynamic' && other.role !== 'dynamic')) return false;
      return !isSensor(first) && !isSensor(second) && !letsThrough(first, second);
    },
    touchingPairs,
    touchesOf(game, node) {
      if (bodyOf(game, node)?.role !== 'dynamic') return [];
      return meetingsOf(game, node).flatMap(({ other, otherBody, normal: { x, y }, speed, isNew }) =>
        x === 0 && y === 0 ? [] : [...new Set([other, otherBody])].map((solid) => ({ solid, x, y, speed, isNew })),
      );
    },
    noteTeleport(game, node) {
      const body = bodyOf(game, node);
      if (body?.role === 'scenery') body.hasJumped = true;
    },
    noteHit(game, mover, piece, normal, speed) {
      const { simulation } = physicsState.of(game);
      if (simulation) notePush(simulation, mover, piece, normal, speed);
    },
  });
}

const pair = [input.target(), input.node('other')] as const;

export const contactInstructions = [
  expression({
    id: 'contactPoint',
    title: 'Point of a contact',
    help: "Where a body touches another node, in the scene. Of several places, the one that it presses on hardest. Apart, it is the node's own position.",
    sentence: 'where {target} touches {other}',
    inputs: pair,
    returns: 'point',
    run(game, node, other) {
      const [hardest] = meetingsOf(game, node, other).toSorted((one, next) => next.force - one.force);
      const { x, y } = hardest?.point ?? node;
      return new Vec(x + 0, y + 0);
    },
  }),
  expression({
    id: 'contactForce',
    title: 'Force of a contact',
    help: 'How hard a body and another node pressed on each other in the last tick. A resting box of 32 by 32 pixels gives 1000, and a blow far more. Apart, 0.',
    sentence: 'the force between {target} and {other}',
    inputs: pair,
    returns: 'number',
    run: (game, node, other) => meetingsOf(game, node, other).reduce((sum, { force }) => sum + force, 0),
  }),
];
