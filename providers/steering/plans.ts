import { asText, type Value } from '../../engine/index.ts';
import { blend, priority, type Steerer } from './algorithm/index.ts';
import { FlockingSteerer, PartSteerer } from './steerers.ts';
import { readMix, type Branch, type Mix } from './mix.ts';
import { bitOf, isFlocking, TURNING } from './part-names.ts';
import type { SteeringContext } from './context.ts';

/** A mix reduced to the parts that an agent has. Moving and turning are separate, so neither blocks the other. */
export interface Plan {
  readonly moving: Steerer | undefined;
  readonly turning: Steerer | undefined;
}

interface Variant {
  readonly mix: Mix;
  readonly namesOff: readonly string[];
  readonly byParts: Map<number, Plan>;
}

function build(
  context: SteeringContext,
  branch: Branch,
  parts: number,
  namesOff: readonly string[],
): Steerer | undefined {
  const { kind, weight, name } = branch;
  if (weight === 0 || (name !== undefined && namesOff.includes(name))) return undefined;
  if (kind !== 'blend' && kind !== 'priority') {
    if (!(parts & bitOf(kind))) return undefined;
    return isFlocking(kind) ? new FlockingSteerer(context, kind, weight) : new PartSteerer(context, kind, weight);
  }
  const built = branch.branches.flatMap((each) => build(context, each, parts, namesOff) ?? []);
  const inner = kind === 'blend' ? FlockingSteerer.merge(built) : built;
  if (inner.length === 0 || (inner.length === 1 && weight === 1)) return inner[0];
  return kind === 'blend' ? blend(inner, weight) : priority(inner, weight);
}

/** Agents that are alike share a plan. */
export class Plans {
  private readonly context: SteeringContext;
  private readonly variants = new WeakMap<Mix, Map<string, Variant>>();
  private lastMix: Value | undefined;
  private lastOff: Value | undefined;
  private lastParts = 0;
  private lastPlan: Plan | undefined;

  constructor(context: SteeringContext) {
    this.context = context;
  }

  /** Returns the plan for the context's current node. */
  current(): Plan {
    const { columns, slot, ready } = this.context;
    const mix = columns.mix[slot] ?? '';
    const off = columns.mixesOff[slot] ?? '';
    if (this.lastPlan && ready === this.lastParts && mix === this.lastMix && off === this.lastOff) return this.lastPlan;
    this.lastMix = mix;
    this.lastOff = off;
    this.lastParts = ready;
    return (this.lastPlan = this.planOf(this.variantOf(asText(mix), asText(off)), ready));
  }

  private planOf({ mix, namesOff, byParts }: Variant, parts: number): Plan {
    let plan = byParts.get(parts);
    if (!plan) {
      const only = (some: number): Steerer | undefined => build(this.context, mix.root, parts & some, namesOff);
      byParts.set(parts, (plan = { moving: only(~TURNING), turning: only(TURNING) }));
    }
    return plan;
  }

  private variantOf(text: string, off: string): Variant {
    const mix = readMix(text);
    if (mix.mistake) this.context.game.report(`Steering uses its usual order in place of "${text}". ${mix.mistake}`);
    let byOff = this.variants.get(mix);
    if (!byOff) this.variants.set(mix, (byOff = new Map<string, Variant>()));
    let variant = byOff.get(off);
    if (!variant) byOff.set(off, (variant = { mix, namesOff: off.split('\n'), byParts: new Map() }));
    return variant;
  }
}
