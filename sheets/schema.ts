import * as v from 'valibot';
import { isListOfBlocks, isMeantAsBehavior } from './behaviors.ts';
import { kindOf, type BlockKind } from './blocks.ts';
import { isObject } from './dictionary.ts';
import { assetsSchema, layersSchema } from './looks-format.ts';
import { CONSOLE_OFFERS, SHAPES, TEXT_ALIGNMENTS } from './project.ts';
import { ruleListSchema } from './rules.ts';
import {
  described,
  dictionaryOf,
  fields,
  flag,
  json,
  laterField,
  listOf,
  number,
  oneOf,
  text,
} from './schema-parts.ts';
import { inFileOrder, type Section } from './sections.ts';
import { testsSchema } from './tests.ts';
import { tunablesSchema } from './tunables.ts';

const line = v.string('a line of text, in quotes');
const count = v.union([line, number], 'a number or an expression in quotes');
const disabled = described(flag, 'A disabled block does not run.');

const step: v.GenericSchema = v.lazy((input) => {
  if (input === undefined) return v.union([line, block]);
  return isObject(input) ? block : line;
});
const steps = listOf(step, 'actions and blocks');
const blocks = listOf(
  v.lazy(() => block),
  'blocks',
);

const BLOCKS: Record<BlockKind, v.GenericSchema> = {
  event: fields('an event', {
    disabled,
    on: described(line, 'The trigger. An event without one is tried every tick.'),
    if: described(listOf(line, 'conditions'), 'Conditions that must all hold.'),
    once: described(flag, 'Run only for a match that did not pass in the previous tick.'),
    do: described(steps, 'Runs for each match.'),
    else: described(steps, 'Runs for each instance of the subject that had no match.'),
  }),
  each: fields(
    'a loop',
    { disabled, orderBy: line, descending: flag, limit: count, do: steps },
    { each: described(line, 'Runs for every live instance of a type, group or named node.') },
  ),
  repeat: fields('a loop', { disabled, as: text, do: steps }, { repeat: described(count, 'How many times to run.') }),
  while: fields('a loop', { disabled, do: steps }, { while: described(line, 'Runs as long as this holds.') }),
  for: fields(
    'a loop',
    { disabled, as: described(text, 'A name for the count, from 0.'), do: steps },
    {
      for: described(text, 'A name for the item at hand.'),
      in: described(line, "A list, or a record whose fields' names are gone through."),
    },
  ),
  function: fields(
    'a function',
    { disabled, console: laterField(oneOf(CONSOLE_OFFERS), 'Makes it a command of the console.'), do: steps },
    { function: described(line, 'A name and inputs, such as "heal(who: Enemy, amount: number)".') },
  ),
  group: fields(
    'a group',
    { disabled, active: flag, events: blocks },
    { group: described(text, 'The title of a folder of events, which activate() and deactivate() switch.') },
  ),
  include: fields('an include', { disabled }, { include: described(text, 'A sheet whose blocks run here.') }),
  comment: fields('a comment', { disabled }, { comment: text }),
};

const block: v.GenericSchema = v.lazy((input) => {
  if (input === undefined) return v.union(Object.values(BLOCKS));
  return BLOCKS[isObject(input) ? kindOf(input) : 'event'];
});

const variables = described(
  dictionaryOf(json, 'variables'),
  "Variables and their first values. A variable's first value fixes its type, and with null it holds a node.",
);
const size = v.pipe(number, v.minValue(0, 'a size of 0 or more'));
const nodes = listOf(
  v.lazy(() => node),
  'nodes',
);

const typeFields = {
  x: described(number, "The pivot, by default the centre, relative to the node's parent."),
  y: described(number, "The pivot, by default the centre, relative to the node's parent. Down is positive."),
  width: size,
  height: size,
  angle: described(number, 'Degrees, clockwise.'),
  shape: oneOf(SHAPES),
  color: text,
  image: described(text, 'The name of an image asset.'),
  frame: described(number, 'Which frame of the image, from 0.'),
  flipX: flag,
  flipY: flag,
  tint: described(text, 'A colour that the image or shape is multiplied by.'),
  opacity: number,
  visible: flag,
  layer: described(text, "The name of a layer. By default the parent's."),
  z: described(number, 'Higher is drawn on top.'),
  text,
  textSize: size,
  textColor: text,
  textAlign: oneOf(TEXT_ALIGNMENTS),
  scale: laterField(size, 'Multiplies its size, its text and its children.'),
  pivotX: laterField(number, 'What it is placed by and turns about: 0 is its left edge, and 1 its right.'),
  pivotY: laterField(number, 'What it is placed by and turns about: 0 is its top edge, and 1 its bottom.'),
  upright: laterField(flag, "A child that is upright does not take on its parent's angle."),
  orbits: laterField(flag, 'Whether a child swings round its parent when that turns. By default it does.'),
  flipWithParent: laterField(flag, 'Whether a child changes sides, and is flipped, when its parent is flipped.'),
  sortsAsOne: laterField(flag, 'Its children are drawn together with it, and their z counts only among them.'),
  groups: listOf(text, 'group names'),
  variables,
  behaviors: dictionaryOf(dictionaryOf(json, 'settings'), 'behaviors'),
  children: nodes,
};
const anything = v.unknown();
/** Older files may have fields of their own by these names, so only what is plainly meant as events must have their shape. */
const typeSchema = fields('a type', {
  extends: laterField(text, 'A type whose fields, groups, variables, behaviors, children and events it takes over.'),
  ...typeFields,
  events: described(
    v.lazy((input) => (input === undefined || isListOfBlocks(input) ? blocks : anything)),
    'Events that run for each instance, which they call "self".',
  ),
});

