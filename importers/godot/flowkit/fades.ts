import type { Step } from '../../../sheets/project.ts';
import type { ImportedNode } from '../types.ts';
import { tintsOf } from '../looks.ts';
import { assignment, call, callOn, text, type Code } from './code.ts';
import { toColor, withAlpha } from './colors.ts';
import { times, within } from './conversions.ts';
import { writtenOut } from './gdscript/engine-calls.ts';
import type { UnitReader } from './unit-reader.ts';

type Change = readonly [node: ImportedNode, property: string, goal: Code];

function isOn(reader: UnitReader, input: string, fallback: boolean): boolean {
  return writtenOut(reader.flag(input, fallback), `Its input "${input}"`) === 'true';
}

/** Reads what a fade ends at. `rgb` is absent if only the alpha changes. FlowKit gives the alpha in percent. */
function goalOf(reader: UnitReader): { rgb: Code | undefined; alpha: Code } {
  reader.ignore('Target Color');
  const color = isOn(reader, 'Alpha Only', false) ? undefined : toColor(reader.value('Target Color', 'white'));
  return { rgb: color?.paint?.rgb ?? color, alpha: within(times(reader.number('Alpha', 100), 0.01), 0, 1) };
}

function fade(reader: UnitReader, first: Change, ...others: Change[]): Step[] {
  const seconds = within(reader.number('Duration', 1), 0);
  const waits = isOn(reader, 'Wait For Finish', true) && seconds.value !== 0;
  const lines = [first, ...others].map(([node, property, goal]) => {
    const place = reader.scope.translation.field(node, property, goal.type);
    if (seconds.value === 0) return assignment(place, goal);
    if (property === 'opacity') return callOn(node, 'fade', 'null', goal, seconds).text;
    return callOn(node, 'tween', 'null', text(property), goal, seconds, text('linear')).text;
  });
  const [node, property] = first;
  return waits ? [...lines, callOn(node, 'waitForTweens', 'null', text(property)).text] : lines;
}

export function fadeColor(reader: UnitReader): Step[] {
  const { rgb, alpha } = goalOf(reader);
  const now = reader.scope.translation.field(reader.node, 'color', 'color');
  return fade(reader, [reader.node, 'color', rgb ? withAlpha(rgb, alpha) : call('withOpacity', 'color', now, alpha)]);
}

export function fadeModulation(reader: UnitReader): Step[] {
  const { rgb, alpha } = goalOf(reader);
  const tints = rgb ? tintsOf(reader.node, true).map(([node, property]): Change => [node, property, rgb]) : [];
  return fade(reader, [reader.node, 'opacity', alpha], ...tints);
}
