/** A project's `brains`: what agents see and may choose, how they learn, and what they have learned. */
import * as v from 'valibot';
import {
  defineSection,
  entriesOf,
  isArray,
  isObject,
  schema,
  type Dictionary,
  type Json,
} from '../../../engine/index.ts';
import type { Learned } from '../learners/learned.ts';
import {
  METHODS,
  SETTING_BOUNDS,
  type Bounds,
  type ChoiceSize,
  type Method,
  type Settings,
} from '../learners/options.ts';

declare module '../../../engine/index.ts' {
  interface Project {
    brains?: Dictionary<Brain>;
  }
}

export interface ChoiceRange {
  readonly from: number;
  readonly to: number;
}

export type Choice = readonly Json[] | ChoiceRange;

export interface Brain extends Partial<Settings> {
  /** `ppo` unless given. */
  method?: Method;
  /** Expressions about `self`. */
  observe?: readonly string[];
  choose?: Dictionary<Choice>;
  /** Ticks between decisions. */
  every?: number;
  /** Decisions after which an episode is cut off. */
  limit?: number;
  /** For a person at the controls: the input action for each value of a list, or for each end of a range. */
  keys?: Dictionary<readonly (string | null)[]>;
  /** How many decisions the editor trains for, and over how many the rates fall when it learns in play. */
  steps?: number;
  /** How many games a training plays side by side. */
  copies?: number;
  learned?: Learned;
  /** What it learned with other inputs or choices. It is used again if the brain is changed back. */
  earlier?: readonly Learned[];
}

/** While a brain learns, an episode is cut off after this many decisions unless it has a `limit`. */
export const LIMIT_IN_LEARNING = 1000;

/** An older project may keep something of its own under `brains`, so each entry is tested before it is read. */
export function isBrain(value: unknown): value is Brain {
  if (!isObject(value)) return false;
  return 'observe' in value || 'choose' in value || METHODS.some((method) => method === value.method);
}

export function brainsOf({ brains }: { readonly brains?: unknown }): [name: string, brain: Brain][] {
  return entriesOf<unknown>(isObject(brains) ? brains : {}).flatMap(([name, brain]): [string, Brain][] =>
    isBrain(brain) ? [[name, brain]] : [],
  );
}

export const brainNamed = (project: { readonly brains?: unknown }, name: string): Brain | undefined =>
  brainsOf(project).find(([each]) => each === name)?.[1];

export const isRange = (choice: readonly unknown[] | ChoiceRange): choice is ChoiceRange => !isArray(choice);

export const choiceSizesOf = ({ choose }: Brain): ChoiceSize[] =>
  entriesOf(choose).map(([, choice]) => (isRange(choice) ? 'range' : choice.length));

const { described, list, number, text } = schema;
const integer = (least: number, most?: number) => schema.integer(least, most);

function bounded({ least, most, isWhole }: Bounds): v.GenericSchema {
  if (isWhole) return integer(least, most);
  return most < Infinity ? schema.between(least, most) : v.pipe(number, v.minValue(least, `at least ${least}`));
}

const sizes = list(bounded(SETTING_BOUNDS.hidden), 'sizes of layers');
const values = list(schema.json, 'values');
const range = schema.object('a list of values in [ ], or a range', {}, { from: number, to: number });
const either = schema.union([values, range], 'a list of values, or a range');
const choice = v.lazy((input) => (input === undefined ? either : isArray(input) ? values : range));

export const learnedSchema = schema.object(
  'what was learned',
  {
    reward: number,
    sees: list(integer(0), 'numbers'),
    hidden: sizes,
    tilings: integer(1),
    keys: text,
    onnx: schema.boolean,
  },
  {
    method: schema.oneOf(METHODS),
    steps: integer(0),
    inputs: integer(1),
    choices: list(schema.union([integer(1), schema.oneOf(['range'])], 'a number, or "range"'), 'sizes of choices'),
    data: text,
  },
);

const settings = Object.entries(SETTING_BOUNDS).map(([key, bounds]) => [key, bounded(bounds)] as const);
const brain = schema.object('a brain', {
  method: described(schema.oneOf(METHODS), 'How it learns.'),
  observe: described(list(text, 'expressions'), 'What an agent sees: expressions about self, in any unit.'),
  choose: described(schema.dictionary(choice, 'choices'), 'Named choices: a list of values, or a range.'),
  every: described(integer(1), 'Ticks between decisions.'),
  limit: described(integer(1), 'Decisions after which an episode is cut off.'),
  keys: schema.dictionary(list(v.nullable(text), 'input actions'), 'choices'),
  steps: integer(1),
  copies: integer(1, 256),
  ...Object.fromEntries(settings),
  hidden: sizes,
  learned: learnedSchema,
  earlier: list(learnedSchema, 'what was learned'),
});

const brains = schema.dictionary(
  v.lazy((input) => (input === undefined || isBrain(input) ? brain : schema.json)),
  'brains',
);

const learnedLayout = {
  order: ['method', 'steps', 'reward', 'inputs', 'sees', 'choices', 'hidden', 'tilings', 'onnx', 'keys', 'data'],
};

export const brainsSection = defineSection({
  key: 'brains',
  schema: described(
    v.lazy((input) => (input === undefined || isObject(input) ? brains : schema.json)),
    'Brains, by which nodes with the agent behavior learn to choose.',
  ),
  layout: {
    each: {
      // prettier-ignore
      order: ['method', 'observe', 'choose', 'every', 'limit', 'keys', 'steps', 'copies', ...Object.keys(SETTING_BOUNDS), 'learned', 'earlier'],
      fields: { learned: learnedLayout, earlier: { each: learnedLayout } },
    },
  },
  expressions: ['*/observe/*'],
  declarations: { '*/choose/*': 'brainChoices', '*/keys/*': 'brainChoices' },
  references: { '*/keys/*/*': 'inputActions' },
});
