import { isArray, isObject } from '../dictionary.ts';
import { filledLines, parseJsonText, startsAsJson } from '../json-text.ts';
import { parseLine } from '../lines/parse.ts';
import { switchedOn } from '../lines/syntax.ts';
import type { Step } from '../project.ts';
import { assertSteps } from '../validate.ts';

/** Reads a list of steps, one step, a sheet's file, or plain lines. Throws a `ProjectError`. */
export function stepsInText(text: string): Step[] {
  const lines = filledLines(text);
  if (!startsAsJson(text) && lines.every((line) => parseLine(switchedOn(line)).ok)) return lines;
  const { value } = parseJsonText(text);
  const isSheet = isObject(value) && 'events' in value && !('group' in value);
  const steps = isSheet ? value.events : isArray(value) ? value : [value];
  assertSteps(steps);
  return steps;
}
