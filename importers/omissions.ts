/** Reports something that an import drops or changes, and the name of the part that has it. */
export type LeaveOut = (what: string, where?: string) => void;

const MAX_EXAMPLES = 5;

/** Gathers what an import leaves out into a sentence for each kind of thing. */
export class Omissions {
  readonly #places = new Map<string, Set<string>>();

  readonly leaveOut: LeaveOut = (what, where = '') => {
    this.#places.set(what, (this.#places.get(what) ?? new Set<string>()).add(where));
  };

  get sentences(): string[] {
    return Array.from(this.#places, ([what, places]) => {
      const names = [...places].filter((place) => place !== '').map((place) => `“${place}”`);
      const more = names.length > MAX_EXAMPLES ? ` and ${names.length - MAX_EXAMPLES} more` : '';
      return names.length === 0 ? `${what}.` : `${what}: ${names.slice(0, MAX_EXAMPLES).join(', ')}${more}.`;
    });
  }
}
