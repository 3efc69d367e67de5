/** What the code that is written for a page calls. All else that a page carries is found from here and from its providers. */
import { mount } from '../../engine/canvas/index.ts';
import type { SymbolTable } from '../../engine/check/symbol-table.ts';
import { CheckedProject } from '../../engine/check/checked-project.ts';
import { Checker } from '../../engine/check/checker.ts';
import type { Instruction, Project, Provider } from '../../engine/index.ts';
import { PlayableGame } from '../../engine/playable-game.ts';
import type { RuntimeOptions } from '../../engine/runtime.ts';

export { CompilationUnit } from '../../engine/check/unit.ts';
export { optional } from '../../engine/optional.ts';
export { providersOf } from '../../engine/provider/bundle.ts';
export { Vocabulary } from '../../engine/provider/vocabulary.ts';
export { checkpointsOf } from '../../engine/snapshot/checkpoints.ts';
export { takeSnapshot } from '../../engine/snapshot/take.ts';
export { Vec } from '../../engine/values/value.ts';
export { BUILT_IN_FIELDS } from '../../engine/world/fields.ts';
export { CheckedProject, PlayableGame };

/** For a project whose shape is known to be right. */
export function check(project: Project, providers: readonly Provider[]): CheckedProject {
  const checked = new Checker(providers).check(project);
  checked.refuseIfFaulty();
  return checked;
}

/** Adds what fitting a saved game asks of a cast. With no graphs or rule lists, every set is a name. */
export function withSets(findings: { symbols: Pick<SymbolTable, 'names'> }): {
  symbols: Pick<SymbolTable, 'infoOf' | 'kindsOf'>;
} {
  const { symbols } = findings;
  const infoOf = (set = '') => symbols.names.get(set);
  return { ...findings, symbols: { ...symbols, infoOf, kindsOf: (set) => [...(infoOf(set)?.kinds.keys() ?? [])] } };
}

/** Instructions that share an id are kept or left out together, so a place among them holds in any page. */
export function instructionOf({ instructions = [] }: Provider, id: string, place: number): Instruction | undefined {
  return instructions.filter((each) => each.id === id)[place];
}

/** The canvas's `data-storage` is the name under which saves are kept. */
export function play(checked: CheckedProject, checkpointsOf: RuntimeOptions['checkpointsOf']): void {
  const canvas = document.querySelector('canvas');
  if (!canvas) throw new Error('This page has no canvas to play on.');
  // Or each visit would deal the same cards.
  const seed = String(Math.random());
  const game = new PlayableGame(checked, { seed, scene: undefined, fastPaths: true, checkpointsOf });
  game.subscribe('print', console.log);
  game.subscribe('fault', ({ message, path }) => console.error(message, path));
  mount(canvas, game, { storage: canvas.dataset.storage });
}
