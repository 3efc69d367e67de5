/** Joins a project with the chunks of code that it needs. tooling/packaging/page-chunks.ts builds them ahead of time. */
import type { CheckedProject, Provider } from '../engine/index.ts';
import { Vocabulary, type ProviderBundle } from '../engine/internal.ts';
import { exportsOfShipped } from '../loader/library.ts';
import { standardProviders } from '../providers/standard.ts';
import { ExportError } from './export-error.ts';
import { quoted } from './markup.ts';

/** A minified CommonJS module, which a page takes whole or not at all. */
export interface Chunk {
  readonly code: string;
  /** The names of the chunks that it requires. */
  readonly imports: readonly string[];
}

/** The chunk of `playsheet/math` is named `playsheet-math`, and chunks require each other as `./NAME`. */
const LOADER = `(modules=>{const loaded={};return function require(path){const name=path.replace("./","").replace("/","-");if(!Object.hasOwn(modules,name))throw Error('Cannot find "'+path+'".');if(!loaded[name])modules[name](loaded[name]={},require);return loaded[name]}})`;

/** As an object literal, a key "__proto__" would set the prototype. */
function dataCode(value: object): string {
  const text = JSON.stringify(value);
  return text.includes('"__proto__"') ? `JSON.parse(${quoted(text)})` : text.replaceAll('<', '\\x3c');
}

/** An expression for a `require` function that has these entries, and the user's bundle as `own`. */
export async function requireCode(entries: readonly string[], bundle?: ProviderBundle): Promise<string> {
  const { default: chunks } = await import('virtual:page-chunks');
  const names = new Set(entries.map((entry) => entry.replace('/', '-')));
  const modules = bundle ? [`own:${bundle.script}`] : [];
  for (const name of names) {
    const chunk = chunks[name];
    if (!chunk)
      throw new ExportError(`A provider imports "${name.replace('-', '/')}", and an exported page cannot carry that.`);
    for (const imported of chunk.imports) names.add(imported);
    modules.push(`${quoted(name)}(exports,require){"use strict";${chunk.code}\n}`);
  }
  return `${LOADER}({${modules.join()}})`;
}

/**
 * A classic script that plays a game on the first canvas of its page. It has those of Playsheet's providers that are in
 * `used`, and all that `bundle` exports. With `written`, the project as it names its files, it fetches those first.
 */
export async function gameScript(
  { project, vocabulary }: CheckedProject,
  used: readonly Provider[],
  bundle?: ProviderBundle,
  written?: object,
): Promise<{ script: string; usesWasm: boolean }> {
  const shipped = await exportsOfShipped(vocabulary.providers);
  const own = vocabulary.providers.filter((provider) => !shipped.has(provider));
  const missing = bundle ? undefined : used.find((provider) => own.includes(provider));
  if (missing) throw new ExportError(`The page would need the module of the provider "${missing.id}".`);

  // A standard provider that a user's own replaces is listed too, since it decides when its replacement acts.
  const standard = (id: string) => standardProviders.find((provider) => provider.id === id);
  const exports = used.flatMap((provider) => shipped.get(standard(provider.id) ?? provider) ?? []);
  const providers = exports.map(({ entry, name }) => `require(${quoted(entry)}).${name}`);
  if (bundle) providers.push('...require("own").modules.flatMap(require("play").providersIn)');

  const savesGames = new Vocabulary([...used, ...own]).providers.some((provider) => 'betweenTicks' in provider);
  const entries = ['play', ...(savesGames ? ['checkpoints'] : []), ...exports.map(({ entry }) => entry)];
  const code = await requireCode([...entries, ...(written ? ['loading'] : []), ...(bundle?.entries ?? [])], bundle);
  const checkpoints = savesGames ? ',require("checkpoints").checkpointsOf' : '';
  const play = (data: string) => `require("play").play(${data},[${providers.join()}]${checkpoints})`;
  const start = written
    ? `require("loading").load(${dataCode(written)},project=>${play('project')})`
    : play(dataCode(project));
  return {
    script: `(require=>${start})(${code});`,
    usesWasm: /\bWebAssembly\b/.test(code),
  };
}
