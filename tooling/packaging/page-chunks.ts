/** Builds all the code that an exported page may need, as chunks for export/script.ts to choose from. */
import { build, type OutputChunk } from 'rolldown';
import type { Plugin } from 'vite';
import { WASM_TEXT, wasmModules } from '../../cli/providers/wasm.ts';
import type { Chunk } from '../../export/script.ts';
import { fromRoot, STANDARD_ENTRIES, virtualModule, type Entries } from './entries.ts';

const CORE: Entries = { play: fromRoot('export/in-page/play.ts') };

const ENGINE_ENTRIES: Entries = {
  checkpoints: fromRoot('engine/snapshot/checkpoints.ts'),
  loading: fromRoot('export/in-page/loading.ts'),
  // Only users' providers import these.
  playsheet: fromRoot('index.ts'),
  'playsheet/engine': fromRoot('engine.ts'),
  'playsheet/canvas': fromRoot('engine/canvas/index.ts'),
  'playsheet/link': fromRoot('engine/link/index.ts'),
};

const FACADE = '\0facade:';

/** Whatever imports from an entry's own file depends on all that the entry exports, so each entry is a re-export. */
const facades = {
  name: 'facades',
  resolveId: (id: string) => (id.startsWith(FACADE) ? id : undefined),
  load: (id: string) =>
    id.startsWith(FACADE) ? `export * from ${JSON.stringify(id.slice(FACADE.length))};` : undefined,
};

const WASM_MARK = /WASM_TEXT_([\da-f]+)_/;

/** Leaves a mark in the place of WebAssembly's bytes. The build around the chunks has them already, and puts them in. */
const wasmMarks = {
  name: 'wasm-marks',
  load: {
    filter: { id: WASM_TEXT },
    handler: (id: string) => ({
      code: `export default "WASM_TEXT_${Buffer.from(id).toString('hex')}_";`,
      moduleType: 'js',
    }),
  },
};

async function bundle(entries: Entries, core: ReadonlySet<string>): Promise<OutputChunk[]> {
  // Without slashes all chunks lie in one folder, where they require each other as "./NAME".
  const input = Object.fromEntries(
    Object.entries(entries).map(([name, file]) => [name.replace('/', '-'), FACADE + file]),
  );
  const { output } = await build({
    input,
    cwd: fromRoot('.'),
    platform: 'browser',
    plugins: [facades, wasmMarks, wasmModules],
    transform: { target: 'es2023' },
    checks: { pluginTimings: false },
    preserveEntrySignatures: 'allow-extension',
    write: false,
    output: {
      format: 'cjs',
      exports: 'named',
      esModule: false,
      dynamicImportInCjs: false,
      generatedCode: { symbols: false },
      entryFileNames: '[name]',
      chunkFileNames: '_[name]',
      codeSplitting: { groups: [{ name: 'core', test: (id) => core.has(id) }], includeDependenciesRecursively: false },
      minify: true,
      minifyInternalExports: true,
      comments: { legal: true, annotation: false, jsdoc: false },
    },
  });
  return output.filter((file) => file.type === 'chunk');
}

/** Left alone, the bundler would split the core by which providers use each part, which makes a page larger. */
async function bundleWithOneCore(entries: Entries, core: ReadonlySet<string>): Promise<OutputChunk[]> {
  const chunks = await bundle(entries, core);
  // A module of the core may have an export that only a provider uses, and that needs more modules. They join the core,
  // since chunks that require each other could run in the wrong order.
  const required = chunks
    .filter(({ moduleIds }) => moduleIds.some((id) => core.has(id)))
    .flatMap(({ imports }) => imports);
  const more = chunks.filter(({ fileName }) => required.includes(fileName)).flatMap(({ moduleIds }) => moduleIds);
  return more.every((id) => core.has(id)) ? chunks : bundleWithOneCore(entries, new Set([...core, ...more]));
}

async function buildChunks(entries: Entries): Promise<Record<string, Chunk>> {
  const coreAlone = await bundle(CORE, new Set());
  const chunks = await bundleWithOneCore(
    { ...CORE, ...entries },
    new Set(coreAlone.flatMap(({ moduleIds }) => moduleIds)),
  );
  return Object.fromEntries(
    chunks.map(({ fileName, code, imports, dynamicImports }) => [
      fileName,
      { code: code.trim(), imports: [...imports, ...dynamicImports] },
    ]),
  );
}

/** `virtual:page-chunks`.  */
export function pageChunks(heavy: Entries): Plugin {
  return virtualModule('page-chunks', async () => {
    const chunks = await buildChunks({ ...ENGINE_ENTRIES, ...STANDARD_ENTRIES, ...heavy });
    // Every second piece is the id from a mark.
    const pieces = JSON.stringify(chunks).split(WASM_MARK);
    const imports = pieces.flatMap((piece, place) =>
      place % 2 === 0 ? [] : [`import text${place} from ${JSON.stringify(Buffer.from(piece, 'hex').toString())};`],
    );
    const texts = pieces.map((piece, place) => (place % 2 === 0 ? JSON.stringify(piece) : `text${place}`));
    return `${imports.join('\n')}\nexport default JSON.parse([${texts.join()}].join(''));`;
  });
}
