import type { SceneLogic } from '../../engine/check/checked-project.ts';
import { Vec, type CheckedProject } from '../../engine/index.ts';
import { Hash } from '../../engine/math/hash.ts';
import { BUILT_IN_FIELDS } from '../../engine/world/fields.ts';
import { entriesOf } from '../../sheets/dictionary.ts';
import type { PageCode } from './page-code.ts';
import { jsonLiteral, literalOf, numberLiteral, quoted } from './literal.ts';
import type { Usage } from './usage.ts';

/** How a page finds each declaration that a program may hold. */
function addressesOf({ providers, instructions }: Usage, page: PageCode): Map<object, () => string> {
  const addresses = new Map<object, () => string>();
  const enrol = (list: readonly object[] = [], address: () => string): void =>
    list.forEach((each, place) => addresses.set(each, () => `${address()}[${place}]`));
  for (const [name, field] of BUILT_IN_FIELDS)
    addresses.set(field, () => `${page.own('BUILT_IN_FIELDS')}.get(${quoted(name)})`);
  for (const provider of providers) {
    const name = page.provider(provider);
    for (const [place, { settings, state }] of provider.behaviors?.entries() ?? []) {
      enrol(settings, () => `${name}.behaviors[${place}].settings`);
      enrol(state, () => `${name}.behaviors[${place}].state`);
    }
    const used = provider.instructions?.filter((each) => instructions.has(each)) ?? [];
    for (const instruction of used) {
      const place = provider.instructions?.filter(({ id }) => id === instruction.id).indexOf(instruction);
      const address = (): string => `${page.own('instructionOf')}(${name},${quoted(instruction.id)},${place})`;
      addresses.set(instruction, address);
      enrol(instruction.inputs, () => `${address()}.inputs`);
    }
  }
  return addresses;
}

function symbolsOf({ symbols }: CheckedProject, loadsGames: boolean): object {
  const { variables, types, scenes } = symbols;
  if (!loadsGames) return { variables, types, scenes };
  return {
    variables,
    types,
    scenes,
    names: new Map(Array.from(symbols.names, ([name, { kinds }]) => [name, { kinds }])),
  };
}

/**
 * Code for a checked project that has only what it takes to run its sheets, so that a page needs no parser or checker.
 * It has no rule lists or graphs, and cannot check a line.
 */
export function programCode(checked: CheckedProject, usage: Usage, page: PageCode, loadsGames: boolean): string {
  const { symbols, vocabulary } = checked;
  const { sheets: _sheets, types: _types, scenes, ...sections } = checked.project;
  const backgrounds = entriesOf(scenes).map(([name, { background }]) => [name, { background }] as const);
  const project = { ...sections, scenes: Object.fromEntries(backgrounds) };

  const addresses = addressesOf(usage, page);
  addresses.set(project, () => jsonLiteral(project));
  addresses.set(vocabulary, () => `new ${page.own('Vocabulary')}([${usage.providers.map(page.provider).join()}])`);
  const spell = (value: object): string | undefined => {
    if (value instanceof Hash) return `{hex:()=>${quoted(value.hex())}}`;
    if (value instanceof Vec) return `new ${page.own('Vec')}(${numberLiteral(value.x)},${numberLiteral(value.y)})`;
    return addresses.get(value)?.();
  };

  const environment = { vocabulary };
  const runnable = ({ program }: SceneLogic) => ({ program, environment });
  const findings = {
    project,
    vocabulary,
    symbols: symbolsOf(checked, loadsGames),
    diagnostics: [],
    scenes: new Map(Array.from(symbols.scenes.keys(), (name) => [name, runnable(checked.logicOf(name))])),
    blank: runnable(checked.logicOf(undefined)),
  };
  const literal = literalOf(findings, spell);
  return `new ${page.own('CheckedProject')}(${loadsGames ? `${page.own('withSets')}(${literal})` : literal})`;
}
