import { defineState, modulo, TICKS_PER_SECOND, Vec, type GameContext, type GameNode } from '../../../engine/index.ts';

/** An interaction is what an actor means to do to a thing. With no verb or item, it is the default action. */
export interface Interaction {
  readonly thing: GameNode;
  readonly verb: string;
  readonly item: string;
}

export interface Walk {
  goal: Vec | GameNode;
  /** The thing that the actor is walking to, or null if its goal is only a place. */
  readonly thing: GameNode | null;
  /** What to do on arrival. Snapshots store it under this name. */
  readonly deed: Interaction | null;
}

interface Hold {
  readonly thing: GameNode;
  /** Whether it ends when the button comes up. */
  readonly isByButton: boolean;
  /** How long it has been held, in ticks at normal speed. */
  ticks: number;
}

interface Load {
  readonly thing: GameNode;
  readonly wasSolid: boolean;
}

/** An actor is a node that interacts with things, such as the hero. This is its state. */
export interface Actor {
  focus: GameNode | null;
  walk: Walk | null;
  hold: Hold | null;
  load: Load | null;
  /** The verb chosen for the next interaction, or empty. */
  verb: string;
  item: string;
  facing: number;
  lastSeen: Vec;
  hint: string;
  hintTicks: number;
  lastClick: { readonly thing: GameNode; readonly tick: number } | null;
}

export const actors = defineState('actors', 'scene', () => ({
  byNode: new Map<GameNode, Actor>(),
  /** Whether a dialogue, a panel or a pause was taking the player's input when the last tick ended. */
  wasBusy: false,
}));

/** Looks up an actor without creating it, for conditions and expressions, which must not change state. */
export function knownActor(game: GameContext, node: GameNode): Actor | undefined {
  return actors.of(game).byNode.get(node);
}

export function firstFacingOf(node: GameNode): number {
  return modulo(node.angle + (node.get('flipX') === true ? 180 : 0), 360);
}

export function actorOf(game: GameContext, node: GameNode): Actor {
  const known = knownActor(game, node);
  if (known) return known;
  const actor: Actor = {
    focus: null,
    walk: null,
    hold: null,
    load: null,
    verb: '',
    item: '',
    facing: firstFacingOf(node),
    lastSeen: new Vec(node.x, node.y),
    hint: '',
    hintTicks: 0,
    lastClick: null,
  };
  actors.of(game).byNode.set(node, actor);
  return actor;
}

const READING = { seconds: 1.5, perCharacter: 0.05 };

export function showHint(game: GameContext, node: GameNode, hint: string, seconds?: number): void {
  const ticks = (seconds ?? READING.seconds + hint.length * READING.perCharacter) * TICKS_PER_SECOND;
  Object.assign(actorOf(game, node), { hint, hintTicks: hint === '' ? 0 : Math.round(ticks) });
}
