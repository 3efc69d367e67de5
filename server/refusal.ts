import { OnlineError, type OnlineErrorCode } from '../providers/online/client/types.ts';

/** Ends a request with a sentence for the player. Any other error is the server's own, and the player is not shown it. */
export function refuse(code: OnlineErrorCode, message: string): never {
  throw new OnlineError(code, message);
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

export function log(message: string, error?: unknown): void {
  console.error(error === undefined ? message : `${message}: ${messageOf(error)}`);
}
