import { create } from 'zustand';

/** The profiler switches the watching of lines off while it measures. */
export const useIsProfiling = create<boolean>(() => false);

/** In place of an answer that needs lines to be watched. */
export function whyUnwatched(): string {
  return useIsProfiling.getState()
    ? 'There is no telling while the profiler measures.'
    : 'There is no telling while live values are off. Switch them on beside Visual and JSON, above a sheet.';
}
