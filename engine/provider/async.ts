/** A tick never waits for a promise, so a provider's async code runs on by itself. */
import { messageOf } from '../fault.ts';
import type { GameContext } from './context.ts';

export function isAsync(code: unknown): code is (...inputs: unknown[]) => Promise<unknown> {
  return typeof code === 'function' && code.constructor.name === 'AsyncFunction';
}

/**
 * Wraps an async method, whose first argument is the game, so that a rejection is reported as a fault. Left unhandled, it
 * would end a Node host.
 * `what` begins the fault's message.
 */
export function reportRejections<Owner extends object>(owner: Owner, method: keyof Owner, what: string): Owner {
  const code = owner[method];
  if (!isAsync(code)) return owner;
  const unawaited = (game: GameContext, ...inputs: unknown[]) =>
    void code
      .call(owner, game, ...inputs)
      .catch((error: unknown) => game.report(`${what} failed: ${messageOf(error)}`));
  return Object.assign(owner, { [method]: unawaited });
}
