import { dirname, join, relative } from 'node:path';

const ROOT = join(import.meta.dirname, '../..');

/** The tables of docs/architecture.md, from the top. A file may import its own layer and those below it. */
const LAYERS = [
  ['tooling/', 'examples/'],
  ['app/', 'server/', 'cli/', 'vite/'],
  ['export/'],
  ['importers/', 'loader/'],
  ['index.ts', 'engine.ts', 'browser.ts'],
  ['providers/'],
  ['engine/'],
  ['sheets/'],
];
const EDITOR_LAYERS = ['help', 'files', 'providers', 'debug', 'world', 'logic', 'core', 'ui'].map((name) => [
  `app/${name}/`,
]);

const ENGINE_ENTRY = /^engine\/((canvas|debug|link)\/index|index|internal)\.ts$/;
const PROVIDER_API = /^(engine\/index|providers\/[^/]+\/service)\.ts$/;
/** These are apart from each other though they share a layer. */
const PROGRAMS = ['app/', 'server/', 'cli/'];

const layerOf = (layers, path) => layers.findIndex((folders) => folders.some((folder) => path.startsWith(folder)));
const programOf = (path) => PROGRAMS.find((folder) => path.startsWith(folder));

/** Why one file may not import another, if it may not. Both are paths from the root. */
export function whyNotImport(from, to) {
  const [source, target] = [layerOf(LAYERS, from), layerOf(LAYERS, to)];
  // The build's own scripts and plugins may use anything.
  if (source <= 0 || target < 0) return undefined;
  if (target < source) return 'Imports point down the table in docs/architecture.md.';
  if (programOf(from) && programOf(to) && programOf(from) !== programOf(to))
    return 'The editor, the server and the CLI stand side by side.';
  if (to.startsWith('app/')) {
    if (!from.startsWith('app/')) return 'Nothing imports the editor.';
    const isUpward = layerOf(EDITOR_LAYERS, to) < layerOf(EDITOR_LAYERS, from);
    if (isUpward)
      return 'A lower part of the editor imports no higher one. Let the higher one register it in its Feature.';
  }
  const [, provider] = /^providers\/([^/]+)\//.exec(from) ?? [];
  if (provider && !to.startsWith(`providers/${provider}/`) && !PROVIDER_API.test(to))
    return "A provider imports engine/index.ts, its own folder and another provider's service.ts.";
  if (/^engine\/(?!canvas\/|internal\.ts)/.test(from) && to.startsWith('engine/canvas/'))
    return 'Only engine/canvas/ touches the browser.';
  const isEntryItself = !from.includes('/') || from.startsWith('engine/');
  if (to.startsWith('engine/') && !isEntryItself && !ENGINE_ENTRY.test(to))
    return 'Import the engine through its entries. engine/internal.ts has what is not public.';
  return undefined;
}

const fromRoot = (path) => relative(ROOT, path).replaceAll('\\', '/');

export const layers = {
  create(context) {
    function check({ source }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const message = whyNotImport(fromRoot(context.filename), fromRoot(join(dirname(context.filename), source.value)));
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
