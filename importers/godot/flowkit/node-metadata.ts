/** Imports the variables and the behavior that FlowKit stores in a node's metadata. */
import type { Dictionary, Json, VariableValue } from '../../../sheets/project.ts';
import type { ImportedNode } from '../types.ts';
import { jsonOf } from '../json.ts';
import { dictionaryOf, listOf, quoteValue, textOf, type GodotValue, type Properties } from '../values.ts';
import { declareAction } from './controls.ts';
import { addBehavior } from './node-kinds.ts';
import { tableOf } from './table.ts';
import type { Translation } from './translation.ts';
import { spellingOf } from './units.ts';
import { typeOfValue } from './variables.ts';

/** Converts a value to its declared type. FlowKit's inspector stores each value as text, with the type beside it. */
function convertedTo(type: string | undefined, value: GodotValue): VariableValue {
  const plain = jsonOf(value) ?? '';
  if (type === 'bool') return typeof plain === 'string' ? plain.toLowerCase() === 'true' : Boolean(plain);
  if (type !== 'int' && type !== 'float') return plain;
  const amount = Number.isFinite(Number(plain)) ? Number(plain) : 0;
  return type === 'int' ? Math.trunc(amount) : amount;
}

export function readNodeVariables(translation: Translation, node: ImportedNode): void {
  const types = dictionaryOf(node.properties.get('metadata/flowkit_variable_types'));
  for (const [name, value] of dictionaryOf(node.properties.get('metadata/flowkit_variables'))) {
    const type = textOf(types.get(name))?.toLowerCase();
    const first = convertedTo(type, value);
    translation
      .variablesOf(node)
      .start(
        name,
        first,
        type === 'int' ? type : typeof value === 'string' && typeof first === 'string' ? 'text' : typeOfValue(first),
      );
  }
}

interface Inputs {
  number(name: string, fallback: number): number;
  action(name: string, fallback: string): string;
}

/** Stands for "no limit": FlowKit's behaviors accelerate instantly and have no maximum falling speed. */
const UNBOUNDED = 1_000_000;

function walking(inputs: Inputs): Dictionary<Json> {
  return {
    speed: inputs.number('speed', 200),
    acceleration: UNBOUNDED,
    deceleration: UNBOUNDED,
    leftAction: inputs.action('move_left', 'ui_left'),
    rightAction: inputs.action('move_right', 'ui_right'),
  };
}

const BEHAVIORS = tableOf<(inputs: Inputs) => [id: string, settings: Dictionary<Json>]>({
  platformer_movement(inputs) {
    const [gravity, jumpSpeed] = [inputs.number('gravity', 900), inputs.number('jump_force', 350)];
    return [
      'platformer',
      {
        ...walking(inputs),
        jumpAction: inputs.action('jump', 'ui_accept'),
        downAction: '',
        gravity,
        jumpHeight: gravity > 0 ? Number(((jumpSpeed * jumpSpeed) / (2 * gravity)).toFixed(2)) : 0,
        maxFallSpeed: UNBOUNDED,
        airControl: 1,
        jumpCut: 1,
        coyoteTime: 0,
        jumpBuffer: 0,
        flips: false,
      },
    ];
  },
  top_down_movement: (inputs) => [
    'topDown',
    {
      ...walking(inputs),
      upAction: inputs.action('move_up', 'ui_up'),
      downAction: inputs.action('move_down', 'ui_down'),
    },
  ],
});

function inputsOf(given: Properties, translation: Translation, note: (message: string) => void): Inputs {
  return {
    number(name, fallback) {
      const value = given.get(name) ?? '';
      const amount = value === '' ? fallback : Number(jsonOf(value));
      if (amount >= 0 && amount <= UNBOUNDED) return amount;
      note(
        `The behavior's "${name}" is ${quoteValue(value)}, which is no number from 0 to a million. It is ${fallback} here.`,
      );
      return fallback;
    },
    action(name, fallback) {
      const action = textOf(given.get(name))?.replace(/^"(.*)"$/s, '$1') || fallback;
      declareAction({ translation, note }, action);
      return action;
    },
  };
}

export function addNodeBehaviors(translation: Translation, node: ImportedNode): void {
  const { properties, file, line } = node;
  const note = (message: string) => translation.report({ file, line, message });
  const listed = [properties.get('metadata/flowkit_behavior'), ...listOf(properties.get('metadata/flowkit_behaviors'))];
  for (const fields of listed.map(dictionaryOf)) {
    const id = textOf(fields.get('id'));
    if (!id) continue;
    const behavior = BEHAVIORS.get(spellingOf(id));
    if (behavior && node.kind === 'character') {
      addBehavior(node, ...behavior(inputsOf(dictionaryOf(fields.get('inputs')), translation, note)));
    } else {
      const reason = behavior
        ? 'It moves only a CharacterBody2D'
        : "It is not one of FlowKit's own, and a project runs no scripts";
      note(`The behavior "${id}" of "${node.name}" was left out. ${reason}.`);
    }
  }
}
