/** Lets a trainer outside take a brain's decisions, in lockstep, as Godot RL Agents' protocol 0.7 has it. */
import { entriesOf, entryOf, isArray, isObject } from '../../../engine/index.ts';
import { inputsOf } from '../agents/fit.ts';
import { isRange, LIMIT_IN_LEARNING, type Brain } from '../agents/section.ts';
import type { Agent, Driver } from '../agents/state.ts';
import { noteDecision } from '../agents/tick.ts';
import { LearningError } from '../learners/options.ts';
import { withinRange } from '../learners/policy.ts';
import { GameCopy, type GameMaker, type Ground } from './copy.ts';

/** The protocol has a fixed number of agents. A slot is one of those, and outlasts the nodes that fill it. */
interface Slot {
  agent: Agent | undefined;
  inputs: number[];
  isReady: boolean;
  /** Of episodes that have closed since the last answer. */
  reward: number;
  isDone: boolean;
}

/** How many ticks agents that are ready wait for one that is between episodes. */
const LONGEST_HOLD_UP = 4;

class RemoteGame implements Driver {
  readonly limit = LIMIT_IN_LEARNING;
  readonly copy: GameCopy;
  slots: Slot[] = [];
  private readonly ground: Ground;
  private readonly every: number;

  constructor(makeGame: GameMaker, ground: Ground, seed: string, every: number) {
    this.copy = new GameCopy(makeGame, ground, seed, this);
    [this.ground, this.every] = [ground, every];
  }

  reset(): void {
    this.copy.restart();
    const slot = (): Slot => ({ agent: undefined, inputs: [], isReady: false, reward: 0, isDone: false });
    this.slots = Array.from({ length: this.ground.agents }, slot);
    this.advance();
  }

  /** Runs ticks until the agents want decisions. */
  advance(): void {
    const { slots } = this;
    for (let held = 0; held < LONGEST_HOLD_UP + this.every && !slots.every(({ isReady }) => isReady);) {
      this.copy.step();
      if (slots.some(({ isReady }) => isReady)) held++;
    }
  }

  take(slot: Slot, decision: number[]): void {
    const { agent, isReady } = slot;
    Object.assign(slot, { isReady: false, reward: 0, isDone: false });
    if (!agent || !isReady) return;
    agent.episode.decision = decision;
    noteDecision(agent, this.every);
  }

  decide(due: readonly Agent[], rows: Float32Array): boolean {
    const inputs = inputsOf(this.ground.sizes);
    const byAgent = new Map(this.slots.map((slot) => [slot.agent, slot]));
    for (const [row, agent] of due.entries()) {
      const slot = byAgent.get(agent) ?? this.slots.find((each) => !each.agent);
      if (!slot) continue;
      Object.assign(slot, { agent, isReady: true, inputs: [...rows.subarray(row * inputs, (row + 1) * inputs)] });
    }
    return false;
  }

  close(agent: Agent): void {
    const slot = this.slots.find((each) => each.agent === agent);
    if (!slot) return;
    slot.reward += agent.episode.reward;
    slot.isDone ||= agent.episode.length > 0;
    slot.isReady = false;
    // One whose node is still there keeps its slot.
    if (!this.copy.agents.includes(agent)) slot.agent = undefined;
  }
}

export class Remote {
  private readonly games: RemoteGame[];
  private readonly brain: Brain;
  private readonly ground: Ground;

  constructor(makeGame: GameMaker, brain: Brain, ground: Ground, seed: string, copies: number) {
    [this.brain, this.ground] = [brain, ground];
    this.games = Array.from(
      { length: copies },
      (_, copy) => new RemoteGame(makeGame, ground, `${seed} ${copy}`, brain.every ?? 1),
    );
  }

  /** The faults that its games have had since the last call. */
  takeFaults(): GameCopy['faults'] {
    return this.games.flatMap(({ copy }) => copy.faults.splice(0));
  }

  /** The answer to a message, if it has one. Throws a `LearningError` if the message makes no sense. */
  answer(message: unknown): object | undefined {
    const type = isObject(message) ? message.type : undefined;
    const count = this.games.length * this.ground.agents;
    if (type === 'handshake' || type === 'close') return undefined;
    if (type === 'env_info') return { type, n_agents: count, ...this.spaces() };
    if (type === 'call') return { type, returns: Array.from({ length: count }, () => null) };
    if (type === 'reset') {
      for (const game of this.games) game.reset();
      return { type, obs: this.observations() };
    }
    if (type !== 'action' || !isObject(message))
      throw new LearningError(
        `The trainer sent a message of the type ${JSON.stringify(type)}, which protocol 0.7 does not have.`,
      );
    const { action: actions } = message;
    if (!isArray(actions) || actions.length !== count)
      throw new LearningError(`The trainer must send a list of ${count} actions, one for each agent.`);
    return this.step(actions.map((action) => this.decisionOf(action)));
  }

  dispose(): void {
    for (const { copy } of this.games) copy.restart();
  }

  private spaces(): object {
    const actions = entriesOf(this.brain.choose).map(([name, choice]) => {
      const space = isRange(choice)
        ? { size: 1, action_type: 'continuous' }
        : { size: choice.length, action_type: 'discrete' };
      return [name, space] as const;
    });
    return {
      observation_space: { obs: { size: [inputsOf(this.ground.sizes)], space: 'box' } },
      action_space: Object.fromEntries(actions),
    };
  }

  /** A slot that no agent fills sees zeros. */
  private observations(): { obs: number[] }[] {
    const length = inputsOf(this.ground.sizes);
    const zeros = Array.from({ length }, () => 0);
    return this.games.flatMap(({ slots }) => slots.map(({ agent, inputs }) => ({ obs: agent ? inputs : zeros })));
  }

  private decisionOf(action: unknown): number[] {
    return entriesOf(this.brain.choose).map(([name, choice]) => {
      const given = isObject(action) ? entryOf(action, name) : undefined;
      const value = isArray(given) && given.length === 1 ? given[0] : given;
      const number = typeof value === 'boolean' ? Number(value) : value;
      if (typeof number === 'number' && isRange(choice)) return withinRange(number);
      if (typeof number === 'number' && !isRange(choice) && number in choice) return number;
      const wanted = isRange(choice) ? 'a number from -1 to 1' : `a whole number from 0 to ${choice.length - 1}`;
      throw new LearningError(
        `The trainer sent ${JSON.stringify(given) ?? 'nothing'} for "${name}", which takes ${wanted}.`,
      );
    });
  }

  private step(decisions: readonly number[][]): object {
    let next = 0;
    for (const game of this.games) {
      if (game.slots.length === 0) game.reset();
      for (const slot of game.slots) game.take(slot, decisions[next++] ?? []);
      game.advance();
    }
    const slots = this.games.flatMap((game) => game.slots);
    // An agent that is not ready yet gets its reward with the answer in which it is.
    const reward = slots.map((slot) => slot.reward + ((slot.isReady && slot.agent?.episode.reward) || 0));
    return { type: 'step', obs: this.observations(), reward, done: slots.map(({ isDone }) => isDone) };
  }
}
