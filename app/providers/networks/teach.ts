import { create } from 'zustand';
import { messageOf } from '../../../engine/internal.ts';
import { Network } from '../../../providers/learning/network/network.ts';
import { examplesOf, specOf } from '../../../providers/learning/neural/definition.ts';
import { groupsOf, teachOnce } from '../../../providers/learning/neural/teaching.ts';
import { getProject, useDocument } from '../../core/document/store.ts';
import { toast } from '../../ui/toasts.tsx';
import { editNetwork, networkIn } from './edits.ts';

const BATCH = 16;
const FEWEST_STEPS = 300;
const TIMES_EACH = 10;
/** Teaching gives way to the rest of the editor this often, in milliseconds. */
const SLICE = 40;

/** It goes on while its tab is closed. `done` runs from 0 to 1. */
export const useTeaching = create<{ name: string | undefined; done: number; isStopping: boolean }>(() => ({
  name: undefined,
  done: 0,
  isStopping: false,
}));

async function train(name: string): Promise<void> {
  const entry = networkIn(getProject(), name);
  if (!entry) return;
  const { opening } = useDocument.getState();
  const examples = examplesOf(entry);
  const [network, groups] = [new Network(specOf(entry)), groupsOf(examples)];
  const steps = Math.max(FEWEST_STEPS, Math.ceil((examples.length * TIMES_EACH) / BATCH));
  const { rate } = network.optimizer;
  for (let step = 0; step < steps && !useTeaching.getState().isStopping;) {
    for (const end = performance.now() + SLICE; step < steps && performance.now() < end; step++) {
      // Smaller steps toward the end let it settle.
      network.optimizer.rate = rate * Math.min(1, 2 - (2 * step) / steps);
      teachOnce(network, groups, BATCH);
    }
    useTeaching.setState({ done: step / steps });
    await new Promise((resolve) => setTimeout(resolve));
    if (useDocument.getState().opening !== opening) return;
  }
  const now = networkIn(getProject(), name);
  if (!now || now.layers !== entry.layers || now.inputs !== entry.inputs)
    throw new Error('The network was changed meanwhile.');
  const { weights, statistics } = network.save();
  editNetwork('Teach network', name, (latest) => ({ ...latest, weights, statistics }));
}

/** Starts from the same random weights each time, so the same examples give the same network. Stopping keeps what it has. */
export async function teach(name: string): Promise<void> {
  useTeaching.setState({ name, done: 0, isStopping: false });
  try {
    await train(name);
  } catch (error) {
    toast(`“${name}” was not taught, and stays as it was. ${messageOf(error)}`, { tone: 'error' });
  } finally {
    useTeaching.setState({ name: undefined });
  }
}
