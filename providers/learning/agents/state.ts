/** What a game keeps for its agents and brains. */
import {
  defineResource,
  defineState,
  entriesOf,
  Fault,
  fromPlain,
  didYouMean,
  isObject,
} from '../../../engine/index.ts';
import type { GameContext, GameNode, Value } from '../../../engine/index.ts';
import type { Episode } from '../learners/episode.ts';
import type { Learned } from '../learners/learned.ts';
import { settingsOf, USUAL_STEPS, type ChoiceSize } from '../learners/options.ts';
import type { Policy } from '../learners/policy.ts';
import type { Student } from '../learners/student.ts';
import { brainsOf, choiceSizesOf, isRange, type Brain, type ChoiceRange } from './section.ts';

export interface Agent {
  readonly brain: string;
  /** A `new` one starts an episode in the next tick. A `gone` one has lost its node, and may get a last reward. */
  phase: 'new' | 'running' | 'ending' | 'gone';
  /** Ticks until its next decision. */
  wait: number;
  /** Whether `decided` is to fire in the next tick. */
  hasDecided: boolean;
  episode: Episode;
  /** For `rewardApproach`: where it was when that last ran, and the time before. */
  trail: { tick: number; now: [x: number, y: number]; before: [x: number, y: number] } | null;
  /** The closest that it has been to each goal in this episode. */
  closest: Map<string, number>;
}

/** By their nodes' ids. */
export const agents = defineState('agents', 'scene', () => ({ all: new Map<number, Agent>() }));

export const agentOf = (game: GameContext, node: GameNode): Agent | undefined => agents.of(game).all.get(node.id);

export const agentsWith = (game: GameContext, brain: string): Agent[] =>
  [...agents.of(game).all.values()].filter((agent) => agent.brain === brain);

/** A brain's state in one game. */
export interface Mind {
  /** Tells whether an edit has made the brain another one. */
  readonly basis: string;
  /** How many inputs each observation gave at first, and the observations as they were then. */
  sizes: readonly number[] | null;
  observed: string;
  /** Takes the place of what the project has stored. `nothing` makes the brain untrained. */
  loaded: Learned | 'nothing' | null;
  isLearning: boolean;
  student: Student | null;
}

/** Leaves out names, so that a rename loses nothing. */
function basisOf(brain: Brain): string {
  const { method = 'ppo', observe = [], hidden, population, memory, learned } = brain;
  const stored = learned && [learned.steps, learned.data.length, learned.data.slice(-24)];
  return JSON.stringify([method, observe.length, choiceSizesOf(brain), hidden, population, memory, stored]);
}

/** Drops what a brain's agents have gathered, since nobody will learn from it. */
export function dropExperience(game: GameContext, brain: string): void {
  for (const { episode } of agentsWith(game, brain))
    Object.assign(episode, { trajectory: null, member: -1, samples: [] });
}

function followEdits(all: Map<string, Mind>, game: GameContext): Map<string, Mind> {
  const brains = new Map(brainsOf(game.project));
  for (const [oldName, mind] of Array.from(all)) {
    const isRenamed = ([name, brain]: [string, Brain]): boolean => !all.has(name) && basisOf(brain) === mind.basis;
    const [name, brain] = brains.has(oldName) ? [oldName, brains.get(oldName)] : ([...brains].find(isRenamed) ?? []);
    if (name !== oldName) all.delete(oldName);
    if (name === undefined || !brain) continue;
    if (basisOf(brain) !== mind.basis) {
      all.set(name, { ...newMind(brain), isLearning: mind.isLearning });
      dropExperience(game, name);
      continue;
    }
    all.set(name, mind);
    if (mind.observed !== JSON.stringify(brain.observe ?? [])) mind.sizes = null;
    if (!mind.student) continue;
    mind.student.settings = settingsInPlay(brain, mind.student.settings.population);
    mind.student.planned = brain.steps ?? USUAL_STEPS;
  }
  return all;
}

