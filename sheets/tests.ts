/** A project's own tests and examples: a start, input over time, and what should be so along the way. */
import * as v from 'valibot';
import { deviceChangeSchema } from './device-schema.ts';
import type { DeviceChange } from './devices.ts';
import { namesOf } from './dictionary.ts';
import { eachEntryOnALine, eachOnALine, inline, writeObject } from './json-layout.ts';
import { valueAt } from './pointer.ts';
import type { Dictionary, Json, Project } from './project.ts';
import { described, dictionaryOf, fields, flag, json, listOf, number, text } from './schema-parts.ts';

/** Its parts happen in this order. */
export interface TestStep {
  /** A note for readers, usually text. */
  comment?: Json;
  /** Actions, as from the console. */
  run?: string[];
  pointer?: [x: number, y: number];
  press?: string[];
  release?: string[];
  /** What gamepads and fingers report. */
  devices?: DeviceChange[];
  /** What the host tells the game. */
  notices?: { topic: string; value: string | number | boolean }[];
  ticks?: number;
  /** Expressions, each with the value that it must have. */
  expect?: Dictionary<Json>;
}

export interface GameTest {
  /** A note for readers, usually text. */
  comment?: Json;
  seed?: number;
  scene?: string;
  /** A snapshot to start from, in place of the seed and the scene. */
  moment?: Json;
  steps?: TestStep[];
}

export const TEST_FIELDS = ['comment', 'seed', 'scene', 'steps', 'moment'];
export const STEP_FIELDS = ['comment', 'run', 'pointer', 'press', 'release', 'devices', 'notices', 'ticks', 'expect'];

const keys = listOf(text, 'key names');
const comment = described(json, 'A note for readers.');
const step = fields('a step', {
  comment,
  run: listOf(text, 'actions'),
  pointer: v.strictTuple([number, number], 'a place, as [x, y]'),
  press: keys,
  release: keys,
  devices: listOf(deviceChangeSchema, 'changes of gamepads and touches'),
  notices: listOf(
    fields('a notice', {}, { topic: text, value: v.union([text, number, flag], 'text, a number, true or false') }),
    'notices',
  ),
  ticks: described(
    v.pipe(number, v.integer('a whole number'), v.minValue(0, 'a number of ticks, 0 or more')),
    'How many ticks to run; 60 make a second.',
  ),
  expect: described(dictionaryOf(json, 'values'), 'Expressions, each with the value that it must have by then.'),
});

export const testSchema = fields('a test', {
  comment,
  seed: number,
  scene: text,
  moment: json,
  steps: listOf(step, 'steps'),
});
export const testsSchema = dictionaryOf(testSchema, 'tests');

const writeStep = (each: unknown): string =>
  writeObject(each, {
    order: STEP_FIELDS,
    defaults: { run: [], press: [], release: [], devices: [], notices: [], ticks: 0, expect: {} },
    compact: true,
  });

export const writeTest = (test: unknown): string =>
  writeObject(test, {
    order: TEST_FIELDS,
    writers: { steps: eachOnALine(writeStep), moment: inline },
    defaults: { seed: 1, steps: [] },
  });

export const writeTests = eachEntryOnALine(writeTest);

/** Whether two versions of a document share all but their tests. */
export function areSameButForTests(one: Project, other: Project): boolean {
  const parts = [...namesOf(one), ...namesOf(other)];
  return parts.every((part) => part === 'tests' || valueAt(one, [part]) === valueAt(other, [part]));
}
