/**
 * Minimax with alpha-beta pruning and iterative deepening. Its stack is plain data and not JavaScript's own, so a search
 * can stop after any position, be saved, and go on later.
 */

/** `isMax` tells whose turn it is in the position: that of the player who wants a high worth, or the other's. */
export interface GameRules<Position, Move> {
  moves(position: Position, isMax: boolean): readonly Move[];
  /** The position after a move. It must leave the one that it is given as it is. */
  result(position: Position, move: Move, isMax: boolean): Position;
  over(position: Position, isMax: boolean): boolean;
  /** How good a position is for the maximizing player. Where the search stops before the end, it is a guess. */
  worth(position: Position, isMax: boolean): number;
  /** For games in which the players do not simply take turns: whether the maximizing player is to move. */
  turn?(position: Position): boolean;
  /** Equal only for equal positions. With it, the search keeps a table of those that it has seen. */
  key?(position: Position): string | number;
}

export interface SearchOptions {
  /** How many moves to look ahead, counting both players'. Without it or a budget, the search goes to the game's end. */
  readonly depth?: number;
  /** How many positions to try. The deepest search that was finished by then counts, and one move ahead always is. */
  readonly budget?: number;
  /** Finds the move of the player who wants a low worth. */
  readonly minimize?: boolean;
  /** The most positions that the table holds. 1,000,000 unless given. */
  readonly tableSize?: number;
}

export interface BestMove<Move> {
  readonly move: Move;
  /** What the position is worth if both players play their best. */
  readonly worth: number;
  /** How many moves ahead that was seen. */
  readonly depth: number;
  /** How many positions were tried. */
  readonly positions: number;
}

/** The worth of a position lies between `low` and `high`, when it is searched to `depth`. */
type Entry = [low: number, high: number, depth: number, bestIndex: number, isToTheEnd: boolean];

interface Frame<Position, Move> {
  readonly position: Position;
  readonly key: string | number | undefined;
  readonly moves: readonly Move[];
  readonly isMax: boolean;
  readonly depth: number;
  readonly alpha: number;
  readonly beta: number;
  /** The move that was best before is tried first, since a good first move prunes the most. */
  readonly first: number;
  tried: number;
  best: number;
  bestIndex: number;
  /** No line beneath it was cut off by the depth, so looking deeper would change nothing. */
  isToTheEnd: boolean;
}

export interface Search<Position, Move> {
  readonly position: Position;
  readonly moves: readonly Move[];
  readonly isMax: boolean;
  readonly limits: { readonly depth: number; readonly budget: number; readonly tableSize: number };
  readonly stack: Frame<Position, Move>[];
  /** One position may come up with either player to move. */
  readonly tables: { readonly max: Map<string | number, Entry>; readonly min: Map<string | number, Entry> };
  positions: number;
  /** The outcome of the deepest search that is finished. */
  best: { readonly index: number; readonly worth: number; readonly depth: number; readonly isToTheEnd: boolean };
}

/** A game that can go round in circles has no end to search to. */
const DEEPEST = 1000;

/**
 * Begins a search that `continueSearch` carries out bit by bit. Gives nothing if the game is over or there is no move.
 * @example const search = startSearch(rules, board, { depth: 8 });
 */
export function startSearch<Position, Move>(
  rules: GameRules<Position, Move>,
  position: Position,
  { depth = DEEPEST, budget = Infinity, minimize = false, tableSize = 1_000_000 }: SearchOptions = {},
): Search<Position, Move> | undefined {
  if (!(depth >= 1 && budget >= 1)) throw new RangeError('A search needs a depth and a budget of 1 or more.');
  const isMax = rules.turn?.(position) ?? !minimize;
  const moves = rules.over(position, isMax) ? [] : rules.moves(position, isMax);
  if (moves.length === 0) return undefined;
  return {
    position,
    moves,
    isMax,
    limits: { depth: Math.floor(depth), budget, tableSize },
    stack: [],
    tables: { max: new Map(), min: new Map() },
    positions: 0,
    best: { index: 0, worth: 0, depth: 0, isToTheEnd: false },
  };
}

function frameOf<Position, Move>(
  position: Position,
  key: string | number | undefined,
  moves: readonly Move[],
  isMax: boolean,
  depth: number,
  alpha: number,
  beta: number,
  first: number,
): Frame<Position, Move> {
  return {
    position,
    key,
    moves,
    isMax,
    depth,
    alpha,
    beta,
    first,
    tried: 0,
    best: isMax ? -Infinity : Infinity,
    bestIndex: first,
    isToTheEnd: true,
  };
}

function nextIndex({ tried, first }: Frame<unknown, unknown>): number {
  return tried === 0 ? first : tried <= first ? tried - 1 : tried;
}

