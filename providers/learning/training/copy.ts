/** One of the games that a training plays unseen. */
import type { Game } from '../../../engine/index.ts';
import { agentsWith, mindOf, trainers, wiringNamed, type Agent, type Driver } from '../agents/state.ts';
import { LearningError } from '../learners/options.ts';

/** Makes a game of the project that is trained. */
export type GameMaker = (options: { readonly seed: string; readonly scene: string | undefined }) => Game;

/** Where a brain's agents are found, and what they are like. */
export interface Ground {
  readonly brain: string;
  readonly scene: string | undefined;
  /** How many inputs each observation gives. */
  readonly sizes: readonly number[];
  /** How many agents a game has, about. */
  readonly agents: number;
}

/** In ticks: how long a game may go without a decision before it is taken to be over. */
export const LONGEST_WAIT = 600;
const MOST_EMPTY_GAMES = 5;

export class GameCopy {
  private current: Game | undefined;
  private restarts = 0;
  private emptyGames = 0;
  private idle = 0;
  private hasDecided = false;
  private longestGap = 0;
  /** Once waiting has been in vain, it waits only a little longer than it has ever had to. */
  private hasWaitedInVain = false;
  private refusal: string | undefined;
  private readonly makeGame: GameMaker;
  private readonly ground: Ground;
  private readonly seed: string;
  private readonly driver: Driver;
  /** The faults of its games, for whoever wants to tell of them. */
  readonly faults: Game['faults'][number][] = [];

  constructor(makeGame: GameMaker, ground: Ground, seed: string, driver: Driver) {
    this.makeGame = makeGame;
    this.ground = ground;
    this.seed = seed;
    this.driver = {
      limit: driver.limit,
      decide: (due, rows) => {
        if (this.hasDecided) this.longestGap = Math.max(this.longestGap, this.idle);
        this.idle = this.emptyGames = 0;
        this.hasDecided = true;
        return driver.decide(due, rows);
      },
      close: (agent, last) => driver.close(agent, last),
      cutsShort: (agent, limit) => driver.cutsShort?.(agent, limit) ?? false,
      refuse: (message) => (this.refusal ??= message),
    };
  }

  get game(): Game {
    return (this.current ??= this.start(`${this.seed} ${this.restarts++}`));
  }

  get agents(): Agent[] {
    return this.current ? agentsWith(this.current.context, this.ground.brain) : [];
  }

  /** The next tick is the first of a new game. Its agents' episodes are dropped. */
  restart(seed?: string): void {
    this.current?.dispose();
    [this.idle, this.hasDecided] = [0, false];
    this.current = seed === undefined ? undefined : this.start(seed);
  }

  /** Runs a tick, and starts again if the game seems to be over. Throws a `LearningError` if training cannot go on. */
  step(): void {
    const { game } = this;
    const { every = 1 } = wiringNamed(game.context, this.ground.brain).brain;
    const patience = this.hasDecided && this.hasWaitedInVain ? this.longestGap * 2 + 3 : LONGEST_WAIT;
    this.idle++;
    game.step();
    if (this.refusal !== undefined) throw new LearningError(this.refusal);
    if (this.idle <= every + patience) return;
    if (this.hasDecided) this.hasWaitedInVain = true;
    else if (++this.emptyGames >= MOST_EMPTY_GAMES)
      throw new LearningError(`No agent with the brain "${this.ground.brain}" appears.`);
    // Agents that are still there are held by a pause that nobody will end, as on a screen that says "Game over".
    const { agents } = this;
    this.restart();
    for (const agent of agents) this.driver.close(agent, undefined);
  }

  private start(seed: string): Game {
    const { brain, scene, sizes } = this.ground;
    const game = this.makeGame({ seed, scene });
    game.subscribe('fault', (fault) => this.faults.push(fault));
    trainers.set(game.context, { brain, driver: this.driver });
    if (sizes.length > 0) mindOf(game.context, wiringNamed(game.context, brain)).sizes = sizes;
    return game;
  }
}
