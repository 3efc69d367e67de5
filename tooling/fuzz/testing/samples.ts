/** Sound inputs to start from, and the words that mean something in them. */
import { readFileSync } from 'node:fs';
import { standardProviders } from '../../../index.ts';

export const textOf = (path: string) => readFileSync(`${import.meta.dirname}/../../../${path}`, 'utf8');

/** It uses every section, provider and behavior. */
export const MUSEUM = textOf('tooling/frozen/format-1/project.playsheet.json');
export const INSTRUCTIONS = standardProviders.flatMap(({ instructions = [] }) => instructions);
export const BEHAVIORS = standardProviders.flatMap(({ behaviors = [] }) => behaviors);

export const WORDS = [
  ...new Set(MUSEUM.replace(/"data:.*/g, '').match(/[A-Za-z]\w*/g)),
  ...INSTRUCTIONS.map(({ id }) => id),
  ...'and or not as let return none true self event'.split(' '),
];
