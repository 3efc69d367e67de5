import { defineState, equals, Vec, type GameContext, type GameNode } from '../../../engine/index.ts';
import { searchFor } from '../grid/algorithms.ts';
import { Flow } from '../grid/flow.ts';
import { pack, unpack } from '../grid/packing.ts';
import type { Trail } from '../grid/problem.ts';
import { Task } from '../grid/task.ts';
import type { Terrain } from '../grid/terrain.ts';
import { budgetOf, areSameBounds, textOfBounds } from '../scene/grid-bounds.ts';
import type { SceneGrid } from '../scene/scene-grid.ts';
import { Agent } from './agent.ts';
import { destinationOf, isReachedAt } from './destination.ts';
import { routeAlong } from './route.ts';
import { settings } from '../navigator-behavior.ts';
import { noPath } from './triggers.ts';
import { askForPath, failTrip, navigation, settingsKeyOf, type Job, type Navigation, type Trip } from './trips.ts';

const MAX_FIELDS = 8;
/** The cost, in cells, of starting a search or delivering a route, so that many short ones use up the budget. */
const OVERHEAD = 16;

interface PlannerCache {
  readonly terrain: Terrain;
  task?: Task<Trail | Flow>;
}

/** A cache that can be rebuilt from the saved state. Rebuilding uses no budget, so it cannot change results. */
export const planning = defineState('planning', 'cache', (): { work?: PlannerCache; flows: Map<string, Flow> } => ({
  flows: new Map(),
}));

/** Works through the queue of path requests for one tick, one search at a time. */
export class Planner {
  private readonly game: GameContext;
  private readonly grid: SceneGrid;
  private readonly state: Navigation;
  private readonly cache: ReturnType<typeof planning.of>;
  private allowance: number;

  constructor(game: GameContext, grid: SceneGrid) {
    this.game = game;
    this.grid = grid;
    this.state = navigation.of(game);
    this.cache = planning.of(game);
    this.allowance = budgetOf(game) - this.state.debt;
  }

  run(): void {
    const { game, state } = this;
    if (state.job && (state.job.members.size === 0 || !areSameBounds(state.job.frame, this.grid.frame))) {
      for (const node of state.job.members) state.queue.set(node, state.job.options.algorithm);
      this.endJob();
    }
    while (this.allowance > 0) {
      const [node] = state.job?.members ?? state.queue.keys();
      const trip = node && state.trips.get(node);
      if (!node || !trip) break;
      try {
        if (!state.job) this.begin(node, trip);
        else if (!state.job.isSearched) this.search(state.job);
        else this.handOver(state.job, node, trip);
      } catch (error) {
        failTrip(game, node, error);
      }
      if (state.job?.members.size === 0) this.endJob();
    }
    state.debt = Math.max(0, -this.allowance);
    if (state.job && this.cache.work) state.job.terrain ??= pack(this.cache.work.terrain);
  }

  private begin(node: GameNode, trip: Trip): void {
    const { grid, state } = this;
    const algorithm = state.queue.get(node) ?? 'astar';
    const agent = new Agent(node, grid);
    const { terrain, profile, maxClimb } = agent;
    const destination = destinationOf(agent, trip.goal);
    const nearest = settings.goNear.get(node) || destination.halfSize !== null;
    const isField = algorithm === 'flow' && maxClimb === undefined && (nearest || !destination.isBlocked);
    const { x, y } = destination.cell;
    const fieldKey = isField ? JSON.stringify([x, y, textOfBounds(grid.frame), profile]) : null;
    const members = new Set(isField ? this.sharersOf(trip, profile) : [node]);
    for (const member of members) state.queue.delete(member);

    const [heuristic, weight] = [settings.heuristic.get(node), settings.weight.get(node)];
    state.job = {
      members,
      from: terrain.cellAt(agent.openCellNear(agent.place) ?? 0),
      destination,
      options: { algorithm, heuristic, weight, nearest, ...(maxClimb !== undefined && { maxClimb }) },
      fieldKey,
      frame: grid.frame,
      fingerprint: grid.map.fingerprint,
      profile,
      cells: 0,
      isSearched: fieldKey !== null && state.fields.get(fieldKey) === grid.map.fingerprint,
      terrain: null,
    };
    this.hold(terrain);
    this.allowance -= OVERHEAD;
  }

