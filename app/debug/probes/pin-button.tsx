import { ChartSpline } from 'lucide-react';
import { IconButton } from '../../ui/button.tsx';
import { newProbe, pinProbe, unpinProbe, useProbes, type Probe } from './store.ts';

const looseProbeOf = (probes: readonly Probe[], expression: string): Probe | undefined =>
  probes.find((probe) => probe.expression === expression && probe.path === undefined);

export function isPinned(expression: string): boolean {
  return looseProbeOf(useProbes.getState().pins, expression) !== undefined;
}

export function togglePinned(expression: string): void {
  const probe = looseProbeOf(useProbes.getState().pins, expression);
  if (probe) unpinProbe(probe);
  else pinProbe(newProbe(expression));
}

/** Pins an expression in the game, or unpins it. */
export function PinButton({ expression }: { expression: string }) {
  const isOn = useProbes(({ pins }) => looseProbeOf(pins, expression) !== undefined);
  return (
    <IconButton
      icon={ChartSpline}
      label={`Pin a probe of ${expression}`}
      aria-pressed={isOn}
      onClick={() => togglePinned(expression)}
    />
  );
}
