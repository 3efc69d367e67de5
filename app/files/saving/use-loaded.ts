import { useEffect, useState } from 'react';
import { messageOf } from '../../../engine/internal.ts';

interface Loaded<Value> {
  value?: Value;
  problem?: string;
}

/** What `load` gives, once it has, and a way to load it again. `load` must stay the same function. */
export function useLoaded<Value>(load: () => Promise<Value>): Loaded<Value> & { reload: () => void } {
  const [loaded, setLoaded] = useState<Loaded<Value>>({});
  useEffect(() => {
    loadInto(load, setLoaded);
  }, [load]);
  return { ...loaded, reload: () => loadInto(load, setLoaded) };
}

function loadInto<Value>(load: () => Promise<Value>, set: (loaded: Loaded<Value>) => void): void {
  load().then(
    (value) => set({ value }),
    (error: unknown) => set({ problem: messageOf(error) }),
  );
}
