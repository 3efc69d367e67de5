import { createChecker } from '../engine.ts';
import type { CheckedProject } from '../engine/index.ts';
import { standardProviders } from '../providers/standard.ts';
import { providersUsed } from './usage.ts';

/**
 * The project without the standard providers that it does not use, as an exported page has it. Its games are the same,
 * and a small one ticks about twice as fast, which matters in a training.
 */
export function leanOf(checked: CheckedProject): CheckedProject {
  const used = providersUsed(checked);
  const providers = checked.vocabulary.providers.filter(
    (each) => used.includes(each) || !standardProviders.includes(each),
  );
  const lean = createChecker({ providers }).check(checked.project);
  return lean.ok ? lean : checked;
}
