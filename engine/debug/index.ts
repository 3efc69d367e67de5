/** `playsheet/debug`: looking into a running game, travelling in its history, and its tests. A game that does not import it carries none of it. */
import type { Game } from '../game.ts';
import { GameConsole, type ConsoleOptions } from './console/console.ts';
import { Debugger, type DebuggerOptions } from './debugger.ts';

/**
 * Attaches a debugger to a game. A game has one at a time.
 * @example
 * const watcher = debug(game);
 * game.step(120);
 * watcher.seek(60);
 * console.log(watcher.why('/sheets/Main/events/0').message);
 */
export function debug(game: Game, options?: DebuggerOptions): Debugger {
  return new Debugger(game, options);
}

/**
 * Makes a console that runs expressions, actions and commands against a game.
 * @example createConsole(game).run('score += 10').text; // '10'
 */
export function createConsole(game: Game, options?: ConsoleOptions): GameConsole {
  return new GameConsole(game, options);
}

export type { GameTest, TestStep } from '../../sheets/tests.ts';
export type { Breakpoint, Stop } from './breakpoints.ts';
export type { CommandHelp } from './console/commands.ts';
export type { ConsoleCompletion, ConsoleOffer } from './console/complete.ts';
export type { ConsoleOptions, GameConsole, Reply } from './console/console.ts';
export type { Debugger, DebuggerOptions } from './debugger.ts';
export type { Binding } from './describe.ts';
export type { BlockActivity, ConditionActivity, LineActivity } from './live.ts';
export type { DebuggerNews } from './emitter.ts';
export type { PinnedProbe, Trail } from './pinned.ts';
export type { Reading } from './probes.ts';
export type { Profile, ProfilePart, Profiler, ProfileRow } from './profiler.ts';
export { checkTest, checkTests } from './check-tests.ts';
export { blocksThatNeverRan } from './coverage.ts';
export { beginStep, runTest, startOfTest, stepsFromHistory, unmetExpectations } from './tests.ts';
export type { TestFailure, TestFault, TestOptions, TestResult } from './tests.ts';
export type { Answer, Reason } from './why.ts';
export type { Origin, Write } from './writers.ts';