/**
 * Takes in the worth of the move that was being tried. Only a better one replaces the best, so among equals the choice
 * of the shallower search stays: that is the quickest win, and the slowest loss.
 */
function takeIn(frame: Frame<unknown, unknown>, worth: number, isToTheEnd: boolean): void {
  if (frame.isMax ? worth > frame.best : worth < frame.best) {
    frame.best = worth;
    frame.bestIndex = nextIndex(frame);
  }
  frame.isToTheEnd &&= isToTheEnd;
  frame.tried++;
}

function moveAt<Move>(moves: readonly Move[], index: number): Move {
  const move = moves[index];
  if (move === undefined) throw new TypeError('A move cannot be undefined.');
  return move;
}

function tryNextMove<Position, Move>(
  rules: GameRules<Position, Move>,
  search: Search<Position, Move>,
  frame: Frame<Position, Move>,
): void {
  const position = rules.result(frame.position, moveAt(frame.moves, nextIndex(frame)), frame.isMax);
  const isMax = rules.turn?.(position) ?? !frame.isMax;
  const depth = frame.depth - 1;
  search.positions++;

  const isOver = rules.over(position, isMax);
  if (!isOver && depth > 0) {
    const alpha = frame.isMax ? Math.max(frame.alpha, frame.best) : frame.alpha;
    const beta = frame.isMax ? frame.beta : Math.min(frame.beta, frame.best);
    const key = rules.key?.(position);
    const entry = key === undefined ? undefined : search.tables[isMax ? 'max' : 'min'].get(key);
    // What a deeper search saw is not used, so that the table changes only the time taken and never the worth.
    if (entry && (entry[2] === depth || (entry[4] && entry[2] < depth))) {
      const [low, high, , , isToTheEnd] = entry;
      if (low === high || low >= beta) return takeIn(frame, low, isToTheEnd);
      if (high <= alpha) return takeIn(frame, high, isToTheEnd);
    }
    const moves = rules.moves(position, isMax);
    const first = entry && entry[3] < moves.length ? entry[3] : 0;
    if (moves.length > 0)
      return void search.stack.push(frameOf(position, key, moves, isMax, depth, alpha, beta, first));
  }
  const worth = rules.worth(position, isMax);
  if (typeof worth !== 'number' || Number.isNaN(worth))
    throw new TypeError('The worth of a position must be a number.');
  takeIn(frame, worth, isOver || depth > 0);
}

function leave(search: Search<unknown, unknown>, frame: Frame<unknown, unknown>): void {
  const { key, best, bestIndex, depth, isToTheEnd } = frame;
  const { stack, tables } = search;
  stack.pop();
  const parent = stack.at(-1);
  if (parent) takeIn(parent, best, isToTheEnd);
  else search.best = { index: bestIndex, worth: best, depth, isToTheEnd };
  const table = frame.isMax ? tables.max : tables.min;
  if (key === undefined || (tables.max.size + tables.min.size >= search.limits.tableSize && !table.has(key))) return;
  table.set(key, [
    best > frame.alpha ? best : -Infinity,
    best < frame.beta ? best : Infinity,
    depth,
    bestIndex,
    isToTheEnd,
  ]);
}

/**
 * Tries up to `count` more positions, and gives the move once the search is finished. How it is cut up changes nothing.
 * @example const found = continueSearch(rules, search, 500);
 */
export function continueSearch<Position, Move>(
  rules: GameRules<Position, Move>,
  search: Search<Position, Move>,
  count: number,
): BestMove<Move> | undefined {
  const { position, moves, isMax, stack, limits } = search;
  const pauseAt = search.positions + count;
  for (;;) {
    const frame = stack.at(-1);
    if (
      frame &&
      (frame.tried === frame.moves.length || (frame.isMax ? frame.best >= frame.beta : frame.best <= frame.alpha))
    ) {
      leave(search, frame);
      continue;
    }
    const { best, positions } = search;
    if (best.isToTheEnd || best.depth >= limits.depth || (best.depth > 0 && positions >= limits.budget))
      return { move: moveAt(moves, best.index), worth: best.worth, depth: best.depth, positions };
    if (positions >= pauseAt) return undefined;
    if (frame) tryNextMove(rules, search, frame);
    else stack.push(frameOf(position, undefined, moves, isMax, best.depth + 1, -Infinity, Infinity, best.index));
  }
}

/**
 * Finds the best move in a game of two players. Gives nothing if the game is over or there is no move.
 * @example findBestMove({ moves, result, over, worth, key: (board) => board.join() }, board, { depth: 6 })?.move;
 */
export function findBestMove<Position, Move>(
  rules: GameRules<Position, Move>,
  position: Position,
  options?: SearchOptions,
): BestMove<Move> | undefined {
  const search = startSearch(rules, position, options);
  return search && continueSearch(rules, search, Infinity);
}
