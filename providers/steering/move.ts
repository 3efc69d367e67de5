import { defineState, Fault, wrapAngle, type GameContext, type GameNode } from '../../engine/index.ts';
import { dtOf } from '../layers/service.ts';
import { hasAnySolids } from '../collision/service.ts';
import { Acceleration, advance, stopTurning } from './algorithm/index.ts';
import { ARRIVING, noteArrivals } from './arrivals.ts';
import { state, steeringBehavior } from './behavior.ts';
import { SteeringContext } from './context.ts';
import { Plans } from './plans.ts';
import { readyParts } from './readiness.ts';
import { forgetUntracked } from './tracking.ts';

/** Moves the agents of one game. */
class Mover {
  private readonly game: GameContext;
  private readonly context: SteeringContext;
  private readonly plans: Plans;
  private readonly wish = new Acceleration();
  /** The new velocity and turn speed of each agent, three numbers each, until all have decided. */
  private decided = new Float64Array(0);

  constructor(game: GameContext) {
    this.game = game;
    this.context = new SteeringContext(game);
    this.plans = new Plans(this.context);
  }

  move(nodes: readonly GameNode[]): void {
    if (this.decided.length < nodes.length * 3) this.decided = new Float64Array(nodes.length * 6);
    this.context.beginTick(nodes);
    this.decideAll(nodes);
    this.applyMoves(nodes);
  }

  private decideAll(nodes: readonly GameNode[]): void {
    const { context, decided, game } = this;
    const { agent, columns } = context;
    const hasSolids = hasAnySolids(game);
    let place = 0;
    for (const node of nodes) {
      const { slot } = node;
      context.select(node, place);
      agent.dt = dtOf(game, node);
      if (columns.enabled[slot]) {
        context.ready = readyParts(node, columns, hasSolids);
        if (agent.dt > 0) this.decide();
      } else {
        agent.velocityX = agent.velocityY = agent.turnSpeed = 0;
      }
      columns.acting[slot] = context.acting;
      columns.isGuided[slot] = 0;
      decided[place * 3] = agent.velocityX;
      decided[place * 3 + 1] = agent.velocityY;
      decided[place * 3 + 2] = agent.turnSpeed;
      place++;
    }
  }

  private decide(): void {
    const { context, wish } = this;
    const { agent } = context;
    const { moving, turning } = this.plans.current();
    if (turning || agent.turnSpeed !== 0) context.prepareToTurn();
    try {
      moving?.steer(agent, wish);
      const isTurning = turning?.steer(agent, wish);
      if (!isTurning && agent.turnSpeed !== 0 && context.columns.brake[context.slot]) stopTurning(agent, wish);
      if (context.acting & ARRIVING || context.columns.arrived[context.slot]) noteArrivals(context);
    } catch (error) {
      // One agent's bad path must not stop the others.
      if (!(error instanceof Fault || error instanceof RangeError)) throw error;
      const { name, type = 'a node' } = context.node.kind;
      this.game.report(`The steering of ${name ?? type} failed: ${error.message}`);
    }
    advance(agent, wish);
  }

  /** Applies the moves as offsets from each node's position, so that a child keeps what its parent's move gave it. */
  private applyMoves(nodes: readonly GameNode[]): void {
    const { decided } = this;
    const { x, y, angle, velocityX, velocityY, turnSpeed } = this.context.columns;
    let at = 0;
    for (const node of nodes) {
      const { slot } = node;
      const dt = dtOf(this.game, node);
      const across = (velocityX[slot] = decided[at++] ?? 0) * dt;
      const down = (velocityY[slot] = decided[at++] ?? 0) * dt;
      const turn = (turnSpeed[slot] = decided[at++] ?? 0) * dt;
      if (turn !== 0) angle[slot] = wrapAngle((angle[slot] ?? 0) + turn);
      if (!node.parent) {
        x[slot] = (x[slot] ?? 0) + across;
        y[slot] = (y[slot] ?? 0) + down;
      } else if (across !== 0 || down !== 0) {
        node.moveTo(node.x + across, node.y + down);
      }
    }
  }
}

export const mover = defineState('mover', 'cache', (game) => new Mover(game));

export function moveAgents(game: GameContext): void {
  const { world, clock } = game;
  const agents = world.withBehavior(steeringBehavior.id);
  if (agents.count > 0 && clock.dt > 0) {
    mover.of(game).move(agents.nodes());
    world.movedAll(agents);
  } else if (agents.count > 0) {
    for (const node of agents) state.isGuided.set(node, false);
  }
  forgetUntracked(game);
}
