import { didYouMean } from '../../../engine/index.ts';

/** A table of named entries, such as algorithms, that users can add to. */
export class Registry<Entry> {
  /** Grows as entries are added, so a list of choices that holds it stays complete. */
  readonly names: string[] = [];
  private readonly entries = new Map<string, Entry>();
  private readonly noun: string;

  constructor(noun: string, builtIn: Record<string, Entry>) {
    this.noun = noun;
    for (const [name, entry] of Object.entries(builtIn)) this.add(name, entry);
  }

  add(name: string, entry: Entry): void {
    if (this.entries.has(name)) throw new Error(`The ${this.noun} "${name}" is registered already.`);
    this.entries.set(name, entry);
    this.names.push(name);
  }

  get(name: string): Entry {
    const entry = this.entries.get(name);
    if (entry === undefined) throw new RangeError(this.noSuch(name));
    return entry;
  }

  noSuch(name: string): string {
    return `There is no ${this.noun} "${name}".${didYouMean(name, this.names) || ` There are: ${this.names.join(', ')}.`}`;
  }
}
