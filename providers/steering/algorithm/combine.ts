import { Acceleration } from './acceleration.ts';
import type { Agent } from './agent.ts';

export type Steer = (agent: Agent, out: Acceleration) => void;

/** A behavior, or a blend or priority of parts. Its weight and its switch can change at any time. */
export class Part {
  weight: number;
  enabled = true;
  private readonly behavior: Steer;
  private readonly own = new Acceleration();

  constructor(behavior: Steer, weight: number) {
    this.behavior = behavior;
    this.weight = weight;
  }

  /** Adds the part's weighted wish to `out`, and says whether it had anything to do. */
  steer(agent: Agent, out: Acceleration): boolean {
    const { own, weight } = this;
    if (!this.enabled || weight === 0) return false;
    own.clear();
    this.behavior(agent, own);
    if (own.isActive) out.add(own.x * weight, own.y * weight, own.turn * weight);
    return own.isActive;
  }
}

export function part(behavior: Steer, weight = 1): Part {
  return new Part(behavior, weight);
}

/** The weighted sum of all its parts. */
export function blend(parts: readonly Part[], weight = 1): Part {
  return part((agent, out) => {
    for (const each of parts) each.steer(agent, out);
  }, weight);
}

/** The first of its parts that has anything to do. */
export function priority(parts: readonly Part[], weight = 1): Part {
  return part((agent, out) => {
    for (const each of parts) if (each.steer(agent, out)) return;
  }, weight);
}