const settingOptions = fields('the options of a setting', {
  help: text,
  unit: described(text, 'Shown after a number, such as "px".'),
  min: number,
  max: number,
  choices: listOf(text, 'texts'),
  refers: described(text, 'What a text names: "types", "nodes", or a part of the project such as "scenes".'),
  control: oneOf(['color', 'key', 'distance']),
});

export const behaviorSchema = fields('a behavior', {
  help: text,
  settings: described(dictionaryOf(json, 'settings'), 'Settings and their defaults, which fix their types.'),
  options: described(dictionaryOf(settingOptions, 'options'), 'Help, units and ranges, by the name of the setting.'),
  state: described(dictionaryOf(json, 'values'), 'What it keeps for each node. The inspector does not show it.'),
  events: described(blocks, 'Events that run for each node that has it switched on, which they call "self".'),
});
const behaviorEntries = dictionaryOf(
  v.lazy((input) => (input === undefined || isMeantAsBehavior(input) ? behaviorSchema : anything)),
  'behaviors',
);
const behaviorsSchema = v.lazy((input) => (input === undefined || isObject(input) ? behaviorEntries : anything));

const node: v.GenericSchema = fields('a node', { type: text, name: text, ...typeFields });

const graphBlock = fields('a block', { disabled, on: line, if: listOf(line, 'conditions'), do: steps }, { type: text });

export const graphSchema = fields(
  'a graph',
  {
    start: described(text, 'The node to start in. By default the first.'),
    nodes: dictionaryOf(fields('a node', { blocks: listOf(graphBlock, 'blocks') }), 'nodes'),
    positions: described(
      dictionaryOf(v.strictTuple([number, number], 'a position, as [x, y]'), 'positions'),
      'Where the editor draws each node.',
    ),
  },
  { kind: described(text, 'Such as "stateMachine" or "dialogue".') },
);

const version = described(number, 'The format version.');
const screenSize = v.pipe(number, v.minValue(1, 'a size of 1 or more'));

const sheetSchema = fields('a sheet', { events: blocks });
export const sheetFileSchema = fields('a sheet', { events: blocks }, { playsheet: version });
export const stepsSchema = steps;

const projectFields = {
  name: text,
  version: laterField(text, 'The version of the game, such as "1.2.0". Sheets read it as gameVersion.'),
  saveId: laterField(text, "The name under which an exported page keeps players' saves, wherever it is hosted."),
  assetFolder: laterField(text, 'Keeps assets as files beside the project, and puts new ones in this folder.'),
  start: described(text, 'The scene that the game starts in. By default the first.'),
  screen: fields('the screen', {
    width: screenSize,
    height: screenSize,
    background: text,
    grows: laterField(flag, 'The screen grows to the shape of its window, evenly on two sides.'),
    crisp: laterField(flag, 'Images are never smoothed, as pixel art needs.'),
    wholeScale: laterField(flag, 'The screen is enlarged only by whole numbers.'),
    maxWidth: laterField(screenSize, 'The most that the screen grows to. By default four times its width.'),
    maxHeight: laterField(screenSize, 'The most that the screen grows to. By default four times its height.'),
  }),
  layers: layersSchema,
  variables,
  tunables: tunablesSchema,
  behaviors: described(behaviorsSchema, 'Behaviors that are made of events.'),
  types: dictionaryOf(typeSchema, 'types'),
  rules: dictionaryOf(ruleListSchema, 'rule lists'),
  graphs: dictionaryOf(graphSchema, 'graphs'),
  tests: testsSchema,
  scenes: dictionaryOf(fields('a scene', { sheet: text, background: text, variables, nodes }), 'scenes'),
  sheets: dictionaryOf(sheetSchema, 'sheets'),
  assets: assetsSchema,
  folders: laterField(
    dictionaryOf(dictionaryOf(listOf(text, 'names'), 'folders'), 'sections'),
    'The folders of the editor\'s list, such as { "types": { "Enemies": ["Bat"] } }.',
  ),
};

export function projectSchemaWith(sections: readonly Section[]): v.GenericSchema {
  return fields(
    'a project',
    inFileOrder(projectFields, sections, ({ schema }) => schema),
    { playsheet: version },
  );
}
