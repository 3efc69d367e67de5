/** Ready-made observations. Each gives a list whose length does not depend on what is there. */
import { cos, expression, Fault, hypot, input, sin } from '../../../engine/index.ts';
import type { GameContext, GameNode, NodeSet, Point, Sketch } from '../../../engine/index.ts';
import {
  collidersIn,
  isOrIsWithin,
  shapesOverlap,
  solidsIn,
  type Box,
  type Collider,
} from '../../collision/service.ts';
import { USUAL_GRID, USUAL_RAYS } from './fit.ts';
import { castFan } from './rays.ts';

const MOST_RAYS = 360;
const LARGEST_GRID = 63;
const COLORS = { clear: '#94a3b880', solid: '#fb923c', found: '#4ade80' };

/** While the overlay works out an agent's observations, the senses draw themselves here. */
let sketch: Sketch | undefined;

export function sketchingSenses(on: Sketch | undefined, work: () => void): void {
  sketch = on;
  try {
    work();
  } finally {
    sketch = undefined;
  }
}

function wholeUpTo(most: number, name: string, value: number): number {
  if (value >= 1 && value <= most) return Math.floor(value);
  throw new Fault(`"${name}" must be from 1 to ${most}, not ${value}.`);
}

const areaRound = ({ x, y }: Point, reach: number): Box => ({
  left: x - reach,
  top: y - reach,
  right: x + reach,
  bottom: y + reach,
});

const isOther = (node: GameNode, other: GameNode): boolean => !isOrIsWithin(other, node) && !isOrIsWithin(node, other);

const others = (node: GameNode, colliders: Collider[]): Collider[] =>
  colliders.filter(({ owner }) => isOther(node, owner));

function feel(
  game: GameContext,
  node: GameNode,
  sought: NodeSet | undefined,
  count: number,
  view: number,
  range: number,
  turns: boolean,
) {
  const length = wholeUpTo(MOST_RAYS, 'count', count);
  const from = { x: node.x, y: node.y };
  // In a full circle the last ray would lie on the first.
  const gap = view >= 360 ? 360 / length : view / Math.max(1, length - 1);
  const first = (turns ? node.angle : 0) - gap * (view >= 360 ? length >> 1 : (length - 1) / 2);
  const ways = Array.from({ length }, (_, ray) => ({ x: cos(first + gap * ray), y: sin(first + gap * ray) }));
  const area = areaRound(from, range);
  const solids = others(node, solidsIn(game, area));
  const targets = sought ? others(node, collidersIn(game, sought, area)) : solids;
  game.visit(length * (solids.length + targets.length));
  const distances = castFan(from, ways, targets);
  const blockers = sought ? solids.filter(({ owner, oneWay }) => !oneWay && !owner.is(sought.name)) : [];
  const blocked = castFan(from, ways, blockers);
  return ways.map((way, ray) => {
    const [distance = 0, room = 0] = [distances[ray], blocked[ray]];
    const isHit = distance < range && distance <= room;
    if (sketch) {
      const reach = Math.min(distance, room, range);
      const end = { x: from.x + way.x * reach, y: from.y + way.y * reach };
      const color = isHit ? (sought ? COLORS.found : COLORS.solid) : COLORS.clear;
      sketch.line(from, end, color);
      if (isHit) sketch.circle(end, 3, color);
    }
    return isHit ? 1 - distance / range : 0;
  });
}

function nearestOf(game: GameContext, nodes: NodeSet, node: GameNode): GameNode | undefined {
  const found = nodes.index.nearest(node);
  if (!found || isOther(node, found)) return found;
  game.visit(nodes.count);
  let [best, least]: [GameNode | undefined, number] = [undefined, Infinity];
  for (const other of nodes.nodes()) {
    const distance = (other.x - node.x) * (other.x - node.x) + (other.y - node.y) * (other.y - node.y);
    if (distance < least && isOther(node, other)) [best, least] = [other, distance];
  }
  return best;
}

