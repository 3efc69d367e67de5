/** Runs seeded cases: a fixed number by default, or for `FUZZ_SECONDS`, from `FUZZ_SEED` on. */
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createContext, Script } from 'node:vm';
import { expect, test } from 'vitest';
import { Random } from '../../../engine/math/random.ts';
import { ProjectError } from '../../../sheets/diagnostic.ts';

const FIRST_SEED = Number(process.env.FUZZ_SEED ?? 1);
const SECONDS = process.env.FUZZ_SECONDS === undefined ? undefined : Number(process.env.FUZZ_SECONDS);
/** A case takes milliseconds. This is long enough for a busy machine to fail none. */
const HANG_MS = 30_000;

export class Dice extends Random {
  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  chance(share: number): boolean {
    return this.next() < share;
  }

  /** From one to `most` of what `make` gives. */
  some<Item>(most: number, make: () => Item): Item[] {
    return Array.from({ length: 1 + this.below(most) }, make);
  }
}

/** What JavaScript says of a slip in our own code. The engine would pass it on as a fault of the game. */
const SLIP =
  /Cannot (read|set|convert|destructure) |is not (a function|iterable)|Invalid (typed )?(array|string|count)|Maximum call|allocation failed/;

export function expectDiagnostics(diagnostics: readonly { message: string }[]): void {
  for (const { message } of diagnostics) if (!message || SLIP.test(message)) throw new Error(`A slip: ${message}`);
}

/** The result, or nothing if the input was refused with diagnostics. Any other exception goes on. */
export function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ProjectError) || error.diagnostics.length === 0) throw error;
    expectDiagnostics(error.diagnostics);
    return undefined;
  }
}

/** Only a script of `node:vm` can be stopped in the midst of a loop. */
const [call, context] = [new Script('work()'), createContext()];

/** What follows an `await` within `work` is out of its reach. */
function unlessHung(work: () => boolean | Promise<boolean>): boolean | Promise<boolean> {
  context.work = work;
  return call.runInContext(context, { timeout: HANG_MS, displayErrors: false });
}

function keep(seed: number, input: unknown): string {
  const file = join(mkdtempSync(join(tmpdir(), 'playsheet-fuzz-')), `${seed}.txt`);
  writeFileSync(file, typeof input === 'string' || input instanceof Uint8Array ? input : JSON.stringify(input));
  return file;
}

/** `attempt` throws on a fault, and says whether the input was accepted, since one that never is tests little. */
export function fuzz<Input>(
  name: string,
  cases: number,
  make: (dice: Dice) => Input,
  attempt: (input: Input) => boolean | Promise<boolean>,
) {
  test(name, { timeout: 0 }, async () => {
    const end = Date.now() + (SECONDS ?? 0) * 1000;
    const failures = new Map<string, string>();
    let [done, accepted] = [0, 0];
    let slowest = { seed: FIRST_SEED, ms: 0 };
    do {
      const seed = FIRST_SEED + done++;
      const input = make(new Dice(seed));
      const start = Date.now();
      try {
        if (await unlessHung(() => attempt(input))) accepted++;
        if (Date.now() - start > HANG_MS) throw new Error('It took too long.');
      } catch (error) {
        const kind = String(error.stack).split('\n', 4).join('\n').slice(0, 600);
        if (!failures.has(kind)) failures.set(kind, `FUZZ_SEED=${seed}, kept as ${keep(seed, input)}\n${kind}`);
      }
      if (Date.now() - start > slowest.ms) slowest = { seed, ms: Date.now() - start };
    } while (SECONDS === undefined ? done < cases : Date.now() < end);
    if (SECONDS !== undefined)
      process.stdout.write(
        `${name}: ${done} cases, ${accepted} accepted; the slowest, ${slowest.seed}, took ${slowest.ms} ms\n`,
      );
    if (failures.size > 0) throw new Error([...failures.values()].join('\n\n'));
    if (done >= cases) expect(accepted / done).toBeGreaterThan(0.05);
  });
}
