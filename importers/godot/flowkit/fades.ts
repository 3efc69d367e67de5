import type { Step } from '../../../sheets/project.ts';
import type { ImportedNode } from '../imported.ts';
import { tintsOf } from '../looks.ts';
import { assignment, call, callOn, text, type Code } from './code.ts';
import { toColor, withAlpha } from './colors.ts';
import { times, within } from './conversions.ts';
import { writtenOut } from './gdscript/engine-calls.ts';
import type { Use } from './use.ts';

type Change = readonly [node: ImportedNode, property: string, goal: Code];

function isOn(use: Use, input: string, fallback: boolean): boolean {
  return writtenOut(use.flag(input, fallback), `Its input "${input}"`) === 'true';
}

/** Reads what a fade ends at. `rgb` is absent if only the alpha changes. FlowKit gives the alpha in percent. */
function goalOf(use: Use): { rgb: Code | undefined; alpha: Code } {
  use.ignore('Target Color');
  const color = isOn(use, 'Alpha Only', false) ? undefined : toColor(use.value('Target Color', 'white'));
  return { rgb: color?.paint?.rgb ?? color, alpha: within(times(use.number('Alpha', 100), 0.01), 0, 1) };
}

function fade(use: Use, first: Change, ...others: Change[]): Step[] {
  const seconds = within(use.number('Duration', 1), 0);
  const waits = isOn(use, 'Wait For Finish', true) && seconds.value !== 0;
  const lines = [first, ...others].map(([node, property, goal]) => {
    const place = use.scope.translation.field(node, property, goal.type);
    if (seconds.value === 0) return assignment(place, goal);
    if (property === 'opacity') return callOn(node, 'fade', 'null', goal, seconds).text;
    return callOn(node, 'tween', 'null', text(property), goal, seconds, text('linear')).text;
  });
  const [node, property] = first;
  return waits ? [...lines, callOn(node, 'waitForTweens', 'null', text(property)).text] : lines;
}

export function fadeColor(use: Use): Step[] {
  const { rgb, alpha } = goalOf(use);
  const now = use.scope.translation.field(use.node, 'color', 'color');
  return fade(use, [use.node, 'color', rgb ? withAlpha(rgb, alpha) : call('withOpacity', 'color', now, alpha)]);
}

export function fadeModulation(use: Use): Step[] {
  const { rgb, alpha } = goalOf(use);
  const tints = rgb ? tintsOf(use.node, true).map(([node, property]): Change => [node, property, rgb]) : [];
  return fade(use, [use.node, 'opacity', alpha], ...tints);
}
