import type { Behavior, Setting } from '../../../engine/index.ts';
import { SHAPES, TEXT_ALIGNMENTS, type NodeProperties } from '../../../sheets/project.ts';
import { titleFrom } from '../../../sheets/title.ts';
import { type FieldSpec } from './field-spec.ts';
import type { Slot } from './subject.ts';
import { typeOfValue } from './field-spec.ts';

const property = (name: keyof NodeProperties, label: string, spec: FieldSpec): Slot => ({ path: [name], label, spec });

export const PROPERTIES = {
  x: property('x', 'X', { type: 'number', before: 'X' }),
  y: property('y', 'Y', { type: 'number', before: 'Y' }),
  width: property('width', 'Width', { type: 'number', before: 'W', min: 0 }),
  height: property('height', 'Height', { type: 'number', before: 'H', min: 0 }),
  angle: property('angle', 'Angle', { type: 'number', unit: '°' }),
  shape: property('shape', 'Shape', { type: 'text', choices: SHAPES }),
  color: property('color', 'Colour', { type: 'text', control: 'color' }),
  image: property('image', 'Image', { type: 'text', refers: 'images' }),
  frame: property('frame', 'Frame', { type: 'number', min: 0 }),
  flipX: property('flipX', 'Flip across', { type: 'boolean' }),
  flipY: property('flipY', 'Flip upside down', { type: 'boolean' }),
  tint: property('tint', 'Tint', { type: 'text', control: 'color', default: '' }),
  layer: property('layer', 'Layer', { type: 'text', refers: 'layers' }),
  opacity: property('opacity', 'Opacity', { type: 'number', min: 0, max: 1 }),
  visible: property('visible', 'Visible', { type: 'boolean' }),
  z: property('z', 'Z order', { type: 'number' }),
  text: property('text', 'Text', { type: 'text', isMultiline: true }),
  textSize: property('textSize', 'Text size', { type: 'number', unit: 'px', min: 0 }),
  textColor: property('textColor', 'Text colour', { type: 'text', control: 'color' }),
  textAlign: property('textAlign', 'Alignment', { type: 'text', choices: TEXT_ALIGNMENTS }),
  scale: property('scale', 'Scale', { type: 'number', unit: '×', min: 0 }),
  pivotX: property('pivotX', 'Pivot X', { type: 'number', before: 'X' }),
  pivotY: property('pivotY', 'Pivot Y', { type: 'number', before: 'Y' }),
  upright: property('upright', 'Stays upright', { type: 'boolean' }),
  orbits: property('orbits', 'Orbits parent', { type: 'boolean' }),
  flipWithParent: property('flipWithParent', 'Flips with parent', { type: 'boolean' }),
  sortsAsOne: property('sortsAsOne', 'Sorts as one', { type: 'boolean' }),
} satisfies Record<keyof NodeProperties, Slot>;

export function variableSlot(name: string, example: unknown): Slot {
  return { path: ['variables', name], label: name, spec: { type: typeOfValue(example) } };
}

export function settingSlot(behavior: Behavior, { name, type, options }: Setting): Slot {
  return {
    path: ['behaviors', behavior.id, name],
    label: options.title ?? titleFrom(name),
    spec: { ...options, type },
    initial: options.default,
  };
}
