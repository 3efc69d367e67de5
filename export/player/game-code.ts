import type { CheckedProject, Project } from '../../engine/index.ts';
import type { ProviderBundle } from '../../engine/provider/bundle.ts';
import { entriesOf, entryOf, namesOf } from '../../sheets/dictionary.ts';
import { featuresOf } from './features.ts';
import { tagKey, type Library } from './library.ts';
import { jsonLiteral, quoted } from './literal.ts';
import { PageCode } from './page-code.ts';
import { programCode } from './program.ts';
import { usageOf } from './usage.ts';

/** In characters of sheets, scenes and types. A program outgrows its source, and past this by more than the checker weighs. */
const LARGEST_FOR_PROGRAM = 30_000;

/** The variable in which the code expects the value of a bundle's script. */
export const BUNDLE = '$$_bundle';

export interface GameCode {
  readonly page: PageCode;
  /** Expressions for the checked project, and for the runtime's `checkpointsOf`. */
  readonly project: string;
  readonly checkpoints: string;
}

function suitsProgram({ sheets, scenes, types, rules, graphs }: Project): boolean {
  const size = JSON.stringify([sheets, scenes, types]).length;
  return namesOf(rules).length + namesOf(graphs).length === 0 && size <= LARGEST_FOR_PROGRAM;
}

/** An expression for the providers that a bundle exports. */
function bundleCode({ imports }: ProviderBundle, page: PageCode): string {
  const modules = entriesOf(imports).map(([module, names]) => {
    const taken = names === 'all' ? namesOf(page.exportsOf(module)) : names;
    return `${quoted(module)}:{${taken.map((name) => `${name}:${page.exported(module, name)}`).join()}}`;
  });
  return `${page.own('providersOf')}(${BUNDLE},(all=>name=>all[name])({${modules.join()}}))`;
}

/** Chooses what a game's page carries: its checked program where that will do, and else its source and the checker. */
export function gameCode(library: Library, checked: CheckedProject, bundle?: ProviderBundle): GameCode {
  const { tests: _tests, ...source } = checked.project;
  const used = usageOf(checked);
  const isStandard = ({ id }: { id: string }): boolean => entryOf(library.providers, id) !== undefined;
  const usage = bundle ? { ...used, providers: used.providers.filter(isStandard) } : used;
  const page = new PageCode(library, bundle !== undefined);
  page.use(usage);
  page.own('play');
  for (const feature of featuresOf(checked, usage, page)) page.need(tagKey(feature));
  const keepsCheckpoints = (bundle ? checked.vocabulary : usage).providers.some(
    (each) => each.betweenTicks && (usage.providers.includes(each) || !isStandard(each)),
  );
  const checkpoints = keepsCheckpoints ? page.own('checkpointsOf') : 'undefined';
  // Bindings are checked as the game runs.
  if (!page.carries('CompilationUnit') && suitsProgram(source))
    return { page, checkpoints, project: programCode(checked, usage, page, keepsCheckpoints) };
  const providers = [...usage.providers.map(page.provider), ...(bundle ? [`...${bundleCode(bundle, page)}`] : [])];
  return { page, checkpoints, project: `${page.own('check')}(${jsonLiteral(source)},[${providers.join()}])` };
}
