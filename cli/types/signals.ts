/** Finds a project's signals, which are declared nowhere: a signal exists once something names it. */
import type { CheckedProject, ValueType } from '../../engine/index.ts';
import { fieldsOfKind, type CheckedInput, type Prefab, type Term } from '../../engine/internal.ts';
import { callsOf } from '../../export/calls.ts';
import { referencesIn } from '../../sheets/sections.ts';

export interface Signals {
  /** The types of what each carries where a line raises it. It has none if lines only listen for it. */
  readonly named: Map<string, Set<ValueType>>;
  /** How the names begin that lines put together, as in `emit('hit' + part)`. */
  readonly prefixes: Set<string>;
}

const termOf = (given: CheckedInput | undefined) => (given?.form === 'term' ? given.term : undefined);

/** The texts that a term can be, as far as they are spelled out. */
function textsOf(term: Term): string[] {
  if (term.op === 'constant') return typeof term.value === 'string' ? [term.value] : [];
  if (term.op === 'convert') return textsOf(term.operand);
  return term.op === 'choose' ? [term.whenTrue, term.whenFalse].flatMap(textsOf) : [];
}

function prefixesOf(term: Term): string[] {
  if (term.op === 'convert') return prefixesOf(term.operand);
  if (term.op === 'choose') return [term.whenTrue, term.whenFalse].flatMap(prefixesOf);
  return term.op === 'arithmetic' ? [...textsOf(term.left), ...prefixesOf(term.left)] : [];
}

function typeOf(term: Term | undefined): ValueType {
  return term?.op === 'convert' && term.type === 'any' ? typeOf(term.operand) : (term?.type ?? 'none');
}

/** The signals that the settings of behaviors name. */
function inSettings({ symbols }: CheckedProject): string[] {
  const prefabs = new Set<Prefab>([
    ...symbols.types.values(),
    ...[...symbols.scenes.values()].flatMap(({ nodes }) => nodes),
  ]);
  for (const { children } of prefabs) for (const child of children) prefabs.add(child);
  return [...prefabs].flatMap(({ kind, values }) =>
    fieldsOfKind(kind).flatMap(({ refers }, place) => {
      const value = values[place];
      return refers === 'signals' && typeof value === 'string' ? [value] : [];
    }),
  );
}

export function signalsOf(checked: CheckedProject): Signals {
  const signals: Signals = { named: new Map(), prefixes: new Set() };
  function note(name: string, carried?: ValueType): void {
    if (name === '') return;
    const types = signals.named.get(name) ?? new Set();
    signals.named.set(name, carried ? types.add(carried) : types);
  }
  for (const { instruction, inputs } of callsOf(checked, checked.everyLogic())) {
    const value = inputs.find(({ input }) => input.name === 'value');
    const raises = instruction.role === 'action';
    const carried = !raises ? undefined : instruction.id === 'emit' ? typeOf(termOf(value)) : 'any';
    for (const given of inputs) {
      const term = given.input.refers === 'signals' ? termOf(given) : undefined;
      if (!term) continue;
      for (const name of textsOf(term)) note(name, carried);
      for (const prefix of prefixesOf(term)) if (prefix !== '') signals.prefixes.add(prefix);
    }
  }
  const inSections = checked.vocabulary.sections
    .flatMap((section) => referencesIn(checked.project, section))
    .flatMap(({ refers, name }) => (refers === 'signals' ? [name] : []));
  for (const name of [...inSettings(checked), ...inSections]) note(name, 'any');
  return signals;
}