  /** Lists the queued nodes that can share one flow field. */
  private sharersOf({ goal }: Trip, profile: string): GameNode[] {
    const { queue, trips } = this.state;
    const crowd = [];
    for (const [node, algorithm] of queue) {
      if (algorithm !== 'flow' || !equals(trips.get(node)?.goal ?? null, goal)) continue;
      const agent = new Agent(node, this.grid);
      try {
        if (agent.maxClimb === undefined && agent.profile === profile) crowd.push(node);
      } catch (error) {
        failTrip(this.game, node, error);
      }
    }
    return crowd;
  }

  private hold(terrain: Terrain): PlannerCache {
    terrain.readers++;
    return (this.cache.work = { terrain });
  }

  private workOn({ terrain }: Job): PlannerCache {
    if (this.cache.work) return this.cache.work;
    if (!terrain) throw new Error('The search that was under way has lost its terrain.');
    return this.hold(unpack(terrain));
  }

  private taskOf(job: Job): Task<Trail | Flow> {
    const { from, destination, options, fieldKey, cells } = job;
    const work = this.workOn(job);
    const { terrain } = work;
    return (work.task ??= new Task<Trail | Flow>(
      terrain,
      fieldKey === null ? searchFor(terrain, from, destination.cell, options) : Flow.toward(terrain, destination.cell),
    ).run(cells));
  }

  private search(job: Job): void {
    const task = this.taskOf(job).run(this.allowance);
    this.allowance -= task.cells - job.cells;
    job.cells = task.cells;
    job.isSearched = task.isDone;
    if (!task.isDone || job.fieldKey === null) return;

    const { fields } = this.state;
    const { flows } = this.cache;
    fields.delete(job.fieldKey);
    fields.set(job.fieldKey, job.fingerprint);
    flows.delete(job.fieldKey);
    const [oldest] = fields.keys();
    if (fields.size <= MAX_FIELDS || oldest === undefined) return;
    fields.delete(oldest);
    flows.delete(oldest);
  }

  private trailFor(job: Job, agent: Agent): Trail {
    const { flows } = this.cache;
    const kept = job.fieldKey === null ? undefined : flows.get(job.fieldKey);
    const result = kept ?? this.taskOf(job).run(Infinity).result;
    if (!(result instanceof Flow)) return result ?? null;
    if (job.fieldKey !== null) flows.set(job.fieldKey, result);
    return result.trailFrom(agent.openCellNear(agent.place) ?? -1);
  }

  private handOver(job: Job, node: GameNode, trip: Trip): void {
    const { game, state } = this;
    const { destination } = job;
    const agent = new Agent(node, this.grid, this.workOn(job).terrain);
    job.members.delete(node);
    this.allowance -= OVERHEAD;
    if (agent.profile !== job.profile) return askForPath(game, node, trip);

    const goesNear = settings.goNear.get(node);
    const trail = this.trailFor(job, agent);
    // A flow field has no path for a node that it does not reach, so that node may need a search of its own.
    if (!trail && job.fieldKey !== null && (goesNear || destination.halfSize)) {
      state.queue.set(node, 'astar');
      return;
    }
    const isWhole = trail !== null && isReachedAt(agent, destination, agent.terrain.cellAt(trail.at(-1) ?? 0));
    const route = trail && (isWhole || goesNear) ? routeAlong(agent, trail, destination) : { waypoints: [], cells: 0 };
    trip.waypoints = route?.waypoints ?? [];
    trip.isWhole = isWhole && route !== undefined;
    if (!route) return askForPath(game, node, trip);

    this.allowance -= route.cells;
    trip.aim = destination.point;
    trip.algorithm = job.options.algorithm;
    trip.plannedOn = trip.checkedOn = job.fingerprint;
    trip.terms = settingsKeyOf(agent);
    trip.age = 0;
    if (trip.waypoints.length === 0) trip.anchor = new Vec(node.x, node.y);
    // The node was sent elsewhere in the meantime, so this result is out of date.
    if (trip.status === 'asking' && state.queue.has(node)) return;
    if (!isWhole && trip.status !== 'blocked') game.fire(noPath, node);
    trip.status = isWhole ? 'going' : 'blocked';
  }

  private endJob(): void {
    const { work } = this.cache;
    work?.task?.end();
    if (work) work.terrain.readers--;
    this.cache.work = undefined;
    this.state.job = null;
  }
}
