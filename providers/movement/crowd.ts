/** Keeps the nodes of a crowd from overlapping, however they are moved. */
import { cos, defineBehavior, defineState, setting, sin, type GameContext, type GameNode } from '../../engine/index.ts';
import { hasAnySolids, hasShape, shapeOf } from '../collision/service.ts';
import { withMover } from './bodies/mover.ts';
import { slide } from './bodies/sliding.ts';
import { enabledSetting } from './settings.ts';

const enabled = enabledSetting();
const gap = setting.number('gap', {
  title: 'Gap',
  help: 'The room that it keeps between itself and the others.',
  default: 0,
  unit: 'px',
  min: 0,
});
const weight = setting.number('weight', {
  title: 'Weight',
  help: 'It shoulders lighter ones aside, and is held up by those as heavy or heavier.',
  default: 1,
  min: 0.01,
});
/** Where it was after the last tick. */
const lastX = setting.number('lastX', { default: 0 });
const lastY = setting.number('lastY', { default: 0 });
const hasLast = setting.boolean('hasLast', { default: false });

export const crowdBehavior = defineBehavior({
  id: 'crowd',
  title: 'Keep apart in a crowd',
  help: 'Nodes with this jostle each other and do not overlap, whatever moves them. It suits thousands.',
  settings: [enabled, gap, weight],
  state: [lastX, lastY, hasLast],
});

/** Nodes with less room than this between them push each other away. */
const SKIN = 1;
/** A node's own move takes it no nearer than this to another, so that pressure cannot build up in a crowd. */
const NEAREST = 0.8;
const ROUNDS = 6;
const SLIDES = 3;
/** In a heap, each node heeds only this many others in a tick. */
const MOST_NEIGHBOURS = 24;
/** Nodes at the very same place part in directions that differ by this angle, which never repeats. */
const GOLDEN_ANGLE = 137.50776405;

class Member {
  node: GameNode;
  /** The centre of its hitbox as it is being worked out, and where its own move took that. */
  x = 0;
  y = 0;
  wantedX = 0;
  wantedY = 0;
  halfWidth = 0;
  halfHeight = 0;
  isBox = false;
  gap = 0;
  weight = 1;
  readonly neighbours: Member[] = [];

  constructor(node: GameNode) {
    this.node = node;
  }

  read(node: GameNode): void {
    const shape = shapeOf(node);
    const radius = Math[shape.shape === 'circle' ? 'min' : 'max'](shape.width, shape.height) / 2;
    this.node = node;
    this.isBox = shape.shape !== 'circle' && shape.angle % 180 === 0;
    this.halfWidth = this.isBox ? shape.width / 2 : radius;
    this.halfHeight = this.isBox ? shape.height / 2 : radius;
    this.gap = gap.get(node);
    this.weight = weight.get(node);
    this.x = this.wantedX = shape.x;
    this.y = this.wantedY = shape.y;
    const [across, down] = [node.x - lastX.get(node), node.y - lastY.get(node)];
    // One that went farther than its own size was put there, and is not held up on the way.
    if (!hasLast.get(node) || Math.max(Math.abs(across), Math.abs(down)) > radius * 2) return;
    this.x -= across;
    this.y -= down;
  }
}

export const crowdMembers = defineState('crowd', 'cache', (): Member[] => []);

/** The direction that `roomBetween` last found, from the second node to the first. */
const away = { x: 0.5, y: 0.5 };

/** The room between a member at a place and another, less their gap. Two boxes count as boxes, and all else as circles. */
function roomBetween(one: Member, x: number, y: number, other: Member): number {
  const across = x - other.x;
  const down = y - other.y;
  const wanted = Math.max(one.gap, other.gap);
  const distance = Math.sqrt(across * across + down * down);
  if (one.isBox && other.isBox && distance > 0) {
    const roomX = Math.abs(across) - one.halfWidth - other.halfWidth;
    const roomY = Math.abs(down) - one.halfHeight - other.halfHeight;
    away.x = roomX > roomY ? Math.sign(across) || 1 : 0;
    away.y = roomX > roomY ? 0 : Math.sign(down) || 1;
    return Math.max(roomX, roomY) - wanted;
  }
  away.x = distance > 0 ? across / distance : cos(one.node.id * GOLDEN_ANGLE);
  away.y = distance > 0 ? down / distance : sin(one.node.id * GOLDEN_ANGLE);
  return distance - Math.max(one.halfWidth, one.halfHeight) - Math.max(other.halfWidth, other.halfHeight) - wanted;
}

