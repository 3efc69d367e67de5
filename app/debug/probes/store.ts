import * as v from 'valibot';
import { createPins } from '../live/pins.ts';

const probeSchema = v.object({
  id: v.string(),
  expression: v.string(),
  /** The line beside which it is shown. */
  path: v.optional(v.string()),
  /** Whether it is read whenever that line is reached, with what the line sees, rather than after every tick. */
  readsWithLine: v.boolean(),
  showsInGame: v.boolean(),
});

export type Probe = v.InferOutput<typeof probeSchema>;

export const useProbes = createPins<Probe>('probes', probeSchema);

/** By default it shows in the game, unless it has a line to stand beside. */
export function newProbe(expression: string, path?: string): Probe {
  const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
  return { id, expression, path, readsWithLine: false, showsInGame: path === undefined };
}

/** Adds it, or puts it in the place of its earlier self. */
export function pinProbe(probe: Probe): void {
  useProbes.setState(({ pins }) => {
    const place = pins.findIndex(({ id }) => id === probe.id);
    return { pins: place < 0 ? [...pins, probe] : pins.with(place, probe) };
  });
}

export function unpinProbe({ id }: Probe): void {
  useProbes.setState(({ pins }) => ({ pins: pins.filter((probe) => probe.id !== id) }));
}
