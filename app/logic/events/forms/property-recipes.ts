/** The properties that are set most, each under a name of its own. They write plain assignments. */
import type { Instruction } from '../../../../engine/index.ts';
import type { Vocabulary } from '../../../../engine/internal.ts';
import { PRECEDENCE } from '../../../../sheets/lines/syntax.ts';
import { ICONS } from '../sentences/sentence-of.ts';
import { composeLine, type Recipe, type Slot } from './recipe.ts';

const TARGET: Slot = { name: 'target', type: 'node', form: 'target' };

/** `value` is the field that asks for it, or the source text of one that is fixed. */
function setter(property: string, title: string, help: string, value: Omit<Slot, 'name' | 'form'> | string): Recipe {
  const isFixed = typeof value === 'string';
  return {
    id: `set ${property}${isFixed ? ` ${value}` : ''}`,
    product: 'action',
    title,
    help,
    sentence: `Set {target} ${property} to ${isFixed ? value : '{value}'}`,
    icon: ICONS.assign,
    group: 'Looks',
    slots: isFixed ? [TARGET] : [TARGET, { ...value, name: 'value', form: 'value' }],
    compose: (values) =>
      composeLine(
        [{ place: 0, loosest: PRECEDENCE.postfix }, `.${property} = `, isFixed ? value : { place: 1 }],
        values,
      ),
  };
}

export const PROPERTY_RECIPES: readonly Recipe[] = [
  setter('text', 'Set the text', 'Changes the words that a node shows. They can hold values, such as the score.', {
    title: 'Text',
    type: 'text',
  }),
  setter('visible', 'Show', 'Makes a node visible.', 'true'),
  setter('visible', 'Hide', 'Makes a node invisible. It still collides.', 'false'),
  setter('opacity', 'Set the opacity', '0 is invisible, and 1 solid.', {
    title: 'Opacity',
    type: 'number',
    example: '0.5',
  }),
  setter('angle', 'Set the angle', 'Clockwise. At 0 a node faces right.', {
    title: 'Angle',
    type: 'number',
    unit: '°',
    example: '90',
  }),
  setter('scale', 'Set the scale', 'Multiplies the size of a node, its text and its children.', {
    title: 'Scale',
    type: 'number',
    example: '2',
  }),
  setter('color', 'Set the colour', 'The colour of a node that has no image.', {
    title: 'Colour',
    type: 'text',
    control: 'color',
  }),
  setter('tint', 'Set the tint', 'Multiplies the colours of a node’s image.', {
    title: 'Tint',
    type: 'text',
    control: 'color',
  }),
  setter('image', 'Set the image', 'Draws another of the project’s images.', {
    title: 'Image',
    type: 'text',
    refers: 'assets',
    assetKind: 'image',
  }),
  setter('flipX', 'Flip across', 'Mirrors a node from left to right, or back.', {
    title: 'Flipped',
    type: 'boolean',
    likeFirst: true,
  }),
];

/** For a provider's property that can be set, such as the camera's zoom. */
export function setterRecipe(instruction: Instruction, vocabulary: Vocabulary): Recipe | undefined {
  if (instruction.role !== 'property' || !('set' in instruction)) return undefined;
  const { id, title, help, sentence, inputs, returns: type } = instruction;
  const provider = vocabulary.providerOf(instruction);
  const target = inputs.length > 0 ? [{ place: 0, loosest: PRECEDENCE.postfix }, '.'] : [];
  return {
    id: `set ${provider?.id}.${id}`,
    product: 'action',
    title: `Set ${title.charAt(0).toLowerCase()}${title.slice(1)}`,
    help,
    sentence: `Set ${sentence} to {value}`,
    icon: ICONS.assign,
    group: provider?.title ?? '',
    slots: [...inputs, { name: 'value', title: 'To', type, form: 'value' }],
    compose: (values) => composeLine([...target, `${id} = `, { place: inputs.length }], values),
  };
}
