import { Acceleration } from './acceleration.ts';
import type { Agent } from './agent.ts';

export type Steer = (agent: Agent, out: Acceleration) => void;

/** Whatever a blend or a priority can hold. */
export interface Steerer {
  /** Adds an acceleration to `out`, and returns whether there was anything to do. */
  steer(agent: Agent, out: Acceleration): boolean;
}

/** A behavior, a blend or a priority. Its weight and its switch can change at any time. */
export class Part implements Steerer {
  weight = 1;
  enabled = true;
  private readonly behavior: Steer;
  private readonly own = new Acceleration();

  constructor(behavior: Steer, weight: number) {
    this.behavior = behavior;
    this.weight = weight;
  }

  steer(agent: Agent, out: Acceleration): boolean {
    const { own, weight } = this;
    if (!this.enabled || weight === 0) return false;
    own.clear();
    this.behavior(agent, own);
    return out.addWeighted(own, weight);
  }
}

/**
 * Wraps a behavior so that `blend` and `priority` can combine it with others.
 * @example const chase = part((agent, out) => seek(agent, goal, out), 2);
 */
export function part(behavior: Steer, weight = 1): Part {
  return new Part(behavior, weight);
}

/**
 * Combines parts into their weighted sum.
 * @example blend([chase, keepApart]).steer(agent, acceleration);
 */
export function blend(parts: readonly Steerer[], weight = 1): Part {
  return part((agent, out) => {
    for (let at = 0; at < parts.length; at++) parts[at]?.steer(agent, out);
  }, weight);
}

/**
 * Combines parts so that only the first one that has anything to do takes effect.
 * @example priority([dodgeWalls, chase]).steer(agent, acceleration);
 */
export function priority(parts: readonly Steerer[], weight = 1): Part {
  return part((agent, out) => {
    for (let at = 0; at < parts.length; at++) if (parts[at]?.steer(agent, out)) return;
  }, weight);
}