/** In play each member has one episode, so that a generation is what is seen on the screen. */
export function settingsInPlay(brain: Brain, population: number | undefined): Student['settings'] {
  return settingsOf(brain.method ?? 'ppo', { population, episodes: 1, ...brain });
}

function newMind(brain: Brain): Mind {
  return { basis: basisOf(brain), sizes: null, observed: '', loaded: null, isLearning: false, student: null };
}

function areMinds(saved: unknown): saved is Map<string, Mind> {
  const isStudent = (student: unknown): boolean =>
    isObject(student) && isObject(student.state) && isObject(student.settings);
  const isMind = (mind: unknown): boolean =>
    isObject(mind) && typeof mind.basis === 'string' && (mind.student === null || isStudent(mind.student));
  return saved instanceof Map && Array.from<unknown>(saved.values()).every(isMind);
}

/** It is plain data, but as a resource its weights go into snapshots as bytes, and it hears of edits. */
export const minds = defineResource({
  name: 'minds',
  lifetime: 'game',
  create: () => new Map<string, Mind>(),
  save: (all) => all,
  restore(saved, game) {
    if (!areMinds(saved)) throw new Error('What the brains had learned in play is damaged.');
    return followEdits(saved, game);
  },
  reload: (all, game) => void followEdits(all, game),
});

/** A brain as a game runs it. */
export interface Wiring {
  readonly name: string;
  readonly brain: Brain;
  readonly observations: readonly ((self: GameNode) => Value)[];
  readonly choices: ReadonlyMap<string, { readonly place: number; readonly offers: readonly Value[] | ChoiceRange }>;
  readonly choiceSizes: readonly ChoiceSize[];
  /** What it plays by when it has learned nothing in this game, and what that was worked out from. */
  stored?: { readonly policy: Policy; readonly sizes: Mind['sizes']; readonly loaded: Mind['loaded'] };
}

export const wirings = defineState('wirings', 'cache', (game) => {
  const wired = brainsOf(game.project).map(([name, brain]): [string, Wiring] => {
    const choices = entriesOf(brain.choose).map(
      ([each, choice], place) =>
        [each, { place, offers: isRange(choice) ? choice : choice.map((value) => fromPlain(value)) }] as const,
    );
    const observations = (brain.observe ?? []).map((text) => game.expression(text));
    return [name, { name, brain, observations, choices: new Map(choices), choiceSizes: choiceSizesOf(brain) }];
  });
  return new Map(wired);
});

export function wiringNamed(game: GameContext, name: string): Wiring {
  const all = wirings.of(game);
  const wiring = all.get(name);
  if (wiring) return wiring;
  throw new Fault(
    name === '' ? 'This agent has no brain yet.' : `There is no brain "${name}".${didYouMean(name, all.keys())}`,
  );
}

/** Makes the mind if there is none, so only what may change the game can call it. */
export function mindOf(game: GameContext, { name, brain }: Wiring): Mind {
  const all = minds.of(game);
  let mind = all.get(name);
  if (!mind) all.set(name, (mind = newMind(brain)));
  return mind;
}

/** A driver takes the decisions of a brain's agents, and hears how their episodes end. */
export interface Driver {
  /** After how many decisions an episode is cut off, if the brain does not say. */
  readonly limit: number;
  /** Gives each agent a decision for its row of inputs. With `false` they stay due, until `noteDecision` is called for them. */
  decide(due: readonly Agent[], rows: Float32Array): boolean;
  /** With the inputs that the agent has now, the episode was only cut off. */
  close(agent: Agent, last: Float32Array | undefined): void;
  /** Whether to cut an episode off before its limit. */
  cutsShort?(agent: Agent, limit: number): boolean;
  /** Hears why the inputs cannot be trusted. */
  refuse?(message: string): void;
}

/** A game that is played for a training has one of its brains driven from outside. */
export const trainers = new WeakMap<GameContext, { readonly brain: string; readonly driver: Driver }>();
