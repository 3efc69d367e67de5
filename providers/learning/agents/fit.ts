/** Whether what a brain has learned still fits what it sees and chooses. */
import { parseExpression, type ExpressionSyntax } from '../../../engine/index.ts';
import { areSame, type Learned } from '../learners/learned.ts';
import { choiceSizesOf, type Brain } from './section.ts';

export const USUAL_RAYS = 7;
export const USUAL_GRID = 5;

const POINT_MEMBERS = ['position', 'velocity', 'steeringVelocity', 'pathDirection'];
const POINT_CALLS = ['vec', 'polar', 'normalize', 'rotate', 'point', 'nearest', 'first'];

type Call = Extract<ExpressionSyntax, { kind: 'call' }>;

function numberGiven({ inputs }: Call, name: string, place: number, usual: number): number | undefined {
  const given = inputs.find((each, at) => (each.name ? each.name.name === name : at === place))?.value;
  return given ? (given.kind === 'number' ? Math.floor(given.value) : undefined) : usual;
}

/** How many inputs a ready-made sense gives, where the line tells. */
function sizeOfSense(syntax: ExpressionSyntax): number | undefined {
  if (syntax.kind !== 'call' || !syntax.target) return undefined;
  const { name } = syntax.id;
  if (name === 'senseNearest') return 3;
  if (name === 'senseSolids' || name === 'senseRays')
    return numberGiven(syntax, 'count', name === 'senseRays' ? 1 : 0, USUAL_RAYS);
  const side = name === 'senseGrid' ? numberGiven(syntax, 'size', 1, USUAL_GRID) : undefined;
  return side === undefined ? undefined : side * side;
}

function guess(syntax: ExpressionSyntax): number {
  if (syntax.kind === 'list') return syntax.items.reduce((sum, item) => sum + guess(item), 0);
  if (syntax.kind === 'member') return POINT_MEMBERS.includes(syntax.member.name) ? 2 : 1;
  if (syntax.kind === 'call') return sizeOfSense(syntax) ?? (POINT_CALLS.includes(syntax.id.name) ? 2 : 1);
  if (syntax.kind === 'conditional') return Math.max(guess(syntax.whenTrue), guess(syntax.whenFalse));
  if (syntax.kind === 'unary') return syntax.operator === '-' ? guess(syntax.operand) : 1;
  if (syntax.kind !== 'binary' || !['+', '-', '*', '/'].includes(syntax.operator)) return 1;
  return Math.max(guess(syntax.left), guess(syntax.right));
}

/** How many inputs an observation seems to give, going by its words. Only the running game can be sure. */
export function guessedSizeOf(text: string): number {
  const parsed = parseExpression(text);
  return parsed.ok ? guess(parsed.syntax) : 1;
}

function certainSizeOf(text: string): number | undefined {
  const parsed = parseExpression(text);
  return parsed.ok ? sizeOfSense(parsed.syntax) : undefined;
}

/** A brain that sees nothing still gets one input, which never changes. */
export const inputsOf = (sizes: readonly number[]): number =>
  Math.max(
    1,
    sizes.reduce((sum, size) => sum + size, 0),
  );

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Why something learned does not fit a brain, if it does not. `sizes` are its observations', if a game has measured them. */
export function whyNotFit(brain: Brain, learned: Learned, sizes?: readonly number[]): string | undefined {
  const { observe = [] } = brain;
  const choices = choiceSizesOf(brain);
  const told = (each: Learned['choices']): string =>
    each.map((size) => (size === 'range' ? 'a range' : `a list of ${size}`)).join(' and ') || 'nothing';
  if (!areSame(learned.choices, choices))
    return `it learned to choose from ${told(learned.choices)}, and now has ${told(choices)}`;
  if (sizes && inputsOf(sizes) !== learned.inputs)
    return `it learned with ${counted(learned.inputs, 'input')}, and now has ${inputsOf(sizes)}`;
  const { sees } = learned;
  if (!sees) return undefined;
  if (sees.length !== observe.length)
    return `it learned with ${counted(sees.length, 'observation')}, and now has ${observe.length}`;
  const now = sizes ?? observe.map((text, place) => certainSizeOf(text) ?? sees[place]);
  const place = sees.findIndex((size, at) => size !== now[at]);
  if (place < 0) return undefined;
  return `it learned with ${counted(sees[place] ?? 0, 'input')} from its observation ${place + 1}, which now gives ${now[place]}`;
}

const allLearnedBy = ({ learned, earlier = [] }: Brain): Learned[] => [...(learned ? [learned] : []), ...earlier];

/** The latest of what a brain has learned that fits it. */
export function fittingLearned(brain: Brain, sizes?: readonly number[]): Learned | undefined {
  return allLearnedBy(brain).find((each) => whyNotFit(brain, each, sizes) === undefined);
}

/** What to tell about a brain that has learned something, none of which fits. */
export function misfitMessage(name: string, brain: Brain, sizes?: readonly number[]): string | undefined {
  if (!brain.learned || fittingLearned(brain, sizes)) return undefined;
  return `What "${name}" has learned no longer fits: ${whyNotFit(brain, brain.learned, sizes)}. It is kept, and plays again if you change the brain back. Until then, or until you train it again, the brain plays untrained.`;
}

/** A brain with something new learned. What it had learned for other inputs or choices is kept under `earlier`. */
export function withLearned(brain: Brain, learned: Learned): Brain {
  const { earlier: _, ...rest } = brain;
  const isReplaced = (old: Learned): boolean =>
    old.inputs === learned.inputs &&
    areSame(old.choices, learned.choices) &&
    (!old.sees || !learned.sees || areSame(old.sees, learned.sees));
  const earlier = allLearnedBy(brain).filter((old) => !isReplaced(old));
  return { ...rest, learned, ...(earlier.length > 0 && { earlier }) };
}
