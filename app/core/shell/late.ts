import { installFeatures } from './feature.ts';

let loading: Promise<void> | undefined;

/** Brings in the features that the first screen does without. If that fails the editor works on, and the next call tries again. */
export function loadLateFeatures(): Promise<void> {
  return (loading ??= import('../../late-features.ts').then(
    ({ LATE_FEATURES }) => installFeatures(LATE_FEATURES),
    () => (loading = undefined),
  ));
}
