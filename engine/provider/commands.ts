import type { GameContext } from './context.ts';
import type { Argument, Arguments, Input } from './inputs.ts';

export interface CommandName {
  /** The first word of the console's line. */
  readonly name: string;
  /** It works for those who know its name, and help and completion leave it out. */
  readonly hidden?: boolean;
}

interface Description<Inputs extends readonly Input[]> extends CommandName {
  readonly help: string;
  readonly inputs: Inputs;
}

export interface ConsoleCommand extends Description<readonly Input[]> {
  run(this: void, game: GameContext, ...inputs: Argument[]): string | void;
}

/**
 * Declares a command that only the console has. Its result is the console's reply, and what it throws is shown as an
 * error.
 *
 * @example
 * command({ name: 'tick', help: 'Tells the tick.', inputs: [], run: (game) => String(game.clock.tick) });
 */
export function command<const Inputs extends readonly Input[]>(
  declaration: Description<Inputs> & { run(game: GameContext, ...inputs: Arguments<Inputs>): string | void },
): ConsoleCommand {
  return declaration;
}
