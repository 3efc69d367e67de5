import { messageOf } from '../fault.ts';
import type { Runtime } from '../runtime.ts';

/**
 * Runs something that was typed into the console, and returns the messages of all that went wrong. A fault in a sheet's
 * line is logged by the game too, but one in the typed line itself is not.
 */
export function faultsOf({ faults, machine }: Runtime, work: () => void): string[] {
  const messages = new Set<string>();
  const outer = faults.intercept;
  faults.intercept = ({ message, path }) => {
    messages.add(message);
    return path === '';
  };
  try {
    work();
  } catch (error) {
    if (!machine.isEnding(error)) messages.add(messageOf(error));
  } finally {
    faults.intercept = outer;
  }
  return [...messages];
}
