import {
  acos,
  asin,
  atan2,
  cos,
  exp,
  expression,
  input,
  log,
  pow,
  property,
  sin,
  tan,
  wrapAngle,
  type Input,
} from '../../engine/index.ts';

/** Declares a function whose inputs are all numbers. The editor shows it as a call, and not as a sentence. */
function formula(
  id: string,
  title: string,
  help: string,
  names: readonly (string | Input<number>)[],
  calculate: (first: number, second: number, third: number) => number,
) {
  const inputs = names.map((name) => (typeof name === 'string' ? input.number(name) : name));
  const sentence = `${id}(${inputs.map(({ name }) => `{${name}}`).join(', ')})`;
  return expression({
    id,
    title,
    help,
    sentence,
    inputs,
    returns: 'number',
    reads: 'inputs',
    run: (_, first, second = 0, third = 0) => calculate(first, second, third),
  });
}

function extreme(id: 'min' | 'max', title: string) {
  const pick = Math[id];
  return [
    formula(id, `${title} of two`, `The ${title.toLowerCase()} of two numbers.`, ['a', 'b'], (first, second) =>
      pick(first, second),
    ),
    expression({
      id,
      title: `${title} of several`,
      help: `The ${title.toLowerCase()} of any number of numbers.`,
      sentence: `${id}({numbers})`,
      inputs: [input.rest(input.number('numbers'))],
      returns: 'number',
      reads: 'inputs',
      run: (_, numbers) => numbers.reduce((best, each) => pick(best, each)),
    }),
  ];
}

/** Halves go away from zero, as people round. */
function round(value: number, decimals: number): number {
  const scale = pow(10, Math.trunc(decimals));
  return (Math.sign(value) * Math.round(Math.abs(value) * scale)) / scale;
}

function approach(value: number, goal: number, step: number): number {
  return Math.abs(goal - value) <= step ? goal : value + Math.sign(goal - value) * step;
}

export const numberInstructions = [
  formula('abs', 'Absolute value', 'The number without its sign.', ['value'], Math.abs),
  formula('sign', 'Sign', '-1, 0 or 1.', ['value'], Math.sign),
  formula('floor', 'Round down', 'The nearest whole number that is not higher.', ['value'], Math.floor),
  formula('ceil', 'Round up', 'The nearest whole number that is not lower.', ['value'], Math.ceil),
  formula('trunc', 'Round toward zero', 'The number without its decimals.', ['value'], Math.trunc),
  formula('round', 'Round', 'The nearest whole number. Halves go away from zero.', ['value'], (value) =>
    round(value, 0),
  ),
  formula('round', 'Round to decimals', 'The nearest number with so many decimals.', ['value', 'decimals'], round),
  formula(
    'snap',
    'Snap to a step',
    'The nearest multiple of a step, as on a grid.',
    ['value', 'step'],
    (value, step) => round(value / step, 0) * step,
  ),
  formula(
    'remainder',
    'Remainder',
    'Like "%", but with the sign of the value and not of the divisor.',
    ['value', 'divisor'],
    (value, divisor) => value % divisor,
  ),
  ...extreme('min', 'Least'),
  ...extreme('max', 'Greatest'),
  formula('clamp', 'Clamp', 'The value, kept between two bounds.', ['value', 'low', 'high'], (value, low, high) =>
    Math.max(low, Math.min(high, value)),
  ),
  formula(
    'wrap',
    'Wrap round',
    'The value, wrapped to lie from the low bound up to the high one.',
    ['value', 'low', 'high'],
    (value, low, high) => value - Math.floor((value - low) / (high - low)) * (high - low),
  ),
  formula(
    'lerp',
    'Blend',
    'From the first number at 0 to the second at 1.',
    ['from', 'to', 'amount'],
    (from, to, amount) => from + (to - from) * amount,
  ),
  formula(
    'unlerp',
    'Share of a range',
    'How far a value is from the first number (0) to the second (1).',
    ['from', 'to', 'value'],
    (from, to, value) => (value - from) / (to - from),
  ),
  formula(
    'approach',
    'Approach',
    'The value moved toward a goal by at most a step.',
    ['value', 'goal', 'step'],
    approach,
  ),
  formula('sqrt', 'Square root', 'The square root.', ['value'], Math.sqrt),
  formula('pow', 'Power', 'A number raised to a power.', ['base', 'exponent'], pow),
  formula('exp', 'Exponential', 'e raised to a power.', ['value'], exp),
  formula('log', 'Logarithm', 'The natural logarithm.', ['value'], log),
  formula('sin', 'Sine', 'The sine of an angle in degrees.', ['degrees'], sin),
  formula('cos', 'Cosine', 'The cosine of an angle in degrees.', ['degrees'], cos),
  formula('tan', 'Tangent', 'The tangent of an angle in degrees.', ['degrees'], tan),
  formula('asin', 'Arc sine', 'The angle, in degrees, that has this sine.', ['value'], asin),
  formula('acos', 'Arc cosine', 'The angle, in degrees, that has this cosine.', ['value'], acos),
  formula('atan', 'Arc tangent', 'The angle, in degrees, that has this tangent.', ['value'], (value) =>
    atan2(value, 1),
  ),
  formula(
    'atan2',
    'Angle of a direction',
    'The angle of the direction (x, y), in degrees. Note that y comes first.',
    ['y', 'x'],
    atan2,
  ),
  formula(
    'angleDifference',
    'Turn between angles',
    'The shortest turn from one angle to another: from -180 to 180 degrees.',
    ['from', 'to'],
    (from, to) => wrapAngle(to - from),
  ),
  formula(
    'degrees',
    'Degrees from radians',
    'An angle in radians, in degrees.',
    ['radians'],
    (radians) => (radians * 180) / Math.PI,
  ),
  formula(
    'radians',
    'Radians from degrees',
    'An angle in degrees, in radians.',
    ['degrees'],
    (degrees) => (degrees * Math.PI) / 180,
  ),
  property({
    id: 'pi',
    title: 'Pi',
    help: '3.14159…',
    sentence: 'π',
    inputs: [],
    returns: 'number',
    reads: 'inputs',
    run: () => Math.PI,
  }),
];
