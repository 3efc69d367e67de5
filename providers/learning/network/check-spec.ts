/** A network's description may come from a file or from plain JavaScript, so each field is tested before it is used. */
import { didYouMean, isArray, isObject } from '../../../engine/index.ts';
import { NetworkError } from './floats.ts';
import { ACTIVATIONS, LOSSES, OPTIMIZERS, type LayerSpec, type NetworkSpec } from './spec.ts';

interface Rule {
  readonly expected: string;
  readonly isRequired?: boolean;
  fits(value: unknown): boolean;
}

const numberThat = (expected: string, fits: (value: number) => boolean): Rule => ({
  expected,
  fits: (value) => typeof value === 'number' && Number.isFinite(value) && fits(value),
});
const oneOf = (names: readonly string[]): Rule => ({
  expected: `one of ${names.join(', ')}`,
  fits: (value) => names.some((name) => name === value),
});
const required = (rule: Rule): Rule => ({ ...rule, isRequired: true });

const count = numberThat('a whole number of 1 or more', (value) => Number.isInteger(value) && value >= 1);
const positive = numberThat('a number above 0', (value) => value > 0);
const share = numberThat('a number from 0 up to, but not including, 1', (value) => value >= 0 && value < 1);
const amount = numberThat('a number of 0 or more', (value) => value >= 0);
const flag: Rule = { expected: 'true or false', fits: (value) => typeof value === 'boolean' };

const weighted = { activation: oneOf(ACTIVATIONS), init: oneOf(['scaled', 'orthogonal']), gain: amount };
const sliding: Record<string, Rule> = {
  window: {
    expected: 'a whole number, or a width and a height in a list',
    fits: (value) =>
      count.fits(value) || (isArray(value) && value.length === 2 && value.every((side) => count.fits(side))),
  },
  stride: count,
  padding: {
    expected: 'same, valid or a whole number',
    fits: (value) => value === 'same' || value === 'valid' || value === 0 || count.fits(value),
  },
};

const LAYERS: Record<LayerSpec['type'], Record<string, Rule>> = {
  dense: { size: required(count), ...weighted },
  convolution: { filters: required(count), ...weighted, ...sliding },
  maxPool: sliding,
  averagePool: sliding,
  activation: { activation: required(weighted.activation) },
  dropout: { rate: required(share) },
  batchNorm: { epsilon: positive },
  flatten: {},
  softmax: {},
};
const LAYER_TYPE = required(oneOf(Object.keys(LAYERS)));
const SHAPE = { width: required(count), height: required(count), channels: required(count) };
const limit: Rule = { ...positive, fits: (value) => value === Infinity || positive.fits(value) };
const OPTIMIZER = {
  method: oneOf(OPTIMIZERS),
  rate: amount,
  clipNorm: limit,
  clipValue: limit,
  momentum: share,
  beta2: share,
  epsilon: positive,
};
const AUGMENTATION = { turn: amount, flipX: flag, flipY: flag, shift: share, stretch: share };

function checkField(where: string, name: string, value: unknown, rule: Rule): void {
  if (value === undefined ? !rule.isRequired : rule.fits(value)) return;
  const found =
    value === undefined
      ? 'is missing'
      : `is ${(typeof value === 'number' ? String(value) : JSON.stringify(value)).slice(0, 40)}`;
  throw new NetworkError(`${where}: "${name}" ${found}, but must be ${rule.expected}.`);
}

function checkFields(where: string, fields: unknown, rules: Record<string, Rule>): void {
  if (!isObject(fields)) throw new NetworkError(`${where} must be an object with ${Object.keys(rules).join(', ')}.`);
  for (const [name, rule] of Object.entries(rules)) checkField(where, name, fields[name], rule);
  const stray = Object.keys(fields).find((name) => !Object.hasOwn(rules, name) && fields[name] !== undefined);
  if (stray !== undefined)
    throw new NetworkError(`${where} has no field "${stray}".${didYouMean(stray, Object.keys(rules))}`);
}

/** Throws a `NetworkError` that names the first field at fault. */
export function assertSpec(spec: unknown): asserts spec is NetworkSpec {
  if (!isObject(spec) || !isArray(spec.layers))
    throw new NetworkError('A network needs "inputs" and a list of "layers".');
  const { inputs, layers, labels = [], loss, optimizer = {}, augment } = spec;
  if (isObject(inputs)) checkFields('The inputs', inputs, SHAPE);
  else checkField('The network', 'inputs', inputs, required(count));
  layers.forEach((layer, index) => {
    const [, rules] = Object.entries(LAYERS).find(([type]) => isObject(layer) && layer.type === type) ?? [];
    checkFields(`Layer ${index + 1}`, layer, { type: LAYER_TYPE, ...rules });
  });
  if (!isArray(labels) || labels.some((label) => typeof label !== 'string') || new Set(labels).size < labels.length)
    throw new NetworkError('The labels must be a list of texts that differ.');
  checkField('The network', 'loss', loss, oneOf(LOSSES));
  checkFields('The optimizer', optimizer, OPTIMIZER);
  if (augment === undefined) return;
  checkFields('The augmentation', augment, AUGMENTATION);
  if (!isObject(inputs))
    throw new NetworkError('Only pictures can be augmented: give "inputs" a width, a height and channels.');
}
