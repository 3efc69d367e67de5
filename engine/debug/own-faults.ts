import { messageOf } from '../fault.ts';
import type { Runtime } from '../runtime.ts';

/**
 * Does something that was typed from outside, and gives all that went wrong, what it threw included. A fault within a
 * sheet's line stays the game's too. One that has no place is kept out of the game's faults.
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
