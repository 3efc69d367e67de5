import type { EventBehaviorOptions, Json } from '../../../sheets/project.ts';
import { typeOfValue } from '../fields/field-spec.ts';
import { VARIABLE_TYPES } from '../variables/variables.ts';
import type { Part } from './edits.ts';

/** One choice of what a setting holds: a type, and for some the options that give it a control of its own. */
export interface SettingKind {
  readonly value: string;
  readonly label: string;
  readonly blank: Json;
  readonly options?: EventBehaviorOptions;
}

const naming = (refers: string, label: string): SettingKind => ({
  value: refers,
  label,
  blank: '',
  options: { refers },
});

const SPECIAL_KINDS: readonly SettingKind[] = [
  { value: 'choices', label: 'One of some words', blank: 'first', options: { choices: ['first', 'second'] } },
  { value: 'distance', label: 'Radius', blank: 100, options: { control: 'distance', unit: 'px', min: 0 } },
  { value: 'color', label: 'Colour', blank: '#ffffff', options: { control: 'color' } },
  { value: 'key', label: 'Key', blank: 'Space', options: { control: 'key' } },
  naming('types', 'Type'),
  naming('nodes', 'Type, group or node'),
  naming('assets', 'Image or sound'),
  naming('scenes', 'Scene'),
];

/** A file cannot name a live node, so only state can hold one. Only settings need controls. */
export function kindsFor(part: Part): readonly SettingKind[] {
  return part === 'state'
    ? VARIABLE_TYPES
    : [...VARIABLE_TYPES.filter(({ value }) => value !== 'node'), ...SPECIAL_KINDS];
}

export function kindOf(first: Json, { choices, control, refers }: EventBehaviorOptions): string {
  return choices ? 'choices' : (control ?? refers ?? typeOfValue(first));
}
