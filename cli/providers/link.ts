/** Follows the imports of users' provider modules, and makes one script of all their files. */
import { realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { extname, isAbsolute, relative, resolve } from 'node:path';
import type { ProviderBundle } from '../../engine/internal.ts';
import { LIBRARY } from '../../providers/library.ts';
import { decodeText } from '../../sheets/decode.ts';
import { DOCUMENT_LIMITS } from '../../sheets/limits.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import { causeOf, EXIT, Failure } from '../failure.ts';
import { readBytes, reading } from '../files.ts';
import { onOneLine } from '../report.ts';
import { candidatesFor, entryAt, firstFileOf } from './resolve.ts';
import { SourceError, translate, type Import, type Target, type Translation } from './translate.ts';

interface LinkedFile extends Translation {
  readonly path: string;
  readonly name: string;
  readonly links: Map<string, number | string>;
}

const CODE = /^\.[cm]?[jt]s$/;
const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;

const mistake = (place: string, message: string): Failure =>
  new Failure(EXIT.projectFault, onOneLine(`${place}: error: ${message}`));

function translateFile(path: string, name: string, target: Target): Translation {
  const bytes = readBytes(name);
  const extension = extname(path).toLowerCase();
  if (extension !== '.json' && !CODE.test(extension))
    throw mistake(name, 'A provider module can be made only of JavaScript, TypeScript and JSON files.');
  if (bytes.length > DOCUMENT_LIMITS.fileBytes)
    throw mistake(name, `It is larger than ${DOCUMENT_LIMITS.fileBytes / 2 ** 20} MB.`);
  const text = reading(name, () => decodeText(bytes));
  try {
    if (extension !== '.json') return translate(path, text, target);
    // As a literal, a key "__proto__" would set the prototype.
    const json = JSON.stringify(JSON.stringify(JSON.parse(text)));
    return { code: `module.exports = JSON.parse(${json});`, imports: [], exports: undefined };
  } catch (error) {
    if (!(error instanceof SourceError)) throw mistake(name, `${causeOf(error)}.`);
    throw mistake(`${name}:${error.line}:${error.column}`, error.message);
  }
}

class Linker {
  readonly files: LinkedFile[] = [];
  readonly taken = new Map<string, readonly string[] | 'all'>();
  private readonly target: Target;
  private readonly watched: Set<string>;

  constructor(target: Target, watched: Set<string>) {
    this.target = target;
    this.watched = watched;
  }

  /** Gives the file's place in the script. */
  add(name: string): number {
    this.watched.add(resolve(name));
    const path = firstFileOf([name]) ?? resolve(name);
    const known = this.files.findIndex((file) => file.path === path);
    if (known >= 0) return known;
    const file: LinkedFile = { ...translateFile(path, name, this.target), path, name, links: new Map() };
    const place = this.files.push(file) - 1;
    for (const each of file.imports) {
      const link = this.follow(file, each);
      if (link !== undefined) file.links.set(each.specifier, link);
    }
    return place;
  }

  private follow(file: LinkedFile, { specifier, line, names, isCall }: Import): number | string | undefined {
    const refuse = (message: string): never => {
      throw mistake(`${file.name}:${line}`, message);
    };
    const lacking = (message: string) => (isCall ? undefined : refuse(message));
    const requireNames = (offered: readonly string[] | undefined): void => {
      const unknown = offered && names?.find((name) => !offered.includes(name));
      if (offered && unknown) refuse(`"${specifier}" exports no "${unknown}".${didYouMean(unknown, offered)}`);
    };
    const takeEntry = (entry: string): string => {
      const offered = LIBRARY.get(entry) ?? refuse(`There is no "${entry}".${didYouMean(entry, LIBRARY.keys())}`);
      requireNames(Object.keys(offered));
      const before = this.taken.get(entry) ?? [];
      this.taken.set(entry, before === 'all' || !names ? 'all' : [...new Set([...before, ...names])]);
      return entry;
    };

    if (/^playsheet(\/|$)/.test(specifier)) return takeEntry(specifier);
    if (isBuiltin(specifier))
      return this.target === 'node' ? specifier : lacking(`"${specifier}" is part of Node, and a browser has none.`);
    const candidates = candidatesFor(specifier, file.path);
    const path = firstFileOf(candidates);
    if (path === undefined) {
      for (const candidate of candidates) this.watched.add(candidate);
      const isPackage = !specifier.startsWith('.') && !isAbsolute(specifier) && !specifier.includes(':');
      return lacking(`Cannot find "${specifier}".${isPackage ? ' Is that package installed?' : ''}`);
    }
    const entry = entryAt(path);
    if (entry !== undefined) return takeEntry(entry);
    const place = this.add(relative(realpathSync('.'), path));
    requireNames(this.files[place]?.exports);
    return place;
  }
}

/** Adds to `watched` each path whose change could change the outcome, even if it then fails. */
export function linkProviders(names: readonly string[], target: Target, watched: Set<string>): ProviderBundle {
  const linker = new Linker(target, watched);
  const roots = names.map((name) => linker.add(name));
  const lines = [`({ roots: ${JSON.stringify(roots)}, files: [`];
  let count = lines.length;
  const firstLines = linker.files.map(({ code, links }) => {
    // The inner function lets a file have a variable of its own called `module`.
    const text = `[(module, exports, require) => { (function () { ${code}\n}).call(exports); }, ${JSON.stringify([...links])}],`;
    lines.push(text);
    const first = count + 1;
    count += text.split(LINE_BREAK).length;
    return first;
  });
  return {
    script: [...lines, '] })'].join('\n'),
    files: linker.files.map(({ name }) => name),
    firstLines,
    imports: Object.fromEntries(linker.taken),
  };
}
