// The runtime as it is, and the same source with everything that is there for a debugger cut out.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const CUTS = [
  [/(?:\w+\.)+(?:tracer|supervisor)\b/g, 'undefined'],
  [/const \{ tracer(?:, (\w+))? \} =/g, 'const tracer = undefined, { $1 } ='],
  [/\w+\.isMuted\b/g, 'false'],
  [/if \(place\) machine\.acting = place;/g, ''],
  [/around\?: Supervisor\['around'\]\): void \{/g, '): void { const around = undefined;'],
];
const LEFT_OVER = /\.(?:tracer|supervisor|isMuted)\b|\{ tracer\b|\.acting = place/;

const withoutHooks = {
  name: 'without-hooks',
  enforce: 'pre',
  transform: (code, id) =>
    /\/engine\/.*\.ts$/.test(id) ? CUTS.reduce((rest, cut) => rest.replace(...cut), code) : undefined,
};

async function buildRuntime(folder, name, plugins) {
  await build({
    configFile: false,
    logLevel: 'error',
    plugins,
    build: {
      outDir: folder,
      emptyOutDir: false,
      target: 'es2023',
      minify: false,
      lib: { entry: fileURLToPath(new URL('../../index.ts', import.meta.url)), formats: ['es'], fileName: () => name },
      rolldownOptions: { output: { topLevelVar: false } },
    },
  });
  return join(folder, name);
}

/** Gives the paths of the two modules. */
export async function buildBoth(folder) {
  const paths = [await buildRuntime(folder, 'a.mjs', []), await buildRuntime(folder, 'b.mjs', [withoutHooks])];
  const [hooked, bare] = paths.map((path) => LEFT_OVER.test(readFileSync(path, 'utf8')));
  if (!hooked || bare) throw new Error("The cuts no longer fit the engine's hooks.");
  return paths;
}
