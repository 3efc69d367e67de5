/** The Rolldown plugins that find and read the files of users' provider modules. */
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Plugin } from 'rolldown';
import { parseSync, Visitor } from 'rolldown/utils';
import { ENTRY_NAMES, loadEntry } from '../../loader/library.ts';
import { decodeText } from '../../sheets/decode.ts';
import { DOCUMENT_LIMITS } from '../../sheets/limits.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import { causeOf, EXIT, Failure } from '../failure.ts';
import { readBytes, reading } from '../files.ts';
import { onOneLine } from '../report.ts';

/** Where the script will run. Only Node has its own modules, and a page must not learn this machine's paths. */
export type Target = 'node' | 'browser';

export const mistake = (place: string, message: string): Failure =>
  new Failure(EXIT.projectFault, onOneLine(`${place}: error: ${message}`));

const STAND_IN = '\0entry:';

/**
 * Each entry of Playsheet is a module that exports its names from the host's copy. So the bundler knows which names
 * there are, and a provider that takes only the engine's names from `playsheet` brings no standard provider into a page.
 */
export const playsheetEntries: Plugin = {
  name: 'playsheet-entries',
  resolveId: (id, importer) =>
    importer?.startsWith(STAND_IN) ? { id, external: true, moduleSideEffects: false } : null,
  async load(id) {
    if (!id.startsWith(STAND_IN)) return null;
    const entry = id.slice(STAND_IN.length);
    const [exports = {}, engine = {}] = await Promise.all([loadEntry(entry), loadEntry('playsheet/engine')]);
    const lines = Object.entries(exports).map(([name, value]) => {
      const isEngine = entry === 'playsheet' && Reflect.get(engine, name) === value;
      return `export { ${name} } from '${isEngine ? 'playsheet/engine' : entry}';`;
    });
    return { code: lines.toSorted().join('\n'), moduleSideEffects: false };
  },
};

/** The entry that a path into a built copy of Playsheet stands for. A second copy of the engine would not be the game's. */
function entryAt(path: string): string | undefined {
  const [, folder, name] = /^(.*[\\/]dist[\\/]lib)[\\/](?:providers[\\/])?([\w-]+)\.js$/.exec(path) ?? [];
  if (folder === undefined || !existsSync(join(folder, 'project.schema.json'))) return undefined;
  return name === 'index' ? 'playsheet' : `playsheet/${name}`;
}

/** In a bundle, `import.meta` would describe the bundle, and not the file that says it. */
function withImportMeta(path: string, code: string): string {
  if (!code.includes('import.meta')) return code;
  const meta = JSON.stringify({ url: pathToFileURL(path).href, filename: path, dirname: dirname(path) });
  const found: { start: number; end: number }[] = [];
  const visitor = new Visitor({
    MetaProperty(node) {
      if (node.meta.name === 'import') found.push(node);
    },
  });
  visitor.visit(parseSync(path, code).program);
  return found.reduceRight((text, { start, end }) => `${text.slice(0, start)}Object(${meta})${text.slice(end)}`, code);
}

/** The files of one bundle. */
export class Sources {
  static readonly ENTRY = '\0providers';
  private readonly roots: ReadonlyMap<string, string>;
  private readonly target: Target;
  private readonly watched: Set<string>;
  private readonly texts = new Map<string, string>();

  constructor(roots: readonly string[], target: Target, watched: Set<string>) {
    this.roots = new Map(roots.map((name) => [name, realpathSync(name)]));
    this.target = target;
    this.watched = watched;
  }

  has(path: string): boolean {
    return this.texts.has(path);
  }

  /** As the user typed it, or else from the working folder. */
  nameOf(path: string): string {
    return [...this.roots].find(([, root]) => root === path)?.[0] ?? relative(realpathSync('.'), path);
  }

  get plugin(): Plugin {
    const follow = this.follow.bind(this);
    return {
      name: 'provider-sources',
      async resolveId(specifier, importer, { kind }) {
        if (importer === undefined || specifier.startsWith('\0')) return specifier;
        const written = specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier;
        const found = await this.resolve(written, importer, { kind });
        return follow(written, importer, kind !== 'import-statement', found);
      },
      load: (id) => (id === Sources.ENTRY ? this.entryCode() : id.startsWith('\0') ? null : this.read(id)),
    };
  }

  private entryCode(): string {
    const paths = [...this.roots.values()];
    const imports = paths.map((path, index) => `import * as module${index} from ${JSON.stringify(path)};`);
    return `${imports.join('\n')}\nexport const modules = [${paths.map((_, index) => `module${index}`).join()}];`;
  }

  /** A call of `require` or `import` may never be reached, or stand in a `try`, so what it lacks is no mistake yet. */
  private follow<Found extends { id: string }>(
    specifier: string,
    importer: string,
    isCall: boolean,
    found: Found | null,
  ) {
    const refuse = (message: string): never => {
      const lines = this.texts.get(importer)?.split(/\r\n?|\n/) ?? [];
      const line = lines.findIndex((text) => text.includes(`'${specifier}'`) || text.includes(`"${specifier}"`));
      throw mistake(this.nameOf(importer) + (line < 0 ? '' : `:${line + 1}`), message);
    };
    const external = { id: specifier, external: true };

    const entry = /^playsheet(\/|$)/.test(specifier) ? specifier : found && entryAt(found.id);
    if (entry)
      return ENTRY_NAMES.includes(entry)
        ? STAND_IN + entry
        : refuse(`There is no "${entry}".${didYouMean(entry, ENTRY_NAMES)}`);
    if (isBuiltin(specifier) && (!found || found.id === specifier || this.target === 'node'))
      return this.target === 'node' || isCall
        ? external
        : refuse(`"${specifier}" is part of Node, and a browser has none.`);
    if (found) return found;
    const isPath = specifier.startsWith('.') || isAbsolute(specifier);
    // A folder changes when a file is made in it, whatever ending that has.
    if (isPath) this.watched.add(dirname(resolve(importer, '..', specifier)));
    return isCall ? external : refuse(`Cannot find "${specifier}".${isPath ? '' : ' Is that package installed?'}`);
  }

  private read(id: string): string | null {
    const path = id.replace(/\?module$/, '');
    // What a package's "browser" field leaves out has no file.
    if (!existsSync(path)) return null;
    this.watched.add(path);
    const name = this.nameOf(path);
    const bytes = readBytes(name);
    if (bytes.length > DOCUMENT_LIMITS.fileBytes)
      throw mistake(name, `It is larger than ${DOCUMENT_LIMITS.fileBytes / 2 ** 20} MB.`);
    if (path.endsWith('.wasm')) {
      if (!WebAssembly.validate(readFileSync(path))) throw mistake(name, 'It is not a WebAssembly module.');
      return null;
    }
    if (!/\.([cm]?[jt]s|json)$/i.test(path))
      throw mistake(name, 'A provider module can be made only of JavaScript, TypeScript, JSON and WebAssembly files.');
    const text = reading(name, () => decodeText(bytes));
    this.texts.set(path, text);
    if (!/\.json$/i.test(path)) return this.target === 'node' ? withImportMeta(path, text) : text;
    try {
      return JSON.stringify(JSON.parse(text));
    } catch (error) {
      throw mistake(name, `${causeOf(error)}.`);
    }
  }
}