const turns = input.boolean('turns', {
  title: 'Turns with it',
  default: true,
  help: 'As a car needs. Switch it off for a node that moves along the screen’s axes while it turns.',
});
const fan = [
  input.number('count', { title: 'Rays', default: USUAL_RAYS, min: 1, max: MOST_RAYS }),
  input.number('view', { default: 180, unit: '°', min: 0, max: 360, help: 'The whole angle. 360 looks all round.' }),
  input.number('range', { default: 200, unit: 'px', min: 0 }),
  turns,
] as const;
const FAN = '[, {count} rays][ over {view}][ up to {range}][, turning: {turns}]';

export const senses = [
  expression({
    id: 'senseSolids',
    title: 'Rays that feel solids',
    help: 'A fan of rays. Each gives how near the first solid is: 1 when it touches, down to 0 when none is in range.',
    sentence: `the solids that {target} feels${FAN}`,
    icon: 'radar',
    inputs: [input.target(), ...fan],
    returns: 'list',
    run: (game, node, ...rest) => feel(game, node, undefined, ...rest),
  }),
  expression({
    id: 'senseRays',
    title: 'Rays that look for something',
    help: 'A fan of rays. Each gives how near the first of these nodes is, from 1 down to 0. Other solids hide them.',
    sentence: `the {nodes} that {target} sees${FAN}`,
    icon: 'radar',
    inputs: [input.target(), input.set('nodes'), ...fan],
    returns: 'list',
    run: feel,
  }),
  expression({
    id: 'senseNearest',
    title: 'Direction and distance to the nearest',
    help: 'Three numbers: the x and y of the direction to the nearest of these nodes, and how far it is. All are 0 if there is none.',
    sentence: 'the direction and distance from {target} to the nearest {nodes}[, turning: {turns}]',
    icon: 'compass',
    inputs: [input.target(), input.set('nodes'), turns],
    returns: 'list',
    run(game, node, nodes, isTurned) {
      const other = nearestOf(game, nodes, node);
      if (!other) return [0, 0, 0];
      sketch?.arrow(node, other, COLORS.found);
      const distance = hypot(other.x - node.x, other.y - node.y);
      const [x, y] = [(other.x - node.x) / (distance || 1), (other.y - node.y) / (distance || 1)];
      const angle = isTurned ? node.angle : 0;
      return [x * cos(angle) + y * sin(angle) + 0, y * cos(angle) - x * sin(angle) + 0, distance];
    },
  }),
  expression({
    id: 'senseGrid',
    title: 'A grid round it',
    help: 'A square of cells round the node, row by row. Each gives 1 if one of these nodes, or a solid tile of theirs, reaches into it.',
    sentence: 'the {nodes} in a grid round {target}[, {size} cells across][ of {cell} each][, turning: {turns}]',
    icon: 'grid-3x3',
    inputs: [
      input.target(),
      input.set('nodes'),
      input.number('size', { title: 'Cells across', default: USUAL_GRID, min: 1, max: LARGEST_GRID }),
      input.number('cell', { title: 'Size of a cell', default: 32, unit: 'px', min: 1 }),
      turns,
    ],
    returns: 'list',
    run(game, node, nodes, size, cell, isTurned) {
      const side = wholeUpTo(LARGEST_GRID, 'size', size);
      const angle = isTurned ? node.angle : 0;
      const [cosine, sine, { x, y }] = [cos(angle), sin(angle), node];
      const near = others(node, collidersIn(game, nodes, areaRound(node, side * cell * (angle === 0 ? 0.5 : 0.71))));
      game.visit(side * side * (near.length + 1));
      return Array.from({ length: side * side }, (_, at) => {
        const [across, down] = [((at % side) - (side - 1) / 2) * cell, (Math.floor(at / side) - (side - 1) / 2) * cell];
        const middle = { x: x + across * cosine - down * sine, y: y + across * sine + down * cosine };
        const square = { x: middle.x, y: middle.y, width: cell, height: cell, angle, shape: 'box' };
        const isTaken = near.some((collider) => shapesOverlap(square, collider));
        const inner = cell - 2;
        sketch?.box(
          middle.x - inner / 2,
          middle.y - inner / 2,
          inner,
          inner,
          isTaken ? COLORS.found : COLORS.clear,
          0.3,
        );
        return Number(isTaken);
      });
    },
  }),
];
