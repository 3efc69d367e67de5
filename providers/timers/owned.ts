/** Timers and stopwatches go by name, and belong to the game or to a node. Each instruction comes in both forms. */
import {
  action,
  condition,
  expression,
  input,
  type GameContext,
  type GameNode,
  type Input,
  type Instruction,
} from '../../engine/index.ts';

/** The node that a timer or a stopwatch belongs to, or null if it belongs to the game. */
export type Owner = GameNode | null;
export type ByOwner<Entry> = Map<Owner, Map<string, Entry>>;

export function put<Entry>(all: ByOwner<Entry>, owner: Owner, name: string, entry: Entry): void {
  all.set(owner, (all.get(owner) ?? new Map<string, Entry>()).set(name, entry));
}

export function drop<Entry>(all: ByOwner<Entry>, owner: Owner, name: string): void {
  const own = all.get(owner);
  own?.delete(name);
  if (own?.size === 0) all.delete(owner);
}

interface Declaration<Result> {
  readonly id: string;
  readonly title: string;
  readonly help: string;
  /** The sentence of the game's form. The node's form adds the owner after `{name}`. */
  readonly sentence: string;
  readonly run: (game: GameContext, owner: Owner, name: string) => Result;
}

export function ofNode({ title, sentence }: { title: string; sentence: string }) {
  return { title: `${title} of a node`, sentence: sentence.replace('{name}', '{name} of {target}') };
}

function bothForms<Result>(name: Input<string>, { run, ...words }: Declaration<Result>) {
  return {
    game: { ...words, inputs: [name] as const, run: (game: GameContext, own: string) => run(game, null, own) },
    node: { ...words, ...ofNode(words), inputs: [input.target(), name] as const, run },
  };
}

export function actions(name: Input<string>, declaration: Declaration<void>): Instruction[] {
  const { game, node } = bothForms(name, declaration);
  return [action(game), action(node)];
}

export function conditions(name: Input<string>, declaration: Declaration<boolean>): Instruction[] {
  const { game, node } = bothForms(name, declaration);
  return [condition(game), condition(node)];
}

export function readings(name: Input<string>, declaration: Declaration<number>): Instruction[] {
  const { game, node } = bothForms(name, declaration);
  return [expression({ ...game, returns: 'number' }), expression({ ...node, returns: 'number' })];
}
