/** A project's `tunables`: the ranges of those of its number variables that the editor shows as sliders. */
import * as v from 'valibot';
import { eachEntryOnALine, writeObject } from './json-layout.ts';
import { described, dictionaryOf, fields, number } from './schema-parts.ts';

export interface Tunable {
  min: number;
  max: number;
  /** By default a power of ten that gives the slider at least a hundred stops. */
  step?: number;
}

export const tunablesSchema = described(
  dictionaryOf(
    fields('a range', { step: v.pipe(number, v.gtValue(0, 'a step above 0')) }, { min: number, max: number }),
    'ranges',
  ),
  'Number variables of the project that get a slider beside the running game.',
);

export const writeTunables = eachEntryOnALine((range) =>
  writeObject(range, { order: ['min', 'max', 'step'], compact: true }),
);
