import { cos, sin } from '../../../engine/index.ts';
import type { Acceleration } from './acceleration.ts';
import type { Agent } from './agent.ts';
import { gainOf } from './approach.ts';
import { X, Y, type Neighbors } from './neighbors.ts';

export interface SeparationOptions {
  /** Neighbours nearer than this push, from centre to centre. By default, all do. */
  readonly distance?: number;
}

/** Its multiples spread evenly round a circle. */
const GOLDEN_ANGLE = 137.50776405003785;
/** The push stops growing at this share of the distance. */
const CORE = 0.25;
/** A neighbour at two thirds of the distance then pushes as hard as a goal pulls. */
const STRENGTH = 2;

/** Moves away from neighbours, the harder the nearer they are. */
export function separation(
  agent: Agent,
  { count, found, bodies, radius, asker }: Neighbors,
  out: Acceleration,
  { distance = radius }: SeparationOptions = {},
): void {
  const { x, y } = agent;
  let pushX = 0;
  let pushY = 0;
  let isCrowded = false;
  for (let each = 0; each < count; each++) {
    const at = found[each] ?? 0;
    const across = x - (bodies[at + X] ?? 0);
    const down = y - (bodies[at + Y] ?? 0);
    const squared = across * across + down * down;
    if (squared >= distance * distance) continue;
    isCrowded = true;
    if (squared > 0) {
      const apart = Math.sqrt(squared);
      const push = (distance - apart) / (Math.max(apart, distance * CORE) * apart);
      pushX += across * push;
      pushY += down * push;
    } else {
      // On one spot there is no "away", so each takes a direction of its own.
      pushX += cos(asker * GOLDEN_ANGLE) / CORE;
      pushY += sin(asker * GOLDEN_ANGLE) / CORE;
    }
  }
  const scale = STRENGTH * agent.maxSpeed * gainOf(agent);
  if (isCrowded) out.add(pushX * scale, pushY * scale);
}