/** Takes a member as far along its own move as the others let it, sliding round them. */
function advance(member: Member): void {
  let [x, y] = [member.wantedX, member.wantedY];
  if (x === member.x && y === member.y) return;
  for (let round = 0; round <= SLIDES; round++) {
    let isClear = true;
    for (const other of member.neighbours) {
      if (other.weight < member.weight || roomBetween(member, x, y, other) >= NEAREST) continue;
      const least = Math.min(NEAREST, roomBetween(member, member.x, member.y, other));
      const depth = least - roomBetween(member, x, y, other);
      if (depth < 1e-3) continue;
      isClear = false;
      x += away.x * depth;
      y += away.y * depth;
    }
    if (!isClear) continue;
    member.x = x;
    member.y = y;
    return;
  }
}

function jostle(member: Member): void {
  for (const other of member.neighbours) {
    const depth = SKIN - roomBetween(member, member.x, member.y, other);
    if (depth <= 0) continue;
    const share = other.weight / (member.weight + other.weight);
    member.x += away.x * depth * share;
    member.y += away.y * depth * share;
    other.x -= away.x * depth * (1 - share);
    other.y -= away.y * depth * (1 - share);
  }
}

const byId = (first: Member, second: Member): number => first.node.id - second.node.id;

function findNeighbours(game: GameContext, members: readonly Member[]): void {
  const { index } = game.world.withBehavior(crowdBehavior.id);
  const byNode = new Map(members.map((member) => [member.node, member]));
  for (const member of members) {
    const { neighbours, x, y, wantedX, wantedY } = member;
    const step = Math.max(Math.abs(wantedX - x), Math.abs(wantedY - y));
    const reach = Math.max(member.halfWidth, member.halfHeight) + member.gap + SKIN + step * 2;
    const found = index.search(wantedX - reach, wantedY - reach, wantedX + reach, wantedY + reach);
    // The index lists nodes in no fixed order, so a heap is thinned by ids, which differ from tick to tick.
    const stride = Math.ceil(found / MOST_NEIGHBOURS);
    neighbours.length = 0;
    for (let at = 0; at < found; at++) {
      const node = index.found[at];
      if (!node || node === member.node || (node.id + member.node.id + game.clock.tick) % stride !== 0) continue;
      const other = byNode.get(node);
      if (!other) continue;
      let place = neighbours.length;
      for (let last = neighbours[place - 1]; last && byId(last, other) > 0; last = neighbours[--place - 1])
        neighbours[place] = last;
      neighbours[place] = other;
    }
  }
}

export function keepApart(game: GameContext): void {
  const set = game.world.withBehavior(crowdBehavior.id);
  // A project's own provider may have a behavior of this name.
  if (set.count === 0 || game.clock.dt === 0 || game.behaviors.get(crowdBehavior.id) !== crowdBehavior) return;
  const members = crowdMembers.of(game);
  let count = 0;
  for (const node of set.nodes()) {
    if (enabled.get(node) && hasShape(node)) (members[count++] ??= new Member(node)).read(node);
    else hasLast.set(node, false);
  }
  members.length = count;
  findNeighbours(game, members);
  for (const member of members) advance(member);
  for (let round = 0; round < ROUNDS; round++) for (const member of members) jostle(member);

  const hasSolids = hasAnySolids(game);
  for (const { node, x, y, wantedX, wantedY } of members) {
    const way = { x: x - wantedX, y: y - wantedY };
    if (way.x !== 0 || way.y !== 0) {
      if (hasSolids) withMover(game, node, (mover) => slide(mover, way));
      else node.moveTo(node.x + way.x, node.y + way.y);
    }
    lastX.set(node, node.x);
    lastY.set(node, node.y);
    hasLast.set(node, true);
  }
}
