import type { GameContext, GameNode } from '../../engine/index.ts';
import { hasHitbox, isOrIsWithin, shapeOf, collidersIn, solidsIn } from '../collision/service.ts';
import { createAgent, NeighborGrid, type Neighborhood, type Neighbors, type Wall } from './algorithm/index.ts';
import { settings, state, steeringBehavior } from './behavior.ts';
import { columnsOf, type Columns } from './columns.ts';
import { Flocks } from './flocks.ts';
import { bodyOf } from './tracking.ts';

const OBSTACLE_CELL_SIZE = 128;

/**
 * Presents one node at a time as a plain agent, and finds its neighbours and walls. One instance serves all nodes. No
 * node moves until all have decided, so each sees the world as the events left it.
 */
export class SteeringContext {
  readonly game: GameContext;
  readonly agent = createAgent();
  columns: Columns;
  node: GameNode;
  slot = 0;
  /** Bit sets of parts: those that are on and have their inputs, and those of them that have steered in this tick. */
  ready = 0;
  acting = 0;

  private nodes: readonly GameNode[] = [];
  private place = 0;
  private readonly flocks = new Flocks();
  private hasFlocks = false;
  private readonly obstacleGrids = new Map<string, { grid: NeighborGrid; tick: number }>();

  constructor(game: GameContext) {
    this.game = game;
    this.columns = columnsOf(game.world);
    this.node = game.world.nothing;
  }

  beginTick(nodes: readonly GameNode[]): void {
    this.nodes = nodes;
    this.columns = columnsOf(this.game.world);
    this.hasFlocks = false;
  }

  select(node: GameNode, place: number): void {
    const { agent, columns } = this;
    const { slot, parent } = node;
    this.node = node;
    this.slot = slot;
    this.place = place;
    this.acting = 0;
    agent.x = parent ? node.x : (columns.x[slot] ?? 0);
    agent.y = parent ? node.y : (columns.y[slot] ?? 0);
    const { width, height } = hasHitbox(node) ? shapeOf(node) : node;
    agent.radius = Math.max(width, height) / 2;
    agent.velocityX = columns.velocityX[slot] ?? 0;
    agent.velocityY = columns.velocityY[slot] ?? 0;
    agent.turnSpeed = columns.turnSpeed[slot] ?? 0;
    agent.maxSpeed = columns.maxSpeed[slot] ?? 0;
    agent.maxAcceleration = columns.maxAcceleration[slot] ?? 0;
    agent.drag = columns.drag[slot] ?? 0;
  }

  /** Loads the values for turning. This is separate because most agents of a crowd never turn. */
  prepareToTurn(): void {
    const { agent, columns, slot, node } = this;
    agent.angle = node.parent ? node.angle : (columns.angle[slot] ?? 0);
    agent.maxTurnSpeed = columns.maxTurnSpeed[slot] ?? 0;
    agent.maxTurnAcceleration = columns.maxTurnAcceleration[slot] ?? 0;
    agent.turnDrag = columns.turnDrag[slot] ?? 0;
  }

  neighborhood(): Neighborhood | undefined {
    if (!this.hasFlocks) this.flocks.gather(this.nodes, this.columns);
    this.hasFlocks = true;
    return this.flocks.neighborhoodOf(this.place, this.columns, this.slot);
  }

  obstacles(): Neighbors {
    const { game, agent, node } = this;
    const name = state.obstacles.get(node);
    const others = name === '' ? game.world.withBehavior(steeringBehavior.id) : game.world.named(name);
    let held = this.obstacleGrids.get(name);
    if (!held) this.obstacleGrids.set(name, (held = { grid: new NeighborGrid(), tick: -1 }));
    const { grid } = held;
    if (held.tick !== game.clock.tick) {
      held.tick = game.clock.tick;
      grid.clear();
      for (const other of others.nodes()) grid.add(bodyOf(game, other));
      grid.sort(OBSTACLE_CELL_SIZE);
    }
    const ownIndex = others.placeAfter(node.id) - 1;
    const range = settings.neighborRadius.get(node) + agent.radius + grid.largestRadius;
    return grid.near(agent, range, others.nodes()[ownIndex] === node ? ownIndex : -1);
  }

  /** Lists the walls in range in creation order, without the node's own colliders or its children's. */
  wallsWithin(range: number): readonly Wall[] {
    const { game, node, agent } = this;
    const name = state.walls.get(node);
    const reach = range + 1;
    const area = { left: agent.x - reach, top: agent.y - reach, right: agent.x + reach, bottom: agent.y + reach };
    const walls = name === '' ? solidsIn(game, area) : collidersIn(game, game.world.named(name), area);
    return walls.filter(({ owner }) => !isOrIsWithin(owner, node));
  }
}
