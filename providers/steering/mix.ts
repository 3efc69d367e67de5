/** A mix says how parts combine, in one line: `priority(avoidWalls, attack: blend(pursue, 2 * separation))`. */
import { didYouMean, Fault, parseExpression, type ExpressionSyntax } from '../../engine/index.ts';
import { bitOf, isPartName, PART_NAMES, type PartName } from './part-names.ts';

export interface Branch {
  readonly kind: PartName | 'blend' | 'priority';
  readonly weight: number;
  /** The name by which sheets switch it on and off. */
  readonly name?: string;
  readonly branches: readonly Branch[];
}

export interface Mix {
  /** The user's own mix, placed inside the default order of parts. */
  readonly root: Branch;
  /** The parts that the line mentions, as bits. */
  readonly mentioned: number;
  /** The names that the line gives. */
  readonly names: readonly string[];
  /** What is wrong with the line, and where. The default order is used in that case. */
  readonly mistake?: string;
}

export const HEAVIEST = 10;

function mistakeAt({ start }: { start: number }, message: string): Fault {
  return new Fault(`In the mix, at character ${start + 1}: ${message}`);
}

function readBranch(syntax: ExpressionSyntax): Branch {
  if (syntax.kind === 'name') {
    if (isPartName(syntax.name)) return { kind: syntax.name, weight: 1, branches: [] };
    const hint = didYouMean(syntax.name, PART_NAMES) || ` There are: ${PART_NAMES.join(', ')}.`;
    throw mistakeAt(syntax, `There is no part "${syntax.name}".${hint}`);
  }
  if (syntax.kind === 'binary' && syntax.operator === '*') {
    const [factor, weighted] =
      syntax.left.kind === 'number' ? [syntax.left, syntax.right] : [syntax.right, syntax.left];
    if (factor.kind !== 'number') throw mistakeAt(syntax, 'A weight is a plain number, as in "2 * separation".');
    const branch = readBranch(weighted);
    const weight = branch.weight * factor.value;
    if (weight > HEAVIEST) throw mistakeAt(factor, `A weight can be at most ${HEAVIEST}.`);
    return { ...branch, weight };
  }
  if (syntax.kind === 'call' && !syntax.target && (syntax.id.name === 'blend' || syntax.id.name === 'priority')) {
    const branches = syntax.inputs.map(({ name, value }) => {
      if (name && isPartName(name.name))
        throw mistakeAt(name, `"${name.name}" is a part already. Choose another name.`);
      return { ...readBranch(value), name: name?.name };
    });
    return { kind: syntax.id.name, weight: 1, branches };
  }
  throw mistakeAt(syntax, 'Expected a part such as "seek", a weight such as "2 * seek", "blend(…)" or "priority(…)".');
}

function readLine(text: string): Branch[] {
  if (text.trim() === '') return [];
  const parsed = parseExpression(text);
  if (!parsed.ok) throw mistakeAt(parsed.span, parsed.message);
  return [readBranch(parsed.syntax)];
}

function flatten(branch: Branch): Branch[] {
  return [branch, ...branch.branches.flatMap(flatten)];
}

function withinUsualOrder(own: readonly Branch[]): Mix {
  const all = own.flatMap(flatten);
  const mentioned = all.reduce((bits, { kind }) => bits | (isPartName(kind) ? bitOf(kind) : 0), 0);
  const rest = (...parts: PartName[]): Branch[] =>
    parts.filter((kind) => !(mentioned & bitOf(kind))).map((kind) => ({ kind, weight: 1, branches: [] }));
  const of = (kind: 'blend' | 'priority', ...branches: Branch[]): Branch => ({ kind, weight: 1, branches });

  const going = rest('evade', 'flee', 'navigate', 'pursue', 'seek', 'arrive', 'followPath', 'wander', 'brake');
  const turning = rest('face', 'matchOrientation', 'lookWhereYouGo');
  const root = of(
    'priority',
    ...rest('avoidWalls', 'avoidCollisions'),
    of('blend', ...rest('separation', 'cohesion', 'alignment'), of('priority', ...own, ...going, ...turning)),
  );
  return { root, mentioned, names: all.flatMap(({ name }) => name ?? []) };
}

/** A cache of parsed mixes, since actions ask about the same few lines for many agents in every tick. */
const known = new Map<string, Mix>();
/** A sheet that writes a new mix in every tick must not fill the memory. */
const MAX_KNOWN = 256;

function read(text: string): Mix {
  try {
    return withinUsualOrder(readLine(text));
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return { ...withinUsualOrder([]), mistake: error.message };
  }
}

export function readMix(text: string): Mix {
  let mix = known.get(text);
  if (!mix) {
    if (known.size === MAX_KNOWN) known.clear();
    known.set(text, (mix = read(text)));
  }
  return mix;
}
