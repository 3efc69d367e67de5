/** Lucide's icons for the editor's build. The whole set is half the size of the editor, so it comes in two parts. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';
import { wasmModules } from '../../cli/providers/wasm.ts';
import type { Provider } from '../../engine/index.ts';
import { iconNamesOf } from '../../providers/icons.ts';
import { fromRoot, HEAVY_ENTRIES, virtualModule } from './entries.ts';

const ICONS = 'lucide-react/dist/esm/icons';
const folder = fromRoot(`node_modules/${ICONS}`);

/** The engine's own test would not know a provider that another copy of the engine made. */
const isProviderLike = (value: unknown): value is Provider =>
  typeof value === 'object' && value !== null && 'id' in value;

/** Bundled first, since a provider may import WebAssembly, which Vite's loader of config files cannot. */
async function providersOf(input: string): Promise<Provider[]> {
  const { output } = await build({
    input,
    plugins: [wasmModules],
    checks: { pluginTimings: false },
    write: false,
    output: { codeSplitting: false },
  });
  const module: unknown = await import(`data:text/javascript;base64,${Buffer.from(output[0].code).toString('base64')}`);
  return typeof module === 'object' && module ? Object.values(module).flat().filter(isProviderLike) : [];
}

/** Those that Playsheet's own providers name. */
export const providerIcons = virtualModule('provider-icons', async () => {
  const providers = await Promise.all(
    [fromRoot('providers/standard.ts'), ...Object.values(HEAVY_ENTRIES)].map(providersOf),
  );
  const names = iconNamesOf(providers.flat()).filter((name) => existsSync(join(folder, `${name}.mjs`)));
  const imports = names.map((name, place) => `import icon${place} from '${ICONS}/${name}.mjs';`);
  return `${imports.join('\n')}\nexport default new Map([${names.map((name, place) => `['${name}', icon${place}]`).join()}]);`;
});

/** The drawings of all, for users' providers. Importing the icons themselves would split those of the first screen apart. */
export const allIcons = virtualModule('all-icons', () => {
  const drawings = readdirSync(folder)
    .filter((name) => name.endsWith('.mjs'))
    .flatMap((name) => /__iconData = (\{.*?\n\});/s.exec(readFileSync(join(folder, name), 'utf8'))?.[1] ?? []);
  return `export default [${drawings.join()}];`;
});
