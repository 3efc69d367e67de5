/** Makes one script of users' provider modules and all that they import, with Rolldown. */
import { SourceMap } from 'node:module';
import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { build, type OutputChunk, type RolldownError } from 'rolldown';
import type { ProviderBundle } from '../../engine/internal.ts';
import { ENTRY_NAMES, loadEntry } from '../../loader/library.ts';
import { didYouMean } from '../../sheets/suggest.ts';
import { Failure } from '../failure.ts';
import { readBytes } from '../files.ts';
import { mistake, playsheetEntries, Sources, type Target } from './sources.ts';
import { wasmModules } from './wasm.ts';

export type { Target };

/** Rolldown's message without its code and its excerpt of the source, or a plainer one. */
async function causeOfBuildError({ code, message }: RolldownError): Promise<string> {
  const [first = ''] = stripVTControlCharacters(message)
    .replace(/^\[\w+\] (Error: )?/, '')
    .split('\n');
  if (/top-level await/i.test(first)) return 'A provider module cannot await at its top level.';
  const [, name, from = ''] = (code === 'MISSING_EXPORT' && /^"(.*)" is not exported by "(.*)"/.exec(first)) || [];
  if (name === undefined) return first.replace(/\.?$/, '.');
  const entry = ENTRY_NAMES.find((each) => from.endsWith(`:${each}`));
  return `"${entry ?? from}" exports no "${name}".${didYouMean(name, Object.keys((await loadEntry(entry ?? '')) ?? {}))}`;
}

function isBuildError(error: unknown): error is { errors: RolldownError[] } {
  return error instanceof Error && 'errors' in error && Array.isArray(error.errors);
}

async function failureOf(error: unknown, sources: Sources, root: string): Promise<unknown> {
  const [first] = isBuildError(error) ? error.errors : [];
  if (!first || first instanceof Failure) return first ?? error;
  const file = first.id === undefined ? root : sources.nameOf(first.id);
  return mistake(
    first.loc ? `${file}:${first.loc.line}:${first.loc.column + 1}` : file,
    await causeOfBuildError(first),
  );
}

/** The script is not minified, so a line of it comes from one line of a source, and faults show the user's own names. */
function placesIn({ code, map }: OutputChunk, sources: Sources): string[] {
  const sourceMap =
    map && new SourceMap({ ...map, sources: map.sources.map(String), file: '', sourceRoot: '', sourcesContent: [] });
  return code.split('\n').map((text, line) => {
    const found = sourceMap?.findEntry(line, text.search(/\S|$/));
    const isOwn =
      found && 'originalSource' in found && found.generatedLine === line && sources.has(found.originalSource);
    return isOwn ? `${sources.nameOf(found.originalSource)}:${found.originalLine + 1}` : '';
  });
}

/** Adds to `watched` each path whose change could change the outcome, even if it then throws a `Failure`. */
export async function bundleProviders(
  roots: readonly string[],
  target: Target,
  watched = new Set<string>(),
): Promise<ProviderBundle> {
  for (const root of roots) watched.add(resolve(root));
  // A module that is missing is wrong usage, unlike a mistake within one.
  for (const root of roots) readBytes(root);
  const sources = new Sources(roots, target, watched);
  const { output } = await build({
    input: Sources.ENTRY,
    platform: target,
    plugins: [playsheetEntries, sources.plugin, wasmModules],
    resolve: { extensions: ['.js', '.mjs', '.ts', '.mts', '.json'] },
    // The same files give the same script, whatever stands round them on this machine.
    tsconfig: false,
    transform: { define: target === 'browser' ? { 'process.env.NODE_ENV': '"production"' } : {} },
    experimental: { attachDebugInfo: 'none' },
    logLevel: 'silent',
    write: false,
    output: {
      format: 'cjs',
      exports: 'named',
      strict: true,
      codeSplitting: false,
      dynamicImportInCjs: false,
      comments: { legal: true, annotation: false, jsdoc: false },
      sourcemap: 'hidden',
      sourcemapPathTransform: (path, mapPath) => resolve(mapPath, '..', path),
    },
  }).catch(async (error: unknown) => {
    throw await failureOf(error, sources, roots.join(', '));
  });
  const [chunk] = output;
  return {
    script: `((exports, require) => { ${chunk.code}\n})`,
    roots,
    places: placesIn(chunk, sources),
    entries: ENTRY_NAMES.filter((name) => chunk.imports.includes(name)),
  };
}
