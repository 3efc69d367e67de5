import { defineState, equals, Fault, Vec, type GameContext, type GameNode } from '../../../engine/index.ts';
import { algorithms, type SearchOptions } from '../grid/algorithms.ts';
import type { Cell } from '../grid/cells.ts';
import type { PackedTerrain } from '../grid/packing.ts';
import { gridBoundsOf, textOfBounds, type GridBounds } from '../scene/grid-bounds.ts';
import { distanceBetween, type Agent } from './agent.ts';
import type { Destination } from './destination.ts';
import { settings } from '../navigator-behavior.ts';

/** A trip is the state of one navigator on its way to one goal. */
export interface Trip {
  goal: Vec | GameNode;
  /** Whether it goes after the goal again when that moves away. */
  chases: boolean;
  /** `asking` until the first search for this goal is over. Only a chase is ever `resting`. */
  status: 'asking' | 'going' | 'blocked' | 'resting';
  waypoints: Vec[];
  /** Whether the waypoints lead all the way to `aim`. */
  isWhole: boolean;
  /** Where the goal was when the waypoints were made. */
  aim: Vec | null;
  algorithm: string;
  /** The grid's fingerprint when the waypoints were made, and when they were last found to be open. */
  plannedOn: number;
  checkedOn: number;
  /** The other inputs that the waypoints were planned from: see `settingsKeyOf`. */
  terms: string;
  /** Seconds since the last refresh. */
  age: number;
  /** Where the node was in the last tick. */
  lastSeen: Vec;
  /** Where the node last made progress, and the seconds since then. */
  anchor: Vec;
  stillFor: number;
}

/**
 * The one search that is under way. Its open and closed cells are not saved: a restored game runs it again, on the same
 * terrain, for the same number of cells.
 */
export interface Job {
  /** The nodes that are waiting for it. Only a flow field serves more than one. */
  readonly members: Set<GameNode>;
  readonly from: Cell;
  readonly destination: Destination;
  readonly options: SearchOptions & { readonly algorithm: string };
  /** For a flow field, a key that is equal for all nodes that can share it. */
  readonly fieldKey: string | null;
  readonly frame: GridBounds;
  readonly fingerprint: number;
  readonly profile: string;
  cells: number;
  isSearched: boolean;
  /** A copy of the terrain. It is made once the search lasts longer than a tick, since the grid may then change. */
  terrain: PackedTerrain | null;
}

export interface Navigation {
  readonly trips: Map<GameNode, Trip>;
  /** The nodes that wait for a search, in order of arrival, each with its algorithm. */
  readonly queue: Map<GameNode, string>;
  job: Job | null;
  /** Cells by which earlier ticks went over the budget. */
  debt: number;
  /** The flow fields already charged to the budget, by key, each with the fingerprint of its grid. */
  readonly fields: Map<string, number>;
}

export const navigation = defineState('navigation', 'scene', (): Navigation => ({
  trips: new Map(),
  queue: new Map(),
  job: null,
  debt: 0,
  fields: new Map(),
}));

/** Returns a key of the settings that affect a route. When it changes, as by an edit, the route is planned again. */
export function settingsKeyOf({ node, grid: { frame }, clearance, importance }: Agent): string {
  const { goNear, smooth, maxClimb, algorithm, choice, heuristic, weight } = settings;
  const chosen = [goNear, smooth, maxClimb, algorithm, choice, heuristic, weight].map((each) => each.get(node));
  return [textOfBounds(frame), clearance, ...importance, ...chosen].join();
}

function chooseAlgorithm(game: GameContext, node: GameNode, { goal }: Trip): string {
  const choice = settings.choice.get(node);
  if (choice === 'distance' && distanceBetween(node, goal) > settings.farDistance.get(node))
    return settings.farAlgorithm.get(node);
  const names = choice === 'random' ? settings.randomAlgorithms.get(node) : [];
  if (names.length === 0) return settings.algorithm.get(node);
  const name = names[game.random.below(names.length)];
  if (typeof name === 'string' && algorithms.names.includes(name)) return name;
  throw new Fault(typeof name === 'string' ? algorithms.noSuch(name) : 'Expected the name of an algorithm.');
}

/** Queues a node for a search. A node that is already queued keeps its place. */
export function askForPath(game: GameContext, node: GameNode, trip: Trip): void {
  const { queue } = navigation.of(game);
  if (!queue.has(node)) queue.set(node, chooseAlgorithm(game, node, trip));
}

export function isWaiting({ queue, job }: Navigation, node: GameNode): boolean {
  return queue.has(node) || job?.members.has(node) === true;
}

/** A goal that has moved less than half a cell needs no new search. */
export function hasGoalMoved({ goal, aim }: Trip, { cellSize }: GridBounds): boolean {
  return !aim || distanceBetween(goal, aim) > cellSize / 2;
}

/** Sending a navigator again to the goal that it has changes nothing, so it can be done on every tick. */
export function startTrip(game: GameContext, node: GameNode, goal: Vec | GameNode, chases: boolean): void {
  const frame = gridBoundsOf(game);
  const { trips } = navigation.of(game);
  const earlier = trips.get(node);
  if (earlier?.chases === chases && equals(earlier.goal, goal)) return;
  const here = new Vec(node.x, node.y);
  // The node follows its old waypoints until the new ones arrive, so that it does not stutter.
  const trip: Trip = {
    status: 'asking',
    waypoints: [],
    isWhole: false,
    aim: null,
    algorithm: '',
    plannedOn: 0,
    checkedOn: 0,
    terms: '',
    age: 0,
    lastSeen: here,
    anchor: here,
    stillFor: 0,
    ...earlier,
    goal,
    chases,
  };
  if (trip.status === 'resting' || hasGoalMoved(trip, frame)) {
    askForPath(game, node, trip);
    trip.status = 'asking';
  }
  trips.set(node, trip);
}

export function tripOf(game: GameContext, node: GameNode): Readonly<Trip> | undefined {
  return navigation.of(game).trips.get(node);
}

export function endTrip(game: GameContext, node: GameNode): void {
  const { trips, queue, job } = navigation.of(game);
  if (!trips.delete(node)) return;
  queue.delete(node);
  job?.members.delete(node);
}

/** Ends the trip of a navigator that something went wrong for, so that the others go on. */
export function failTrip(game: GameContext, node: GameNode, error: unknown): void {
  if (!(error instanceof Error)) throw error;
  game.report(`${node.kind.name ?? node.kind.type ?? 'A node'} cannot navigate. ${error.message}`);
  endTrip(game, node);
}
