/** The language's own kinds of line, in a designer's words. */
import { ASSIGNMENTS, PRECEDENCE, type Assignment } from '../../../../sheets/lines/syntax.ts';
import { ICONS } from '../sentences/sentence-of.ts';
import { ASSIGNMENT_TEMPLATES } from '../sentences/writer.ts';
import { composeLine, type Recipe } from './recipe.ts';

const VARIABLES_GROUP = 'Variables';
export const LOGIC_GROUP = 'Logic and loops';

export const COMPARE: Recipe = {
  id: 'compare',
  product: 'condition',
  title: 'Compare a value',
  help: 'Holds when a variable, a property or a formula is equal to, less than or greater than another value.',
  sentence: '{value} = ≠ < > {other}',
  icon: ICONS.compare,
  group: VARIABLES_GROUP,
  slots: [
    { name: 'value', type: 'any', form: 'operand' },
    { name: 'is', type: 'text', form: 'operator', example: '==' },
    { name: 'other', title: 'Compared with', type: 'any', form: 'value', likeFirst: true, example: '0' },
  ],
  compose: (values) =>
    composeLine(
      [{ place: 0, loosest: PRECEDENCE.sum }, ' ', { place: 1 }, ' ', { place: 2, loosest: PRECEDENCE.sum }],
      values,
    ),
};

export const EITHER: Recipe = {
  id: 'or',
  product: 'condition',
  title: 'Either of two conditions',
  help: 'Holds when the first condition holds, or the second, or both.',
  sentence: '{first} or {second}',
  icon: ICONS.either,
  group: LOGIC_GROUP,
  slots: [
    { name: 'first', title: 'Either', type: 'boolean', form: 'value', help: 'Such as lives <= 0' },
    { name: 'second', title: 'Or', type: 'boolean', form: 'value' },
  ],
  compose: (values) =>
    composeLine([{ place: 0, loosest: PRECEDENCE.or }, ' or ', { place: 1, loosest: PRECEDENCE.and }], values),
};

export const IS_TRUE: Recipe = {
  id: 'isTrue',
  product: 'condition',
  title: 'Is true, or is not',
  help: 'Holds when a true/false variable or a formula is true. Invert it for the opposite.',
  sentence: '{value}',
  icon: ICONS.compare,
  group: VARIABLES_GROUP,
  slots: [{ name: 'value', type: 'boolean', form: 'operand' }],
  compose: (values) => composeLine([{ place: 0 }], values),
};

const ASSIGNMENT_WORDS = {
  '=': ['Set a variable or property', 'Gives a new value to', 'To', '0'],
  '+=': ['Add to a variable or property', 'Increases', 'Amount', '1'],
  '-=': ['Take from a variable or property', 'Subtracts from', 'Amount', '1'],
  '*=': ['Multiply a variable or property', 'Multiplies', 'By', '2'],
  '/=': ['Divide a variable or property', 'Divides', 'By', '2'],
} as const;

export function assignmentRecipe(operator: Assignment['operator']): Recipe {
  const [title, verb, valueTitle, example] = ASSIGNMENT_WORDS[operator];
  return {
    id: operator,
    product: 'action',
    title,
    help: `${verb} a variable, or a property of a node such as its x or its opacity.`,
    sentence: ASSIGNMENT_TEMPLATES[operator].replace('{place}', '{variable}'),
    icon: ICONS.assign,
    group: VARIABLES_GROUP,
    slots: [
      { name: 'variable', type: 'any', form: 'variable' },
      { name: 'value', title: valueTitle, type: 'any', form: 'value', likeFirst: true, example },
    ],
    compose: (values) => composeLine([{ place: 0 }, ` ${operator} `, { place: 1 }], values),
  };
}

export const LET: Recipe = {
  id: 'let',
  product: 'action',
  title: 'Name a value for the next steps',
  help: 'Makes a local variable, which lasts to the end of this list of steps.',
  sentence: 'Let {name} be {value}',
  icon: ICONS.assign,
  group: VARIABLES_GROUP,
  slots: [
    { name: 'name', type: 'text', form: 'name' },
    { name: 'value', type: 'any', form: 'value', example: '0' },
  ],
  compose: (values) => composeLine(['let ', { place: 0 }, ' = ', { place: 1 }], values),
};

export const RETURN: Recipe = {
  id: 'return',
  product: 'action',
  title: 'Stop here, or return a value',
  help: 'Skips the rest of this run of the event or function. A function can give a value to whoever called it.',
  sentence: 'Return[ {value}]',
  icon: ICONS.return,
  group: LOGIC_GROUP,
  slots: [{ name: 'value', type: 'any', form: 'value', optional: true }],
  compose: (values) => composeLine(values[0] ? ['return ', { place: 0 }] : ['return'], values),
};

export const LINE_RECIPES: readonly Recipe[] = [
  COMPARE,
  IS_TRUE,
  ...ASSIGNMENTS.map(assignmentRecipe),
  LET,
  EITHER,
  RETURN,
];
