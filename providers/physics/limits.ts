/** Keeps out of Rapier what would ruin its arithmetic or its memory. A node that is kept out stands still, and is tried again. */
import type { GameContext, GameNode } from '../../engine/index.ts';
import type { Body, Role, Simulation } from './simulation.ts';

/** Rapier's own limit, in pixels a second. */
export const MOST_SPEED = 20_000;
/** In degrees a second: 45° in each quarter of a tick. */
export const MOST_SPIN = 10_800;
/** In pixels a second squared. More would pass the highest speed within a tick anyway. */
export const MOST_ACCELERATION = 1e7;
/** Rapier counts in 32 bits, so out here its places are whole pixels. */
export const MOST_DISTANCE = 1e7;
const MOST_REACH = 1e6;
const MOST_BODIES = 20_000;
/** Bodies on one spot all touch each other, so their contacts grow with the square of their number. */
const MOST_ON_ONE_SPOT = 100;
const MOST_CONTACTS = 60_000;

const describe = ({ kind }: GameNode): string => kind.name ?? kind.type ?? 'A node';

/** Judges the bodies that are made, moved or resized in one tick. */
export class Admissions {
  private readonly game: GameContext;
  private readonly simulation: Simulation;
  private readonly countsBySpot = new Map<string, number>();

  constructor(game: GameContext, simulation: Simulation) {
    this.game = game;
    this.simulation = simulation;
  }

  allowsSize(node: GameNode, reach: number): boolean {
    return (
      reach <= MOST_REACH ||
      this.refuse(`${describe(node)} is too large for physics: it reaches over a million pixels.`)
    );
  }

  allowsNew(node: GameNode, role: Role, reach: number): boolean {
    const { bodies, contacts } = this.simulation;
    if (role === 'dynamic' && (bodies.size >= MOST_BODIES || contacts.size >= MOST_CONTACTS))
      return this.refuse('Physics is full, at 20,000 bodies and solids or 60,000 contacts. New bodies wait for room.');
    return this.allowsPlace(node, role, reach);
  }

  allowsMove({ node, role, reach }: Body): boolean {
    return this.allowsPlace(node, role, reach);
  }

  private allowsPlace(node: GameNode, role: Role, reach: number): boolean {
    const { x, y } = node;
    if (Math.abs(x) > MOST_DISTANCE || Math.abs(y) > MOST_DISTANCE)
      return this.refuse(`${describe(node)} is too far out for physics: over ten million pixels.`);
    if (role !== 'dynamic') return true;
    let size = 1;
    while (size * 2 < reach) size *= 2;
    const spot = `${size} ${Math.floor(x / size)} ${Math.floor(y / size)}`;
    const count = (this.countsBySpot.get(spot) ?? 0) + 1;
    this.countsBySpot.set(spot, count);
    return (
      count <= MOST_ON_ONE_SPOT || this.refuse('Over 100 bodies were put on one spot. The rest wait for their turn.')
    );
  }

  private refuse(message: string): false {
    this.game.report(message);
    return false;
  }
}

/** The area, in square pixels, that has a mass of 1 at a density of 1. */
export const UNIT_AREA = 32 * 32;
/** In pixels. Anything thinner counts as this thick, since it would have no mass to divide by. */
export const LEAST_SIZE = 0.1;
