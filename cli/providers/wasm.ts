import { readFileSync } from 'node:fs';
import type { Plugin } from 'rolldown';

const QUERY = '?module';
/** The bytes are a module of their own, so that a build which needs them twice holds them once. */
export const WASM_TEXT = /\.wasm\?base64$/;

function compiled(file: string): string {
  return `import base64 from ${JSON.stringify(`${file}?base64`)};
const text = atob(base64);
const bytes = new Uint8Array(text.length);
for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
const compiled = new WebAssembly.Module(bytes);`;
}

function instantiated(module: WebAssembly.Module): string {
  const sources = [...new Set(WebAssembly.Module.imports(module).map((each) => JSON.stringify(each.module)))];
  const names = WebAssembly.Module.exports(module).map((each) => JSON.stringify(each.name));
  return [
    ...sources.map((source, index) => `import * as import${index} from ${source};`),
    `const imports = { ${sources.map((source, index) => `${source}: import${index}`).join()} };`,
    'const instance = new WebAssembly.Instance(compiled, imports).exports;',
    ...names.map((name, index) => `const export${index} = instance[${name}]; export { export${index} as ${name} };`),
  ].join('\n');
}

/**
 * Lets code import WebAssembly, in users' providers and in every build of Playsheet itself. The bytes go into the script
 * and are compiled at once, since `createGame` does not wait and an exported page is one file.
 *
 * @example
 * import { add } from './add.wasm'; // The exports of one shared instance, as packages made by wasm-pack expect.
 * import compiled from './add.wasm?module'; // A WebAssembly.Module, to make instances of.
 */
export const wasmModules = {
  name: 'wasm-modules',
  // For Vite, whose own handling of these files needs a top-level await.
  enforce: 'pre',
  resolveId: {
    filter: { id: /\.wasm\?(module|base64)$/ },
    async handler(id, importer) {
      if (WASM_TEXT.test(id)) return id;
      const file = await this.resolve(id.slice(0, -QUERY.length), importer);
      return file && file.id + QUERY;
    },
  },
  load: {
    filter: { id: /\.wasm(\?module|\?base64)?$/ },
    handler(id) {
      const file = id.replace(/\?\w+$/, '');
      const bytes = readFileSync(file);
      if (WASM_TEXT.test(id)) return { code: `export default "${bytes.toString('base64')}";`, moduleType: 'js' };
      const module = new WebAssembly.Module(bytes);
      const rest = id.endsWith(QUERY) ? 'export default compiled;' : instantiated(module);
      return { code: `${compiled(file)}\n${rest}`, moduleType: 'js' };
    },
  },
} satisfies Plugin & { enforce: 'pre' };
