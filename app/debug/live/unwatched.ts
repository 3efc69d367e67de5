import { useProfiling } from '../profiler/profiling.ts';

/** In place of an answer that needs lines to be watched. */
export function whyUnwatched(): string {
  return useProfiling.getState().isOn
    ? 'There is no telling while the profiler measures.'
    : 'There is no telling while live values are off. Switch them on beside Visual and JSON, above a sheet.';
}
